import { TOLERANCE } from "../tolerance";
import { distance, multiply, type Vector } from "../vector";
import type { Spread } from "./spread";

/** The shortest u with C^½ u = z. Nothing if z lies off the subspace of a singular C. */
export function whiten(spread: Spread, z: Vector): number[] | undefined {
  const u = multiply(spread.whitener(), z);
  return spread.singular && distance(multiply(spread.root(), u), z) ** 2 > TOLERANCE ? undefined : u;
}
