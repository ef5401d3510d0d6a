import { lazy } from "@/core/lazy";
import { BlockSystem, type Block } from "@/core/solvers/ldl/blockSystem";
import type { Slopes } from "./slopes";

/** The rows that have a multiplier. Their points stand one after the other in this order. */
export interface Binding {
  readonly rows: readonly number[];
  readonly weights: Float64Array;
  /** For each coordinate of each point, whether it may not move. */
  readonly held: Uint8Array;
}

/**
 * The reduced costs of the coefficients, as linear functions of the rows' worst points under fixed multipliers. The
 * points are dual feasible if all of them are 0. A coefficient whose rows have no multiplier has no equation, and the
 * equations of one coordinate share no unknown with those of another.
 */
export class Balance {
  /** The coefficient of each equation. */
  readonly columns: number[] = [];
  /** The equations, each scaled to the length 1. In `free` the terms of held coordinates are 0. */
  private readonly starts: Int32Array;
  private readonly places: Int32Array;
  private readonly factors: Float64Array;
  private readonly free: Float64Array;
  /** Of each equation: the most that it can be off, and its unknown in `system`. */
  private readonly sizes: Float64Array;
  private readonly unknowns: Int32Array;
  private readonly system: () => BlockSystem;
  private solution = new Float64Array();

  /** The equations give way by the `softness` ε. Where they cannot all hold, that leads to their least-squares fit. */
  constructor(
    slopes: Slopes,
    { rows, weights, held }: Binding,
    private readonly softness: number,
  ) {
    const [most, terms] = [slopes.axisOf.length, slopes.factors.values.length];
    [this.starts, this.unknowns, this.places] = [new Int32Array(most + 1), new Int32Array(most), new Int32Array(terms)];
    [this.factors, this.free] = [new Float64Array(terms), new Float64Array(terms)];
    this.sizes = new Float64Array(most);
    const offsets = new Int32Array(weights.length);
    rows.forEach((row, k) => (offsets[row] = k * slopes.size));
    const firsts = [0];
    slopes.blocks.forEach((block, axis) => {
      for (const column of block) this.addEquation(slopes, column, weights, offsets, held);
      firsts[axis + 1] = this.columns.length;
    });
    this.system = lazy(() => this.factorise(firsts, held.length));
  }

  /** Each reduced cost, as a share of the most that it could be. */
  errors(points: Float64Array): Float64Array {
    const errors = new Float64Array(this.columns.length);
    for (let k = 0; k < errors.length; k++) errors[k] = Math.abs(this.residual(k, points)) / this.sizes[k];
    return errors;
  }

  /** Moves the coordinates that are not held most of the way to the nearest points that solve the equations. */
  project(points: Float64Array): void {
    const system = this.system();
    const { starts, places, free, unknowns, solution } = this;
    const count = this.columns.length;
    solution.fill(0);
    for (let k = 0; k < count; k++) solution[unknowns[k]] = -this.residual(k, points);
    system.solve(solution);
    for (let k = 0; k < count; k++) {
      const multiplier = solution[unknowns[k]];
      for (let at = starts[k], end = starts[k + 1]; at < end; at++) points[places[at]] -= free[at] * multiplier;
    }
  }

  /** The multipliers of the last projection are a direction in which the plan improves. This is its size in one place. */
  promise(equation: number): number {
    return Math.abs(this.solution[this.unknowns[equation]]);
  }

  private residual(equation: number, points: Float64Array): number {
    const { starts, places, factors } = this;
    let sum = 0;
    for (let k = starts[equation], end = starts[equation + 1]; k < end; k++) sum += factors[k] * points[places[k]];
    return sum;
  }

  private addEquation(
    slopes: Slopes,
    column: number,
    weights: Float64Array,
    offsets: Int32Array,
    held: Uint8Array,
  ): void {
    const { starts, indices, values } = slopes.factors;
    const { places, factors, free } = this;
    const equation = this.columns.length;
    const first = this.starts[equation];
    let end = first;
    let sum = 0;
    let squares = 0;
    for (let k = starts[column]; k < starts[column + 1]; k++) {
      const factor = values[k] * weights[indices[k]];
      if (factor === 0) continue;
      places[end] = offsets[indices[k]] + slopes.axisOf[column];
      factors[end++] = factor;
      sum += Math.abs(factor);
      squares += factor * factor;
    }
    if (end === first) return;
    const length = Math.sqrt(squares);
    for (let k = first; k < end; k++) {
      factors[k] /= length;
      free[k] = held[places[k]] ? 0 : factors[k];
    }
    this.columns.push(column);
    this.starts[equation + 1] = end;
    this.sizes[equation] = sum / length;
  }

  /** `firsts` are the first equations of the coordinates. */
  private factorise(firsts: readonly number[], places: number): BlockSystem {
    const nodeOf = new Int32Array(places);
    const axes = [...firsts.keys()].filter((axis) => firsts[axis] < firsts[axis + 1]);
    const system = new BlockSystem(axes.map((axis) => this.blockOf(firsts[axis], firsts[axis + 1], nodeOf)));
    axes.forEach((axis, block) => {
      for (let k = firsts[axis]; k < firsts[axis + 1]; k++) this.unknowns[k] = system.starts[block] + k - firsts[axis];
    });
    this.solution = new Float64Array(system.starts[axes.length]);
    return system;
  }

  /**
   * The matrix [−ε Bᵀ; B I] of some equations B. A coordinate that stands in only one of them is eliminated at once.
   * `nodeOf` is 0 at their places, and is used up.
   */
  private blockOf(from: number, to: number, nodeOf: Int32Array): Block {
    const { starts, places, free } = this;
    const terms = starts[to] - starts[from];
    let size = to - from;
    for (let k = starts[from]; k < starts[to]; k++)
      if (nodeOf[places[k]] <= 0) nodeOf[places[k]] = nodeOf[places[k]] === 0 ? -1 : size++;
    const [diagonal, values] = [new Float64Array(size).fill(1), new Float64Array(terms)];
    const [first, second] = [new Int32Array(terms), new Int32Array(terms)];
    let count = 0;
    for (let equation = from; equation < to; equation++) {
      let pivot = -this.softness;
      for (let k = starts[equation]; k < starts[equation + 1]; k++)
        if (nodeOf[places[k]] < 0) pivot -= free[k] * free[k];
        else {
          first[count] = equation - from;
          second[count] = nodeOf[places[k]];
          values[count++] = free[k];
        }
      diagonal[equation - from] = pivot;
    }
    return {
      diagonal,
      first: first.subarray(0, count),
      second: second.subarray(0, count),
      values: values.subarray(0, count),
    };
  }
}
