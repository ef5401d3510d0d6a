import { limited, TimeUp } from "../../src/analysis/models/setting";
import { checkSame, duration, measure, report } from "../harness.js";
import { depotScenario, projectScenario } from "../integerModels.js";
import { solverOf, warmSolver } from "../solving.js";

/** Cutting planes that still run then are stopped, and their ratio is a lower bound. */
const LIMIT_SECONDS = 12;

function byCuts(solve) {
  try {
    return solve({ method: "cutgen", watch: limited(LIMIT_SECONDS, () => undefined), persists: true });
  } catch (error) {
    if (error instanceof TimeUp) return undefined;
    throw error;
  }
}

warmSolver(8);
for (const method of ["dualization", "colgen", "cutgen"]) solverOf(depotScenario(6))({ method });

// "Automatic" takes branch and price in place of dualization for models like those with a target.
for (const { title, scenario, atLeast } of [
  { title: "5 depots with rules", scenario: depotScenario(10), atLeast: 2 },
  { title: "15 projects, 780 edges", scenario: projectScenario(15, { size: 40, budgets: 5 }), atLeast: 2 },
  { title: "20 projects, 435 edges", scenario: projectScenario(20, { size: 30, budgets: 2 }), atLeast: 2 },
  { title: "40 projects, 66 edges", scenario: projectScenario(40, { size: 12, budgets: 5 }), atLeast: 2 },
  { title: "150 projects, 6 edges", scenario: projectScenario(150, { size: 4, budgets: 3 }) },
]) {
  const solve = solverOf(scenario);
  const [ours, dualized, cut] = measure(
    [() => solve({ method: "colgen" }), () => solve({ method: "dualization" }), () => byCuts(solve)],
    { samples: 1, warm: false },
  );
  if (ours.answer.method !== "colgen") throw new Error("Branch and price gave way to dualization.");
  const { visit, columns } = ours.answer.rounds.at(-1);
  for (const [name, { answer, seconds }, target] of [
    ["dualization", dualized, atLeast],
    ["cutting planes", cut],
  ]) {
    if (answer) checkSame(ours.answer.objective, answer.objective);
    report(`${title}: branch and price against ${name}`, {
      value: seconds / ours.seconds,
      atLeast: target,
      detail: `${duration(ours.seconds)} (${visit.id + 1} nodes, ${columns} columns) against ${answer ? "" : "over "}${duration(seconds)}`,
    });
  }
}
