import fc from "fast-check";
import { expect, test } from "vitest";
import { distancesIn } from "../smooth/closure";
import { candidatesOf, patternOf } from "../smooth/compact";
import { finish } from "../task";
import { drawn, seeded, setsOf, sizingOf } from "../testing/instances";
import { dense, modelOf } from "../testing/modelOracle";
import { maximiseOverSmooth } from "../testing/oracle";
import { one, pair, solve, solvers, WAYS } from "../testing/solving";
import { dot, tabulate } from "../vector";
import { METHODS } from "./methods";
import { problemOf } from "./problem";
import { solveRobust } from "./solve";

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
