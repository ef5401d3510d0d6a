import fc from "fast-check";
import { expect, test } from "vitest";
import { affine } from "../solvers/affine";
import { seededUniform } from "../stats/random";
import { finish } from "../task";
import { hand, seeded, setsOf } from "../testing/instances";
import { planningCases } from "../testing/planningModels";
import { solvers, withFaultyHighs } from "../testing/solving";
import { tabulate } from "../vector";
import { uncertain } from "./model";
import { problemOf } from "./problem";
import { solveRobust } from "./solve";

/** A production model without rules, in which each machine's rates move either way with five of eight factors. */
function plant(machines, seed) {
  const random = seededUniform(seed);
  const variables = tabulate(machines, (k) => ({ name: `x${k}`, lower: 0, upper: Infinity }));
  const constraints = variables.map((_, machine) => {
    const made = tabulate(5, (k) => (machine + k * k) % machines);
    const slopes = made.map((product, k) => [(machine + k) % 8, affine(0, [[product, random() - 0.5]])]);
    const base = affine(
      -50 - 50 * random(),
      made.map((product) => [product, 2 + 3 * random()]),
    );
    return { name: `machine ${machine}`, relation: "<=", body: uncertain(base, slopes) };
  });
  const objective = uncertain(
    affine(
      0,
      variables.map((_, k) => [k, 1 + random()]),
    ),
  );
  return problemOf({ variables, constraints, objective, sense: -1 });
}

const ring = (radius, gamma) =>
  setsOf({
    ...hand(
      tabulate(8, () => 0),
      tabulate(8, () => radius),
      tabulate(8, (k) => [k, (k + 1) % 8, gamma]),
    ),
    budget: 2,
  });

/** Also counts the pivots. */
function solve(problem, { counterpart }, options) {
  let pivots = 0;
  const counting = withFaultyHighs((model) => {
    const run = model.run.bind(model);
    return { run: (...given) => [run(...given), (pivots += model.info.get("simplex_iteration_count"))][0] };
  });
  return { ...finish(solveRobust(counting, problem, counterpart, options)), pivots };
}

test.each([
  ["smooth", "dualization"],
  ["smooth", "colgen"],
  ["smooth", "cutgen"],
  ["box", "auto"],
  ["budgeted", "auto"],
])("after a small change, a solve gives the cold optimum in a fifth of the pivots: %s, %s", (id, method) => {
  const [problem, memory] = [plant(80, 1), {}];
  solve(problem, ring(1, 0.5)[id], { method, memory });
  for (const [radius, gamma] of [
    [1.02, 0.5],
    [1.02, 0.48],
  ]) {
    const set = ring(radius, gamma)[id];
    const [warm, cold] = [solve(problem, set, { method, memory }), solve(problem, set, { method })];
    expect(warm.objective / cold.objective).toBeCloseTo(1, 7);
    expect(warm.pivots).toBeLessThan(cold.pivots / 5);
  }
});

test.each(["auto", "colgen", "cutgen"])(
  "a memory of other sets or of another model misleads no solve: %s",
  (method) => {
    const [memory, problems] = [{}, [plant(80, 1), plant(80, 2), plant(81, 1)]];
    const steps = [
      [0, 1, 0.5],
      [0, 0.01, 0],
      [1, 3, 9],
      [1, 0, 1],
      [2, 2, 0.1],
      [0, 1, 1],
    ];
    for (const [k, radius, gamma] of steps)
      for (const id of k === 1 ? ["box", "smooth"] : ["smooth"]) {
        const set = ring(radius, gamma)[id];
        const cold = solve(problems[k], set, { method: "dualization" });
        expect(solve(problems[k], set, { method, memory }).objective / cold.objective).toBeCloseTo(1, 7);
      }
  },
);

test.each(["smooth", "box", "budgeted"])("generated rules follow a set that grows and shrinks: %s", (id) => {
  const met = new Set();
  const check = ({ input, problem }) => {
    const memory = {};
    for (const factor of [1, 1.03, 3, 0.6]) {
      const times = (values) => values.map((value) => factor * value);
      const set = setsOf({ ...input, radius: times(input.radius), gamma: times(input.gamma) })[id];
      if (!set) continue;
      const [warm, cold] = [{ memory, generateRules: true }, { method: "dualization" }].map((way) =>
        solve(problem, set, way),
      );
      expect(warm.status).toBe(cold.status);
      if (cold.status === "optimal") expect(warm.objective / cold.objective).toBeCloseTo(1, 6);
      met.add(warm.status);
    }
  };
  fc.assert(fc.property(planningCases, check), seeded(3));
  expect([...met].sort()).toEqual(["infeasible", "optimal"]);
});

test("a small model is solved from nothing, so that its plan does not depend on what came before", () => {
  const memory = {};
  finish(solveRobust(solvers, plant(20, 1), ring(1, 0.5).smooth.counterpart, { memory }));
  expect(memory).toEqual({});
});
