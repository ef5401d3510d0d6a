import fc from "fast-check";
import { expect, test } from "vitest";
import { seededUniform } from "@/core/stats/random";
import { finish } from "@/core/task";
import { drawn, seeded, setsOf } from "@/core/testing/instances";
import { planningCases } from "@/core/testing/planningModels";
import { solvers } from "@/core/testing/solving";
import { dot, tabulate } from "@/core/vector";
import { extentOf, pointInUserUnits } from "../counterpart";
import { startMaster } from "../master";
import { worstInBody } from "../separation";
import { solveRobust } from "../solve";
import { randomTransshipment, transshipmentProblem } from "../transshipment";
import { certify } from "./certificate";
import { planActiveSet, shapeOf } from "./plan";

const SETS = ["smooth", "box", "budgeted"];

function solve(problem, { counterpart }, options) {
  let attempts = 0;
  const onRound = ({ index }) => void (attempts += Number(index === 0));
  return {
    ...finish(solveRobust(solvers, problem, counterpart, { generateRules: true, ...options, onRound })),
    attempts,
  };
}

function expectSame(problem, set) {
  const [found, plain] = [solve(problem, set), solve(problem, set, { method: "dualization" })];
  expect(found.status).toBe(plain.status);
  if (plain.status !== "optimal") return found;
  expect(found.objective / plain.objective).toBeCloseTo(1, 6);
  // Another attempt would hide a faulty proof behind the plain program.
  expect(found.attempts).toBe(1);
  expect(found.rounds[0].rows).toBeLessThan(plain.rounds[0].rows);
  return found;
}

test.each(SETS)("generated rules reach the optimum of the whole dualized program: %s", (id) => {
  const met = new Set();
  const check = ({ input, problem }) => {
    const set = setsOf(input)[id];
    if (!set) return;
    const { status, rounds } = expectSame(problem, set);
    met.add(status === "optimal" && rounds[0].status === "infeasible" ? "after phase one" : status);
  };
  fc.assert(fc.property(planningCases, check), seeded(14));
  expect([...met].sort()).toEqual(["after phase one", "infeasible", "optimal"]);
});

function transshipment(size, seed, unit = 1, penalty = 1) {
  const { costs: drawnCosts, mean } = randomTransshipment(size, seed);
  const costs = { ...drawnCosts, backlogCost: drawnCosts.backlogCost.map((cost) => penalty * cost) };
  const random = seededUniform(seed);
  const pairs = tabulate(size - 1, (k) => ({ from: k, to: k + 1 }));
  const [nominal, radius] = [mean.map((value) => unit * value), mean.map(() => unit * (0.5 + random()))];
  const input = { nominal, radius, pairs, gamma: pairs.map(() => unit * (0.3 + random())), budget: 2.5 };
  return {
    sets: setsOf(input),
    problem: transshipmentProblem(
      costs,
      mean.map((_, k) => `d${k}`),
    ),
  };
}

test.each([1e-5, 1, 3e6])("transshipment in units of %d, about a centre that is not the nominal point", (unit) => {
  const { sets, problem } = transshipment(9, 4, unit);
  for (const id of SETS) expectSame(problem, sets[id]);
});

test("a model whose rules can gain without limit is unbounded", () => {
  const { costs, mean } = randomTransshipment(9, 4);
  const arcs = costs.arcs.map((arc, k) => (k === 0 ? { ...arc, cost: -5 } : arc));
  const problem = transshipmentProblem({ ...costs, arcs }, mean.map(String));
  expect(solve(problem, transshipment(9, 4).sets.smooth).status).toBe("unbounded");
});

test("the paper's own column generation is kept where it is asked for", () => {
  const { sets, problem } = transshipment(9, 4);
  const rows = (options) => solve(problem, sets.smooth, { method: "colgen", ...options }).rounds[0].rows;
  expect([rows({ generateRules: false }), rows({ start: "tree" })]).toEqual([51 * 10, 51 * 10]);
  expect(rows()).toBeLessThan(51 * 5);
});

test("where the proof drags on, the whole program takes over, also for the solves that follow", () => {
  const attempts = [];
  for (let seed = 1; seed <= 4; seed++) {
    const { sets, problem } = transshipment(24, seed, 1, 1000);
    const usual = { generateRules: undefined, memory: {} };
    const [first, next, insisting] = [usual, usual, {}].map((options) => solve(problem, sets.smooth, options));
    expect(first.objective / insisting.objective).toBeCloseTo(1, 6);
    expect(next.rounds).toHaveLength(1);
    expect(next.rounds[0].rows === 141 * 25).toBe(first.attempts === 2);
    attempts.push(first.attempts);
  }
  expect(new Set(attempts)).toEqual(new Set([1, 2]));
});

test("worst points that leave coefficients unbalanced prove nothing", () => {
  const { sets, problem } = transshipment(9, 4);
  const { counterpart } = sets.smooth;
  const memory = {};
  const { objective } = solve(problem, sets.smooth, { memory });
  const { slopes, shape } = planActiveSet(startMaster(problem.under(counterpart).model), counterpart, true);
  const { weights, points } = memory.last.activeSet.duals;
  const bound = (at) => certify(slopes, shape, new Float64Array(slopes.axisOf.length), [], { weights, points: at });
  expect(bound(points).error).toBeLessThan(1e-6);
  expect(bound(points).value / objective).toBeCloseTo(1, 6);
  expect(bound(points.with(3, 0.9 * points[3] + 0.01)).error).toBeGreaterThan(1e-4);
  // These would be balanced, and would prove a higher cost, but they lie outside the set.
  expect(bound(points.map((value) => 2 * value)).error).toBeGreaterThan(1e-4);
});

test.each(SETS)("any point is admitted as a member, or moved to a worst point: %s", (id) => {
  const check = (input) => {
    const set = setsOf(input)[id];
    if (!set) return;
    const [shape, { centre, reach }] = [shapeOf(set.counterpart), extentOf(set.counterpart)];
    const inside = (v) =>
      set.contains(
        pointInUserUnits(
          set.counterpart,
          centre.map((at, k) => at + reach[k] * v[k]),
        ),
      );
    const wild = Float64Array.from(input.direction, (value, k) => 2 * Math.sin(k + 7 * value));
    const member = wild.slice();
    shape.admit(member);
    expect(inside(member)).toBe(true);

    const direction = input.direction.map((value) => Math.round(value / 2));
    const worst = worstInBody(set.counterpart.body, direction);
    const point = Float64Array.from(worst, (value, k) => (value - centre[k]) / (reach[k] || 1));
    const slopes = point.map((_, k) => direction[k] * reach[k]);
    shape.face(point, slopes, new Uint8Array(point.length)).project(wild);
    expect(inside(wild)).toBe(true);
    expect(dot(slopes, wild)).toBeCloseTo(dot(slopes, point), 9);
  };
  fc.assert(fc.property(drawn(), check), seeded(200));
});
