import type { LinearSolver, Watch } from "../solvers/linear";
import type { Answer, Program, Status } from "../solvers/program";
import type { Vector } from "../vector";
import type { Visit } from "./branchAndPrice/visit";
import type { Constraint } from "./model";

export interface Round {
  /** It starts from 0 again when an answer fails its check and the model is solved anew. */
  readonly index: number;
  readonly status: Status;
  /** The master's optimum in the model's own sense, where that bounds the true one. */
  readonly bound?: number;
  /** Since the solve began. */
  readonly seconds: number;
  readonly columns: number;
  readonly rows: number;
  /** In branch and price a round is a node of the tree, and `status` and `bound` are those of the incumbent. */
  readonly visit?: Visit;
}

/**
 * What entered the master for one robust inequality: columns, by their place in `constraintArcs` or among a
 * polyhedron's limits, or the point of a cut.
 */
export interface Entry {
  readonly row: number;
  readonly arcs?: readonly number[];
  readonly point?: Vector;
  /** Of a cut: the inequality's slopes, in their order, for which that point is the worst. */
  readonly rates?: Vector;
  /** Whether these columns are a pool's start, which pricing did not choose. */
  readonly initial?: boolean;
}

/** The master problem, as column generation, branch and price and cutting planes use it. */
export interface MasterProblem {
  readonly program: Program;
  readonly robust: readonly Constraint[];
  /** What entered the master of the solve before, to start from. */
  readonly recalled: readonly Entry[];
  /** Hands the program, as it stands, to HiGHS. A method that builds a program of its own gives that. */
  readonly open: (own?: Program) => LinearSolver;
  /**
   * Solves the master, and logs the round with what has entered since the last. `isBound` says whether its optimum
   * bounds the model's.
   */
  readonly solve: (solver: LinearSolver, entered: readonly Entry[], isBound?: boolean) => Answer;
  /** Logs a round that was solved in another way. */
  readonly note: (answer: Answer, entered: readonly Entry[], isBound?: boolean, visit?: Visit) => Answer;
  /** The program's objective in the model's own units and sense. */
  readonly objectiveOf: (value: number) => number;
  readonly watch?: Watch;
}
