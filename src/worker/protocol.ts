import type { Task } from "@/core/task";
import type { JOBS } from "./jobs";
import type { Kept } from "./kept";

/** How often a step that cannot pause reports. */
export const PULSE_MS = 300;

export type JobName = keyof typeof JOBS;
export type InputOf<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type OutputOf<Name extends JobName> =
  Awaited<ReturnType<(typeof JOBS)[Name]>> extends Task<infer Output> ? Output : never;

export type Request =
  | {
      readonly kind: "start";
      readonly id: number;
      readonly job: string;
      readonly input: unknown;
      readonly kept?: Kept;
    }
  | { readonly kind: "cancel"; readonly id: number };

export type News<Output> =
  | { readonly kind: "progress"; readonly share: number; readonly partial?: Output }
  | { readonly kind: "done"; readonly output: Output }
  | { readonly kind: "failed"; readonly message: string }
  | { readonly kind: "cancelled" };

export type Reply = News<unknown> & { readonly id: number };
