import { bodyOf, hasArcTitles, hasPlaceTitles } from "../tables/arcs";
import { isNumeric } from "../tables/numbers";
import { splitRows } from "../tables/rows";
import { isTntp, withoutLineEnds } from "../tables/tntp";

export type Role = "arcs" | "positions" | "times" | "test" | "unused";

export interface NetworkFile {
  readonly name: string;
  readonly text: string;
  readonly role: Role;
}

/** Enough of a file to tell what it is. */
function headOf(text: string): string {
  return withoutLineEnds(text.split(/\r*\n|\r/, 200).join("\n"));
}

/** What a file seems to hold, by its titles or else by its shape. */
export function guessRole(name: string, text: string): Role {
  if (isTntp(text)) return "arcs";
  if (/^(licen[cs]e|readme)|\.md$/i.test(name)) return "unused";
  const rows = splitRows(headOf(text));
  if (hasArcTitles(rows)) return "arcs";
  if (hasPlaceTitles(rows)) return "positions";
  const body = bodyOf(rows);
  const width = Math.max(0, ...body.map(({ cells }) => cells.length));
  const [firsts, seconds] = [0, 1].map((column) => new Set(body.map(({ cells }) => cells[column])));
  // Junctions recur at both ends of a list of roads, and are not fractions.
  const joined =
    [...seconds].some((cell) => firsts.has(cell)) && ![...firsts].some((cell) => isNumeric(cell) && /[.,]/.test(cell));
  if (width === 3 && /node|pos|coord|xy/i.test(name)) return "positions";
  if ((width === 2 || width === 3) && joined) return "arcs";
  if (!body.some(({ cells }) => cells.some(isNumeric))) return width === 2 ? "arcs" : "unused";
  if (width === 3 && firsts.size === body.length && !/time|day|train|test/i.test(name)) return "positions";
  return /test/i.test(name) ? "test" : "times";
}

/** Whether a lone file can only be meant as roads, and not as a matrix. */
export function isPlainlyRoads(text: string): boolean {
  return isTntp(text) || hasArcTitles(splitRows(headOf(text)));
}
