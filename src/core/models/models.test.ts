import fc from "fast-check";
import { expect, test } from "vitest";
import { distancesIn } from "../smooth/closure";
import { candidatesOf, patternOf } from "../smooth/compact";
import { guarded, loadSolvers } from "../solvers/load";
import { abandon, finish } from "../task";
import { calibrated, drawn, hand, seeded, setsOf, sizingOf } from "../testing/instances";
import { dense, drawnModel, modelOf, smallModel, solveAtPoints, verticesOf } from "../testing/modelOracle";
import { maximiseOverSmooth } from "../testing/oracle";
import { dot, tabulate } from "../vector";
import { METHODS } from "./methods";
import { problemOf } from "./problem";
import { solveRobust } from "./solve";

const solvers = await loadSolvers();
const solve = (rows, set, options, using = solvers) =>
  finish(solveRobust(using, problemOf(modelOf(rows)), set.counterpart, options));
const WAYS = [...METHODS.map((method) => ({ method })), { method: "colgen", start: "tree" }];

function expectSame(found, wanted, tolerance = 1e-6) {
  expect(found.status).toBe(wanted.status);
  if (wanted.status === "optimal")
    expect(Math.abs(found.objective - wanted.objective)).toBeLessThan(tolerance * (1 + Math.abs(wanted.objective)));
}

test.each([false, true])("every method matches the model written out at all vertices (integers: %s)", (integers) => {
  const statuses = new Set();
  fc.assert(
    fc.property(drawnModel({ integers }), ([input, rows]) => {
      const { smooth } = setsOf(input);
      fc.pre(smooth !== undefined);
      const wanted = solveAtPoints(rows, verticesOf(input));
      statuses.add(wanted.status);
      for (const way of WAYS) expectSame(solve(rows, smooth, way), wanted);
    }),
    seeded(integers ? 120 : 400),
  );
  expect(statuses.size).toBe(3);
});

const grid = (size, levels) =>
  size === 0 ? [[]] : grid(size - 1, levels).flatMap((rest) => levels.map((level) => [level, ...rest]));

test("the box and the budgeted set match the model written out at their vertices", () => {
  fc.assert(
    fc.property(drawnModel(), ([input, rows]) => {
      const sets = setsOf(input);
      const part = input.budget % 1;
      const points = grid(input.nominal.length, [...new Set([-1, -part, 0, part, 1])]);
      const place = (z) => z.map((value, i) => input.nominal[i] + value * input.radius[i]);
      expectSame(solve(rows, sets.box), solveAtPoints(rows, grid(input.nominal.length, [-1, 1]).map(place)));
      const affordable = points.filter((z) => z.reduce((sum, value) => sum + Math.abs(value), 0) <= input.budget);
      expectSame(solve(rows, sets.budgeted), solveAtPoints(rows, affordable.map(place)));
    }),
    seeded(100),
  );
});

const calibratedModel = (options) =>
  calibrated({ most: 3 }).chain((input) => {
    const calm = {
      ...input,
      nominal: input.nominal.map((value) => value / 5),
      covariance: input.covariance.map((row) => row.map((value) => value / 100)),
    };
    return fc.tuple(fc.constant(calm), smallModel(input.nominal.length, options));
  });

test("the rotated box matches the model written out at its corners, also where the covariance is singular", () => {
  fc.assert(
    fc.property(calibratedModel(), ([input, rows]) => {
      const { spread, radii } = sizingOf(input);
      const corners = grid(input.nominal.length, [-1, 1]).map((u) =>
        input.nominal.map((mean, i) => mean + radii.box * spread.sigma[i] * dot(spread.root()[i], u)),
      );
      expectSame(solve(rows, setsOf(input).rotatedBox), solveAtPoints(rows, corners));
    }),
    seeded(100),
  );
});

/** SCS that never reaches its accuracy, which leaves the ellipsoid to outer approximation. */
const withoutCones = { ...solvers, scs: { ...solvers.scs, solve: () => ({ statusVal: 2, x: [] }) } };

test("the cone program and outer approximation agree on the ellipsoid", () => {
  const methods = new Set();
  fc.assert(
    fc.property(calibratedModel(), ([input, rows]) => {
      const { ellipsoid } = setsOf(input);
      const [cone, outer] = [solvers, withoutCones].map((using) => solve(rows, ellipsoid, {}, using));
      methods.add(cone.method).add(outer.method);
      expectSame(cone, outer, 1e-5);
    }),
    seeded(200),
  );
  expect([...methods]).toEqual(expect.arrayContaining(["cone", "outer"]));
});

test("with integers, the ellipsoid's optimum is that of enumeration", () => {
  fc.assert(
    fc.property(calibratedModel(), ([input, drawnRows]) => {
      const rows = { ...drawnRows, variables: drawnRows.variables.map(() => ({ lower: 0, integer: true })) };
      const { ellipsoid } = sizingOf(input).radii;
      const worst = (body, x, sign = 1) => {
        const [base, ...gradient] = body.map((row) => sign * dot(row, [1, ...x]));
        const variance = dot(
          gradient,
          input.covariance.map((row) => dot(row, gradient)),
        );
        return base + dot(gradient, input.nominal) + ellipsoid * Math.sqrt(Math.max(0, variance));
      };
      const values = grid(
        rows.variables.length,
        tabulate(21, (k) => k),
      )
        .filter((x) => rows.rows.every((body) => worst(body, x) <= 1e-7))
        .map((x) => worst(rows.objective, x, rows.sense));
      const wanted =
        values.length > 0
          ? { status: "optimal", objective: rows.sense * Math.min(...values) }
          : { status: "infeasible" };
      expectSame(solve(rows, setsOf(input).ellipsoid), wanted);
    }),
    seeded(40),
  );
});

function compactWorst(input) {
  const { system, bounds } = sizingOf(input);
  const signs = new Map(
    [...input.direction.entries()].filter(([, value]) => value).map(([node, value]) => [node, Math.sign(value)]),
  );
  const pattern = patternOf(signs);
  const points =
    pattern &&
    candidatesOf(pattern, signs, bounds, distancesIn(system.graph)).map((point) =>
      tabulate(input.nominal.length, point),
    );
  return points && { points, value: Math.max(...points.map((point) => dot(point, input.direction))) };
}

test("the candidates of a compact form are members, and hold the LP's worst case", () => {
  fc.assert(
    fc.property(drawn(), fc.nat(), fc.constantFrom(1, -1), (drawnInput, odd, sign) => {
      const direction = drawnInput.direction.map(
        (value, k, all) => (k === odd % (all.length + 1) ? sign : -sign) * Math.abs(value),
      );
      const [input, { smooth }] = [{ ...drawnInput, direction }, setsOf(drawnInput)];
      fc.pre(smooth !== undefined);
      const { points, value } = compactWorst(input);
      expect(points.filter((point) => !smooth.contains(point))).toEqual([]);
      expect(value).toBeCloseTo(maximiseOverSmooth(input, direction), 8);
    }),
    seeded(300),
  );
});

const pair = (gamma, nominal = [0, 0]) => hand(nominal, [1, 1], [[0, 1, gamma]]);
const one = (sense, objective, ...rows) => ({ variables: [{ lower: 0 }], sense, objective, rows });
const X = [
  [0, 1],
  [0, 0],
  [0, 0],
];

test("the compact form stays inside the set where the paper's corollary leaves it", () => {
  expect(compactWorst({ ...pair(3), direction: [1, -0.1] }).value).toBeCloseTo(1.1, 12);
  const solution = solve(
    one(-1, X, [
      [-1.1, 0],
      [0, 1],
      [0, -0.1],
    ]),
    setsOf(pair(3)).smooth,
    { method: "compact" },
  );
  expect(solution).toMatchObject({ compact: 1, objective: expect.closeTo(1, 9) });
});

test("an infeasible restricted master is not taken for an infeasible model", () => {
  // x + a − b ≤ 1 fails on the box, and holds up to x = 0.5 once the edge is in.
  const { objective, rounds } = solve(
    one(-1, X, [
      [-1, 1],
      [1, 0],
      [-1, 0],
    ]),
    setsOf(pair(0.5)).smooth,
    { method: "colgen" },
  );
  expect(rounds.map(({ status }) => status)).toEqual(["infeasible", "optimal"]);
  expect(objective).toBeCloseTo(0.5, 9);
});

test("an unbounded relaxed master is not taken for an unbounded model", () => {
  // a x ≤ 2 limits nothing at the starting point, where a = 0.
  const { objective, rounds } = solve(
    one(-1, X, [
      [-2, 0],
      [0, 1],
      [0, 0],
    ]),
    setsOf(pair(0.5)).smooth,
    { method: "cutgen" },
  );
  expect(rounds[0].status).toBe("unbounded");
  expect(objective).toBeCloseTo(2, 9);
});

test("cutting planes do not start from a nominal point that is outside the set", () => {
  // The nominal point has a − b = 1.5, which no member reaches.
  const rows = one(-1, X, [
    [-1, 0],
    [0, 1],
    [0, -1],
  ]);
  expect(solve(rows, setsOf(pair(0.5, [1.5, 0])).smooth, { method: "cutgen" }).objective).toBeCloseTo(2, 9);
});

test.each([1e-9, 1e9])("a model in units of %s has the same optimum", (unit) => {
  const times = (body) => body.map((row) => row.map((value) => value * unit));
  const rows = one(
    -1,
    times([
      [0, 3],
      [0, 1],
      [0, 0],
    ]),
    times([
      [-5, 2],
      [0, 1],
      [0, -1],
    ]),
  );
  for (const way of WAYS) expect(solve(rows, setsOf(pair(0.5)).smooth, way).objective / unit).toBeCloseTo(4, 7);
});

test("an uncertain equation has to hold on the whole set", () => {
  const model = {
    ...modelOf(one(-1, X)),
    constraints: [
      {
        name: "tie",
        relation: "=",
        body: dense([
          [-2, 1],
          [1, 0],
          [-1, 0],
        ]),
      },
    ],
  };
  const statusAt = (gamma, method) =>
    finish(solveRobust(solvers, problemOf(model), setsOf(pair(gamma)).smooth.counterpart, { method })).status;
  for (const method of METHODS) expect([statusAt(0, method), statusAt(0.1, method)]).toEqual(["optimal", "infeasible"]);
});

const SMALL = one(
  -1,
  [
    [0, 3],
    [0, 1],
    [0, -1],
  ],
  [
    [-5, 2],
    [0, 1],
    [0, -1],
  ],
);

test("solver memory stays flat over 1,000 solves, finished or abandoned", () => {
  const sets = setsOf({
    ...pair(0.5),
    covariance: [
      [0.1, 0.05],
      [0.05, 0.1],
    ],
  });
  let open = 0;
  const createModel = () => {
    const model = solvers.highs.createModel();
    const dispose = model.dispose.bind(model);
    open++;
    return Object.assign(model, { dispose: () => (open--, dispose()) });
  };
  const counting = { ...solvers, highs: Object.create(solvers.highs, { createModel: { value: createModel } }) };
  const memory = () => [solvers.highs.memoryBytes, solvers.scs.HEAP8.length];
  let warm;
  for (let count = 0; count < 1000; count++) {
    solve(SMALL, sets.smooth, WAYS[count % WAYS.length], counting);
    solve(SMALL, sets.ellipsoid, {}, counting);
    const cut = solveRobust(counting, problemOf(modelOf(SMALL)), sets.smooth.counterpart, { method: "cutgen" });
    expect(cut.next().done).toBe(false);
    abandon(cut);
    if (count === 20) warm = memory();
  }
  expect([open, memory()]).toEqual([0, warm]);
});

test("after the solver aborts, the next solve gets a fresh one", async () => {
  const { smooth } = setsOf(pair(0.5));
  const watch = () => {
    throw new WebAssembly.RuntimeError("Aborted(OOM)");
  };
  const before = await loadSolvers();
  const doomed = { ...before, highs: Object.create(before.highs, { createModel: { value: watch } }) };
  expect(() => finish(guarded(solveRobust(doomed, problemOf(modelOf(SMALL)), smooth.counterpart)))).toThrow(
    "ran out of memory or aborted",
  );
  const after = await loadSolvers();
  expect(after.highs).not.toBe(before.highs);
  expect(solve(SMALL, smooth, {}, after).objective).toBeCloseTo(5, 9);
});
