import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { InputError, listed, messageOf } from "../scenario/errors";
import { scenarioFromText } from "../scenario/readFile";
import { scenarioToText } from "../scenario/writeFile";
import { importCovariance } from "../scenario/importing";
import { checkBytes } from "../scenario/limits";
import { SAFE_LINK_LENGTH, toLink } from "../scenario/link";
import { checkCovariance, report } from "../scenario/report";
import { decodeText } from "../scenario/tables/decode";
import { AmbiguousDecimals } from "../scenario/tables/numbers";

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "There is no such file.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "There is no permission to read this file.",
};

/** What a command makes of one file: its output, and remarks for standard error. */
interface Outcome {
  readonly output: string;
  readonly notes: readonly string[];
}

function processFile(file: string, encoding: string | undefined, convert: (text: string) => Outcome): Outcome {
  try {
    checkBytes(statSync(file).size, "The file");
    const { text, note } = decodeText(readFileSync(file), encoding);
    const { output, notes } = convert(text);
    return {
      output,
      notes: [...(note ? [`${note} The import command also takes --encoding.`] : []), ...notes].map(
        (each) => `${file}: ${each}`,
      ),
    };
  } catch (error) {
    const cause = FILE_FAULTS[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
    const hint = error instanceof AmbiguousDecimals ? " Add --decimal comma or --decimal point." : "";
    throw new InputError(`${file}: ${cause}${hint}`, { cause: error });
  }
}

function print({ output, notes }: Outcome): void {
  for (const note of notes) console.error(`note: ${note}`);
  console.log(output);
}

export function printLink(file: string, { base }: { base: string }): void {
  const outcome = processFile(file, undefined, (text) => {
    const scenario = scenarioFromText(text);
    checkCovariance(scenario);
    const link = toLink(scenario, base);
    const warning = `The link has ${link.length} characters, and programs may cut it. Send the file itself to be safe.`;
    return { output: link, notes: link.length > SAFE_LINK_LENGTH ? [warning] : [] };
  });
  print(outcome);
}

export function printImport(file: string, { decimal, encoding }: { decimal?: string; encoding?: string }): void {
  const outcome = processFile(file, encoding, (text) => {
    const decimalMark = decimal === undefined ? undefined : decimal === "comma" ? "," : ".";
    const { scenario, notes } = importCovariance(text, { fileName: basename(file), decimalMark });
    checkCovariance(scenario);
    return { output: scenarioToText(scenario).trimEnd(), notes };
  });
  print(outcome);
}

/** Prints nothing if any file is faulty, so that line k always belongs to file k. */
export function printReports(files: readonly string[], { set }: { set?: string }): void {
  const outcomes = files.map((file) =>
    processFile(file, undefined, (text) => {
      const scenario = scenarioFromText(text);
      const unsolved = (["model", "network", "transshipment"] as const).filter(
        (field) => scenario[field] !== undefined,
      );
      const notes =
        unsolved.length > 0 ? [`This release reports on the sets, and does not solve the ${listed(unsolved)}.`] : [];
      return { output: JSON.stringify(report(scenario, set)), notes };
    }),
  );
  outcomes.forEach(print);
}
