import type { LinearSolver } from "../solvers/linear";
import type { Answer, Program } from "../solvers/program";
import type { Vector } from "../vector";
import type { Constraint } from "./model";

/** What entered the master for one of the robust inequalities: arcs, by their place in `constraintArcs`, or a point. */
export interface Entry {
  readonly row: number;
  readonly arcs?: readonly number[];
  readonly point?: Vector;
}

/** What an iterative method works on. */
export interface Workbench {
  readonly program: Program;
  readonly robust: readonly Constraint[];
  /** Hands the program, as it stands, to HiGHS. */
  readonly open: () => LinearSolver;
  /** Solves the master, and notes the round with what has entered since the last. Its value need not be a bound. */
  readonly solve: (solver: LinearSolver, entered: readonly Entry[], isBound?: boolean) => Answer;
}
