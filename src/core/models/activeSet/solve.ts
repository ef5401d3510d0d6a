import type { DualBound } from "@/core/solvers/dualBound";
import { PRIMAL_SIMPLEX } from "@/core/solvers/linear";
import type { Answer } from "@/core/solvers/program";
import { part, type Task } from "@/core/task";
import type { MasterProblem } from "../rounds";
import { certify } from "./certificate";
import type { ActivePlan } from "./plan";
import { Pricing } from "./pricing";
import { RestrictedMaster, type Addition, type Duals } from "./restrictedMaster";
import { firstCoefficients } from "./slopes";

/** What the method has found, from which it can go on. */
export interface ActiveSet {
  readonly additions: readonly Addition[];
  readonly duals?: Duals;
}

/** The values are in the columns of the whole program, and the bound holds for that. */
export interface ActiveAnswer extends Omit<Answer, "duals"> {
  readonly bound?: DualBound;
  readonly activeSet: ActiveSet;
}

/** Violations that add up to no more than this are a solver's noise. */
const FEASIBLE = 1e-9;

function* optimise(
  host: MasterProblem,
  plan: ActivePlan,
  tolerance: number,
  from: ActiveSet,
  elastic: boolean,
): Task<ActiveAnswer> {
  const master = new RestrictedMaster(plan.slopes, plan.shape, from.additions, elastic);
  const pricing = new Pricing(plan, master, tolerance, from.duals);
  const solver = host.open(master.program);
  solver.set({ presolve: "off" });
  for (let round = 1, waited = false; ; yield round / (round++ + 12)) {
    const { status, objective, ...answer } = host.note(solver.solve(), [], !elastic);
    const { additions } = master;
    if (!answer.duals || (elastic && objective <= FEASIBLE))
      return { status, objective, values: [], activeSet: { additions } };
    // New columns leave an optimal basis primal feasible, and so do the rows that come with them.
    solver.set({ simplex_strategy: PRIMAL_SIMPLEX });
    const [values, duals] = [master.valuesOf(answer.values), master.dualsOf(answer.duals)];
    const settled = !master.priceLimits(duals);
    // Pricing the coefficients costs more than a solve, and tells more once the limits have had their effect.
    waited = !settled && !waited;
    if (waited) continue;
    const entering = yield* part(pricing.next(objective, values, duals, settled), round, round + 12);
    for (const column of entering) master.add(column);
    if (!settled || entering.length > 0) continue;
    const proof = pricing.duals ?? duals;
    const bound = elastic ? undefined : certify(plan.slopes, plan.shape, values, answer.duals, proof);
    return { status, objective, values, bound, activeSet: { additions, duals: proof } };
  }
}

/**
 * Most coefficients of optimal decision rules are 0, so they are generated on demand, each with the rows that it needs,
 * and so are the set's limits. Lu and Sturt ("On the Sparsity of Optimal Linear Decision Rules") do this for boxes.
 */
export function* solveByActiveSet(
  host: MasterProblem,
  plan: ActivePlan,
  tolerance: number,
  from: ActiveSet = { additions: firstCoefficients(plan.slopes) },
): Task<ActiveAnswer> {
  const first = yield* optimise(host, plan, tolerance, from, false);
  if (first.status !== "infeasible") return first;
  // More coefficients may make it feasible.
  const { status, objective, activeSet } = yield* optimise(host, plan, tolerance, first.activeSet, true);
  if (status !== "optimal" || objective > FEASIBLE) return first;
  return yield* optimise(host, plan, tolerance, { additions: activeSet.additions }, false);
}
