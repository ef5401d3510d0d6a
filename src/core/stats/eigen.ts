import { EigenvalueDecomposition, Matrix as DenseMatrix } from "ml-matrix";
import { dot, type Matrix } from "../vector";

/** `vectors[i][k]` is entry i of the eigenvector of `values[k]`. */
export interface Eigen {
  readonly values: number[];
  readonly vectors: number[][];
}

export function decompose(symmetric: Matrix): Eigen {
  const found = new EigenvalueDecomposition(new DenseMatrix(symmetric), { assumeSymmetric: true });
  return { values: found.realEigenvalues, vectors: found.eigenvectorMatrix.to2DArray() };
}

/** The matrix with the same eigenvectors and each eigenvalue changed. */
export function recompose({ values, vectors }: Eigen, change: (value: number) => number): number[][] {
  const changed = values.map(change);
  return vectors.map((row) => {
    const weighted = row.map((entry, k) => entry * changed[k]);
    return vectors.map((other) => dot(weighted, other));
  });
}
