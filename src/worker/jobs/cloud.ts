import type { Point } from "../../core/geometry/polygon";
import type { NamedSet } from "../../core/sets/registry";
import type { Sizing } from "../../core/sets/sizing";
import { sampler, type Distribution } from "../../core/stats/sampling";
import { tabulate } from "../../core/vector";

export interface Sampling {
  readonly distribution: Distribution;
  readonly seed: number;
}

/** Samples as seen in a plane, split by membership in the whole set. */
export interface Cloud {
  readonly setId: string;
  readonly inside: Point[];
  readonly outside: Point[];
}

/** `most` samples, or fewer where each is dear, but at least a tenth of that. */
export function affordableSamples({ nominal }: Sizing, most: number): number {
  const count = Math.min(most, Math.max(most / 10, (most * 2500) / nominal.length ** 2));
  return 100 * Math.round(count / 100);
}

export function cloudOf(
  sizing: Sizing,
  { style, set }: NamedSet,
  [i, j]: readonly [number, number],
  { distribution, seed }: Sampling,
): Cloud | undefined {
  if (!sizing.spread) return undefined;
  const cloud: Cloud = { setId: style.id, inside: [], outside: [] };
  const draw = sampler(sizing.nominal, sizing.spread, distribution, seed);
  for (const sample of tabulate(affordableSamples(sizing, 1000), draw)) {
    cloud[set.contains(sample) ? "inside" : "outside"].push([sample[i], sample[j]]);
  }
  return cloud;
}
