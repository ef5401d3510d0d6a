import { onlyAt } from "../models/counterpart";
import type { Problem } from "../models/problem";
import { replayOf } from "../models/ruleReplay";
import { solveRobust, type SolveOptions } from "../models/solve";
import type { UncertaintySet } from "../sets/types";
import type { Solvers } from "../solvers/load";
import { SolverError } from "../solvers/program";
import type { Task } from "../task";
import type { Vector } from "../vector";
import { bindsMixedSigns, playByCost, playOf, promisesOf, type Play, type Row } from "./play";

/** A problem, and its true cost where the objective only bounds that. */
export interface Subject {
  readonly problem: Problem;
  readonly costOf?: (values: Vector) => (outcome: Vector) => number;
  /** Whether a constraint only serves that bound, so that breaking it does no harm. */
  readonly onlyBoundsCost?: (constraint: string) => boolean;
}

export interface Plan {
  readonly status: "optimal";
  readonly guaranteed: number;
  readonly play: Play;
  readonly promises: readonly Row[];
  /** Under the smooth set: whether its edges had anything to gain. */
  readonly mixedSigns: boolean;
}

export interface NoPlan {
  readonly status: "infeasible" | "unbounded" | "empty" | "unsolved";
  /** Why it is unsolved. */
  readonly message?: string;
}

export type Protection = Pick<UncertaintySet, "counterpart" | "worstPoint" | "bounds">;

/** What the nominal plan is protected against. */
export const onePoint = (point: Vector): Protection => ({
  counterpart: onlyAt(point),
  worstPoint: () => point,
  bounds: () => ({ lower: point, upper: point }),
});

/** The robust optimum under a set, in a form that is small and quick to judge. There is no set where it is empty. */
export function* planUnder(
  solvers: Solvers,
  { problem, costOf, onlyBoundsCost }: Subject,
  set: Protection | undefined,
  options: SolveOptions,
): Task<Plan | NoPlan> {
  if (!set) return { status: "empty" };
  try {
    const { status, values, objective, tolerances } = yield* solveRobust(solvers, problem, set.counterpart, options);
    if (status !== "optimal") return { status };
    if (!values || !tolerances || objective === undefined) return { status: "unsolved" };
    const { model } = problem;
    const [replay, tolerance] = [replayOf(model, values, tolerances), tolerances[model.constraints.length]];
    const promises = promisesOf(replay, model.sense, objective, tolerance);
    const real = replay.rows.filter(({ name }) => !onlyBoundsCost?.(name));
    return {
      status,
      guaranteed: objective,
      play: costOf ? playByCost(costOf(values), objective + tolerance, real) : playOf(replay, promises),
      promises,
      mixedSigns: set.counterpart.body.kind === "graph" && bindsMixedSigns(promises, set),
    };
  } catch (error) {
    if (error instanceof SolverError) return { status: "unsolved", message: error.message };
    throw error;
  }
}
