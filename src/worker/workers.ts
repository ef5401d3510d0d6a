import { JobClient } from "./client";
import type { Reply } from "./protocol";

let reportLoadFailure: (() => void) | undefined;

/** Hears when a worker's script, a job's code or a solver cannot be fetched. */
export function onLoadFailure(listener: () => void): void {
  reportLoadFailure = listener;
}

function spawn(): Worker {
  const worker = new Worker(new URL("./main.ts", import.meta.url), { type: "module" });
  // A script that ran and threw gives an ErrorEvent, and one that never came gives a plain event.
  worker.addEventListener("error", (event: Event) => event instanceof ErrorEvent || reportLoadFailure?.());
  worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => {
    if (data.kind === "failed" && data.message.includes("could not be loaded")) reportLoadFailure?.();
  });
  return worker;
}

/** For quick jobs, whose results must keep up with a drag. */
export const quickWorker = new JobClient(spawn);

/** For what may take seconds, so that it never holds up a picture. */
export const longWorker = new JobClient(spawn);

/** For the links of large scenarios, which are packed in one step that would hold up any other job. */
export const linkWorker = new JobClient(spawn);

/** A solver cannot hear a cancellation while it runs, so its worker is soon ended instead. */
const SOLVER_PATIENCE_MS = 1000;

/** For the solutions that follow the sliders. */
export const solverWorker = new JobClient(spawn, SOLVER_PATIENCE_MS);

/** The page and that worker take a core each. Not every browser tells its memory, which is in gigabytes. */
const hasRoom = ({
  hardwareConcurrency = 0,
  deviceMemory = 4,
}: Partial<Navigator> & { deviceMemory?: number } = {}): boolean => hardwareConcurrency > 2 && deviceMemory >= 4;

/** That worker, and one to share its sets with where the machine has room. */
export const solverWorkers = [
  solverWorker,
  ...(hasRoom(globalThis.navigator) ? [new JobClient(spawn, SOLVER_PATIENCE_MS)] : []),
];

/** For races, studies and exports, which must not hold those up. */
export const trialWorker = new JobClient(spawn, SOLVER_PATIENCE_MS);

/** For the errors of a MathProg model, which follow the typing and must not wait for a solver. */
export const checkWorker = new JobClient(spawn, SOLVER_PATIENCE_MS);
