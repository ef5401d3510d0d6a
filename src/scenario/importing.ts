import { DEFAULT_CALIBRATION } from "./edits/sizing";
import { scenarioFromText } from "./readFile";
import { fromFragment } from "./link";
import { parseScenario } from "./parse";
import { FORMAT_VERSION, type Scenario } from "./schema";
import { readMatrix } from "./tables/matrix";
import type { DecimalMark } from "./tables/numbers";

export interface Imported {
  readonly kind: "scenario" | "covariance";
  readonly scenario: Scenario;
  readonly notes: readonly string[];
}

export interface ImportOptions {
  readonly fileName?: string;
  readonly decimalMark?: DecimalMark;
}

/** Nominals of 0, the complete graph, and the default rule. */
export function importCovariance(text: string, { fileName, decimalMark }: ImportOptions = {}): Imported {
  const { names, matrix, notes } = readMatrix(text, decimalMark);
  const scenario = parseScenario({
    version: FORMAT_VERSION,
    title: fileName?.replace(/\.(csv|tsv|txt|dat)$/i, "") ?? "Pasted covariance",
    parameters: names.map((name) => ({ name, nominal: 0 })),
    edges: "complete",
    covariance: matrix,
    calibration: DEFAULT_CALIBRATION,
  });
  return { kind: "covariance", scenario, notes };
}

/** Whatever a user may drop or paste: a scenario file, a link or a covariance table. */
export function importText(text: string, options: ImportOptions = {}): Imported {
  const fragment = /^https?:\/\/\S*?#(\S*)$/.exec(text.trim())?.[1];
  if (fragment !== undefined) return { kind: "scenario", scenario: fromFragment(fragment), notes: [] };
  if (text.trimStart().startsWith("{")) return { kind: "scenario", scenario: scenarioFromText(text), notes: [] };
  return importCovariance(text, options);
}
