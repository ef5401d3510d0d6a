import { addTo, affine, times } from "@/core/solvers/affine";
import { dualBound, type DualBound } from "@/core/solvers/dualBound";
import { enter } from "@/core/solvers/sparse";
import type { Duals } from "./restrictedMaster";
import type { Shape } from "./shape";
import type { Slopes } from "./slopes";

/**
 * A lower bound on the optimum over all coefficients. Requiring each robust row at just one member of the set relaxes
 * the model, so the Lagrangian bound of that linear program holds for the model, however the points were found.
 * `certain` starts with the multipliers of the rows that are not robust.
 */
export function certify(
  { program: whole, size, bases, axisOf, factors, rest }: Slopes,
  shape: Shape,
  values: Float64Array,
  certain: ArrayLike<number>,
  { weights, points: found }: Duals,
): DualBound {
  const [program, points] = [whole.copy(), found.slice()];
  const duals = [
    ...Array.from({ length: whole.rowCount }, (_, row) => certain[row]),
    ...weights.map((weight) => -weight),
  ];
  weights.forEach((weight, row) => weight > 0 && shape.admit(points.subarray(row * size, (row + 1) * size)));
  // A factor may be 0 by the choice of the point, so the size of a column's terms is taken over the whole set.
  const sizes = new Float64Array(axisOf.length);
  const forms = bases.map((base) => times(base, 1));
  for (const [place, form] of rest) {
    const row = Math.floor(place / size);
    addTo(forms[row], form, points[place]);
    for (const [column, value] of form.terms) sizes[column] += weights[row] * Math.abs(value);
  }
  for (const form of forms) program.addRow(form);
  // The coefficients are many, so their terms are summed into one row, whose multiplier is 1.
  const sum = program.addRow(affine());
  for (let column = 0; column < axisOf.length; column++) {
    let cost = 0;
    for (let k = factors.starts[column]; k < factors.starts[column + 1]; k++) {
      const row = factors.indices[k];
      cost += weights[row] * factors.values[k] * points[row * size + axisOf[column]];
      sizes[column] += weights[row] * Math.abs(factors.values[k]);
    }
    enter(program.entries, sum, column, cost);
  }
  return dualBound(program, values, [...duals, -1], sizes);
}
