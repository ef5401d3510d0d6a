import { solveConic } from "../solvers/conic";
import { dualBound, type DualBound } from "../solvers/dualBound";
import { LinearSolver, STRICT, type Settings, type Watch } from "../solvers/linear";
import type { Solvers } from "../solvers/load";
import type { Answer, Program, Status } from "../solvers/program";
import type { Task } from "../task";
import type { Vector } from "../vector";
import { solveByBranchAndPrice } from "./branchAndPrice/solve";
import { solveByColumnGeneration } from "./columnGeneration";
import { withCommonSums } from "./commonSums";
import { solveByConicCuts } from "./conicOuter";
import { extentOf, type Counterpart } from "./counterpart";
import { solveByCuttingPlanes } from "./cuttingPlanes";
import { isListed } from "./dualForm";
import { mostCutNonzeros, Stalled, type HandOver } from "./handOver";
import { startMaster } from "./master";
import type { Method, MethodUsed, Start } from "./methods";
import { atPoint, hasIntegers, type Constraint, type RobustModel } from "./model";
import { planMethod, protectAll } from "./plan";
import type { Entry, Round, MasterProblem } from "./rounds";
import { scaleModel, type Scaling } from "./scaling";

/** The program as a solver got it, and the units that it is in. Later rounds add to the same program. */
export interface Solved {
  readonly program: Program;
  readonly scaling: Scaling;
}

/** What all the solves of one model share. */
export interface Context {
  readonly solvers: Solvers;
  readonly counterpart: Counterpart;
  readonly method: Method;
  readonly start: Start;
  /** By `performance.now`. */
  readonly began: number;
  readonly watch?: Watch;
  /** For a model with decision rules. Without it, cutting planes go on however slow they are. */
  readonly handOver?: HandOver;
  /** `entered` is what this round's master has over the last one's, for the inequalities in `rows`. */
  readonly onRound?: (round: Round, entered: readonly Entry[], rows: readonly Constraint[], solved: Solved) => void;
}

/** For auxiliary solves, such as phase one, whose rounds are not shown. */
export const withoutRoundLog = ({ watch, ...context }: Context): Context => ({
  ...context,
  watch: watch && ((): void => watch()),
  onRound: undefined,
});

/** How a model was solved. */
export interface Run {
  readonly method: MethodUsed;
  /** How many inequalities are uncertain, and how many of those went in as compact forms. */
  readonly robust: number;
  readonly compact: number;
  readonly rounds: readonly Round[];
}

/** What a solver claims, back in the model's units and not yet checked. Costs are negated if the model maximises. */
export interface Claim {
  readonly run: Run;
  readonly status: Status;
  readonly values: Vector;
  readonly cost: number;
  /** Of an optimum without integers. */
  readonly bound?: DualBound;
}

const MOST_SMALL_TERMS = 1000;

/** Whether a model is so small that tight tolerances and further solves take no time that a user would notice. */
export function isSmall({ objective, constraints }: RobustModel): boolean {
  let count = 0;
  for (const { base, slopes } of [objective, ...constraints.map(({ body }) => body)])
    for (const { terms } of [base, ...slopes.values()]) count += 1 + terms.size;
  return count <= MOST_SMALL_TERMS;
}

/**
 * `strict` uses the tight tolerances that a small model always gets. `fallback` avoids what may have failed in the
 * usual method: it uses no cone solver, no presolve and no column generation.
 */
export type Strategy = "usual" | "strict" | "fallback";

/** Scales a model, builds its robust counterpart and solves that once. The answer is not yet checked. */
export function* attempt(context: Context, model: RobustModel, scaling: Scaling, strategy: Strategy): Task<Claim> {
  const fallback = strategy === "fallback";
  const { solvers, counterpart, start, watch, onRound, handOver } = context;
  const scaled = scaleModel(model, scaling);
  const { centre } = extentOf(counterpart);
  // A large constant would hide the objective's other terms from the solver's tolerances, so it is taken out.
  const offset = atPoint(scaled.objective, (node) => centre[node]).constant;
  scaled.objective.base.constant -= offset;
  const unit = scaling.rows[model.constraints.length];
  const costOf = (value: number): number => unit * (value + model.sense * offset);

  const master = startMaster(scaled);
  const { program } = master;
  const relief = context.method === "auto" && !hasIntegers(model) ? "colgen" : "dualization";
  const asked = fallback ? "dualization" : handOver?.stalled ? relief : context.method;
  const { rows, method: planned } = planMethod(master, counterpart, asked);
  const mostNonzeros =
    handOver && planned === "cutgen" ? program.entries.row.length + mostCutNonzeros(rows, counterpart) : Infinity;
  const rounds: Round[] = [];
  const objectiveOf = (value: number): number => model.sense * costOf(value) + 0;
  const note: MasterProblem["note"] = (answer, entered, isBound = true, visit) => {
    const { status, objective } = answer;
    const round = {
      index: rounds.length,
      status,
      bound: status === "optimal" && isBound ? objectiveOf(objective) : undefined,
      seconds: (performance.now() - context.began) / 1000,
      columns: program.columns.length,
      rows: program.rowCount,
      ...(visit && { visit }),
    };
    rounds.push(round);
    onRound?.(round, entered, rows, { program, scaling });
    return answer;
  };
  let opened: LinearSolver | undefined;
  const strict = (strategy === "strict" || isSmall(scaled)) && !hasIntegers(model);
  const masterProblem: MasterProblem = {
    program,
    robust: rows,
    note,
    objectiveOf,
    watch,
    open() {
      const settings: Settings = { ...(strict && STRICT), ...(fallback && { presolve: "off" }) };
      return (opened = new LinearSolver(solvers.highs, program, watch, settings));
    },
    solve(solver, entered, isBound) {
      if (program.entries.row.length > mostNonzeros) throw new Stalled();
      return note(solver.solve(), entered, isBound);
    },
  };

  function* run(): Task<[MethodUsed, Answer]> {
    if (planned === "colgen" && isListed(counterpart.body) && hasIntegers(model))
      return yield* solveByBranchAndPrice(masterProblem, counterpart.body, start, context.method === "auto");
    if (planned === "colgen" && isListed(counterpart.body))
      return [planned, yield* solveByColumnGeneration(masterProblem, counterpart.body, start)];
    if (planned === "cutgen") return [planned, yield* solveByCuttingPlanes(masterProblem, counterpart)];
    yield* protectAll(program, counterpart.mixing ? withCommonSums(program, rows) : rows, counterpart);
    if (program.cones.length === 0) return [planned, masterProblem.solve(masterProblem.open(), [])];
    watch?.();
    if (handOver && hasIntegers(model)) return ["cone", yield* solveByConicCuts(masterProblem, solvers.scs)];
    const conic =
      !fallback && !hasIntegers(model) && (yield* solveConic(solvers.scs, program, strict ? 1e-10 : 1e-8, watch));
    if (conic) return ["cone", note(conic, [])];
    program.cones.length = 0;
    return ["outer", yield* solveByCuttingPlanes(masterProblem, counterpart)];
  }

  try {
    const [method, { status, objective, values, duals }] = yield* run();
    const bound = duals && dualBound(program, values, duals);
    const robust = master.robust.length;
    return {
      run: { method, robust, compact: robust - rows.length, rounds },
      status,
      values: scaling.columns.map((each, k) => each * values[k]),
      cost: costOf(objective),
      bound: bound && {
        value: costOf(bound.value),
        size: unit * bound.size,
        error: bound.error,
        reducedCost: (column) => (unit * bound.reducedCost(column)) / scaling.columns[column],
      },
    };
  } catch (error) {
    if (!(error instanceof Stalled && handOver)) throw error;
    handOver.stalled = true;
  } finally {
    opened?.dispose();
  }
  return yield* attempt(context, model, scaling, strategy);
}
