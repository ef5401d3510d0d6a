import type { Solvers } from "../solvers/load";
import type { Status } from "../solvers/program";
import type { Task } from "../task";
import { ACCURACY } from "../tolerance";
import type { Vector } from "../vector";
import { isSmall, type Context, type Run } from "./attempt";
import type { Counterpart } from "./counterpart";
import { solveIntegers } from "./integerSolve";
import { hasIntegers } from "./model";
import type { Problem } from "./problem";
import { solveContinuous } from "./verifiedSolve";
import { recallUnder } from "./warmStart";

export interface Solution extends Run {
  readonly status: Status;
  /** The plan's own value at its worst case. */
  readonly objective?: number;
  readonly values?: Vector;
  /** For each constraint, and after them for the objective, the error that the check allows. */
  readonly tolerances?: Vector;
  /** Of an unbounded model: an unbounded ray, along which the objective improves without limit. */
  readonly ray?: Vector;
  readonly seconds: number;
  /** Whether cutting planes stalled on decision rules, so that another method took over. */
  readonly stalled?: boolean;
}

export type SolveOptions = Partial<
  Pick<Context, "method" | "start" | "watch" | "onRound" | "generateRules" | "memory">
> & {
  /** Keeps to cutting planes when they stall, for a caller that shows the method itself and has a time limit. */
  readonly persists?: boolean;
};

/** Finds an optimum that holds on the whole set, or that there is none. Throws an `UnverifiedError` if neither is proved. */
export function* solveRobust(
  solvers: Solvers,
  problem: Problem,
  counterpart: Counterpart,
  { method = "auto", start = "bounds", persists, ...options }: SolveOptions = {},
): Task<Solution> {
  const began = performance.now();
  const integers = hasIntegers(problem.model);
  // A small model is solved in no time, and from nothing it always gives the same plan.
  const memory = integers || isSmall(problem.model) ? undefined : options.memory;
  const own = memory ? recallUnder(problem, counterpart, memory) : problem.under(counterpart);
  const restore = (values: Vector): Vector => own.restore(values);
  const subject = { model: own.model, user: { model: problem.model, restore } };
  const handOver = problem.adaptation && !persists ? { stalled: false } : undefined;

  const context = { ...options, memory, solvers, counterpart, method, start, began, handOver };
  const verdict = yield* (integers ? solveIntegers : solveContinuous)(context, subject);
  const solution = {
    status: verdict.status,
    ...verdict.run,
    ...(handOver?.stalled && handOver),
    seconds: (performance.now() - began) / 1000,
  };
  if (verdict.status === "infeasible") return solution;
  if (verdict.status === "unbounded") return { ...solution, ray: restore(verdict.ray) };
  const { cost, values, sizes } = verdict.plan;
  return {
    ...solution,
    objective: own.model.sense * cost + 0,
    values,
    tolerances: sizes.map((size) => ACCURACY * size),
  };
}
