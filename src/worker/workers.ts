import { JobClient } from "./client";

const spawn = (): Worker => new Worker(new URL("./main.ts", import.meta.url), { type: "module" });

/** For what follows the pointer. */
export const quickWorker = new JobClient(spawn);

/** For what may take seconds, so that it never holds up a picture. */
export const longWorker = new JobClient(spawn);

/** A solver cannot hear a cancellation while it runs, so its worker is soon ended instead. */
const SOLVER_PATIENCE_MS = 1000;

/** For the solutions that follow the sliders. */
export const solverWorker = new JobClient(spawn, SOLVER_PATIENCE_MS);

/** For races, studies and exports, which must not hold those up. */
export const trialWorker = new JobClient(spawn, SOLVER_PATIENCE_MS);
