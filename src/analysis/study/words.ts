import { counted, listed } from "@/core/errors";
import { SET_KINDS } from "@/core/sets/registry";
import type { SetStyle } from "@/core/sets/types";
import type { Findings } from "./types";

const styleOf = (id: string): SetStyle | undefined => SET_KINDS.find(({ style }) => style.id === id)?.style;

export const roleOf = (id: string): SetStyle["role"] => styleOf(id)?.role;

export const nounOf = (id: string): string => `the ${styleOf(id)?.noun ?? id}`;

export const nounsOf = (ids: readonly string[]): string => listed(ids.map(nounOf), ids.length);

export const sentence = (text: string): string => `${text[0].toUpperCase()}${text.slice(1)}.`;

const DIGITS = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 2 });

export const rounded = (value: number): string => (value < 1e-6 ? value.toExponential(1) : DIGITS.format(value));

export const percent = (share: number): string => `${rounded(100 * share)}%`;

/** A rate as it was asked for, with all its digits. */
export const askedRate = ({ failureRate }: Findings): string => `${Number((100 * failureRate).toPrecision(10))}%`;

export const sizeInWords = ({ sizeUnit }: Findings, size: number): string =>
  sizeUnit === "factor" ? `${size} times its size` : `a size of ${size}`;

export const testedOn = ({ outcomes }: Findings): string =>
  outcomes === "rows" ? "the test rows" : "the test samples";

const REPEATS = { splits: "split", batches: "batch", instances: "random instance" } as const;

export const repeatsInWords = ({ repeated }: Findings, count: number): string =>
  counted(count, REPEATS[repeated]).replace("batchs", "batches");

/** A share of an objective near 0, or of the other sign, would mislead. There the difference itself is given. */
export const isComparable = (ours: number, theirs: number): boolean =>
  ours * theirs > 0 && Math.abs(ours - theirs) < 10 * Math.abs(theirs);

/** How our objective stands to theirs, as a verb and the rest: "costs", and "3.1% less than". */
export function standing({ sense }: Findings, ours: number, theirs: number): [verb: string, rest: string] {
  const flips = ours < 0 && theirs < 0;
  const verb = sense === "minimize" ? (flips ? "gains" : "costs") : flips ? "loses" : "earns";
  const apart = Math.abs(ours - theirs);
  const amount = isComparable(ours, theirs) ? percent(apart / Math.abs(theirs)) : rounded(apart);
  return [verb, `${amount} ${ours < theirs !== flips ? "less" : "more"} than`];
}
