import type { Answer } from "../solvers/program";
import type { Task } from "../task";
import { priceOut, startPools } from "./columnPools";
import type { ListedBody } from "./dualForm";
import type { Start } from "./methods";
import type { MasterProblem } from "./rounds";

/**
 * Column generation, after Goldberg, Poss and Shtern: dualization in which each constraint has only the dual variables
 * that pricing has asked for.
 */
export function* solveByColumnGeneration(master: MasterProblem, body: ListedBody, start: Start): Task<Answer> {
  const pools = yield* startPools(master, body, start);
  const solver = master.open();
  const answer = yield* priceOut(pools, solver, (entered) => master.solve(solver, entered), pools.initial);
  // Columns with any gain at all are added without another solve, so that the dual bound is valid for the whole set.
  if (answer.duals) pools.price(answer.duals, 0);
  return answer;
}
