import { JobClient } from "./client";

const spawn = (): Worker => new Worker(new URL("./main.ts", import.meta.url), { type: "module" });

/** For what follows the pointer. */
export const quickWorker = new JobClient(spawn);

/** For what may take seconds, so that it never holds up a picture. */
export const longWorker = new JobClient(spawn);
