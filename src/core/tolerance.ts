/** Relative error that a chain of additions may leave. Differences below it are ties. */
export const ROUNDOFF = 1e-12;

/** Relative error allowed where eigenvectors or a user's rounded figures take part: membership, rank, symmetry. */
export const TOLERANCE = 1e-9;

/** Drops binary noise, so that 0.1 + 0.2 is stored as 0.3. */
export function tidy(value: number): number {
  return Number(value.toPrecision(14)) + 0;
}
