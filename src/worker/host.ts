import { messageOf } from "@/core/errors";
import { abandon } from "@/core/task";
import type { Job } from "@/core/task";
import { withKept, type Fields } from "./kept";
import { PULSE_MS, type Reply, type Request } from "./protocol";

/** How long a job runs before it reports progress and hears of a cancellation. */
const SLICE_MS = 80;

/** The worker's side: runs jobs in slices, side by side. Returns the handler for requests. */
export function hostJobs(
  jobs: Readonly<Record<string, Job<never, unknown>>>,
  send: (reply: Reply) => void,
): (request: Request) => void {
  const running = new Set<number>();
  const lastInputs = new Map<string, unknown>();

  /** Nothing once the job is cancelled. */
  async function run(id: number, job: Job<never, unknown>, input: unknown): Promise<Reply | undefined> {
    let [partial, share, pulse]: [unknown, number, number] = [undefined, 0, Infinity];
    const report = (): void => {
      send({ id, kind: "progress", share, partial });
      partial = undefined;
    };
    const task = await job(input as never, (shown, midStep) => {
      if (!midStep) partial = shown;
      else if (Date.now() >= pulse) {
        [partial, pulse] = [shown, Date.now() + PULSE_MS];
        report();
      }
    });
    pulse = Date.now() + PULSE_MS;
    try {
      for (let pause = Date.now() + SLICE_MS; running.has(id);) {
        const step = task.next();
        if (step.done) return { id, kind: "done", output: step.value };
        share = step.value;
        if (Date.now() < pause) continue;
        report();
        await new Promise((resume) => setTimeout(resume));
        pause = Date.now() + SLICE_MS;
      }
      return undefined;
    } finally {
      abandon(task);
    }
  }

  return (request) => {
    const { id } = request;
    // The answer goes out at once, also for a job that still waits for its code.
    if (request.kind === "cancel") return running.delete(id) ? send({ id, kind: "cancelled" }) : undefined;
    running.add(id);
    const { job, kept } = request;
    const input = kept ? withKept(request.input as Fields, kept, lastInputs.get(job) as Fields) : request.input;
    lastInputs.set(job, input);
    run(id, jobs[job], input)
      .then((reply) => reply && send(reply))
      .catch((error: unknown) => send({ id, kind: "failed", message: messageOf(error) }))
      .finally(() => running.delete(id));
  };
}
