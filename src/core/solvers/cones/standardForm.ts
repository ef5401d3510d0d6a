import { valueAt } from "../affine";
import type { Answer, Program, Status } from "../program";
import { compress, type Compressed } from "../sparse";

/** Minimise c · x with s = b − A x in the cones: zeros first, then nonnegatives, then second-order cones. */
export interface StandardForm {
  /** A, row by row. */
  readonly matrix: Compressed;
  readonly b: Float64Array;
  readonly c: Float64Array;
  readonly equations: number;
  /** The first row of each second-order cone, and after them the number of rows. */
  readonly heads: Int32Array;
}

/** `z` has a multiplier for each row, with Aᵀ z + c = 0. */
export type Outcome =
  | { readonly status: "optimal"; readonly x: ArrayLike<number>; readonly z: ArrayLike<number> }
  | { readonly status: Exclude<Status, "optimal"> };

/** A program as a cone solver takes it, and the way back for its outcome. */
export function standardFormOf(program: Program): { form: StandardForm; answerOf: (outcome: Outcome) => Answer } {
  const { columns, cones, entries, objective, rowLower, rowUpper } = program;
  const b: number[] = [];
  const places = new Int32Array(program.rowCount);
  const bounds: (readonly [row: number, column: number, sign: number])[] = [];
  const addLinear = (equal: boolean): number => {
    rowUpper.forEach((upper, row) => rowLower[row] > -Infinity === equal && (places[row] = b.push(upper) - 1));
    columns.forEach(({ lower, upper }, column) => {
      if ((lower === upper) !== equal) return;
      if (lower > -Infinity && !equal) bounds.push([b.push(-lower) - 1, column, -1]);
      if (upper < Infinity) bounds.push([b.push(upper) - 1, column, 1]);
    });
    return b.length;
  };
  const [equations, linear] = [addLinear(true), addLinear(false)];
  const heads = new Int32Array(cones.length + 1).fill(linear);
  cones.forEach((cone, k) => (heads[k + 1] = heads[k] + cone.length));
  const forms = cones.flat();
  for (const { constant } of forms) b.push(constant);
  const matrix = compress(b.length, (visit) => {
    entries.row.forEach((row, k) => visit(places[row], entries.column[k], entries.value[k]));
    for (const bound of bounds) visit(...bound);
    forms.forEach(({ terms }, k) => terms.forEach((value, column) => visit(linear + k, column, -value)));
  });
  const c = new Float64Array(columns.length);
  for (const [column, cost] of objective.terms) c[column] = cost;

  function answerOf(outcome: Outcome): Answer {
    if (outcome.status !== "optimal") return { status: outcome.status, objective: NaN, values: [] };
    const { status, x, z } = outcome;
    const duals = Array.from(places, (place) => -z[place]).concat(Array.from(z).slice(linear));
    return { status, objective: valueAt(objective, x), values: x, duals };
  }
  return { form: { matrix, b: Float64Array.from(b), c, equations, heads }, answerOf };
}
