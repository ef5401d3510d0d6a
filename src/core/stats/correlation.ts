import { tidy } from "../tolerance";
import type { Matrix, Vector } from "../vector";

export function deviationsOf(covariance: Matrix): number[] {
  return covariance.map((row, i) => Math.sqrt(Math.max(0, row[i])));
}

/** A constant has a row of zeros, its diagonal entry too. */
export function correlationOf(covariance: Matrix): number[][] {
  const sigma = deviationsOf(covariance);
  return covariance.map((row, i) =>
    row.map((value, j) => (sigma[i] * sigma[j] === 0 ? 0 : i === j ? 1 : value / (sigma[i] * sigma[j]))),
  );
}

export function symmetrised(matrix: Matrix): number[][] {
  return matrix.map((row, i) => row.map((value, j) => (value + matrix[j][i]) / 2));
}

/** Exactly symmetric, and with the given variances unchanged on the diagonal. */
export function covarianceOf(variances: Vector, correlation: (i: number, j: number) => number): number[][] {
  const sigma = variances.map(Math.sqrt);
  const below = (i: number, j: number): number => tidy(sigma[i] * sigma[j] * correlation(i, j));
  return variances.map((variance, i) =>
    variances.map((_, j) => (i === j ? variance : below(Math.max(i, j), Math.min(i, j)))),
  );
}

export function variancesOf(covariance: Matrix): number[] {
  return covariance.map((row, i) => Math.max(0, row[i]));
}
