import { courseFor } from "@/core/models/attempt";
import { whyDualized } from "@/core/models/gaveWay";
import { startMaster } from "@/core/models/master";
import { METHODS, type Method, type MethodUsed } from "@/core/models/methods";
import { hasIntegers } from "@/core/models/model";
import { planMethod } from "@/core/models/plan";
import type { Round } from "@/core/models/rounds";
import { solveRobust } from "@/core/models/solve";
import { UnverifiedError } from "@/core/models/verifiedSolve";
import type { Solvers } from "@/core/solvers/load";
import { SolverError, type Status } from "@/core/solvers/program";
import { part } from "@/core/task";
import type { Show, Task } from "@/core/task";
import { viewOf } from "@/scenario/edits/view";
import { transshipmentScenario } from "@/scenario/models/transshipment";
import type { Scenario } from "@/scenario/schema";
import { limited, settingOf, smoothIn, TimeUp } from "./setting";

export type Runner = Exclude<Method, "auto">;

export interface Lane {
  readonly method: Runner;
  readonly rounds: Round[];
  state: Status | "waiting" | "running" | "stopped" | "out of time" | "not verified" | "not run";
  seconds?: number;
  /** The verified optimum. */
  objective?: number;
  /** Why dualization had to finish its work. */
  gaveWay?: string;
  /** Why it was not run. */
  reason?: string;
}

export interface Race {
  readonly lanes: readonly Lane[];
  readonly sense: 1 | -1;
  readonly integers: boolean;
  /** What the automatic choice would be. */
  readonly chosen: MethodUsed;
}

const RUNNERS = METHODS.filter((method) => method !== "auto");
const warm = new WeakSet<Solvers>();

/** The first solves in a worker pay for compiling the solver, which would count against whichever method ran first. */
export function* warmUp(solvers: Solvers): Task<void> {
  if (warm.has(solvers)) return;
  const setting = settingOf(transshipmentScenario(5, 1));
  for (const method of RUNNERS)
    yield* part(solveRobust(solvers, setting.problem, smoothIn(setting).counterpart, { method }), 0, Infinity);
  warm.add(solvers);
}

export function* race(solvers: Solvers, scenario: Scenario, show: Show<Race>): Task<Race> {
  const { start, timeLimit } = viewOf(scenario);
  yield* warmUp(solvers);
  const setting = settingOf(scenario);
  const { counterpart } = smoothIn(setting);
  const { model } = setting.problem.under(counterpart);
  const master = startMaster(model);
  const chosen = courseFor({ counterpart, method: "auto", start }, startMaster(model), model, "usual").method;
  const plan = planMethod(master, counterpart, "auto");
  const lanes = RUNNERS.map((method): Lane => {
    const pointless = method === "compact" && plan.rows.length === master.robust.length;
    const reason = pointless ? "no constraint has a compact form" : undefined;
    return { method, rounds: [], state: reason ? "not run" : "waiting", reason };
  });
  const result = { lanes, sense: model.sense, integers: hasIntegers(model), chosen };
  for (const [k, lane] of lanes.entries()) {
    if (lane.reason) continue;
    lane.state = "running";
    try {
      const watch = limited(timeLimit, () => show(result, true));
      const options = {
        method: lane.method,
        start,
        watch,
        persists: true,
        onRound: (round: Round): void => void lane.rounds.splice(round.index, Infinity, round),
      };
      const solution = yield* part(solveRobust(solvers, setting.problem, counterpart, options), k, lanes.length);
      const { status: state, seconds, objective } = solution;
      Object.assign(lane, {
        state,
        seconds,
        objective,
        gaveWay: whyDualized(lane.method, solution, solution.rounds[0]),
      });
    } catch (error) {
      if (error instanceof TimeUp) Object.assign(lane, { state: "out of time", seconds: timeLimit });
      else if (error instanceof UnverifiedError) lane.state = "not verified";
      else if (error instanceof SolverError) Object.assign(lane, { state: "not run", reason: error.message });
      else throw error;
    }
  }
  return result;
}
