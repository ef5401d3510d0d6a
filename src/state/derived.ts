import { dequal } from "dequal/lite";
import { create, type StoreApi, type UseBoundStore } from "zustand";
import type { Scenario } from "@/scenario/schema";
import type { JobStarter } from "@/worker/client";
import { newestWins } from "@/worker/newest";
import type { InputOf, JobName, OutputOf } from "@/worker/protocol";
import { currentScenario, useWork } from "./store";

/** A result that is behind the scenario for longer than this looks stale. */
const STALE_MS = 250;

export interface Derived<Name extends JobName> {
  /** The newest result, and what it was computed from, which may be a step behind the scenario. */
  readonly result?: { readonly input: InputOf<Name>; readonly output: OutputOf<Name> };
  /** Whether `result` is for the current scenario. It may still be partial. */
  readonly current: boolean;
  readonly stale: boolean;
  readonly status: "working" | "done" | "stopped" | "failed";
  readonly progress?: number;
  readonly error?: string;
}

export interface Derivation<Name extends JobName> {
  readonly useResult: UseBoundStore<StoreApi<Derived<Name>>>;
  /** Keeps the result in step with the scenario, until the returned function is called. */
  readonly follow: () => () => void;
  readonly stop: () => void;
  readonly restart: () => void;
  /** Forgets the result. The next change of the work computes it again, even from the same input. */
  readonly forget: () => void;
  /** Stops, and forgets the result. */
  readonly clear: () => void;
}

/**
 * A result that a worker derives from the scenario. `inputFor` gives nothing where there is nothing to compute. With
 * `sitsOutDrags`, a job that was slow last time pauses during a drag, which leaves the processor to the quick ones.
 */
export function derive<Name extends JobName>(
  client: JobStarter<NoInfer<Name>>,
  job: Name,
  inputFor: (scenario: Scenario) => InputOf<Name> | undefined,
  { sitsOutDrags = false } = {},
): Derivation<Name> {
  const useResult = create<Derived<Name>>(() => ({ current: false, stale: false, status: "done" }));
  const set = useResult.setState;
  const queue = newestWins(client, job);
  let asked: InputOf<Name> | undefined;
  let slow = false;
  let forgotten = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function markStaleLater(behind: boolean): void {
    clearTimeout(timer);
    timer = behind ? setTimeout(() => set({ stale: true }), STALE_MS) : undefined;
  }

  function clear(): void {
    queue.stop();
    markStaleLater(false);
    set(useResult.getInitialState(), true);
  }

  function restart(): void {
    forgotten = false;
    const input = (asked = inputFor(currentScenario()));
    if (input === undefined) return clear();
    if (!timer) markStaleLater(true);
    set({ current: false, status: "working", error: undefined });
    const since = Date.now();
    queue.ask(input, (news, newest) => {
      slow = news.kind === "cancelled" || Date.now() - since > STALE_MS;
      if (news.kind === "failed" && newest) set({ status: "failed", error: news.message, progress: undefined });
      if (news.kind === "progress" && newest) set({ progress: news.share });
      const output = news.kind === "done" ? news.output : news.kind === "progress" && newest ? news.partial : undefined;
      if (output === undefined) return;
      markStaleLater(!newest);
      const finished = news.kind === "done" && newest && { status: "done" as const, progress: undefined };
      set({ result: { input, output }, current: newest, stale: false, ...finished });
    });
  }

  function pauseUntilDragEnds(): void {
    queue.stop();
    asked = undefined;
    set({ current: false, stale: true, status: "done", progress: undefined });
  }

  return {
    useResult,
    restart,
    clear,
    forget(): void {
      forgotten = true;
      set({ result: undefined });
    },
    stop(): void {
      queue.stop();
      set({ status: "stopped", progress: undefined });
    },
    follow(): () => void {
      restart();
      const unsubscribe = useWork.subscribe(({ present, beforeGesture }, before) => {
        const changed = present !== before.present || beforeGesture !== before.beforeGesture;
        if (!changed || (!forgotten && dequal(inputFor(present.scenario), asked))) return;
        if (beforeGesture && sitsOutDrags && slow) pauseUntilDragEnds();
        else restart();
      });
      return () => {
        unsubscribe();
        queue.stop();
      };
    },
  };
}
