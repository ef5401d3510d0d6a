import { solveRobust } from "../src/core/models/solve";
import { loadSolvers } from "../src/core/solvers/load";
import { finish } from "../src/core/task";
import { transshipmentScenario } from "../src/scenario/models/transshipment";
import { settingOf } from "../src/analysis/models/setting";

export const solvers = await loadSolvers();

/** A function that solves the scenario's model under one set, from nothing unless it is given a memory. */
export function solverOf(scenario, id = "smooth") {
  const { problem, sets } = settingOf(scenario);
  const { counterpart } = sets.find(({ style }) => style.id === id).set;
  return (options) => finish(solveRobust(solvers, problem, counterpart, options));
}

/** WebAssembly is optimised only once it has run for a while. */
export function warmSolver(size = 15) {
  const [smooth, budgeted] = ["smooth", "budgeted"].map((id) => solverOf(transshipmentScenario(size, 1), id));
  for (let round = 0; round < 3; round++) {
    for (const method of ["dualization", "colgen"]) smooth({ method });
    budgeted();
  }
}
