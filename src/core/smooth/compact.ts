import type { Vector } from "../vector";
import type { TightBounds } from "./bounds";
import type { Distances } from "./closure";

/** The sign of a coefficient that is not always 0. One that may be either has 0. */
export type Sign = -1 | 0 | 1;

/** A pattern of signs under which the worst case is one of a few points that are known beforehand. */
export interface Pattern {
  /** The sign of all the coefficients but the odd one. */
  readonly sign: -1 | 1;
  readonly odd?: number;
}

export function patternOf(signs: ReadonlyMap<number, Sign>): Pattern | undefined {
  const [notPositive, notNegative] = [1, -1].map((sign) =>
    [...signs.keys()].filter((node) => signs.get(node) !== sign),
  );
  if (notPositive.length === 0) return { sign: 1 };
  if (notNegative.length === 0) return { sign: -1 };
  if (notNegative.length === 1) return { sign: -1, odd: notNegative[0] };
  return notPositive.length === 1 ? { sign: 1, odd: notPositive[0] } : undefined;
}

/** A member of the set, one coordinate at a time: a constraint asks only for those that it has. */
export type Candidate = (node: number) => number;

/**
 * The others want to be at their `home` bound, and the odd one drags them along as it moves away from its own. The
 * value is concave and piecewise linear in its position, so the worst is at an end or where another starts to follow.
 */
export function candidatesOf(
  { sign, odd }: Pattern,
  signs: ReadonlyMap<number, Sign>,
  { lower, upper }: TightBounds,
  distancesFrom: Distances,
): Candidate[] {
  const [home, away]: Vector[] = sign > 0 ? [upper, lower] : [lower, upper];
  if (odd === undefined) return [(node): number => home[node]];
  const distance = distancesFrom(odd);
  // Times −sign, the mirror image is the same as the case of one positive coefficient.
  const end = -sign * away[odd];
  const followers = [...signs.keys()].filter((node) => node !== odd || signs.get(node) === 0);
  const stops = new Set([...followers.map((node) => Math.min(end, -sign * home[node] + distance[node])), end]);
  return [...stops]
    .sort((a, b) => a - b)
    .map((stop) => (node) => Math.min(upper[node], Math.max(lower[node], -sign * (stop - distance[node]))) + 0);
}
