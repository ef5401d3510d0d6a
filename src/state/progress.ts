import * as z from "zod/mini";
import { ifAllowed } from "./ifAllowed";

const KEY = "smoothset:lessons";

/** The ids of the built-in lessons whose last step has been done in this browser. */
export function finishedLessons(): string[] {
  return ifAllowed(() => z.array(z.string()).parse(JSON.parse(localStorage.getItem(KEY) ?? "[]"))) ?? [];
}

export function finishLesson(id: string): void {
  ifAllowed(() => localStorage.setItem(KEY, JSON.stringify([...new Set([...finishedLessons(), id])])));
}
