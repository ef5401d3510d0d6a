import { parse, printParseErrorCode, type ParseError } from "jsonc-parser";
import { InputError } from "./errors";
import { parseScenario } from "./parse";
import type { Scenario } from "./schema";

/** Engines word their JSON errors differently, and some give no place. */
function syntaxError(text: string): InputError {
  const errors: ParseError[] = [];
  parse(text, errors, { disallowComments: true });
  if (errors.length === 0) return new InputError("This is not valid JSON.");
  const lines = text.slice(0, errors[0].offset).split(/\r\n|\r|\n/);
  const cause =
    errors[0].offset >= text.trimEnd().length
      ? "it ends too soon"
      : printParseErrorCode(errors[0].error)
          .replace(/\B[A-Z]/g, " $&")
          .toLowerCase();
  const column = lines[lines.length - 1].length + 1;
  return new InputError(`This is not valid JSON: ${cause} at line ${lines.length}, column ${column}.`);
}

export function scenarioFromText(text: string): Scenario {
  if (text.trim() === "") throw new InputError("The file is empty.");
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw syntaxError(text);
  }
  return parseScenario(value);
}

/** JSON with one parameter, edge or matrix row on each line. */
export function scenarioToText(scenario: Scenario): string {
  const written = (value: unknown): string =>
    Array.isArray(value) && typeof value[0] === "object"
      ? `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(",\n")}\n  ]`
      : JSON.stringify(value);
  const fields = Object.entries<unknown>(scenario).filter(([, value]) => value !== undefined);
  return `{\n${fields.map(([key, value]) => `  ${JSON.stringify(key)}: ${written(value)}`).join(",\n")}\n}\n`;
}

export function titleOf({ title }: Scenario): string {
  return title?.trim() ? title : "Untitled";
}

export function fileNameOf(scenario: Scenario): string {
  const words = titleOf(scenario).match(/[\p{L}\p{N}]+/gu) ?? ["scenario"];
  return `${words.join("-").toLowerCase().slice(0, 80)}.json`;
}
