import { messageOf } from "../scenario/errors";
import type { Job, Reply, Request } from "./protocol";

/** How long a job runs before it reports progress and hears of a cancellation. */
const SLICE_MS = 80;

/** The worker's side: runs jobs in slices, side by side. Returns the handler for requests. */
export function hostJobs(
  jobs: Readonly<Record<string, Job<never, unknown>>>,
  send: (reply: Reply) => void,
): (request: Request) => void {
  const running = new Set<number>();

  async function run(id: number, job: Job<never, unknown>, input: unknown): Promise<Reply> {
    let partial: unknown;
    const task = job(input as never, (shown) => (partial = shown));
    for (let pause = Date.now() + SLICE_MS; ;) {
      const step = task.next();
      if (step.done) return { id, kind: "done", output: step.value };
      if (Date.now() < pause) continue;
      send({ id, kind: "progress", share: step.value, partial });
      await new Promise((resume) => setTimeout(resume));
      if (!running.has(id)) return { id, kind: "cancelled" };
      [partial, pause] = [undefined, Date.now() + SLICE_MS];
    }
  }

  return (request) => {
    const { id } = request;
    if (request.kind === "cancel") return void running.delete(id);
    running.add(id);
    run(id, jobs[request.job], request.input)
      .then(send)
      .catch((error: unknown) => send({ id, kind: "failed", message: messageOf(error) }))
      .finally(() => running.delete(id));
  };
}
