import { quoted } from "@/core/errors";
import type { Observation } from "@/core/models/model";
import type { Affine } from "@/core/solvers/affine";
import { ParseError } from "@/language/diagnostics";
import type { Span } from "@/language/tokens";
import { numberIn, type Atom, type Tuple } from "../atoms";
import type { Expression, ParamDeclaration, SetDeclaration, VariableDeclaration } from "../syntax/tree";
import type { TupleSet } from "../tuples";
import type { Budget } from "./budget";

/** An `Affine` is an uncertain number: its terms are the scenario's parameters, and it has at least one. */
export type Quantity = number | Affine;
export type Value = Atom | Affine;

/** Finds the element that a reference at `span` asks for. */
export type Lookup<Result> = (subscripts: Tuple, span: Span) => Result;

/** What all statements share. */
export interface Environment {
  readonly budget: Budget;
  /** Of the scenario's parameters. */
  readonly names: readonly string[];
  /** What each column that adapts observes, by name. It is complete before any row is expanded. */
  readonly observed: Map<number, Map<string, Observation>>;
  /** Only the first warning at each place is kept. */
  warn(span: Span, message: string): void;
  param(declaration: ParamDeclaration): Lookup<Value>;
  set(declaration: SetDeclaration): Lookup<TupleSet>;
  column(declaration: VariableDeclaration): Lookup<number>;
}

/** Turns the expressions of one statement into closures, which read its dummy indices from `frame`. */
export interface Scope {
  readonly environment: Environment;
  readonly frame: Atom[];
  value(expression: Expression): () => Value;
  set(expression: Expression): () => TupleSet;
  /** Tests membership, where it can without listing the set. */
  member(expression: Expression): (tuple: Tuple) => boolean;
  condition(expression: Expression): () => boolean;
}

/** An uncertain value where only a known one will do. */
export class UncertainError extends ParseError {
  readonly parameter: string;

  constructor(parameter: string, consequence: string, span: Span) {
    super(`This depends on the uncertain parameter ${quoted(parameter)}, so ${consequence}.`, span);
    this.parameter = parameter;
  }
}

export const firstParameter = ({ names }: Environment, { terms }: Affine): string =>
  names[terms.keys().next().value ?? 0];

export function toNumber(text: string, span: Span): number {
  const value = numberIn(text);
  if (value !== undefined && Number.isFinite(value)) return value;
  throw new ParseError(`A number is needed here, but this is the symbol ${quoted(text)}.`, span);
}

/** `use` ends the sentence "so it cannot ...". */
export function atomOf(scope: Scope, expression: Expression, use: string): () => Atom {
  const evaluate = scope.value(expression);
  if (expression.kind === "dummy" || expression.kind === "literal") return evaluate as () => Atom;
  return () => {
    const value = evaluate();
    if (typeof value !== "object") return value;
    throw new UncertainError(firstParameter(scope.environment, value), `it cannot ${use}`, expression);
  };
}

export function numberOf(scope: Scope, expression: Expression, use: string): () => number {
  const evaluate = atomOf(scope, expression, use);
  return () => {
    const value = evaluate();
    return typeof value === "number" ? value : toNumber(value, expression);
  };
}

export function quantityOf(scope: Scope, expression: Expression): () => Quantity {
  const evaluate = scope.value(expression);
  if (expression.type === "number") return evaluate as () => Quantity;
  return () => {
    const value = evaluate();
    return typeof value === "string" ? toNumber(value, expression) : value;
  };
}

export function tupleFrom(parts: readonly (() => Atom)[]): () => Tuple {
  const [first, second, third, fourth] = parts;
  if (parts.length === 1) return () => [first()];
  if (parts.length === 2) return () => [first(), second()];
  if (parts.length === 3) return () => [first(), second(), third()];
  if (parts.length === 4) return () => [first(), second(), third(), fourth()];
  return () => parts.map((part) => part());
}

export const tupleOf = (scope: Scope, components: readonly Expression[], use: string): (() => Tuple) =>
  tupleFrom(components.map((component) => atomOf(scope, component, use)));

export const subscriptsOf = (scope: Scope, { operands }: Expression): (() => Tuple) =>
  tupleOf(scope, operands, "be a subscript");

/** A member of a set is written as a tuple, or as one value. */
export const memberOf = (scope: Scope, member: Expression, use: string): (() => Tuple) =>
  tupleOf(scope, member.type === "tuple" ? member.operands : [member], use);

/** Keeps the last result for as long as the dummy indices that the expression reads keep their values. */
export function cached<Result>({ frame }: Scope, { free }: Expression, compute: () => Result): () => Result {
  let last: { indices: Tuple; result: Result } | undefined;
  return () => {
    let same = 0;
    if (last) while (same < free.length && last.indices[same] === frame[free[same]]) same++;
    if (!last || same < free.length) last = { indices: free.map((slot) => frame[slot]), result: compute() };
    return last.result;
  };
}
