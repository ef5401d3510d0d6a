import { norm } from "../vector";
import { naturalSizes } from "./naturalSizes";
import type { Program } from "./program";
import { enter, type Triplets } from "./sparse";

/** A lower bound on a program's optimum, by weak duality. */
export interface DualBound {
  readonly value: number;
  /** The size of the terms that make up the value. */
  readonly size: number;
  /** It is exact for a program whose numbers differ from the given ones by at most this share. */
  readonly error: number;
  /** For each column, the rate at which the optimum rises with the bound that holds it. */
  readonly reducedCost: (column: number) => number;
}

/** The rows, and after them the forms of the cones, with a multiplier for each that is moved into its dual cone. */
function weighted(program: Program, duals: ArrayLike<number>): { matrix: Triplets; limits: number[]; y: number[] } {
  const { entries, cones, rowLower, rowUpper } = program;
  const { row, column, value } = entries;
  const matrix = cones.length > 0 ? { row: [...row], column: [...column], value: [...value] } : entries;
  const limits = [...rowUpper];
  const y = rowLower.map((lower, k) => (lower > -Infinity ? duals[k] : Math.min(0, duals[k])));
  for (const cone of cones) {
    const first = y.length;
    for (const { constant, terms } of cone) {
      for (const term of terms) enter(matrix, y.length, ...term);
      limits.push(-constant);
      y.push(duals[y.length]);
    }
    y[first] = Math.max(y[first], norm(y.slice(first + 1)));
  }
  return { matrix, limits, y };
}

/**
 * The Lagrangian bound: the least value of the Lagrangian within the columns' bounds. It uses only the solver's
 * multipliers, and recomputes the reduced costs. `leastSizes` are the sizes of terms that have cancelled in the
 * program's columns.
 */
export function dualBound(
  program: Program,
  values: ArrayLike<number>,
  duals: ArrayLike<number>,
  leastSizes?: ArrayLike<number>,
): DualBound {
  const { columns, objective } = program;
  const { matrix, limits, y } = weighted(program, duals);
  const costs = new Float64Array(columns.length);
  for (const [column, cost] of objective.terms) costs[column] = cost;
  const transposed = { row: matrix.column, column: matrix.row, value: matrix.value };
  const sizes = naturalSizes({ entries: transposed, constants: costs }, y, new Float64Array(y.length).fill(1)).rows;
  const reduced = costs.slice();
  matrix.row.forEach((row, k) => (reduced[matrix.column[k]] -= matrix.value[k] * y[row]));

  let [value, size, error] = [objective.constant, 0, 0];
  const add = (term: number): void => {
    value += term;
    size += Math.abs(term);
  };
  y.forEach((multiplier, row) => add(multiplier * limits[row]));
  columns.forEach(({ lower, upper }, column) => {
    const cost = reduced[column];
    if (cost === 0) return;
    const [best, share] = [
      cost > 0 ? lower : upper,
      Math.abs(cost) / Math.max(sizes[column], leastSizes?.[column] ?? 0),
    ];
    // A reduced cost that points to an infinite bound is dual infeasible. It counts as an error in the program's
    // numbers, as round-off does.
    if (Number.isFinite(best) && !(share < 1e-13)) return add(cost * best);
    error = Math.max(error, share);
    add(cost * (values[column] ?? 0));
  });
  return { value, size, error, reducedCost: (column) => reduced[column] };
}
