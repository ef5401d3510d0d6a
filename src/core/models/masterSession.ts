import { LinearSolver, type Settings, type Watch } from "../solvers/linear";
import type { Solvers } from "../solvers/load";
import type { Answer, Program } from "../solvers/program";
import type { ActiveSet } from "./activeSet/solve";
import { Stalled } from "./handOver";
import type { Master } from "./master";
import type { Constraint } from "./model";
import type { Entry, MasterProblem, Round } from "./rounds";
import type { WarmStart } from "./warmStart";

export interface SessionOptions {
  readonly solvers: Solvers;
  readonly settings: Settings;
  readonly watch?: Watch;
  /** By `performance.now`. */
  readonly began: number;
  readonly objectiveOf: (value: number) => number;
  /** With more, the method has stalled. */
  readonly mostNonzeros: number;
  readonly warm?: WarmStart;
  readonly onRound: (round: Round, entered: readonly Entry[], program: Program) => void;
}

/** A master problem in HiGHS for the length of one attempt, with the log of its rounds. */
export class MasterSession implements MasterProblem {
  readonly program: Program;
  readonly robust: readonly Constraint[];
  readonly recalled: readonly Entry[];
  readonly watch?: Watch;
  readonly objectiveOf: MasterProblem["objectiveOf"];
  readonly rounds: Round[] = [];
  /** Without their points, which are large and hold only for this set. */
  private readonly entries: Entry[] = [];
  private solved: Program;
  private solver?: LinearSolver;

  constructor(
    { program, robust }: Master,
    private readonly options: SessionOptions,
  ) {
    this.program = this.solved = program;
    this.robust = robust;
    this.recalled = options.warm?.entries ?? [];
    this.watch = options.watch;
    this.objectiveOf = options.objectiveOf;
  }

  readonly open = (own = this.program): LinearSolver => {
    const { solvers, settings, warm } = this.options;
    this.dispose();
    this.solved = own;
    this.solver = new LinearSolver(solvers.highs, own, this.watch, settings);
    if (warm && this.rounds.length === 0) this.solver.startFrom(warm.basis);
    return this.solver;
  };

  readonly solve: MasterProblem["solve"] = (solver, entered, isBound) => {
    if (this.program.entries.row.length > this.options.mostNonzeros) throw new Stalled();
    return this.note(solver.solve(), entered, isBound);
  };

  readonly note: MasterProblem["note"] = (answer, entered, isBound = true, visit): Answer => {
    const { status, objective } = answer;
    const round = {
      index: this.rounds.length,
      status,
      bound: status === "optimal" && isBound ? this.objectiveOf(objective) : undefined,
      seconds: (performance.now() - this.options.began) / 1000,
      columns: this.solved.columns.length,
      rows: this.solved.rowCount,
      ...(visit && { visit }),
    };
    this.rounds.push(round);
    for (const { row, arcs, rates } of entered) this.entries.push({ row, arcs, rates });
    this.options.onRound(round, entered, this.solved);
    return answer;
  };

  /** After an optimum without integers. Nothing if HiGHS had no part in it. */
  warmStart(form: string, activeSet?: ActiveSet): WarmStart | undefined {
    const { entries, solver, solved } = this;
    const nonzeros = solved.entries.row.length;
    const coldNonzeros = this.options.warm?.coldNonzeros ?? nonzeros;
    return solver && { form, entries, activeSet, basis: solver.basis(), nonzeros, coldNonzeros };
  }

  dispose(): void {
    this.solver?.dispose();
    this.solver = undefined;
  }
}
