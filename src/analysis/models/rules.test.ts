import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { planAt } from "@/core/models/rulePlan";
import { replayAt } from "@/core/models/ruleReplay";
import { finish } from "@/core/task";
import { solvers } from "@/core/testing/solving";
import { tabulate } from "@/core/vector";
import { adaptOffers } from "./adaptOffers";
import { modelFile } from "./modelFile";
import { race } from "./race";
import { fullReport } from "./reportModels";
import { solutions } from "./solutions";
import { steps } from "./steps";

const folder = mkdtempSync(join(tmpdir(), "rules-"));
afterAll(() => rmSync(folder, { recursive: true }));

function optimumOfGlpsol(option, text) {
  const [input, output] = ["input", "output"].map((name) => join(folder, name));
  writeFileSync(input, text);
  execFileSync("glpsol", [option, input, "-w", output]);
  const [, status, value] = /^s bas \d+ \d+ (. .) (\S+)/m.exec(readFileSync(output, "utf8"));
  expect(status).toBe("f f");
  return Number(value);
}

const solved = (scenario) => finish(solutions(solvers, scenario, () => undefined));
const outcomeFor = ({ outcomes }, id) => outcomes.find(({ style }) => style.id === id);

const demandAt = (t) => 1000 + 300 * Math.sin(t);
const stockModel = (periods, rules) => `set T := 1..${periods}; param demand{T};
var make{1..2, T} >= 0, <= 800;
var stock{T} >= 0, <= 900; # at the end of the period
${rules}
minimize cost: sum{f in 1..2, t in T} (f + sin(t) / 2) * make[f,t];
s.t. balance{t in T}: stock[t] = (if t > 1 then stock[t-1] else 100) + sum{f in 1..2} make[f,t] - demand[t];`;
const RULES = `adapt {f in 1..2, t in T, s in 1..t-1} make[f,t] to demand[s];
adapt {t in T, s in 1..t} stock[t] to demand[s];`;

function stocks(periods, rules = RULES, radius = 150) {
  const names = tabulate(periods, (t) => `demand[${t + 1}]`);
  return {
    version: 2,
    parameters: names.map((name, t) => ({ name, nominal: demandAt(t + 1), radius })),
    edges: names.slice(1).map((to, t) => ({ from: names[t], to, gamma: radius / 2 })),
    differences: "deviations",
    modelLanguage: "mathprog",
    model: stockModel(periods, rules),
  };
}

/** The shop orders before it knows the demand a, and buys what is missing afterwards at three times the price. */
const shop = (more = "adapt late to a") => ({
  version: 2,
  parameters: [{ name: "a", nominal: 100, radius: 20 }],
  edges: [],
  model: `minimize early + 3 late - 2 a\nmeet: early + late = a\n${more}`,
});

describe("four periods of stock", () => {
  const scenario = stocks(4);

  test("under the box, the optimum is glpsol's for rules in raw demands at all 16 corners", async () => {
    const expected = optimumOfGlpsol(
      "-m",
      `set T := 1..4; set C := 0..15;
      param d{c in C, t in T} := 1000 + 300 * sin(t) + 150 * (2 * ((c div 2^(t-1)) mod 2) - 1);
      var rule{1..2, t in T, 0..t-1}; var make{C, 1..2, T} >= 0, <= 800; var worst;
      minimize o: worst;
      follows{c in C, f in 1..2, t in T}: make[c,f,t] = rule[f,t,0] + sum{s in 1..t-1} rule[f,t,s] * d[c,s];
      held{c in C, t in T}: 0 <= 100 + sum{s in 1..t} (make[c,1,s] + make[c,2,s] - d[c,s]) <= 900;
      paid{c in C}: worst >= sum{f in 1..2, t in T} (f + sin(t) / 2) * make[c,f,t];
      end;`,
    );
    const { modelObjective, modelDecisions, modelRules } = (await fullReport(scenario, { set: "box" })).sets.box;
    expect(modelObjective).toBeCloseTo(expected, 4);
    expect(Object.keys(modelDecisions)).toHaveLength(12);
    expect(modelRules["make[1,1]"]).toBeUndefined();
    expect(Object.keys(modelRules["make[2,3]"])).toEqual(["demand[1]", "demand[2]"]);
    expect(modelRules["stock[3]"]["demand[3]"]).toBeCloseTo(-1);
  });

  test("every exported file has the optimum of the report, also under a correlated set", async () => {
    const covariance = tabulate(4, (i) => tabulate(4, (j) => 40 ** 2 * 0.6 ** Math.abs(i - j)));
    const calibrated = { ...scenario, covariance, calibration: { rule: "normal", p: 0.1 } };
    const cases = [
      [scenario, ["smooth", "box", "budgeted"]],
      [calibrated, ["rotatedBox"]],
    ];
    for (const [each, ids] of cases) {
      const { sets } = await fullReport(each, {});
      for (const solution of ids) {
        for (const [format, option] of Object.entries({ lp: "--lp", mps: "--freemps" })) {
          const text = finish(modelFile({ scenario: { ...each, view: { solution } }, format }));
          expect(optimumOfGlpsol(option, text)).toBeCloseTo(sets[solution].modelObjective, 3);
          expect(text).toContain("decision rule");
        }
      }
    }
  });

  test("the race and the steps end at the same optimum", () => {
    const { objective, method } = outcomeFor(solved(scenario), "smooth").solution;
    const raced = finish(race(solvers, scenario, () => undefined));
    expect(raced.chosen).toBe(method);
    const lanes = raced.lanes.filter(({ reason }) => !reason);
    const traces = ["colgen", "cutgen"].map((stepped) => finish(steps(solvers, { ...scenario, view: { stepped } })));
    expect(lanes.length).toBeGreaterThanOrEqual(3);
    for (const { rounds } of [...lanes, ...traces]) expect(rounds.at(-1).bound).toBeCloseTo(objective, 3);
  });
});

test("cutting planes that stall on rules hand over, and the report says so", async () => {
  const reportBy = async (method) => (await fullReport(stocks(22), { set: "smooth", method })).sets.smooth;
  const [cuts, columns] = [await reportBy("cutgen"), await reportBy("colgen")];
  expect(cuts.methodNote).toContain("too little progress");
  expect(cuts.modelObjective).toBeCloseTo(columns.modelObjective, 3);
});

describe("the shop", () => {
  test("has the rule, the worst outcome and the static verdict that a hand calculation gives", () => {
    const result = solved(shop());
    const { solution, adapted } = outcomeFor(result, "box");
    expect(result.window).toBeUndefined();
    expect([solution.values, solution.objective, adapted.worst]).toEqual([[80, 20], -40, [120]]);
    expect(adapted.fixed.status).toBe("infeasible");
    expect(planAt(result.rules, adapted.values, [110])).toEqual([80, 30]);
    expect([80, 70].map((a) => replayAt(adapted.replay, [a]))).toEqual([
      { objective: -80, broken: [] },
      { objective: -90, broken: ["late (lower bound)"] },
    ]);
  });

  test("fails on the samples outside its interval, by its bound on one side and its objective on the other", () => {
    const { rows, broken } = outcomeFor(solved({ ...shop(), covariance: [[400]] }), "box").audit;
    const shares = Object.fromEntries(rows.map(({ name, broken: share }) => [name, Math.round(share / 0.159)]));
    expect(shares).toEqual({ objective: 1, "meet (≤)": 0, "meet (≥)": 0, "late (lower bound)": 1 });
    expect(broken.value).toBeCloseTo(0.317, 1);
  });

  test("is unbounded in its own variables' names", () => {
    const { culprits } = outcomeFor(solved(shop("free late\nadapt late to a")), "box");
    expect(culprits).toEqual(["early", "late"]);
  });
});

describe("an equation that holds a parameter", () => {
  const offered = (scenario) => finish(adaptOffers(solvers, scenario)).map(({ lines }) => lines.join(" / "));

  test("is named as the cause, also in a model that is too large for the deletion filter", () => {
    expect(outcomeFor(solved(stocks(45, "")), "box")).toMatchObject({
      culprits: ["balance[1]"],
      uncertainEquation: true,
    });
  });

  test("gets offers that see no later period, and only those that are feasible", () => {
    const [make, stock] = [
      "adapt {i in 1..2, j in T} make[i,j] to demand[j];",
      "adapt {i in T, j in T: j <= i} stock[i] to demand[j];",
    ];
    expect(offered(stocks(6, "", 20))).toEqual([make, stock]);
    // No store holds six periods of such swings.
    expect(offered(stocks(6, "", 150))).toEqual([make]);
    const [{ model }] = finish(adaptOffers(solvers, stocks(6, "")));
    expect(model).toContain(`<= 800;\n${make}\nvar stock`);
  });

  test("in the short language, gets one for each kind of variable that may adapt", () => {
    expect(offered(shop(""))).toEqual(["adapt early to a", "adapt late to a"]);
    expect(offered(shop("integer early"))).toEqual(["adapt late to a"]);
    expect(offered(shop("a late <= 9000\nearly <= 10"))).toEqual([]);
    expect(offered(shop("early <= 95\nlate <= 30"))).toEqual(["adapt early to a"]);
    expect(offered({ ...shop(), model: "minimize x + y\nx + y = a - 80\nx <= 25\ny <= 25" })).toEqual([
      "adapt x y to a",
    ]);
  });
});
