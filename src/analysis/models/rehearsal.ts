import { solveRobust } from "@/core/models/solve";
import type { Solvers } from "@/core/solvers/load";
import type { Task } from "@/core/task";
import { transshipmentScenario } from "@/scenario/models/transshipment";
import { settingOf } from "./setting";

const LOCATIONS = 4;

/** Solves a small model under each set, since a browser compiles the solvers' code only as it first runs. */
export function* rehearsal(solvers: Solvers): Task<boolean> {
  const { problem, sets } = settingOf(transshipmentScenario(LOCATIONS, 1));
  for (const { set } of sets) yield* solveRobust(solvers, problem, set.counterpart);
  return true;
}
