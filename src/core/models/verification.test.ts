import { expect, onTestFinished, test, vi } from "vitest";
import * as conic from "../solvers/conic";
import { setsOf } from "../testing/instances";
import { one, pair, solve, solvers, WAYS, withFaultyHighs } from "../testing/solving";

// max 3x with (2 + a − b) x ≤ 5, where a − b reaches 0.5.
const MODEL = one(
  -1,
  [
    [0, 3],
    [0, 0],
    [0, 0],
  ],
  [
    [-5, 2],
    [0, 1],
    [0, -1],
  ],
);
const { smooth, ellipsoid } = setsOf({
  ...pair(0.5),
  covariance: [
    [0.1, 0.05],
    [0.05, 0.1],
  ],
});
const { modelStatus } = solvers.highs.constants;

const stretched = (factor) => (model) => {
  const solution = model.getSolution.bind(model);
  return { getSolution: () => ({ ...solution(), colValue: solution().colValue.map((value) => factor * value) }) };
};
const saying = (status) => () => ({ getModelStatus: () => modelStatus[status] });

const FAULTS = [
  ["a plan that is 0.01% outside", stretched(1.0001), "breaks “row 0” at its worst case"],
  ["a plan that is 0.01% short of the optimum", stretched(0.9999), "no bound proves that it is optimal"],
  ["a false “infeasible”", saying("infeasible"), "calls the model infeasible, but no certificate"],
  ["a false “unbounded”", saying("unbounded"), "calls the model unbounded, but no certificate"],
  ["an unknown status", saying("unknown"), "no solver came to an answer"],
];

test.each(FAULTS)("%s is never given as the answer", (_, fault, reason) => {
  expect(() => solve(MODEL, smooth, {}, withFaultyHighs(fault))).toThrow(new RegExp(`not be verified.*${reason}`));
});

test.each(FAULTS)("after %s, every method solves again and is right", (_, fault) => {
  for (const way of WAYS) expect(solve(MODEL, smooth, way, withFaultyHighs(fault, 1)).objective).toBeCloseTo(6, 9);
});

test.each([
  ["infeasible", { status: "infeasible", duals: undefined }],
  ["unbounded", { status: "unbounded", duals: undefined }],
  ["optimal at 0", { values: [0] }],
])("a cone solver that always says %s gives way to outer approximation", (_, fault) => {
  const { solveConic } = conic;
  const faulty = vi.spyOn(conic, "solveConic").mockImplementation(function* (...given) {
    return { ...(yield* solveConic(...given)), ...fault };
  });
  onTestFinished(() => faulty.mockRestore());
  // The largest ellipsoid inside the set touches the edge, so it has the same optimum.
  expect(solve(MODEL, ellipsoid)).toMatchObject({
    method: "outer",
    objective: expect.closeTo(6, 7),
  });
});

test("a search over integers that ends without a status is replaced by branching", () => {
  const whole = { ...MODEL, variables: [{ lower: 0, integer: true }], rows: [MODEL.rows[0].with(0, [-9, 2])] };
  const noSearch = (model) => {
    const status = model.getModelStatus.bind(model);
    const searches = () => model.getLp().integrality.includes(1);
    return { getModelStatus: () => (searches() ? modelStatus.unknown : status()) };
  };
  expect(solve(whole, smooth, {}, withFaultyHighs(noSearch))).toMatchObject({ objective: 9, values: [3] });
});

test("the rounds that a solution keeps are those of the solve that passed", () => {
  const seen = [];
  const options = { method: "cutgen", onRound: ({ index }) => seen.push(index) };
  const { rounds } = solve(MODEL, smooth, options, withFaultyHighs(stretched(0.9), 1));
  expect(seen.filter((index) => index === 0)).toHaveLength(2);
  expect(rounds.at(-1).bound).toBeCloseTo(6, 9);
});
