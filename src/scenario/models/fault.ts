import { InputError } from "../errors";
import type { Span } from "./tokens";

/** A remark on a stretch of a model's text. */
export interface Remark extends Span {
  readonly message: string;
}

/** Thrown while one statement is read, so that the others can still be. */
export class Fault extends Error {
  readonly remark: Remark;

  constructor(message: string, first: Span, last: Span = first) {
    super(message);
    this.remark = { message, from: first.from, to: last.to };
  }
}

export function placed(text: string, { from, message }: Remark): string {
  const lines = text.slice(0, from).split(/\r\n?|\n/);
  return `Line ${lines.length}, column ${[...lines[lines.length - 1]].length + 1}: ${message}`;
}

export function modelError(text: string, remark: Remark): InputError {
  return new InputError(`In the model: ${placed(text, remark).replace(/^L/, "l")}`);
}
