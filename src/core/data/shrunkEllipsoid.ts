import type { Task } from "../task";
import type { Moments, DataMatrix } from "./dataMatrix";
import type { Floors } from "./rangeFit";

/** Without any shrinking, the matrix has no inverse where there are fewer rows than columns. */
export const LEAST_RHO = 0.001;

/** An entry of (1 − ρ)Σ + ρD on the diagonal. */
export const shrunkVariance = ({ variance }: Moments, rho: number, floors: Floors): number =>
  (1 - rho) * variance + rho * Math.max(variance, floors.variance);

/** A typed array's own `from` and `map` are several times slower. */
function filled(length: number, entry: (index: number) => number): Float64Array {
  const vector = new Float64Array(length);
  for (let k = 0; k < length; k++) vector[k] = entry(k);
  return vector;
}

function inner(a: Float64Array, b: Float64Array, length = a.length): number {
  let sum = 0;
  for (let k = 0; k < length; k++) sum += a[k] * b[k];
  return sum;
}

/** The Cholesky factor of ρI + the Gram matrix of some vectors, a row at a time so that it can pause. */
function* factorGram(vectors: readonly Float64Array[], rho: number): Task<Float64Array[]> {
  const factor: Float64Array[] = [];
  for (const [i, vector] of vectors.entries()) {
    const row = new Float64Array(i + 1);
    for (let j = 0; j < i; j++) row[j] = (inner(vector, vectors[j]) - inner(row, factor[j], j)) / factor[j][j];
    row[i] = Math.sqrt(rho + inner(vector, vector) - inner(row, row, i));
    factor.push(row);
    yield (i / vectors.length) ** 2;
  }
  return factor;
}

/** vᵀ(LLᵀ)⁻¹v, by forward substitution. */
function inverseForm(factor: readonly Float64Array[], v: Float64Array): number {
  const solved = new Float64Array(v.length);
  factor.forEach((row, i) => (solved[i] = (v[i] - inner(row, solved, i)) / row[i]));
  return inner(solved, solved);
}

/**
 * The least Ω that holds each of some rows: its squared Mahalanobis distance under the shrunk covariance. Scaled by D,
 * that matrix is ρI + YᵀY, with a row of Y for each training row. The smaller of YᵀY and YYᵀ is factored, the second
 * through Woodbury's identity.
 */
export function* leastOmegas(
  data: DataMatrix,
  training: readonly number[],
  moments: readonly Moments[],
  judged: readonly number[],
  rho: number,
  floors: Floors,
): Task<number[]> {
  const { columns, rows, values } = data;
  const deviations = moments.map(({ variance }) => Math.sqrt(Math.max(variance, floors.variance)));
  const weight = Math.sqrt((1 - rho) / Math.max(1, training.length - 1));
  const means = moments.map(({ mean }) => mean);
  const scaled = (row: number, column: number): number => {
    const offset = values[column * rows + row] - means[column];
    return offset === 0 ? 0 : offset / deviations[column];
  };
  const rowOf = (row: number, times: number): Float64Array => filled(columns, (c) => times * scaled(row, c));
  const wide = columns > training.length;
  const vectors = wide
    ? training.map((row) => rowOf(row, weight))
    : moments.map((_, c) => filled(training.length, (k) => weight * scaled(training[k], c)));
  const factor = yield* factorGram(vectors, rho);
  const omegas: number[] = [];
  for (const row of judged) {
    const v = rowOf(row, 1);
    const length = inner(v, v);
    // The row varies a column that was constant in training.
    if (length === Infinity) omegas.push(Infinity);
    else if (!wide) omegas.push(inverseForm(factor, v));
    else
      omegas.push(
        Math.max(
          0,
          length -
            inverseForm(
              factor,
              Float64Array.from(vectors, (vector) => inner(vector, v)),
            ),
        ) / rho,
      );
    if (omegas.length % 16 === 0) yield 1;
  }
  return omegas;
}
