import { quoted } from "@/core/errors";
import { ParseError } from "@/language/diagnostics";
import type { Span } from "@/language/tokens";
import { elementName, type Tuple } from "../atoms";
import type { Given } from "../syntax/data";
import type { Declaration, ParamDeclaration, SetDeclaration } from "../syntax/tree";
import { tupleAt, Tuples } from "../tuples";
import { domainTest } from "./domains";
import type { Recursion } from "./recursion";
import type { Lookup, Scope } from "./scope";

export const outOfDomain = ({ name }: Declaration, tuple: Tuple, span: Span): ParseError =>
  new ParseError(
    `${quoted(elementName(name, tuple))} does not exist: its index is outside the set that ${quoted(name)} is declared over.`,
    span,
  );

/** How sets and params differ. Where a function evaluates anything, the dummy indices are bound to the subscripts. */
export interface Rules<Datum, Result> {
  readonly given?: Given<Datum>;
  checkGiven(datum: Datum, tuple: Tuple, span: Span): void;
  /** `row` is that of the element in `given`, or −1. One that is given needs no evaluation. */
  find(tuple: Tuple, row: number, span: Span): Result;
  /** How many numbers and symbols it holds. */
  sizeOf(result: Result): number;
}

/** Finds each element when it is first asked for, and keeps it. The first request also checks all the given data. */
export function elementsOf<Datum, Result>(
  scope: Scope,
  recursion: Recursion,
  declaration: SetDeclaration | ParamDeclaration,
  compile: () => Rules<Datum, Result>,
): Lookup<Result> {
  const { frame } = scope;
  const { budget } = scope.environment;
  const { name, domain, formula, checks, isRecursive } = declaration;
  const parts = [domain, ...(formula ? [formula] : []), ...checks.map(({ operand }) => operand)];
  const depth = 5 + parts.reduce((most, part) => Math.max(most, part.depth), 0);
  const size = parts.reduce((sum, part) => sum + part.size, 20);
  const [keys, results] = [new Tuples(domain.slots.length), [] as Result[]];
  /** Once all the data are checked, their elements are known to exist, and are kept by their rows there. */
  let sound: { rules: Rules<Datum, Result>; keys: Tuples; results: (Result | undefined)[] } | undefined;
  // Compiled on first use, so that a long chain of declarations is not compiled in one deep call.
  let compiled: { rules: Rules<Datum, Result>; enter: (tuple: Tuple) => boolean } | undefined;
  let [checked, isChecking] = [0, false];

  function checkData({ rules, enter }: NonNullable<typeof compiled>): void {
    const { given } = rules;
    if (!given || isChecking || sound) return;
    isChecking = true;
    try {
      for (; checked < given.values.length; checked++) {
        const tuple = tupleAt(given.keys, checked);
        const span = given.spans[checked];
        if (!enter(tuple)) throw outOfDomain(declaration, tuple, span);
        rules.checkGiven(given.values[checked], tuple, span);
      }
      sound = { rules, keys: given.keys, results: new Array<undefined>(checked).fill(undefined) };
    } finally {
      isChecking = false;
    }
  }

  function find(rules: Rules<Datum, Result>, tuple: Tuple, row: number, span: Span): Result {
    const result = rules.find(tuple, row, span);
    budget.spend("stored", tuple.length + rules.sizeOf(result), span);
    return result;
  }

  function compute(tuple: Tuple, span: Span): Result {
    compiled ??= { rules: compile(), enter: domainTest(scope, domain) };
    const { rules, enter } = compiled;
    const outer = isRecursive ? [...frame] : undefined;
    budget.step(size, span);
    checkData(compiled);
    if (!enter(tuple)) throw outOfDomain(declaration, tuple, span);
    const result = find(rules, tuple, rules.given?.keys.indexOf(tuple) ?? -1, span);
    results[keys.add(tuple)] = result;
    outer?.forEach((atom, slot) => (frame[slot] = atom));
    return result;
  }

  return (tuple, span) => {
    const given = sound ? sound.keys.indexOf(tuple) : -1;
    if (sound && given >= 0) return (sound.results[given] ??= find(sound.rules, tuple, given, span));
    const row = keys.indexOf(tuple);
    if (row >= 0) return results[row];
    return recursion.compute({ span, depth, name: () => elementName(name, tuple), run: () => compute(tuple, span) });
  };
}
