import type { MethodUsed } from "@/core/models/methods";
import type { Constraint } from "@/core/models/model";
import type { Entry, Round } from "@/core/models/rounds";
import type { Scaling } from "@/core/models/scaling";
import { solveRobust, type SolveOptions } from "@/core/models/solve";
import type { Solvers } from "@/core/solvers/load";
import { SolverError } from "@/core/solvers/program";
import type { Task } from "@/core/task";
import { TimeUp } from "../models/setting";
import type { Prepared } from "./subject";

/** How a solve went, as far as that decides which rows the solver got. */
export interface Course {
  readonly method: MethodUsed;
  /** The robust rows that the method handled. The others went in as compact forms. */
  readonly rows: readonly Constraint[];
  /** Both are known only after a solve. An entry's `row` counts in `rows`. */
  readonly entries?: readonly Entry[];
  readonly scaling?: Scaling;
  /** Why there was no solve. */
  readonly unsolved?: string;
}

/** Uncertain coefficients. A larger model would hold up the choice of another constraint for seconds. */
const MOST_SOLVED = 10_000;

function isLarge({ master }: Prepared): boolean {
  let count = 0;
  for (const { body } of master.robust) for (const { terms } of body.slopes.values()) count += 1 + terms.size;
  return count > MOST_SOLVED;
}

/** Solves the model, and follows the attempt whose answer passed its check. Failing that, gives what is planned. */
export function* courseOf(solvers: Solvers, prepared: Prepared, options: SolveOptions): Task<Course> {
  const { problem, counterpart, master, plan } = prepared;
  if (isLarge(prepared)) return { ...plan, unsolved: "This model is too large to be solved again here" };
  const seen = new Map<Round, { entered: readonly Entry[]; scaling: Scaling }>();
  try {
    const { method, compact, rounds } = yield* solveRobust(solvers, problem, counterpart, {
      ...options,
      generateRules: false,
      onRound: (round, entered, _, { scaling }) => void seen.set(round, { entered, scaling }),
    });
    const scaling = seen.get(rounds[0])?.scaling;
    const entries = scaling && rounds.flatMap((round) => seen.get(round)?.entered ?? []);
    return { method, rows: compact > 0 ? plan.rows : master.robust, entries, scaling };
  } catch (error) {
    if (error instanceof TimeUp) return { ...plan, unsolved: "The solve reached the time limit" };
    if (error instanceof SolverError) return { ...plan, unsolved: "The solve gave no verified answer" };
    throw error;
  }
}
