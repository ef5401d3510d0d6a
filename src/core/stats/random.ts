import { randomLcg } from "d3";

export type Random = () => number;

export function seededUniform(seed: number): Random {
  // The generator is linear, so neighbouring seeds would give related streams. Scatter them first.
  const mixed = Math.imul(seed ^ (seed >>> 15) ^ 0x9e3779b9, 0x85ebca6b);
  return randomLcg((Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 0) / 2 ** 32);
}
