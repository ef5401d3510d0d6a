import { create } from "zustand";
import { ungraded } from "@/analysis/homework/gradebook";
import type { Graded } from "@/analysis/homework/grading";
import type { Received } from "@/analysis/homework/pile";
import type { HandIn } from "@/scenario/homework/handIn";
import type { LessonState } from "@/scenario/schema";
import { trialWorker } from "@/worker/workers";

interface Grades {
  /** The edition that the results are for. */
  readonly lesson?: LessonState;
  readonly results: ReadonlyMap<HandIn, Graded>;
  readonly stopped: boolean;
  /** The key of the student whose work is shown. */
  readonly shown?: string;
}

/** They outlast the dialog, so that the teacher can look at a student's scenario and come back. */
export const useGrades = create<Grades>(() => ({ results: new Map(), stopped: false }));

/** A worker that has not ended one hand-in by then is stuck in a step that cannot be watched. */
const PATIENCE_MS = 120_000;

/** Showing the table takes longer as it grows, so it is shown anew only once it has grown by this factor. */
const GROWTH = 1.2;
const LONGEST_UNSHOWN_MS = 2_000;

/** Grades the hand-ins that have no result yet, one at a time, until the returned function is called. */
export function gradeAll(lesson: LessonState, pile: readonly Received[]): () => void {
  if (useGrades.getState().lesson !== lesson) useGrades.setState({ lesson, results: new Map() });
  let shown = useGrades.getState().results;
  const results = new Map(shown);
  const waiting = pile.filter(({ handIn }) => !results.has(handIn)).values();
  let cancel: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isWanted = true;
  function show(): void {
    // The list may have been cleared meanwhile.
    if (results.size > shown.size && useGrades.getState().results === shown)
      useGrades.setState({ results: (shown = new Map(results)) });
  }
  const ticks = setInterval(show, LONGEST_UNSHOWN_MS);
  function next(): void {
    const { done, value } = waiting.next();
    if (done || results.size >= GROWTH * shown.size) show();
    if (done) return clearInterval(ticks);
    timer = setTimeout(() => cancel?.(), PATIENCE_MS);
    cancel = trialWorker.start("grade", { lesson, handIn: value.handIn }, (news) => {
      if (news.kind === "progress" || !isWanted) return;
      clearTimeout(timer);
      const why = news.kind === "failed" ? news.message : "It took too long.";
      results.set(value.handIn, news.kind === "done" ? news.output : ungraded(lesson, why));
      next();
    });
  }
  next();
  return () => {
    isWanted = false;
    clearTimeout(timer);
    clearInterval(ticks);
    cancel?.();
    show();
  };
}
