import { lazy } from "../lazy";
import { decompose } from "../stats/eigen";
import type { Spread } from "../stats/spread";
import { TOLERANCE } from "../tolerance";
import { largest, tabulate, type Vector } from "../vector";
import type { History } from "./history";
import type { Dispersion } from "./routeForm";
import { apply, combine } from "./rowProducts";

export function dispersionOfSpread({ sigma, correlation, root }: Spread): Dispersion {
  return {
    sigma,
    correlate: (vector) => Array.from(combine(correlation, vector)),
    root: (vector) => Array.from(combine(root(), vector)),
  };
}

/** The rotated box needs the eigenvectors of a matrix whose side is the lesser of the counts of roads and days. */
export const MOST_DECOMPOSED = 600;

/**
 * A factor B with C^½ = B Bᵀ, from a factor Z with C = Z Zᵀ. It decomposes the smaller of Z Zᵀ and Zᵀ Z, which have the
 * same nonzero eigenvalues.
 */
function rootFactor(z: readonly Float64Array[]): Float64Array[] {
  const wide = z.length <= z[0].length;
  const side = wide ? z : tabulate(z[0].length, (day) => Float64Array.from(z, (row) => row[day]));
  const { values, vectors } = decompose(side.map((row) => apply(side, row)));
  const noise = TOLERANCE * largest(values, 1);
  const kept = [...values.keys()].filter((k) => values[k] > noise);
  const scaled = vectors.map((row) => Float64Array.from(kept, (k) => row[k] * values[k] ** (wide ? 0.25 : -0.25)));
  return wide ? scaled : z.map((row) => combine(scaled, row));
}

/** The sample covariance of the ratios, without ever forming a matrix with a row and a column for each road. */
export function dispersionOfHistory({ ratios, sigma }: History): Dispersion {
  const days = ratios[0].length;
  const z = ratios.map((row, arc) =>
    row.map((ratio) => (sigma[arc] > 0 ? (ratio - 1) / sigma[arc] / Math.sqrt(days - 1) : 0)),
  );
  const factor = lazy(() => rootFactor(z));
  const root = (vector: Vector): Vector => apply(factor(), combine(factor(), vector));
  return {
    sigma,
    correlate: (vector) => apply(z, combine(z, vector)),
    root: Math.min(z.length, days) <= MOST_DECOMPOSED ? root : undefined,
  };
}
