import type { DualBound } from "../solvers/dualBound";
import { NumericalError, SolverError } from "../solvers/program";
import type { Task } from "../task";
import { ACCURACY, CANCELLATION } from "../tolerance";
import type { Vector } from "../vector";
import { attempt, isSmall, withoutRoundLog, type Claim, type Context, type Strategy, type Run } from "./attempt";
import { phaseOneModel, recessionModel } from "./derivedModels";
import type { RobustModel } from "./model";
import { PlanChecker, type CheckedPlan } from "./planCheck";
import { bySmallestCost, isWellScaled, noScaling, scalingAround, type Scaling } from "./scaling";

/** No attempt gave an answer that passed its check. */
export class UnverifiedError extends SolverError {
  constructor(reason: string) {
    super(`The answer could not be verified: ${reason}. Numbers of very different sizes are the usual cause.`);
  }
}

/** A model in a set's own coordinates. With `user`, its plans are checked as the user wrote it. */
export interface Subject {
  readonly model: RobustModel;
  readonly user?: { readonly model: RobustModel; restore(values: Vector): Vector };
}

export interface Optimum {
  readonly status: "optimal";
  readonly run: Run;
  /** As the solver gave them, for the model in the set's own coordinates. */
  readonly values: Vector;
  readonly plan: CheckedPlan;
  readonly bound: DualBound;
}

export type Verdict =
  | Optimum
  | { readonly status: "infeasible"; readonly run: Run }
  | { readonly status: "unbounded"; readonly run: Run; readonly ray: Vector };

/** A small model is solved again, in the first few attempts, until its error is below this. */
const AIM = { linear: 1e-9, curved: 3e-8 };
const AIMED_ATTEMPTS = 4;

const isCurved = ({ method }: Run): boolean => method === "cone" || method === "outer";

/** Below this share, a certificate's value is round-off. */
const LEAST_MARGIN = 1e-11;

/** Shares of a value's natural size that are a solver's noise. */
const NOISE = { simplex: 1e-12, cone: 1e-7 };

type Units = "first" | "geometric" | "around the last plan" | "around 0" | "smallest cost" | "as given";

/** The scalings and strategies, in the order in which they are tried. */
const ATTEMPTS: readonly (readonly [Units, Strategy])[] = [
  ["first", "usual"],
  ["first", "strict"],
  ["around the last plan", "usual"],
  ["around the last plan", "fallback"],
  ["smallest cost", "fallback"],
  ["around 0", "fallback"],
  ["around the last plan", "fallback"],
  ["geometric", "fallback"],
  ["as given", "fallback"],
];

/** An error up to this may go away with tighter tolerances. A larger one needs another scaling. */
const NEAR_MISS = 1e-4;

interface Checked {
  readonly optimum: Optimum;
  readonly error: number;
  readonly reason: string;
}

function checkOptimality({ run, values }: Claim, plan: CheckedPlan, bound: DualBound): Checked {
  const excess = Math.abs(plan.cost - bound.value) - plan.costNoise - 4 * CANCELLATION * bound.size;
  const gap = excess <= 0 ? 0 : excess / (plan.costSize || Math.max(bound.size, Math.abs(plan.cost)));
  // Where the objective has no variable, every feasible plan is optimal.
  const doubt = plan.costSize === 0 ? 0 : Math.max(bound.error, gap);
  const error = Math.max(plan.violation, Number.isNaN(doubt) ? Infinity : doubt);
  const reason =
    plan.violation > ACCURACY
      ? `the best plan found breaks “${plan.violated}” at its worst case`
      : "a feasible plan was found, but no bound proves that it is optimal";
  return { optimum: { status: "optimal", run, values, plan, bound }, error, reason };
}

/**
 * Tries one attempt after another on a model without integers, until the plan is feasible and the duality gap is
 * closed. `otherVerdict` is asked once, when a solver or a second failure suggests that there is no optimum.
 */
function* optimise<Other = never>(
  context: Context,
  { model, user }: Subject,
  otherVerdict?: (own: PlanChecker, run: Run) => Task<Other | Vector | undefined>,
): Task<Optimum | Other> {
  const own = new PlanChecker(model, context.counterpart, "own", context.memory);
  const checker = user ? new PlanChecker(user.model, context.counterpart, "user", context.memory) : own;
  const { magnitudes, scaling } = own;
  const small = isSmall(model);
  const origin = model.variables.map(() => 0);
  let last: Vector = origin;
  const around = (values: Vector): Scaling => scalingAround(magnitudes, model.variables, values, scaling.columns);
  const scalings: Record<Units, () => Scaling> = {
    first: () => (isWellScaled(scaling) ? scalings["as given"]() : scaling),
    geometric: () => scaling,
    "around the last plan": () => around(last),
    "around 0": () => around(origin),
    "smallest cost": () => bySmallestCost(magnitudes, around(last)),
    "as given": () => noScaling(magnitudes, model.variables),
  };
  let best: Checked | undefined;
  let reason = "no solver came to an answer";
  for (const [step, [units, strategy]] of ATTEMPTS.entries()) {
    if (strategy === "strict" && (small || !best || best.error > NEAR_MISS)) continue;
    let claim: Claim;
    try {
      claim = yield* attempt(
        step === 0 ? context : { ...context, memory: undefined },
        model,
        scalings[units](),
        strategy,
      );
    } catch (error) {
      // The fallback may be too large where the method that was asked for is not.
      if (error instanceof (step === 0 ? NumericalError : SolverError)) continue;
      throw error;
    }
    if (claim.bound && claim.values.every(Number.isFinite)) {
      const { method } = claim.run;
      const noise = method === "cone" ? NOISE.cone : NOISE.simplex;
      const checked = checkOptimality(
        claim,
        yield* checker.check(user?.restore(claim.values) ?? claim.values, noise),
        claim.bound,
      );
      if (!best || checked.error < best.error) best = checked;
      const aim = small && step + 1 < AIMED_ATTEMPTS ? AIM[isCurved(claim.run) ? "curved" : "linear"] : ACCURACY;
      if (best.error <= aim) return best.optimum;
      last = claim.values.map((value, k) =>
        Math.min(model.variables[k].upper, Math.max(model.variables[k].lower, value)),
      );
      if (step === 0) continue;
    } else reason = `a solver calls the model ${claim.status}, but no certificate confirms that`;
    const other = otherVerdict && (yield* otherVerdict(own, claim.run));
    otherVerdict = undefined;
    if (Array.isArray(other)) last = last === origin ? (other as Vector) : last;
    else if (other) return other as Other;
  }
  if (best && best.error <= ACCURACY) return best.optimum;
  throw new UnverifiedError(best?.reason ?? reason);
}

/** Nothing in place of an answer that cannot be verified. */
export function* ifVerified<Result>(task: Task<Result>): Task<Result | undefined> {
  try {
    return yield* task;
  } catch (error) {
    if (error instanceof UnverifiedError) return undefined;
    throw error;
  }
}

/**
 * A model is infeasible if its phase-one model has a positive dual bound, which is a Farkas certificate. It is
 * unbounded if it has a feasible plan and an unbounded ray. Otherwise the feasible plan is returned, if there is one.
 */
function* certifyNoOptimum(context: Context, own: PlanChecker, run: Run): Task<Verdict | Vector | undefined> {
  const { model, scaling } = own;
  const first = yield* ifVerified(optimise(context, { model: phaseOneModel(model, scaling) }));
  if (!first) return undefined;
  const start = yield* own.check(first.plan.values.slice(0, -1), 0);
  const margin = (error: number, by: Run): number => Math.max(10 * error, isCurved(by) ? ACCURACY : LEAST_MARGIN);
  const { value, size, error } = first.bound;
  if (start.violation > LEAST_MARGIN && value > margin(error, first.run) * size) return { status: "infeasible", run };
  if (start.violation > ACCURACY) return undefined;
  const ray = yield* ifVerified(optimise(context, { model: recessionModel(model, scaling) }));
  if (!ray || ray.plan.cost >= -margin(ray.plan.violation, ray.run) * ray.plan.costSize) return start.values;
  return { status: "unbounded", run, ray: ray.plan.values };
}

/** The verdict on a model without integers, with its certificate checked. */
export function solveContinuous(context: Context, subject: Subject): Task<Verdict> {
  return optimise(context, subject, (own, run) => certifyNoOptimum(withoutRoundLog(context), own, run));
}
