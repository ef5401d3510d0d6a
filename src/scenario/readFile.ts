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
