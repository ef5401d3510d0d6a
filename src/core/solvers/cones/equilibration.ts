import type { Outcome, StandardForm } from "./standardForm";
import { largestSize } from "./vectors";

const PASSES = 4;

/**
 * Ruiz's (2001) scaling, which brings the largest entry of each row and column near 1. The rows of a cone share one
 * factor, so that it stays a cone. The largest of b, and of c, then becomes 1.
 */
export function equilibrated(given: StandardForm): { form: StandardForm; restore: (outcome: Outcome) => Outcome } {
  const { heads, matrix } = given;
  const { starts, indices } = matrix;
  const values = matrix.values.slice();
  const [rows, columns] = [given.b.map(() => 1), given.c.map(() => 1)];
  for (let pass = 0; pass < PASSES; pass++) {
    const [ofRows, ofColumns] = [new Float64Array(rows.length), new Float64Array(columns.length)];
    for (let row = 0; row < rows.length; row++)
      for (let k = starts[row]; k < starts[row + 1]; k++) {
        ofRows[row] = Math.max(ofRows[row], Math.abs(values[k]));
        ofColumns[indices[k]] = Math.max(ofColumns[indices[k]], Math.abs(values[k]));
      }
    for (let cone = 0; cone + 1 < heads.length; cone++) {
      const own = ofRows.subarray(heads[cone], heads[cone + 1]);
      own.fill(largestSize(own));
    }
    for (let k = 0; k < rows.length; k++) rows[k] *= ofRows[k] = 1 / Math.sqrt(ofRows[k] || 1);
    for (let k = 0; k < columns.length; k++) columns[k] *= ofColumns[k] = 1 / Math.sqrt(ofColumns[k] || 1);
    for (let row = 0; row < rows.length; row++)
      for (let k = starts[row]; k < starts[row + 1]; k++) values[k] *= ofRows[row] * ofColumns[indices[k]];
  }
  const [b, c] = [given.b.map((value, k) => value * rows[k]), given.c.map((value, k) => value * columns[k])];
  const [primal, dual] = [largestSize(b) || 1, largestSize(c) || 1];
  return {
    form: {
      ...given,
      matrix: { starts, indices, values },
      b: b.map((value) => value / primal),
      c: c.map((value) => value / dual),
    },
    restore: (outcome) =>
      outcome.status === "optimal"
        ? {
            ...outcome,
            x: columns.map((unit, k) => primal * unit * outcome.x[k]),
            z: rows.map((unit, k) => dual * unit * outcome.z[k]),
          }
        : outcome,
  };
}
