import { affine, sizeAt, valueAt, type Affine, type Term } from "@/core/solvers/affine";
import { FREE, NONNEGATIVE, Program } from "@/core/solvers/program";
import { enter } from "@/core/solvers/sparse";
import type { Limit, Shape } from "./shape";
import type { Slopes } from "./slopes";

/** What has entered a master: the column of a coefficient, or one of the set's limits for one row. */
export type Addition = number | readonly [row: number, ...Limit];

/** Far below HiGHS's tolerance on a reduced cost, since the proof rests on worst points that keep every limit. */
const LEAST_GAIN = 1e-9;

/** Smaller multipliers are a solver's noise, and so are slopes whose terms cancel to this share. */
const NOISE = 1e-11;

/** The dual solution of a robust program: each row's multiplier, and its worst point. */
export interface Duals {
  readonly weights: Float64Array;
  /** Row by row. The master gives only the coordinates in which a row has a slope, and the others are 0. */
  readonly points: Float64Array;
}

/**
 * The robust counterpart with most coefficients held at 0. Most slopes are then 0 too, and need neither rows nor dual
 * variables. An `elastic` one minimises the rows' violations instead, which is phase one.
 */
export class RestrictedMaster {
  readonly program = new Program();
  /** In order, so that the same program can be built again. */
  readonly additions: Addition[] = [];
  /** For each slope, whether the master has it. */
  readonly balanced: Uint8Array;
  /** For each of the model's columns, its own here, or −1. */
  private readonly columnOf: Int32Array;
  /** For each slope, the row that balances it, or −1. */
  private readonly equations: Int32Array;
  private readonly rows: { readonly main: number; readonly support: number[]; dualize(limit: Limit): boolean }[];
  private readonly limits = new Set<number>();

  constructor(
    private readonly slopes: Slopes,
    private readonly shape: Shape,
    additions: readonly Addition[],
    elastic: boolean,
  ) {
    const { program } = this;
    const { program: whole, bases, axisOf, rest, size } = slopes;
    this.columnOf = axisOf.map((axis, column) => (axis < 0 ? program.addColumn(whole.columns[column]) : -1));
    program.objective = elastic ? affine() : this.renumbered(whole.objective);
    whole.rowUpper.forEach((upper, row) => program.addRow(affine(-upper), whole.rowLower[row] === upper ? "=" : "<="));
    const { row, column, value } = whole.entries;
    row.forEach((each, k) => enter(program.entries, each, this.columnOf[column[k]], value[k]));
    this.equations = new Int32Array(bases.length * size).fill(-1);
    this.balanced = new Uint8Array(this.equations.length);
    this.rows = bases.map((base, row) => {
      const main = program.addRow(this.renumbered(base));
      if (elastic) program.objective.terms.set(program.addColumn(NONNEGATIVE, [[main, -1]]), 1);
      return {
        main,
        support: [],
        dualize: shape.dualizer(program, main, this.equations.subarray(row * size, (row + 1) * size)),
      };
    });

    for (const [place, form] of rest) this.balance(place, this.renumbered(form, -1));
    for (const each of additions) this.add(each);
  }

  has(column: number): boolean {
    return this.columnOf[column] >= 0;
  }

  /** Passes over what is there already, and what does not fit this model. Says whether the master grew. */
  add(addition: Addition): boolean {
    const added = typeof addition === "number" ? this.addCoefficient(addition) : this.addLimit(...addition);
    if (added) this.additions.push(addition);
    return added;
  }

  /** Pricing of the set's limits, for the rows that have a multiplier. Says whether any entered. */
  priceLimits({ weights, points }: Duals): boolean {
    const { size } = this.slopes;
    const before = this.additions.length;
    this.rows.forEach(({ support }, row) => {
      if (weights[row] === 0) return;
      const point = points.subarray(row * size, (row + 1) * size);
      for (const ends of this.shape.broken(point, support, LEAST_GAIN / weights[row])) this.add([row, ...ends]);
    });
    return this.additions.length > before;
  }

  /** A solution in the model's own columns. */
  valuesOf(found: ArrayLike<number>): Float64Array {
    const values = new Float64Array(this.columnOf.length);
    for (let k = 0; k < values.length; k++) if (this.has(k)) values[k] = found[this.columnOf[k]];
    return values;
  }

  dualsOf(duals: ArrayLike<number>): Duals {
    const { size } = this.slopes;
    const weights = Float64Array.from(this.rows, ({ main }) => (-duals[main] > NOISE ? -duals[main] : 0));
    const points = new Float64Array(this.equations.length);
    this.rows.forEach(({ support }, row) => {
      if (weights[row] > 0)
        for (const axis of support) points[row * size + axis] = duals[this.equations[row * size + axis]] / weights[row];
    });
    return { weights, points };
  }

  /** Each slope at these values of the model's columns. */
  slopesAt(values: Float64Array): Float64Array {
    const { size, axisOf, factors, rest } = this.slopes;
    const [sums, sizes] = [new Float64Array(this.equations.length), new Float64Array(this.equations.length)];
    for (const [place, form] of rest) [sums[place], sizes[place]] = [valueAt(form, values), sizeAt(form, values)];
    axisOf.forEach((axis, column) => {
      if (axis < 0 || Math.abs(values[column]) <= NOISE) return;
      for (let k = factors.starts[column]; k < factors.starts[column + 1]; k++) {
        const [place, term] = [factors.indices[k] * size + axis, factors.values[k] * values[column]];
        sums[place] += term;
        sizes[place] += Math.abs(term);
      }
    });
    for (let k = 0; k < sums.length; k++) if (Math.abs(sums[k]) <= 100 * NOISE * sizes[k]) sums[k] = 0;
    return sums;
  }

  private renumbered({ constant, terms }: Affine, sign = 1): Affine {
    const form = affine(sign * constant);
    for (const [column, value] of terms) form.terms.set(this.columnOf[column], sign * value);
    return form;
  }

  private balance(place: number, form = affine()): number {
    const { size } = this.slopes;
    const row = this.rows[Math.floor(place / size)];
    const equation = (this.equations[place] = this.program.addRow(form, "="));
    this.balanced[place] = 1;
    row.support.push(place % size);
    for (const sign of [1, -1])
      this.program.addColumn(NONNEGATIVE, [
        [row.main, 1],
        [equation, sign],
      ]);
    return equation;
  }

  private addCoefficient(column: number): boolean {
    const { size, axisOf, factors } = this.slopes;
    if (!(axisOf[column] >= 0) || this.has(column)) return false;
    const entries: Term[] = [];
    for (let k = factors.starts[column]; k < factors.starts[column + 1]; k++) {
      const place = factors.indices[k] * size + axisOf[column];
      entries.push([this.equations[place] < 0 ? this.balance(place) : this.equations[place], -factors.values[k]]);
    }
    this.columnOf[column] = this.program.addColumn(FREE, entries);
    return true;
  }

  private addLimit(row: number, ...limit: Limit): boolean {
    const { size } = this.slopes;
    const key = (row * size + limit[0]) * (size + 1) + limit[1];
    if (this.limits.has(key) || !this.rows[row].dualize(limit)) return false;
    this.limits.add(key);
    return true;
  }
}
