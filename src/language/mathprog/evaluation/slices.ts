import type { Domain, Expression } from "../syntax/tree";
import { Tuples, type TupleSet } from "../tuples";
import { tupleOf, type Scope } from "./scope";

export const SELECT = "select members of a set";

/** The rows of a set that a loop must visit, in rising order. */
export type Slicer = (set: TupleSet) => readonly number[];

/** For each component of a set, the value that it must have, if any. */
type Pattern = readonly (Expression | undefined)[];

interface Index {
  readonly keys: Tuples;
  readonly rows: number[][];
}

const INDEXES = new WeakMap<TupleSet, Map<string, Index>>();

/** The rows of a set by some of their components, so that (i, j) in ARCS with a known i does not scan all arcs. */
function indexOf(set: TupleSet, places: readonly number[], key: string, onBuild: () => void): Index {
  let indexes = INDEXES.get(set);
  if (!indexes) INDEXES.set(set, (indexes = new Map<string, Index>()));
  let index = indexes.get(key);
  if (index) return index;
  onBuild();
  indexes.set(key, (index = { keys: new Tuples(places.length), rows: [] }));
  for (let row = 0; row < set.size; row++)
    (index.rows[index.keys.add(places.map((place) => set.at(row, place)))] ??= []).push(row);
  return index;
}

function matching(scope: Scope, source: Expression, pattern: Pattern): Slicer | undefined {
  const fixed = [...pattern.keys()].filter((place) => pattern[place]);
  if (fixed.length === 0) return undefined;
  const values = pattern.filter((value) => value !== undefined);
  const [wanted, key] = [tupleOf(scope, values, SELECT), fixed.join()];
  return (set) => {
    if (set.size === 0) return [];
    const { keys, rows } = indexOf(set, fixed, key, () => scope.environment.budget.step(10 * set.size, source));
    const found = keys.indexOf(wanted());
    return found < 0 ? [] : rows[found];
  };
}

/** The operands of a predicate's first test, if that has this operator. Where it fails, the others are never tried. */
function firstTest(predicate: Expression | undefined, operator: string): readonly Expression[] {
  if (predicate?.kind !== "operation") return [];
  if (predicate.operator === "and") return firstTest(predicate.operands[0], operator);
  return predicate.operator === operator ? predicate.operands : [];
}

/** It is the same object throughout, so its index is built once. */
const isNamedRelation = ({ kind, operands, dimension }: Expression): boolean =>
  kind === "reference" && operands.length === 0 && dimension > 1;

const isDummy = (expression: Expression, slot: number | Expression): boolean =>
  expression.kind === "dummy" && expression.slot === slot;

/** The members of a simple set that stand at `place` in the matching tuples of a relation. */
function relatedBy(scope: Scope, relation: Expression, pattern: Pattern, place: number): Slicer | undefined {
  const [evaluate, slice] = [scope.set(relation), matching(scope, relation, pattern)];
  if (!slice) return undefined;
  return (set) => {
    if (set.size === 0) return [];
    const tuples = evaluate();
    const related = slice(tuples);
    if (related.length > set.size) return Array.from({ length: set.size }, (_, row) => row);
    scope.environment.budget.step(10 * related.length, relation);
    const rows = related.map((row) => set.indexOf([tuples.at(row, place)]));
    return rows.filter((row) => row >= 0).sort((a, b) => a - b);
  };
}

/**
 * Narrows entry `k` of a domain by its fixed components, as in {(i, j) in ARCS} with a known i. It also skips members
 * for which the predicate must fail, so that {(h, j) in ARCS: h = i} and {j in NODES: (i, j) in ARCS} are as quick.
 */
export function slicerOf(scope: Scope, { entries, predicate }: Domain, k: number): Slicer | undefined {
  const { set, places } = entries[k];
  const pattern = places.map((place) => (typeof place === "number" ? undefined : place));
  // Skipping a member must not hide a fault in a later set that depends on it.
  const isRead = entries
    .slice(k + 1)
    .flatMap((later) => [later.set, ...later.places])
    .some((part) => typeof part !== "number" && part.free.some((slot) => places.includes(slot)));
  if (isRead) return matching(scope, set, pattern);

  const unbound = entries.slice(k).flatMap((entry) => entry.places);
  const isKnown = (value: Expression): boolean =>
    value.kind === "literal" || (value.kind === "dummy" && !unbound.includes(value.slot));
  const [member, relation] = firstTest(predicate, "in") as (Expression | undefined)[];
  if (member && relation && places.length === 1 && isNamedRelation(relation)) {
    const place = member.operands.findIndex((part) => isDummy(part, places[0]));
    const others = member.operands.map((part, at) => (at === place ? undefined : part));
    if (place >= 0 && others.every((part) => !part || isKnown(part))) return relatedBy(scope, relation, others, place);
  }
  const sides = isNamedRelation(set) ? firstTest(predicate, "=") : [];
  const equated = (place: number): Expression | undefined =>
    sides.find((side, at) => isKnown(side) && isDummy(sides[1 - at], places[place]));
  return matching(
    scope,
    set,
    pattern.map((value, place) => value ?? equated(place)),
  );
}
