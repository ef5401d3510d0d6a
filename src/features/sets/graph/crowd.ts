import type { Moods } from "./marks";
import type { Part, Scene } from "./scene";

// A large graph is painted on a canvas, and only the parts that stand out are elements of the page.

const MOST_ELEMENTS = 300;

/** More selected, lit or faulty parts than this are painted with the rest, in their mood's colour. */
export const MOST_SINGLED = 100;

export const isCrowded = (scene: Scene, kind: Part["kind"]): boolean =>
  (kind === "nodes" ? scene.nodes : scene.pairs).length > MOST_ELEMENTS;

/** Names need elements, but where there is room for names, few nodes are in sight. */
export const paintsDots = (scene: Scene): boolean => isCrowded(scene, "nodes") && scene.detail === "dots";

/** The parts of a crowd that get an element for their mood. Screen readers follow the cursor by its element. */
export function singledOut(kind: Part["kind"], { cursor, lit, selected, faulty }: Moods): number[] {
  const few = [lit[kind], selected[kind], faulty[kind]].filter(({ length }) => length <= MOST_SINGLED);
  return [...(cursor?.kind === kind ? [cursor.index] : []), ...few.flat()];
}
