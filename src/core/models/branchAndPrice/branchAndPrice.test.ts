import fc from "fast-check";
import { expect, test } from "vitest";
import { completePairs } from "@/core/graph/generators";
import { polyhedralSet } from "@/core/sets/polyhedral";
import { seededUniform } from "@/core/stats/random";
import { abandon, finish } from "@/core/task";
import { seeded, setsOf } from "@/core/testing/instances";
import { modelOf, solveAtPoints, verticesOf } from "@/core/testing/modelOracle";
import { pair, solve, withFaultyHighs } from "@/core/testing/solving";
import { dot, tabulate } from "@/core/vector";
import { whyDualized } from "../gaveWay";
import { startMaster } from "../master";
import { planMethod } from "../plan";
import { problemOf } from "../problem";
import { solveRobust } from "../solve";
import { LOGGED_NODES } from "./visit";

const BY_PRICING = { method: "colgen" };
const visitsOf = ({ rounds }) => rounds.map(({ visit }) => visit);

/** Knapsacks and one covering row, whose coefficients move both ways on a tight complete graph. */
function instance(seed, { count = 4, size = 3, upper = 3, continuous = 0, rows = 2 } = {}) {
  const random = seededUniform(seed);
  const whole = (low, high) => low + Math.floor((high - low + 1) * random());
  const body = (constant, low, high, swing) => [
    [constant, ...tabulate(count, () => whole(low, high))],
    ...tabulate(size, () => [0, ...tabulate(count, () => whole(-swing, swing))]),
  ];
  const pairs = completePairs(size);
  const reach = count * upper;
  return {
    input: {
      nominal: tabulate(size, () => 0),
      radius: tabulate(size, () => 1),
      pairs,
      gamma: pairs.map(() => whole(1, 5) / 10),
    },
    model: {
      variables: tabulate(count, (k) => ({ lower: 0, upper, integer: k >= continuous })),
      sense: seed % 3 === 0 ? 1 : -1,
      objective: body(7, 10, 40, seed % 2),
      rows: [
        ...tabulate(rows, () => body(-whole(2 * reach, 3 * reach), 3, 9, 2)),
        body(whole(reach, 2 * reach), -9, -3, 2),
      ],
    },
  };
}

const grid = (count, upper) =>
  count === 0 ? [[]] : grid(count - 1, upper).flatMap((rest) => tabulate(upper + 1, (level) => [level, ...rest]));

function enumerated({ variables, sense, objective, rows }, points) {
  const worst = (body, x, sign = 1) => {
    const [base, ...gradient] = body.map((row) => sign * dot(row, [1, ...x]));
    return base + Math.max(...points.map((point) => dot(gradient, point)));
  };
  const costs = grid(variables.length, variables[0].upper)
    .filter((x) => rows.every((body) => worst(body, x) <= 1e-9))
    .map((x) => worst(objective, x, sense));
  return costs.length > 0 ? sense * Math.min(...costs) : undefined;
}

function expectClose(found, wanted) {
  if (wanted === undefined) expect(found).toBeUndefined();
  else expect(found).toBeCloseTo(wanted, 6);
}

const seeds = fc.noBias(fc.nat());

test.each(["bounds", "tree"])("the search itself, unchecked, ends at the optimum of enumeration (from %s)", (start) => {
  const statuses = new Set();
  fc.assert(
    fc.property(seeds, (seed) => {
      const { input, model } = instance(seed);
      const solution = solve(model, setsOf(input).smooth, { ...BY_PRICING, start });
      const wanted = enumerated(model, verticesOf(input));
      const { bound, visit } = solution.rounds.at(-1);
      statuses.add(solution.status);
      expect([solution.method, visit.open]).toEqual(["colgen", 0]);
      for (const found of [solution.objective, bound, visit.proved]) expectClose(found, wanted);
    }),
    seeded(40),
  );
  expect([...statuses].sort()).toEqual(["infeasible", "optimal"]);
});

/** The linear relaxation at a node. */
function relaxationAt(model, visits, visit) {
  const variables = model.variables.map(({ lower, upper }) => ({ lower, upper }));
  for (let each = visit; each.branch; each = visits[each.parent]) {
    const { name, side, limit } = each.branch;
    const variable = variables[Number(name.slice(1))];
    if (side === "up") variable.lower = Math.max(variable.lower, limit);
    else variable.upper = Math.min(variable.upper, limit);
  }
  return { ...model, variables };
}

test("each node has the verdict of its relaxation at all vertices, whatever its restricted master said", () => {
  const seen = new Set();
  fc.assert(
    fc.property(seeds, (seed) => {
      const { input, model } = instance(seed, { size: 4, continuous: seed % 2 });
      const { smooth } = setsOf(input);
      const points = verticesOf(input);
      const solution = solve(model, smooth, BY_PRICING);
      const { objective } = solve(model, smooth, { method: "dualization" });
      expectClose(solution.rounds.at(-1).bound, objective);
      const visits = visitsOf(solution);
      for (const visit of visits) {
        const { id, fate, bound, unpriced, priced, proved } = visit;
        seen.add(fate);
        if (objective !== undefined) expect(model.sense * (objective - proved)).toBeGreaterThan(-1e-6);
        if (fate === "skipped") continue;
        expectClose(bound, solveAtPoints(relaxationAt(model, visits, visit), points).objective);
        if (id === 0 || priced === 0) continue;
        if (unpriced === undefined) seen.add(bound === undefined ? "infeasible after pricing" : "mended");
        else if (Math.abs(bound - unpriced) > 1e-3) seen.add("improved");
      }
    }),
    seeded(50),
  );
  expect([...seen].sort().join()).toBe(
    "branched,improved,incumbent,infeasible,infeasible after pricing,mended,pruned,skipped",
  );
});

const certain = (...base) => [base, base.map(() => 0), base.map(() => 0)];
const whole = (upper) => ({ lower: 0, upper, integer: true });
const { smooth } = setsOf(pair(0.5));

// max 10 x − 6 z with z ≥ 2 x − 1 and 3 (1 + a − b) z ≤ 4.6. The root has x = 1/2 and z = 0, so it needs no edge. With
// x = 1, the last row holds only because a − b ≤ 0.5.
const MENDED = {
  variables: [whole(1), { lower: 0 }],
  sense: -1,
  objective: certain(0, 10, -6),
  rows: [
    certain(-1, 2, -1),
    [
      [-4.6, 0, 3],
      [0, 0, 3],
      [0, 0, -3],
    ],
  ],
};

test.each([
  ["smooth set", smooth],
  [
    "polyhedron",
    polyhedralSet({
      lower: [-1, -1],
      upper: [1, 1],
      limits: [
        {
          terms: [
            [0, 1],
            [1, -1],
          ],
          limit: 0.5,
        },
      ],
    }),
  ],
])("the optimum is found in a node whose restricted master is infeasible (%s)", (_, set) => {
  const solution = solve(MENDED, set, BY_PRICING);
  expect(solution).toMatchObject({ method: "colgen", objective: expect.closeTo(4, 9) });
  expect(visitsOf(solution).find(({ branch }) => branch?.side === "up")).toMatchObject({
    unpriced: undefined,
    bound: expect.closeTo(4, 9),
    fate: "incumbent",
  });
});

/** (a − b) z ≤ 1 in the last variable, so that there is something to price. */
const priced = (count) => [-1, 1, -1].map((value, k) => tabulate(count + 1, (at) => (at === (k && count) ? value : 0)));

test("integers without bounds: an optimum, an unbounded model, and a dive that would never end", () => {
  const free = { lower: 0, upper: Infinity, integer: true };
  const model = (sense, odd) => ({
    variables: [free, free, { lower: 0 }],
    sense,
    objective: certain(0, 1, 1, 0),
    rows: [certain(-odd, 6, -4, 0), certain(odd, -6, 4, 0), priced(3)],
  });
  expect(solve(model(1, 10), smooth, BY_PRICING)).toMatchObject({ method: "colgen", objective: 5 });
  expect(solve(model(-1, 10), smooth, BY_PRICING)).toMatchObject({ method: "colgen", status: "unbounded" });
  expect(solve(model(-1, 9), smooth, BY_PRICING).status).toBe("infeasible");
  const endless = solve(model(1, 9), smooth, BY_PRICING);
  expect(endless.status).toBe("infeasible");
  expect(whyDualized("colgen", endless, endless.rounds[0])).toContain("grew too large");
});

test("bounds of integers that are not whole are rounded inwards", () => {
  const within = (lower, upper) => ({
    variables: [{ lower, upper, integer: true }, { lower: 0 }],
    sense: -1,
    objective: certain(0, 1, 1),
    rows: [priced(2)],
  });
  expect(solve(within(-3.5, -1.5), smooth, BY_PRICING).rounds.at(-1).bound).toBeCloseTo(0, 9);
  expect(solve(within(0.2, 0.8), smooth, BY_PRICING)).toMatchObject({ method: "colgen", status: "infeasible" });
});

test("a long search keeps a short log with all its columns, and reports a gap that closes", () => {
  const { input, model } = instance(1, { count: 30, upper: 1, rows: 5 });
  const set = setsOf(input).smooth;
  const gaps = [];
  let entered = 0;
  const solution = solve(model, set, {
    ...BY_PRICING,
    watch: (gap) => gap !== undefined && gaps.push(gap),
    onRound: (_, entries) => (entered += entries.flatMap(({ arcs }) => arcs).length),
  });
  const [first, last] = [solution.rounds[0], solution.rounds.at(-1)];
  expect(last.visit.id).toBeGreaterThan(1.5 * LOGGED_NODES);
  expect(solution.rounds.length).toBeLessThan(1.2 * LOGGED_NODES);
  expect(entered).toBe(last.columns - first.columns + first.visit.priced);
  expect(gaps[0]).toBeGreaterThan(0);
  expect(gaps.at(-1)).toBe(0);
  expect(gaps.every((gap, k) => k === 0 || gap <= gaps[k - 1] + 1e-9)).toBe(true);
  expect(last.bound).toBeCloseTo(solve(model, set, { method: "dualization" }).objective, 6);
});

test("a search that is abandoned, or stopped by its watch, frees its program", () => {
  let open = 0;
  const counting = withFaultyHighs((model) => {
    const dispose = model.dispose.bind(model);
    open++;
    return { dispose: () => (open--, dispose()) };
  });
  const begin = (options) => solveRobust(counting, problemOf(modelOf(MENDED)), smooth.counterpart, options);
  let nodes = 0;
  const task = begin({ ...BY_PRICING, onRound: () => nodes++ });
  while (nodes === 0) task.next();
  expect(open).toBe(1);
  abandon(task);
  const watch = (gap) => {
    if (gap !== undefined) throw new Error("Stopped");
  };
  expect(() => finish(begin({ ...BY_PRICING, watch }))).toThrow("Stopped");
  expect(open).toBe(0);
});

test("without a dual ray, an infeasible master gets every column", () => {
  const blind = withFaultyHighs(() => ({ getDualRay: () => undefined }));
  expect(solve(MENDED, smooth, BY_PRICING, blind).rounds.at(-1).bound).toBeCloseTo(4, 9);
});

test("it is the automatic choice only for few integers on a dense graph", () => {
  const chosenFor = (count, keeps = () => true) => {
    const { input, model } = instance(2, { count, size: 12, upper: 1, rows: 10 });
    const { counterpart } = setsOf({ ...input, pairs: input.pairs.filter(keeps) }).smooth;
    return planMethod(startMaster(problemOf(modelOf(model)).under(counterpart).model), counterpart, "auto").method;
  };
  const isOnStar = ({ from }) => from === 0;
  expect([chosenFor(40), chosenFor(41), chosenFor(40, isOnStar)]).toEqual(["colgen", "dualization", "dualization"]);
});
