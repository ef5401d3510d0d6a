import Papa from "papaparse";
import { isNumeric } from "./numbers";

export interface Row {
  /** Counted from 1, as an editor does. */
  readonly line: number;
  readonly cells: string[];
}

const SAMPLE_LINES = 30;

function splitAt(text: string, delimiter: string): string[][] {
  if (delimiter === " ") return text.split("\n").map((line) => line.match(/"[^"]*"|[^\s"]+/g) ?? []);
  return Papa.parse<string[]>(text, { delimiter, newline: "\n" }).data;
}

function clean(cell: string): string {
  return cell
    .normalize()
    .replace(/[\u200b\ufeff]/g, "")
    .trim()
    .replace(/^=?"(.*)"$/s, "$1")
    .replace(/^'(?=[-+.\d][^']*$)/, "");
}

/**
 * The separator that leaves the most numbers and the fewest scraps. Decimal commas split into plausible numbers too, so
 * a tab or a semicolon that yields any numbers wins.
 */
function detectDelimiter(sample: string): string {
  const score = (delimiter: string): number => {
    const cells = splitAt(sample, delimiter).flatMap((row) => (row.length > 1 ? row.map(clean) : []));
    const numbers = cells.filter(isNumeric).length;
    return numbers - (numbers > 0 ? cells.filter((cell) => /\d[\s,]+[-\d.]/.test(cell) && !isNumeric(cell)).length : 0);
  };
  const scoring = ["\t", ";", "|"].find((delimiter) => score(delimiter) > 0);
  if (scoring) return scoring;
  const [commas, spaces] = [score(","), score(" ")];
  if (Math.max(commas, spaces) > 0) return spaces > commas ? " " : ",";
  // A list of names has no numbers to go by.
  return ["\t", ";", "|", ",", " "].find((delimiter) => sample.includes(delimiter)) ?? ",";
}

/** A matrix written as code, with one row on each line: [[4, 1], [1, 9]] as in NumPy, or [4 1; 1 9] as in MATLAB. */
function withoutBrackets(text: string): string {
  const inner = /^\s*(?:\w+\s*=\s*)?(?:(?:np\.)?array\()?(\[[^"]*\])\)?;?\s*$/.exec(text)?.[1];
  if (inner === undefined) return text;
  // NumPy wraps a long row, so between inner brackets only the closing one ends it.
  const rows = /^\[\s*\[/.test(inner) ? inner.replaceAll("\n", " ").split("]") : inner.split(/;[ \t]*\n?|\n/);
  return rows.map((row) => row.replace(/[[\],]/g, " ")).join("\n");
}

/** Splits text into trimmed cells, without blank rows and without columns that are empty throughout. */
export function splitRows(raw: string): Row[] {
  const lines = raw.replace(/^\ufeff/, "").split(/\r*\n|\r/);
  const text = withoutBrackets(lines.join("\n"));
  const declared = /^"?sep=(.)"?$/.exec(lines[0])?.[1];
  const delimiter = declared ?? detectDelimiter(text.split("\n", SAMPLE_LINES).join("\n"));
  const rows = splitAt(text, delimiter)
    .map((cells, index) => ({ line: index + 1, cells: cells.map(clean) }))
    .slice(declared ? 1 : 0)
    .filter(({ cells }) => cells.some((cell) => cell !== "") && !/^(#|\/\/)\s/.test(cells[0]));
  const used = new Set(rows.flatMap(({ cells }) => cells.flatMap((cell, column) => (cell === "" ? [] : [column]))));
  return rows.map(({ line, cells }) => {
    const kept = cells.filter((_, column) => used.has(column));
    return { line, cells: kept.slice(0, kept.findLastIndex((cell) => cell !== "") + 1) };
  });
}
