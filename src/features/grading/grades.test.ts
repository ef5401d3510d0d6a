import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { handInOf, lessonOf } from "@/analysis/homework/testing/lessons";
import { tabulate } from "@/core/vector";
import { gradeAll, useGrades } from "./grades";

const worker = vi.hoisted(() => ({ jobs: [] }));
vi.mock("@/worker/workers", () => ({
  trialWorker: { start: (_, { handIn }, tell) => (worker.jobs.push({ handIn, tell }), () => undefined) },
}));

const lesson = lessonOf([{ kind: "text" }]);
const pile = tabulate(500, (k) => ({ source: `${k}`, handIn: handInOf(lesson, `s${k}`, []) }));
const shown = () => [...useGrades.getState().results.values()].map(({ notes }) => notes[0]);
const students = (count) => tabulate(count, (k) => `s${k}`);

function answer(count) {
  for (let k = 0; k < count; k++) {
    const { handIn, tell } = worker.jobs.pop();
    tell({ kind: "done", output: { marks: [], notes: [handIn.student] } });
  }
}

beforeEach(() => {
  vi.useFakeTimers();
  useGrades.setState(useGrades.getInitialState(), true);
});
afterEach(() => vi.useRealTimers());

test("a large class is shown whole, after few drawings of the table", () => {
  let rowsDrawn = 0;
  const unsubscribe = useGrades.subscribe(({ results }) => (rowsDrawn += results.size));
  gradeAll(lesson, pile);
  answer(500);
  unsubscribe();
  expect(shown()).toEqual(students(500));
  expect(rowsDrawn).toBeLessThan(10 * 500);
  expect(vi.getTimerCount()).toBe(0);
});

test("grades that are held back show after a moment or on stopping, and grading goes on from there", () => {
  const stop = gradeAll(lesson, pile);
  answer(200);
  vi.advanceTimersByTime(2000);
  expect(shown()).toEqual(students(200));
  answer(1);
  stop();
  expect(shown()).toEqual(students(201));
  gradeAll(lesson, pile);
  answer(299);
  expect(shown()).toEqual(students(500));
});

test("a cleared list stays empty", () => {
  const stop = gradeAll(lesson, pile);
  answer(200);
  expect(shown().length).toBeLessThan(200);
  useGrades.setState(useGrades.getInitialState(), true);
  stop();
  expect(shown()).toEqual([]);
});
