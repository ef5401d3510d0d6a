import { solveConic } from "../solvers/conic";
import { dualBound, type DualBound } from "../solvers/dualBound";
import { STRICT, type Watch } from "../solvers/linear";
import type { Solvers } from "../solvers/load";
import type { Answer, Program, Status } from "../solvers/program";
import type { Task } from "../task";
import type { Vector } from "../vector";
import { planActiveSet, type ActivePlan } from "./activeSet/plan";
import { Unproved } from "./activeSet/pricing";
import { solveByActiveSet, type ActiveAnswer } from "./activeSet/solve";
import { solveByBranchAndPrice } from "./branchAndPrice/solve";
import { solveByColumnGeneration } from "./columnGeneration";
import { withCommonSums } from "./commonSums";
import { solveByConicCuts } from "./conicOuter";
import { extentOf, type Counterpart } from "./counterpart";
import { solveByCuttingPlanes } from "./cuttingPlanes";
import { isListed } from "./dualForm";
import { mostCutNonzeros, Stalled, type HandOver } from "./handOver";
import { startMaster, type Master } from "./master";
import { MasterSession } from "./masterSession";
import type { Method, MethodUsed, Start } from "./methods";
import { atPoint, hasIntegers, type Constraint, type RobustModel } from "./model";
import { planMethod, protectAll, type MethodPlan } from "./plan";
import type { Entry, Round, MasterProblem } from "./rounds";
import { scaleModel, type Scaling } from "./scaling";
import { formOf, recall, type Memory, type WarmStart } from "./warmStart";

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
  /** Whether the rules' coefficients are generated on demand, where the method allows it. By default they are if many. */
  readonly generateRules?: boolean;
  /** Lets the next solve start from this one. Among equally good plans, that may lead to another. */
  readonly memory?: Memory;
  /** `entered` is what this round's master has over the last one's, for the inequalities in `rows`. */
  readonly onRound?: (round: Round, entered: readonly Entry[], rows: readonly Constraint[], solved: Solved) => void;
}

/** For auxiliary solves, such as phase one, whose rounds are not shown. */
export const withoutRoundLog = ({ watch, ...context }: Context): Context => ({
  ...context,
  watch: watch && ((): void => watch()),
  onRound: undefined,
  memory: undefined,
});

/** How a model was solved. */
export interface Run {
  readonly method: MethodUsed;
  /** How many inequalities are uncertain, and how many of those went in as compact forms. */
  readonly robust: number;
  readonly compact: number;
  readonly rounds: readonly Round[];
  /** Whether the rules' coefficients were generated on demand, and whether it started from an earlier solve. */
  readonly generated?: boolean;
  readonly resumed?: boolean;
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
    for (const { terms } of [base, ...slopes.values()]) if ((count += 1 + terms.size) > MOST_SMALL_TERMS) return false;
  return true;
}

/**
 * `strict` uses the tight tolerances that a small model always gets. `fallback` avoids what may have failed in the
 * usual method: it uses no cone solver, no presolve and no column generation.
 */
export type Strategy = "usual" | "strict" | "fallback";

/** What is to solve a master, and how. */
interface Course extends MethodPlan {
  readonly active?: ActivePlan;
  readonly strict: boolean;
  readonly fallback: boolean;
}

export function courseFor(
  context: Pick<Context, "counterpart" | "method" | "start" | "handOver" | "generateRules" | "memory">,
  master: Master,
  model: RobustModel,
  strategy: Strategy,
): Course {
  const { counterpart, method, start, handOver, generateRules = context.memory?.generateRules } = context;
  const [fallback, integers] = [strategy === "fallback", hasIntegers(model)];
  const relief = method === "auto" && !integers ? "colgen" : "dualization";
  const asked = fallback ? "dualization" : handOver?.stalled ? relief : method;
  const generates = (asked === "auto" || asked === "colgen") && start === "bounds" && !integers;
  const active = generates && generateRules !== false ? planActiveSet(master, counterpart, generateRules) : undefined;
  const strict = (strategy === "strict" || isSmall(model)) && !integers;
  return { ...planMethod(master, counterpart, active ? "colgen" : asked), active, strict, fallback };
}

function* run(
  { solvers, counterpart, method: asked, start, watch, handOver }: Context,
  master: MasterProblem,
  { method, rows, active, strict, fallback }: Course,
  warm?: WarmStart,
): Task<[MethodUsed, Answer & Partial<ActiveAnswer>]> {
  const [{ program }, { body }] = [master, counterpart];
  if (active) return [method, yield* solveByActiveSet(master, active, strict ? 1e-9 : 1e-7, warm?.activeSet)];
  const integers = program.columns.some(({ integer }) => integer);
  if (method === "colgen" && isListed(body))
    return integers
      ? yield* solveByBranchAndPrice(master, body, start, asked === "auto")
      : [method, yield* solveByColumnGeneration(master, body, start)];
  if (method === "cutgen") return [method, yield* solveByCuttingPlanes(master, counterpart)];
  yield* protectAll(program, counterpart.mixing ? withCommonSums(program, rows) : rows, counterpart);
  if (program.cones.length === 0) return [method, master.solve(master.open(), [])];
  watch?.();
  if (handOver && integers) return ["cone", yield* solveByConicCuts(master, solvers.scs)];
  const conic = !fallback && !integers && (yield* solveConic(solvers.scs, program, strict ? 1e-10 : 1e-8, watch));
  if (conic) return ["cone", master.note(conic, [])];
  program.cones.length = 0;
  return ["outer", yield* solveByCuttingPlanes(master, counterpart)];
}

/** Scales a model, builds its robust counterpart and solves that once. The answer is not yet checked. */
export function* attempt(context: Context, model: RobustModel, scaling: Scaling, strategy: Strategy): Task<Claim> {
  const { solvers, counterpart, began, watch, onRound, handOver, memory } = context;
  const scaled = scaleModel(model, scaling);
  const { centre } = extentOf(counterpart);
  // A large constant would hide the objective's other terms from the solver's tolerances, so it is taken out.
  const offset = atPoint(scaled.objective, (node) => centre[node]).constant;
  const { base, slopes } = scaled.objective;
  const unit = scaling.rows[model.constraints.length];
  const costOf = (value: number): number => unit * (value + model.sense * offset);

  const master = startMaster({ ...scaled, objective: { base: { ...base, constant: base.constant - offset }, slopes } });
  const { program } = master;
  const course = courseFor(context, master, scaled, strategy);
  const { method: planned, rows } = course;
  const form = formOf(course.active ? "active set" : planned, { program, robust: rows }, counterpart);
  const warm = recall(memory, form);
  const session = new MasterSession(
    { program, robust: rows },
    {
      solvers,
      settings: { ...(course.strict && STRICT), ...(course.fallback && { presolve: "off" }) },
      watch,
      began,
      objectiveOf: (value): number => model.sense * costOf(value) + 0,
      mostNonzeros:
        handOver && planned === "cutgen" ? program.entries.row.length + mostCutNonzeros(rows, counterpart) : Infinity,
      warm,
      onRound: (round, entered, solved): void => onRound?.(round, entered, rows, { program: solved, scaling }),
    },
  );

  try {
    const [method, { status, objective, values, duals, ...found }] = yield* run(context, session, course, warm);
    const bound = found.bound ?? (duals && dualBound(program, values, duals));
    if (memory && bound && method === planned) memory.last = session.warmStart(form, found.activeSet);
    const robust = master.robust.length;
    return {
      run: {
        method,
        robust,
        compact: robust - rows.length,
        rounds: session.rounds,
        generated: !!course.active,
        resumed: !!warm,
      },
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
    if (error instanceof Unproved) {
      context = { ...context, generateRules: false };
      if (memory) memory.generateRules = false;
    } else if (error instanceof Stalled && handOver) handOver.stalled = true;
    else throw error;
  } finally {
    session.dispose();
  }
  return yield* attempt(context, model, scaling, strategy);
}
