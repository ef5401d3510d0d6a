import type { Answer } from "@/core/solvers/program";
import type { Task } from "@/core/task";
import { startPools } from "../columnPools";
import type { ListedBody } from "../dualForm";
import type { MethodUsed, Start } from "../methods";
import type { MasterProblem } from "../rounds";
import { Search } from "./search";

/** These take about 50 MB. */
const MOST_OPEN = 200_000;

/** A dive along integers without bounds may never end, as on 2x − 2y = 1. Binaries never get this deep. */
const depthFor = (integers: number): number => 200 + 4 * integers;

/** Where the method was picked automatically, a tree of this size shows that HiGHS's cuts are needed after all. */
const FEW_NODES = 2000;

/**
 * Branch and price (Barnhart et al., 1998), as Goldberg, Poss and Shtern propose it for the dualized robust counterpart.
 * If the tree outgrows its limits, the master gets every column, which is dualization, and HiGHS searches that.
 */
export function* solveByBranchAndPrice(
  master: MasterProblem,
  body: ListedBody,
  start: Start,
  isAutomatic: boolean,
): Task<[MethodUsed, Answer]> {
  const pools = yield* startPools(master, body, start);
  const solver = master.open();
  // With nothing to price, the master is the whole program.
  if (master.robust.length === 0) return ["colgen", master.solve(solver, [])];
  const depth = depthFor(master.program.columns.filter(({ integer }) => integer).length);
  const limits = { nodes: isAutomatic ? FEW_NODES : Infinity, open: MOST_OPEN, depth };
  const answer = yield* new Search(master, pools, solver).run(limits);
  if (answer) return ["colgen", { ...answer, duals: undefined }];
  solver.fixIntegers();
  solver.requireIntegers(true);
  solver.set({ presolve: "choose", dual_simplex_cost_perturbation_multiplier: 1 });
  return ["dualization", master.solve(solver, pools.price(undefined, 0))];
}
