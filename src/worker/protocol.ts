import type { Task } from "../core/task";
import type { JOBS } from "./jobs";

/**
 * Hands over a result in the making, which goes out with the next report of progress. From within a step that cannot
 * pause (`midStep`) it goes out by itself, a few times a second and only once the job has proved slow.
 */
export type Show<Output> = (partial: Output, midStep?: boolean) => void;

/** Work for a worker. It may have to fetch code before it can start. */
export type Job<Input, Output> = (input: Input, show: Show<Output>) => Task<Output> | Promise<Task<Output>>;

export type JobName = keyof typeof JOBS;
export type InputOf<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type OutputOf<Name extends JobName> =
  Awaited<ReturnType<(typeof JOBS)[Name]>> extends Task<infer Output> ? Output : never;

/** `kept` names the fields of an input that are those of the job's last one, and are not sent again. */
export type Request =
  | {
      readonly kind: "start";
      readonly id: number;
      readonly job: string;
      readonly input: unknown;
      readonly kept?: readonly string[];
    }
  | { readonly kind: "cancel"; readonly id: number };

export type News<Output> =
  | { readonly kind: "progress"; readonly share: number; readonly partial?: Output }
  | { readonly kind: "done"; readonly output: Output }
  | { readonly kind: "failed"; readonly message: string }
  | { readonly kind: "cancelled" };

export type Reply = News<unknown> & { readonly id: number };
