import type { Atom, Tuple } from "../atoms";
import type { Domain, Entry } from "../syntax/tree";
import { Product, Tuples, type TupleSet } from "../tuples";
import { atomOf, tupleFrom, type Scope } from "./scope";
import { SELECT, slicerOf, type Slicer } from "./slices";

/** A pass of a loop. It returns true to end the loop. */
type Visit = () => boolean;

function entryLoop(
  scope: Scope,
  { set: source, places }: Entry,
  slice: Slicer | undefined,
  weight: number,
  inner: Visit,
): Visit {
  const { frame } = scope;
  const { budget } = scope.environment;
  const evaluate = scope.set(source);
  const slots = places.map((place) => (typeof place === "number" ? place : -1));
  const visit = (set: TupleSet, row: number): boolean => {
    for (let place = 0; place < slots.length; place++) if (slots[place] >= 0) frame[slots[place]] = set.at(row, place);
    budget.step(weight, source);
    return inner();
  };
  return () => {
    const set = evaluate();
    if (slice) return slice(set).some((row) => visit(set, row));
    budget.expect("steps", set.size, source);
    for (let row = 0; row < set.size; row++) if (visit(set, row)) return true;
    return false;
  };
}

export interface Loop {
  /** Binds the dummy indices to each tuple in turn, and tells whether `visit` ended the loop. */
  run(visit: Visit): boolean;
  /** The number of tuples, where that is known without running the loop. */
  count(): number | undefined;
}

/** The sets of a domain's entries, if none depends on another or selects members. */
function factorsOf(scope: Scope, { entries, slots }: Domain): (() => TupleSet)[] | undefined {
  const isProduct = entries.every(
    ({ set, places }) =>
      places.every((place) => typeof place === "number") && !set.free.some((slot) => slots.includes(slot)),
  );
  return isProduct ? entries.map(({ set }) => scope.set(set)) : undefined;
}

/** `bodySize` is the work of one pass. */
export function loopOf(scope: Scope, domain: Domain, bodySize: number): Loop {
  const { entries, predicate } = domain;
  const holds = predicate && scope.condition(predicate);
  // A recursive param enters a loop again from within its body, so the visitor is put back afterwards.
  let current: Visit;
  let start: Visit = holds ? (): boolean => holds() && current() : (): boolean => current();
  const slicers = entries.map((_, k) => slicerOf(scope, domain, k));
  for (let k = entries.length - 1; k >= 0; k--)
    start = entryLoop(scope, entries[k], slicers[k], domain.size + (k === entries.length - 1 ? bodySize : 0), start);

  const sets = slicers.some(Boolean) ? undefined : factorsOf(scope, domain);
  const candidates = (): number | undefined => sets?.reduce((product, set) => product && product * set().size, 1);
  return {
    count: (): number | undefined => (predicate ? undefined : candidates()),
    run(visit): boolean {
      if (entries.length > 1) scope.environment.budget.expect("steps", candidates() ?? 0, domain);
      const outer = current;
      current = visit;
      try {
        return start();
      } finally {
        current = outer;
      }
    },
  };
}

export function bind({ frame }: Scope, { slots }: Domain, tuple: Tuple): void {
  for (let place = 0; place < slots.length; place++) frame[slots[place]] = tuple[place];
}

export const boundTuple = ({ frame }: Scope, { slots }: Domain): Atom[] => slots.map((slot) => frame[slot]);

/** Binds the dummy indices to a tuple, and tells whether it lies in the domain. */
export function domainTest(scope: Scope, domain: Domain): (tuple: Tuple) => boolean {
  const { frame } = scope;
  const tests = domain.entries.map(({ set, places }) => {
    const has = scope.member(set);
    const member = tupleFrom(
      places.map((place) => (typeof place === "number" ? (): Atom => frame[place] : atomOf(scope, place, SELECT))),
    );
    return (): boolean => has(member());
  });
  if (domain.predicate) tests.push(scope.condition(domain.predicate));
  return (tuple) => {
    bind(scope, domain, tuple);
    for (let k = 0; k < tests.length; k++) if (!tests[k]()) return false;
    return true;
  };
}

/** All the tuples of a declaration's domain, which count against a limit. */
export function expand(scope: Scope, domain: Domain, resource: "variables" | "constraints" | "members"): TupleSet {
  const { budget } = scope.environment;
  const [loop, tuples] = [loopOf(scope, domain, 10), new Tuples(domain.slots.length)];
  const count = loop.count() ?? 0;
  budget.expect(resource, count, domain);
  const factors = count > 0 && factorsOf(scope, domain);
  if (factors) {
    budget.step(count * (10 + domain.size), domain);
    return new Product(factors.map((factor) => factor()));
  }
  loop.run(() => {
    budget.expect(resource, tuples.add(boundTuple(scope, domain)) + 1, domain);
    return false;
  });
  return tuples;
}
