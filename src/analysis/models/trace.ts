import { InputError } from "@/core/errors";
import { memoizeLast } from "@/core/memoize";
import type { Constraint } from "@/core/models/model";
import type { Entry, Round } from "@/core/models/rounds";
import { solveRobust, type Solution } from "@/core/models/solve";
import type { Solvers } from "@/core/solvers/load";
import type { Task } from "@/core/task";
import { viewOf } from "@/scenario/edits/view";
import type { Scenario } from "@/scenario/schema";
import { limited, smoothIn, TimeUp, type Setting } from "./setting";

/** The rounds of an iterative method, with what entered the master problem in each. */
export interface Trace {
  readonly rounds: Round[];
  readonly entered: (readonly Entry[])[];
  rows: readonly Constraint[];
  /** The verified answer. There is none if the time ran out. */
  verdict?: Pick<Solution, "status" | "objective" | "method">;
}

/** Moving to another round or constraint does not solve again. */
const kept = memoizeLast<[Scenario], { trace?: Trace }>(() => ({}));

export function* traceOf(solvers: Solvers, scenario: Scenario, setting: Setting): Task<Trace> {
  const { stepped: method, start, timeLimit } = viewOf(scenario);
  const slot = kept({ ...scenario, view: { ...scenario.view, round: undefined, followed: undefined } });
  if (slot.trace) return slot.trace;
  const trace: Trace = { rounds: [], entered: [], rows: [] };
  const onRound = (round: Round, entered: readonly Entry[], rows: readonly Constraint[]): void => {
    trace.rounds.splice(round.index, Infinity, round);
    trace.entered.splice(round.index, Infinity, entered);
    trace.rows = rows;
  };
  try {
    const watch = limited(timeLimit, () => undefined);
    const options = { method, start, watch, onRound, persists: true, generateRules: false };
    const solution = yield* solveRobust(solvers, setting.problem, smoothIn(setting).counterpart, options);
    trace.verdict = { status: solution.status, objective: solution.objective, method: solution.method };
  } catch (error) {
    if (!(error instanceof TimeUp)) throw error;
    if (trace.rounds.length === 0) throw new InputError(`The first round took longer than the limit of ${timeLimit} s`);
  }
  if (trace.rounds.length === 0)
    throw new InputError("This model was solved without the method, so there are no steps");
  return (slot.trace = trace);
}
