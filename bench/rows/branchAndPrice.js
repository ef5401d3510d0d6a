import { checkSame, duration, measure, report } from "../harness.js";
import { depotScenario, projectScenario } from "../integerModels.js";
import { solverOf, warmSolver } from "../solving.js";

/** A baseline that is still running then is stopped, and its ratio is a lower bound. */
const LIMIT_SECONDS = 12;

class TimeUp extends Error {}

function limited(solve, method) {
  const deadline = performance.now() + 1000 * LIMIT_SECONDS;
  const watch = () => {
    if (performance.now() > deadline) throw new TimeUp();
  };
  try {
    return solve({ method, watch, persists: true });
  } catch (error) {
    if (error instanceof TimeUp) return undefined;
    throw error;
  }
}

warmSolver();
for (const method of ["dualization", "colgen", "cutgen"]) solverOf(depotScenario(6))({ method });

// "Automatic" takes branch and price in place of dualization for models like those with a target.
for (const { title, scenario, atLeast } of [
  { title: "5 depots, rules in 10 demands", scenario: depotScenario(10), atLeast: 2 },
  { title: "15 projects, 780 edges", scenario: projectScenario(15, { size: 40, budgets: 5 }), atLeast: 2 },
  { title: "20 projects, 435 edges", scenario: projectScenario(20, { size: 30, budgets: 2 }), atLeast: 2 },
  { title: "40 projects, 66 edges", scenario: projectScenario(40, { size: 12, budgets: 5 }), atLeast: 2 },
  { title: "150 projects, 6 edges", scenario: projectScenario(150, { size: 4, budgets: 3 }) },
]) {
  const solve = solverOf(scenario);
  const baselines = { dualization: "dualization", cutgen: "cutting planes" };
  const [ours, ...others] = measure(
    [() => solve({ method: "colgen" }), ...Object.keys(baselines).map((method) => () => limited(solve, method))],
    { samples: 1, warm: false },
  );
  if (ours.answer.method !== "colgen") throw new Error("Branch and price gave way to dualization.");
  if (!others.some(({ answer }) => answer)) throw new Error("No baseline finished, so the answer is not compared.");
  const { visit, columns } = ours.answer.rounds.at(-1);
  Object.values(baselines).forEach((name, k) => {
    const { answer, seconds } = others[k];
    if (answer) checkSame(ours.answer.objective, answer.objective);
    report(`Branch and price against ${name}: ${title}`, {
      value: seconds / ours.seconds,
      atLeast: k === 0 ? atLeast : undefined,
      detail: `${duration(ours.seconds)} (${visit.id + 1} nodes, ${columns} columns) against ${answer ? "" : "over "}${duration(seconds)}`,
    });
  });
}
