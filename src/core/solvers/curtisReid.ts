import { tabulate } from "../vector";
import type { Triplets } from "./sparse";

const MOST_STEPS = 100;

/** Exponents are rounded afterwards, so a mean square residual of this much in each equation is close enough. */
const CLOSE_ENOUGH = 1e-6;

/** The product of the least-squares problem's normal matrix with a direction. */
function multiplyNormal(
  rows: Int32Array,
  partners: Int32Array,
  weights: Float64Array,
  direction: Float64Array,
  image: Float64Array,
): void {
  image.fill(0);
  for (let k = 0; k < rows.length; k++) {
    const amount = weights[k] * (direction[rows[k]] + direction[partners[k]]);
    image[rows[k]] += amount;
    image[partners[k]] += amount;
  }
}

/**
 * Curtis–Reid scaling (1972): the base-2 exponents of the rows, and after them of the columns, that bring a matrix's
 * entries closest to 1. They solve a weighted least-squares problem on the logarithms, by preconditioned conjugate
 * gradients. An entry whose column is −1 is scaled by its row alone.
 */
export function scalingExponents(
  { row, column, value }: Triplets,
  weights: Float64Array,
  rowCount: number,
  columnCount: number,
): Float64Array {
  const size = rowCount + columnCount;
  const [rows, partners] = [new Int32Array(row), new Int32Array(column)];
  const [diagonal, residual, exponents, direction, image] = tabulate(5, () => new Float64Array(size + 1));
  for (let k = 0; k < rows.length; k++) {
    // Entries without a column share a spare place at the end, which stays 0.
    const partner = (partners[k] = partners[k] < 0 ? size : rowCount + partners[k]);
    const pull = -weights[k] * Math.log2(Math.abs(value[k]));
    diagonal[rows[k]] += weights[k];
    diagonal[partner] += weights[k];
    residual[rows[k]] += pull;
    residual[partner] += pull;
  }
  for (let step = 0, before = Infinity; step < MOST_STEPS; step++) {
    let [now, curvature] = [0, 0];
    for (let k = 0; k < size; k++) now += residual[k] ** 2 / (diagonal[k] || 1);
    if (!(now > CLOSE_ENOUGH * size)) break;
    for (let k = 0; k < size; k++) direction[k] = residual[k] / (diagonal[k] || 1) + (now / before) * direction[k];
    multiplyNormal(rows, partners, weights, direction, image);
    for (let k = 0; k < size; k++) curvature += direction[k] * image[k];
    for (let k = 0; k < size; k++) {
      exponents[k] += (now / curvature) * direction[k];
      residual[k] -= (now / curvature) * image[k];
    }
    before = now;
  }
  return exponents;
}
