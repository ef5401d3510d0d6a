import type { Highs } from "highs";
import type { Scs } from "scs-solver/dist/scs.mjs";
import type { Task } from "../task";
import { SolverError } from "./program";

export interface Solvers {
  readonly highs: Highs;
  readonly scs: Scs;
}

const quiet = { print: (): void => undefined, printErr: (): void => undefined };

async function load(): Promise<Solvers> {
  const [highs, scs] = await Promise.all([
    import("highs").then((library) => library.default({ ...quiet })),
    import("scs-solver/dist/scs.mjs").then((library) => library.default({ ...quiet })),
  ]);
  return { highs, scs };
}

let loading: Promise<Solvers> | undefined;

/** Downloads and starts the solvers on first use. A failed attempt is not remembered. */
export function loadSolvers(): Promise<Solvers> {
  return (loading ??= load().catch((error: unknown) => {
    loading = undefined;
    throw new SolverError("The solvers could not be loaded. Check the connection and start again.", { cause: error });
  }));
}

/** WebAssembly that has aborted leaves its memory in an unknown state, so the next use gets fresh solvers. */
export function* guarded<Result>(task: Task<Result>): Task<Result> {
  try {
    return yield* task;
  } catch (error) {
    const crashed = !(error instanceof Error) || /^(RuntimeError|RangeError|CppException)$/.test(error.name);
    if (!crashed) throw error;
    loading = undefined;
    const message = "The solver ran out of memory or aborted. Try another method or a smaller model.";
    throw new SolverError(message, { cause: error });
  }
}
