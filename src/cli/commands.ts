import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { InputError, messageOf } from "../scenario/errors";
import { scenarioFromText } from "../scenario/readFile";
import { scenarioToText } from "../scenario/writeFile";
import { importCovariance } from "../scenario/importing";
import { checkBytes } from "../scenario/limits";
import { SAFE_LINK_LENGTH, toLink } from "../scenario/link";
import { fullReport, type ReportOptions } from "../scenario/models/reportModels";
import { checkCovariance } from "../scenario/report";
import { importNetwork } from "../scenario/roads/importNetwork";
import { guessRole } from "../scenario/roads/roles";
import { decodeText } from "../scenario/tables/decode";
import { AmbiguousDecimals, type DecimalMark } from "../scenario/tables/numbers";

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

function explained(error: unknown): string {
  const cause = FILE_FAULTS[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
  return error instanceof AmbiguousDecimals ? `${cause} Add --decimal comma or --decimal point.` : cause;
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
    throw new InputError(`${file}: ${explained(error)}`, { cause: error });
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

interface ImportFlags {
  readonly as: "covariance" | "network";
  readonly decimal?: string;
  readonly encoding?: string;
}

function networkOutcome(
  files: readonly string[],
  encoding: string | undefined,
  mark: DecimalMark | undefined,
): Outcome {
  const read = files.map((file) => processFile(file, encoding, (output) => ({ output, notes: [] })));
  const parts = read.map(({ output: text }, k) => ({
    name: basename(files[k]),
    text,
    role: guessRole(basename(files[k]), text),
  }));
  try {
    const { scenario, notes } = importNetwork(parts, mark);
    return { output: scenarioToText(scenario).trimEnd(), notes: [...read.flatMap((each) => each.notes), ...notes] };
  } catch (error) {
    throw new InputError(explained(error), { cause: error });
  }
}

export function printImport(files: readonly string[], { as, decimal, encoding }: ImportFlags): void {
  const decimalMark = decimal === undefined ? undefined : decimal === "comma" ? "," : ".";
  if (as === "network") return print(networkOutcome(files, encoding, decimalMark));
  if (files.length > 1) throw new InputError(`A covariance is one file, not ${files.length}.`);
  const outcome = processFile(files[0], encoding, (text) => {
    const { scenario, notes } = importCovariance(text, { fileName: basename(files[0]), decimalMark });
    checkCovariance(scenario);
    return { output: scenarioToText(scenario).trimEnd(), notes };
  });
  print(outcome);
}

/** Prints nothing if any file is faulty, so that line k always belongs to file k. */
export async function printReports(files: readonly string[], options: ReportOptions): Promise<void> {
  const outcomes: Outcome[] = [];
  for (const file of files) {
    const { output: text, notes } = processFile(file, undefined, (output) => ({ output, notes: [] }));
    try {
      const report = await fullReport(scenarioFromText(text), options);
      const why = report.sets?.smooth?.methodNote;
      outcomes.push({ output: JSON.stringify(report), notes: why ? [...notes, `${file}: ${why}`] : notes });
    } catch (error) {
      throw new InputError(`${file}: ${explained(error)}`, { cause: error });
    }
  }
  outcomes.forEach(print);
}
