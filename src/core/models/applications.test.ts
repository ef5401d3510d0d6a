import { expect, test } from "vitest";
import { completePairs } from "../graph/generators";
import { valueAt } from "../solvers/affine";
import { loadSolvers } from "../solvers/load";
import { finish } from "../task";
import { setsOf } from "../testing/instances";
import { tabulate } from "../vector";
import { atPoint, gradientAt } from "./model";
import { TUMOUR } from "./phantom";
import { problemOf } from "./problem";
import { radiotherapyModel } from "./radiotherapy";
import { solveRobust } from "./solve";
import { dayPlayer, randomTransshipment, transshipmentProblem } from "./transshipment";

const solvers = await loadSolvers();

function instance(size, change = (covariance) => covariance) {
  const { costs, mean, covariance } = randomTransshipment(size, 1);
  const sets = setsOf({
    nominal: mean,
    radius: [],
    gamma: [],
    pairs: completePairs(size),
    covariance: change(covariance),
    calibration: { rule: "normal", p: 0.05 },
  });
  return { costs, sets, problem: transshipmentProblem(costs, tabulate(size, String)) };
}

test.each([
  [10, 6787, 627, 2683],
  [15, 22032, 1392, 6198],
])("transshipment with %i locations has the paper's sizes", (size, columns, rows, atStart) => {
  const { problem, sets } = instance(size);
  const solve = (options) => finish(solveRobust(solvers, problem, sets.smooth.counterpart, options));
  const [dual, generated] = [solve({ method: "dualization" }), solve({ method: "colgen", start: "tree" })];
  expect(dual).toMatchObject({ robust: 6 * size - 3, rounds: [{ columns, rows }] });
  expect(generated.rounds[0]).toMatchObject({ columns: atStart, rows });
  expect(generated.objective / dual.objective).toBeCloseTo(1, 7);
});

const rankOne = (covariance) =>
  covariance.map((_, i) => covariance.map((_, j) => (i === 2 || j === 2 ? 0 : (0.1 + i / 10) * (0.1 + j / 10))));

test.each([
  ["regular", undefined],
  ["singular", rankOne],
])("rules in the demands hold at each set's worst points, with a %s covariance", (_, change) => {
  const { costs, problem, sets } = instance(5, change);
  for (const set of Object.values(sets)) {
    const { objective, values } = finish(solveRobust(solvers, problem, set.counterpart));
    const worstOf = (body) => set.worstPoint(gradientAt(body, values, 5));
    const valueOf = (body) =>
      valueAt(
        atPoint(body, (node) => worstOf(body)[node]),
        values,
      );
    for (const { body } of problem.model.constraints) expect(valueOf(body)).toBeLessThan(1e-5);
    expect(valueOf(problem.model.objective)).toBeCloseTo(objective, 5);
    expect(dayPlayer(costs, values)(worstOf(problem.model.objective)).cost).toBeLessThan(objective + 1e-5);
  }
});

test("a day is charged for orders, shipments, what is left and what is short", () => {
  const costs = {
    orderCost: [1, 2],
    holdingCost: [0.5, 0.5],
    backlogCost: [3, 4],
    arcs: [{ from: 0, to: 1, cost: 0.25 }],
  };
  // Orders of 10 and 1, and a rule that ships 1 + half the second demand.
  expect(dayPlayer(costs, [10, 1, 1, 0, 0.5])([2, 6])).toEqual({
    shipments: [4],
    stocks: [4, -1],
    cost: 12 + 1 + 2 + 4,
  });
});

test.each([1, 2])("radiotherapy in %i fractions needs a flow only for homogeneity over several", (fractions) => {
  const size = TUMOUR.length;
  const near = completePairs(size).filter(
    ({ from, to }) => Math.hypot(TUMOUR[from].x - TUMOUR[to].x, TUMOUR[from].y - TUMOUR[to].y) === 1,
  );
  const pairs =
    fractions === 1
      ? near
      : [
          ...near,
          ...near.map(({ from, to }) => ({ from: from + size, to: to + size })),
          ...tabulate(size, (from) => ({ from, to: from + size })),
        ];
  const { smooth, box } = setsOf({
    nominal: tabulate(size * fractions, () => 0.85),
    radius: tabulate(size * fractions, () => 0.1),
    pairs,
    gamma: pairs.map(() => 0.02),
  });
  const problem = problemOf(radiotherapyModel({ beams: 5, fractions, homogeneity: 1.3, organCap: 15, tissueCap: 50 }));
  const solve = (set, method) => finish(solveRobust(solvers, problem, set.counterpart, { method }));
  const auto = solve(smooth, "auto");
  expect(auto).toMatchObject({
    robust: size * size,
    ...(fractions === 1 ? { method: "compact", compact: size * size } : { method: "cutgen", compact: size }),
  });
  expect(auto.objective).toBeCloseTo(solve(smooth, fractions === 1 ? "cutgen" : "colgen").objective, 5);
  expect(auto.objective).toBeGreaterThan(solve(box).objective + 0.1);
});

test("a master that is large enough for the interior-point method gives the simplex method's answer", () => {
  const { problem, sets } = instance(30);
  const { highs } = solvers;
  const createModel = () => {
    const model = highs.createModel();
    model.options.set({ ipm_iteration_limit: 1 });
    return model;
  };
  const simplexOnly = { ...solvers, highs: Object.create(highs, { createModel: { value: createModel } }) };
  const [inside, outside] = [solvers, simplexOnly].map((using) =>
    finish(solveRobust(using, problem, sets.smooth.counterpart)),
  );
  expect(inside.method).toBe("colgen");
  expect(inside.objective).toBeCloseTo(outside.objective, 6);
});
