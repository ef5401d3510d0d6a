import { polygonContains } from "d3";
import { expect, test } from "vitest";
import { EXAMPLES } from "@/content/examples";
import { MODEL_EXAMPLES } from "@/content/examples/models";
import { starterModel } from "@/content/starterModel";
import { polygonArea } from "@/core/geometry/polygon";
import { TUMOUR } from "@/core/models/phantom";
import { finish } from "@/core/task";
import { setView } from "@/scenario/edits/view";
import { TUMOUR_VOXELS } from "@/scenario/models/applications";
import { radiotherapyScenario, setRadiotherapy } from "@/scenario/models/radiotherapy";
import { transshipmentScenario } from "@/scenario/models/transshipment";
import { parseScenario } from "@/scenario/parse";
import { MODEL_JOBS } from "./jobs";
import { fullReport } from "./reportModels";

const run = async (job, input) => finish(await MODEL_JOBS[job](input, () => undefined));
const [production] = MODEL_EXAMPLES.map(({ scenario }) => scenario);
const withModel = (model, view = {}) => ({ ...production, model, view });
const outcomesOf = async (scenario) =>
  Object.fromEntries((await run("solutions", scenario)).outcomes.map((each) => [each.style.id, each]));

test("the production example has the optima and worst points that a hand calculation gives", async () => {
  const { nominal, smooth, box } = await outcomesOf(production);
  // By symmetry both are made equally: 80 hours over 6, over 6 + 1 − 0.8 × 0.4, and over 6 + 1 + 0.8.
  [6, 6.68, 7.8].forEach((hours, k) =>
    expect([nominal, smooth, box][k].solution.objective).toBeCloseTo((90 * 80) / hours, 6),
  );
  expect(smooth.audit.rows[0]).toMatchObject({ name: "sawing", slack: 0, worst: [1, expect.closeTo(0.4, 9)] });
  // The nominal plan sits on two constraints, each of which half the samples break.
  expect(nominal.audit.rows[0].broken).toBeCloseTo(0.5, 1);
  expect(smooth.audit.broken.high).toBeLessThan(smooth.promised.probability);
});

test("a feasible region holds exactly the decisions that the set allows", async () => {
  const { smooth, ellipsoid } = await outcomesOf(withModel(production.model));
  const radius = 1 / 0.3;
  const swing = (a, b) => radius * Math.sqrt(0.09 * a * a + 0.09 * b * b + 0.162 * a * b);
  const corners = [
    [1, 0.4],
    [1, 1],
    [0.4, 1],
    [-1, -0.4],
    [-1, -1],
    [-0.4, -1],
  ];
  const cornerSwing = (a, b) => Math.max(...corners.map(([oak, ash]) => a * oak + b * ash));
  for (const [{ region }, reach] of [
    [smooth, cornerSwing],
    [ellipsoid, swing],
  ]) {
    for (let x = 0.13; x < 20; x += 0.5) {
      for (let y = 0.17; y < 20; y += 0.5) {
        const excess = Math.max(
          4 * x + 2 * y + reach(x, -0.8 * y) - 80,
          2 * x + 4 * y + reach(-0.8 * x, y) - 80,
          x - 16,
        );
        if (Math.abs(excess) > 0.05) expect(polygonContains(region, [x, y])).toBe(excess < 0);
      }
    }
  }
});

test("an infeasible model names the constraints that clash, and an unbounded one the variables that escape", async () => {
  const clash = await outcomesOf(withModel("max x + y\nroom: x <= 10 + oak\nspare: y <= 3\nneed: x >= 9.5"));
  expect(clash.nominal.solution.status).toBe("optimal");
  expect(clash.smooth).toMatchObject({ solution: { status: "infeasible" }, culprits: ["room", "need"] });
  const open = await outcomesOf(withModel("max x + y\nx <= 10 + oak"));
  for (const outcome of Object.values(open))
    expect(outcome).toMatchObject({ solution: { status: "unbounded" }, culprits: ["y"] });
});

test("an empty set is reported, and never solved", async () => {
  const empty = { ...production, parameters: production.parameters.with(0, { name: "oak", nominal: 5, radius: 1 }) };
  const { emptySet, outcomes } = await run("solutions", empty);
  expect([emptySet, outcomes.some(({ style }) => style.id === "smooth")]).toEqual([true, false]);
  await expect(run("race", empty)).rejects.toThrow("The smooth set is empty");
  expect((await fullReport(empty, {})).empty).toBe(true);
});

test("the report names the method that solved a model with integers, and where a model is faulty", async () => {
  const { sets } = await fullReport(withModel(`${production.model}integer tables chairs`), { method: "colgen" });
  expect(sets.smooth).toMatchObject({ modelMethod: "colgen", modelDecisions: { tables: 12, chairs: 11 } });
  expect(sets.smooth.methodNote).toBeUndefined();
  const endless = withModel("min x\n2 x - 2 y = 1\n(oak - ash) z <= 1\ninteger x y");
  expect((await fullReport(endless, { method: "colgen", set: "smooth" })).sets.smooth).toMatchObject({
    modelStatus: "infeasible",
    modelMethod: "dualization",
    methodNote: "The tree of branch and price grew too large, so dualization was used.",
  });
  expect(sets.ellipsoid.modelMethod).toBe("outer");
  await expect(fullReport(withModel("max x\n x y <= 1"), {})).rejects.toThrow("line 2, column 4");
});

test("the starter model has an optimum under every set of every example", async () => {
  for (const { scenario } of EXAMPLES.filter(({ scenario: { parameters } }) => parameters.length <= 6)) {
    const { outcomes } = await run("solutions", {
      ...scenario,
      transshipment: undefined,
      modelLanguage: undefined,
      view: {},
      model: starterModel(scenario),
    });
    expect(outcomes.map(({ solution }) => solution.status)).toEqual(outcomes.map(() => "optimal"));
  }
});

const network = transshipmentScenario(5, 16);

test("in a race, column generation stays on the safe side of the optimum and cutting planes on the other", async () => {
  const [dual, compact, columns, cuts] = (await run("race", network)).lanes;
  const best = dual.rounds[0].bound;
  expect(compact.state).toBe("not run");
  for (const { bound } of columns.rounds) expect(bound).toBeGreaterThan(best - 1e-7);
  for (const { bound } of cuts.rounds) expect(bound).toBeLessThan(best + 1e-7);
  for (const { rounds } of [columns, cuts]) expect(rounds.at(-1).bound).toBeCloseTo(best, 6);
});

test("a method that runs out of time is stopped, and the next one still runs", async () => {
  const { lanes } = await run("race", { ...transshipmentScenario(12, 1), view: { timeLimit: -1 } });
  expect(lanes.map(({ state }) => state)).toEqual(["out of time", "not run", "out of time", "out of time"]);
});

test("a round of column generation shrinks the relaxed set, which still holds the true one", async () => {
  const { relaxed, truth, arcs } = await run("steps", { ...network, view: { round: 1 } });
  const [now, before] = relaxed.map(polygonArea);
  expect(arcs.length).toBeGreaterThan(0);
  expect(now).toBeLessThan(before);
  expect(now).toBeGreaterThanOrEqual(polygonArea(truth) - 1e-9);
});

test("the points of cutting planes are whole members, also where the flow ran on a few nodes", async () => {
  const scenario = setView({ stepped: "cutgen", round: 99 })(radiotherapyScenario(2));
  const { points } = await run("steps", scenario);
  const at = (point, name) => point[scenario.parameters.findIndex((each) => each.name === name)];
  expect(points.length).toBeGreaterThan(1);
  for (const { point } of points)
    for (const { from, to, gamma } of scenario.edges)
      expect(Math.abs(at(point, from) - at(point, to))).toBeLessThan(gamma + 1e-9);
});

test("radiotherapy's parameters follow its fractions", () => {
  const three = parseScenario(setRadiotherapy({ fractions: 3 })(radiotherapyScenario(1)));
  expect([TUMOUR.length, three.parameters.length, three.edges.length]).toEqual([TUMOUR_VOXELS, 63, 3 * 32 + 2 * 21]);
  expect(() => parseScenario({ ...three, radiotherapy: { ...three.radiotherapy, fractions: 2 } })).toThrow(
    "needs 42 parameters",
  );
});

test("the export job writes the problem that is shown, under the set that is looked at", async () => {
  const scenario = { ...network, model: "maximize x\n x <= 1", view: { problem: "transshipment", solution: "box" } };
  const text = await run("modelFile", { scenario, format: "lp" });
  expect(text).toMatch(/^\\ The robust counterpart of a model under the box/);
  expect(text).toContain("order_hub");
});
