import { memoizeWeak } from "@/core/memoize";
import type { Parts } from "@/state/attention";
import type { Part } from "./scene";

/** The display states of nodes and edges: selected, highlighted, faulty, under the cursor. */
export interface Moods {
  readonly selected: Parts;
  readonly lit: Parts;
  readonly faulty: Parts;
  readonly cursor?: Part;
}

export const markId = ({ kind, index }: Part): string => `graph-${kind}-${index}`;

export interface MarkAttributes {
  readonly id: string;
  readonly role: "button";
  readonly "aria-pressed": boolean;
  readonly "data-lit"?: true;
  readonly "data-faulty"?: true;
  readonly "data-cursor"?: true;
}

/** A large graph may have thousands of parts in one mood, which stay the same over many frames. */
const setOf = memoizeWeak((parts: readonly number[]) => new Set(parts));

/** A part's display state, as attributes for style sheets and screen readers. */
export function markAttributes(kind: Part["kind"], moods: Moods): (index: number) => MarkAttributes {
  const [selected, lit, faulty] = [moods.selected, moods.lit, moods.faulty].map((parts) => setOf(parts[kind]));
  return (index) => ({
    id: markId({ kind, index }),
    role: "button",
    "aria-pressed": selected.has(index),
    "data-lit": lit.has(index) || undefined,
    "data-faulty": faulty.has(index) || undefined,
    "data-cursor": (moods.cursor?.kind === kind && moods.cursor.index === index) || undefined,
  });
}
