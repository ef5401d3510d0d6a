import { distancesIn } from "../smooth/closure";
import { solveConic } from "../solvers/conic";
import { LinearSolver, type Watch } from "../solvers/linear";
import type { Solvers } from "../solvers/load";
import { checkProgramSize, type Answer, type Program, type Status } from "../solvers/program";
import type { Task } from "../task";
import { total, type Vector } from "../vector";
import { generateColumns } from "./columnGeneration";
import { addCompactForm } from "./compactForms";
import type { Counterpart, SmoothBody } from "./counterpart";
import { cutPlanes } from "./cuttingPlanes";
import { startMaster, type Master } from "./master";
import type { Method, MethodUsed, Start } from "./methods";
import type { Constraint, RobustModel } from "./model";
import type { Problem } from "./problem";
import type { Entry, Workbench } from "./rounds";
import { isLocal } from "./separation";

export interface Round {
  readonly status: Status;
  /** The master's optimum in the model's own sense, where that bounds the true one. */
  readonly bound?: number;
  /** Since the solve began. */
  readonly seconds: number;
  readonly columns: number;
  readonly rows: number;
}

export interface Solution {
  readonly status: Status;
  readonly objective?: number;
  readonly values?: Vector;
  readonly method: MethodUsed;
  /** How many inequalities are uncertain, and how many of those went in as compact forms. */
  readonly robust: number;
  readonly compact: number;
  readonly rounds: readonly Round[];
  readonly seconds: number;
}

export interface SolveOptions {
  readonly method?: Method;
  readonly start?: Start;
  readonly watch?: Watch;
  /** `entered` is what this round's master has over the last one's, for the inequalities in `rows`. */
  readonly onRound?: (round: Round, entered: readonly Entry[], rows: readonly Constraint[]) => void;
}

/** Up to this many dual variables, one solve is quicker than several. */
const FEW_COLUMNS = 500;

const dualColumns = (rows: readonly Constraint[], { system: { graph } }: SmoothBody): number =>
  2 * rows.length * (graph.size + graph.edges.length);

/** Dualization has a row for each slope. With this many slopes to a variable, a few rounds of cuts are far smaller. */
const SLOPES_PER_VARIABLE = 6;

function chooseMethod(rows: readonly Constraint[], body: SmoothBody, variables: number, integers: boolean): MethodUsed {
  const { size, edges } = body.system.graph;
  if (rows.length === 0) return "compact";
  if (dualColumns(rows, body) <= FEW_COLUMNS) return "dualization";
  const slopes = rows.map((row) => row.body.slopes.size);
  const local = slopes.filter((count) => isLocal(count, Math.min(edges.length, 2 * size)));
  if (2 * local.length > rows.length || total(slopes) >= SLOPES_PER_VARIABLE * variables) return "cutgen";
  return integers ? "dualization" : "colgen";
}

/** The method for a set, and the inequalities that are left for it once the compact forms are in the program. */
export function planMethod(
  { program, robust }: Master,
  { graph }: Counterpart,
  asked: Method,
): { method: MethodUsed; rows: readonly Constraint[] } {
  if (!graph) return { method: "linear", rows: robust };
  const integers = program.columns.some(({ integer }) => integer);
  // Branching leaves no duals to price with.
  if (asked === "colgen" && integers) return { method: "dualization", rows: robust };
  if (asked !== "auto" && asked !== "compact") return { method: asked, rows: robust };
  const distances = distancesIn(graph.system.graph);
  const rows = robust.filter((row) => !addCompactForm(program, row, graph, distances));
  return { method: asked === "auto" ? chooseMethod(rows, graph, program.columns.length, integers) : asked, rows };
}

export function* protectAll(program: Program, rows: readonly Constraint[], counterpart: Counterpart): Task<void> {
  if (counterpart.graph) checkProgramSize(dualColumns(rows, counterpart.graph), "variables");
  for (const row of rows) {
    counterpart.protect(program, row);
    yield 0;
  }
}

/** Finds an optimum that holds on the whole set, or that there is none. */
export function* solveRobust(
  { highs, scs }: Solvers,
  problem: Problem,
  counterpart: Counterpart,
  { method: asked = "auto", start = "bounds", watch, onRound }: SolveOptions = {},
): Task<Solution> {
  const began = performance.now();
  const seconds = (): number => (performance.now() - began) / 1000;
  const own = problem.under(counterpart);
  const master = startMaster(own.model);
  const { program } = master;
  const { rows, method: planned } = planMethod(master, counterpart, asked);
  const rounds: Round[] = [];
  const note = (answer: Answer, entered: readonly Entry[], isBound = true): Answer => {
    const { status, objective } = answer;
    const bound = status === "optimal" && isBound ? own.model.sense * objective + 0 : undefined;
    const round = { status, bound, seconds: seconds(), columns: program.columns.length, rows: program.rowCount };
    rounds.push(round);
    onRound?.(round, entered, rows);
    return answer;
  };
  let opened: LinearSolver | undefined;
  const bench: Workbench = {
    program,
    robust: rows,
    open: () => (opened = new LinearSolver(highs, program, watch)),
    solve: (solver, entered, isBound) => note(solver.solve(), entered, isBound),
  };

  function* run(): Task<[MethodUsed, Answer]> {
    if (planned === "colgen" && counterpart.graph)
      return [planned, yield* generateColumns(bench, counterpart.graph, start)];
    if (planned === "cutgen") return [planned, yield* cutPlanes(bench, counterpart)];
    yield* protectAll(program, rows, counterpart);
    if (program.cones.length === 0) return [planned, bench.solve(bench.open(), [])];
    watch?.();
    const conic = program.columns.some(({ integer }) => integer) ? undefined : solveConic(scs, program);
    return conic ? ["cone", note(conic, [])] : ["outer", yield* cutPlanes(bench, counterpart)];
  }

  try {
    const [method, answer] = yield* run();
    const robust = master.robust.length;
    const found = answer.status === "optimal" && {
      objective: own.model.sense * answer.objective + 0,
      values: own.restore(decisionsOf(own.model, answer.values)),
    };
    return {
      status: answer.status,
      ...found,
      method,
      robust,
      compact: robust - rows.length,
      rounds,
      seconds: seconds(),
    };
  } finally {
    opened?.dispose();
  }
}

function decisionsOf({ variables }: RobustModel, values: ArrayLike<number>): number[] {
  return variables.map(({ integer }, k) => (integer ? Math.round(values[k]) : values[k]) + 0);
}
