import type { JobStarter } from "./client";
import type { InputOf, JobName, News, OutputOf } from "./protocol";

/** A job that is overtaken may run this long. Quick ones then still finish, so a drag shows results as it goes. */
export const PATIENCE_MS = 150;

export interface Newest<Name extends JobName> {
  /** `hear` is told whether its request is still the newest. It is not called for a request that never starts. */
  ask(input: InputOf<Name>, hear: (news: News<OutputOf<Name>>, newest: boolean) => void): void;
  stop(): void;
}

/** Runs one job at a time and keeps only the newest request waiting. */
export function newestWins<Name extends JobName>(client: JobStarter<NoInfer<Name>>, job: Name): Newest<Name> {
  let running: { cancel: () => void; since: number; wanted: boolean } | undefined;
  let waiting: Parameters<Newest<Name>["ask"]> | undefined;

  function startNext(): void {
    if (running || !waiting) return;
    const [input, hear] = waiting;
    waiting = undefined;
    const cancel = client.start(job, input, (news) => {
      const wanted = running?.wanted;
      if (news.kind !== "progress") running = undefined;
      if (wanted) hear(news, !waiting);
      startNext();
    });
    running = { cancel, since: Date.now(), wanted: true };
  }

  return {
    ask(...request): void {
      if (running && !waiting) setTimeout(running.cancel, running.since + PATIENCE_MS - Date.now());
      waiting = request;
      startNext();
    },
    stop(): void {
      waiting = undefined;
      if (running) running.wanted = false;
      running?.cancel();
    },
  };
}
