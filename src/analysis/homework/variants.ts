import { InputError, quoted } from "@/core/errors";
import { memoizeLast, memoizeWeak } from "@/core/memoize";
import { drawValues, stepFor, teachersValues, type StudentStep, type Values } from "@/scenario/homework/variant";
import { parseScenario } from "@/scenario/parse";
import { diff } from "@/scenario/patch";
import type { LessonState, Scenario } from "@/scenario/schema";
import { faultsOf, type Faults } from "./faults";
import { keyOf, orFault, type Key } from "./key";
import { withModel } from "./optimum";

/** Raising this changes nobody's numbers. */
export const MOST_DRAWS = 50;

export interface Variant {
  /** The first draw that is sound, from 0. */
  readonly draw: number;
  readonly values: Values;
  /** By step. A step without a question has none. */
  readonly answers: readonly (Key | undefined)[];
}

/** The scenarios that a step can show or solve, in the same order for every student. */
function scenariosOf({ start, changed, question }: StudentStep): Scenario[] {
  const modelled = question?.kind === "model" ? [withModel(start, question.model, question.modelLanguage)] : [];
  return [start, ...(question?.change ? [changed] : []), ...modelled];
}

interface Known {
  readonly faults: Map<string, Faults>;
  readonly keys: Map<string, Key | string | undefined>;
}

/**
 * Students share the teacher's faults, and often a step's numbers, so each is worked out once for a class. Each copy of
 * the lesson is compared with the last once, and not again at every step.
 */
const knownOf = memoizeWeak(memoizeLast<[LessonState], Known>(() => ({ faults: new Map(), keys: new Map() })));

async function remembered<Result>(
  known: Map<string, Result>,
  key: string,
  find: () => Promise<Result>,
): Promise<Result> {
  if (!known.has(key)) known.set(key, await find());
  return known.get(key) as Result;
}

async function checkedKey(lesson: LessonState, place: number, values: Values): Promise<Key | string | undefined> {
  const [step, { faults, keys }] = [(lesson.steps ?? [])[place], knownOf(lesson)];
  const [own, teachers] = [stepFor(lesson, step, values), stepFor(lesson, step, teachersValues(lesson))];
  const originals = scenariosOf(teachers);
  for (const [k, scenario] of scenariosOf(own).entries()) {
    const changes = diff(originals[k], scenario);
    if (changes.length === 0) continue;
    const name = JSON.stringify([place, k, changes]);
    for (const [part, words] of await remembered(faults, name, () => faultsOf(parseScenario(scenario))))
      if (!(await remembered(faults, `${place} ${k}`, () => faultsOf(originals[k]))).has(part)) return words;
  }
  const asked = ({ start, changed, question }: StudentStep): unknown => [start, changed, question];
  return remembered(keys, JSON.stringify([place, diff(asked(teachers), asked(own))]), () => orFault(keyOf(own)));
}

/** The right answer of a step with these values, or why they will not do for it. */
export const keyOrFault = (lesson: LessonState, place: number, values: Values): Promise<Key | string | undefined> =>
  orFault(checkedKey(lesson, place, values));

async function tryValues(lesson: LessonState, values: Values): Promise<Variant["answers"] | string> {
  const answers: (Key | undefined)[] = [];
  for (const place of lesson.steps?.keys() ?? []) {
    const key = await keyOrFault(lesson, place, values);
    if (typeof key === "string") return `Step ${place + 1}: ${key}`;
    answers.push(key);
  }
  return answers;
}

/** A student's numbers: the first draw that breaks no step which the teacher's numbers leave whole. */
export async function variantOf(lesson: LessonState, student: string): Promise<Variant> {
  const reasons = new Map<string, number>();
  for (let draw = 0; draw < MOST_DRAWS; draw++) {
    const values = drawValues(lesson, student, draw);
    const answers = await tryValues(lesson, values);
    if (typeof answers !== "string") return { draw, values, answers };
    if (values.length === 0) throw new InputError(answers);
    reasons.set(answers, (reasons.get(answers) ?? 0) + 1);
  }
  const [[commonest]] = [...reasons].sort(([, a], [, b]) => b - a);
  throw new InputError(
    `None of ${MOST_DRAWS} draws gives ${quoted(student)} numbers that work. ${commonest} ` +
      "The teacher has to change that step, or the ranges of the values that vary.",
  );
}
