import type { Solutions } from "@/analysis/models/solutions";
import type { JobClient, JobStarter } from "./client";
import { PULSE_MS, type InputOf, type JobName, type News, type OutputOf } from "./protocol";

type Progress<Output> = Extract<News<Output>, { kind: "progress" }>;
type Ending<Output> = Exclude<News<Output>, Progress<Output>>;

/**
 * Solves a model's sets in two workers at once. The first says which sets go to the second. At the end it gets their
 * outcomes, so that it holds all the solutions, and it solves whatever the second has failed at.
 */
export function sharedSolutions(first: JobClient, second: JobClient): JobStarter<"solutions"> {
  return {
    start(_, scenario, hear): () => void {
      const since = Date.now();
      const cancels: (() => void)[] = [];
      let cancelled = false;

      function cancel(): void {
        cancelled = true;
        for (const each of cancels) each();
      }

      function ask<Name extends JobName>(
        client: JobClient,
        job: Name,
        input: InputOf<Name>,
        onProgress: (news: Progress<OutputOf<Name>>) => void,
      ): Promise<Ending<OutputOf<Name>>> {
        return new Promise((resolve) => {
          if (cancelled) return resolve({ kind: "cancelled" });
          cancels.push(
            client.start(job, input, (news) => (news.kind === "progress" ? onProgress(news) : resolve(news))),
          );
        });
      }

      async function run(): Promise<Ending<Solutions>> {
        const plan = await ask(first, "splitSets", scenario, () => hear({ kind: "progress", share: 0 }));
        if (plan.kind !== "done") return plan;
        const halves = plan.output;
        if (halves[1].length === 0) return ask(first, "someSolutions", { scenario }, hear);

        const shares = [0, 0];
        const found: (Solutions | undefined)[] = [];
        const joined = (): Solutions | undefined => {
          const whole = found[0] ?? found[1];
          const outcomes = whole?.outcomes.map(
            (each, k) => (halves[1].includes(each.style.id) && found[1]?.outcomes[k]) || each,
          );
          return whole && outcomes && { ...whole, outcomes };
        };
        async function solveHalf(client: JobClient, half: number): Promise<Ending<Solutions>> {
          const note = ({ share, partial = found[half] }: { share: number; partial?: Solutions }): void => {
            [shares[half], found[half]] = [share, partial];
            // Half a result would flicker in a drag, so it is shown only once the job has proved slow.
            const shown = Date.now() - since < PULSE_MS ? undefined : joined();
            hear({ kind: "progress", share: (shares[0] + shares[1]) / 2, partial: shown });
          };
          const end = await ask(client, "someSolutions", { scenario, only: halves[half] }, note);
          if (end.kind === "done") note({ share: 1, partial: end.output });
          else if (client === first) cancel();
          return end;
        }
        const [own, other] = await Promise.all([first, second].map(solveHalf));
        if (own.kind !== "done") return own;
        const given = other.kind === "done" ? other.output.outcomes : [];
        const input = { scenario, given: given.filter(({ style }) => halves[1].includes(style.id)) };
        return ask(first, "someSolutions", input, hear);
      }

      void run().then(hear);
      return cancel;
    },
  };
}
