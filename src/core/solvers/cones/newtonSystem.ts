import { Factor } from "../ldl/factor";
import type { Pattern } from "../ldl/pattern";
import type { Structure } from "../ldl/structure";
import type { ConeScaling } from "./coneScaling";
import type { StandardForm } from "./standardForm";
import { addMultiple, largestSize } from "./vectors";

/**
 * The factors are those of a matrix whose diagonal is this much further from 0, and refinement takes that out again.
 * Free columns in equations magnify round-off by its inverse, so the next is taken once that has spoilt a pivot.
 */
const REGULARISATIONS = [1e-9, 3e-8, 1e-6];

const MOST_REFINEMENTS = 8;

/**
 * The nodes are the columns, one for each cone, and the rows. A cone's node carries the term 2 w wᵀ of W², which would
 * be dense. What remains of −W² has the wrong sign in the cone's first row, but once the cone's node is eliminated the
 * matrix is quasi-definite again. So with that row after that node, the sign of every pivot is known.
 */
export function newtonPattern({ matrix: { starts, indices }, b, c, heads }: StandardForm): Pattern {
  const firstRow = c.length + heads.length - 1;
  const first = new Int32Array(indices.length + b.length - heads[0]);
  const [second, after] = [first.slice(), new Int32Array(firstRow + b.length).fill(-1)];
  first.set(indices);
  for (let row = 0; row < b.length; row++) second.fill(firstRow + row, starts[row], starts[row + 1]);
  for (let cone = 0, k = indices.length; cone + 1 < heads.length; cone++) {
    after[firstRow + heads[cone]] = c.length + cone;
    for (let row = heads[cone]; row < heads[cone + 1]; row++, k++) {
      first[k] = c.length + cone;
      second[k] = firstRow + row;
    }
  }
  return { size: after.length, first, second, after };
}

/** A vector of the system, with views of its two parts. */
export interface Stacked {
  readonly all: Float64Array;
  readonly x: Float64Array;
  readonly z: Float64Array;
}

/** The equations Aᵀ z = p and A x − W² z = q, which each step solves for several p and q. */
export class NewtonSystem {
  private readonly factor: Factor;
  private readonly diagonal: Float64Array;
  private readonly values: Float64Array;
  private readonly firstRow: number;
  private readonly residual: Float64Array;
  private readonly trial: Float64Array;
  private level = 0;

  constructor(
    private readonly form: StandardForm,
    private readonly pattern: Pattern,
    structure: Structure,
  ) {
    const { size, first } = pattern;
    this.firstRow = size - form.b.length;
    this.factor = new Factor(structure, new Int8Array(size).fill(1).fill(-1, this.firstRow));
    this.diagonal = new Float64Array(size).fill(1, form.c.length, this.firstRow);
    this.values = new Float64Array(first.length);
    this.values.set(form.matrix.values);
    [this.residual, this.trial] = [new Float64Array(size), new Float64Array(size)];
  }

  vector(): Stacked {
    const all = new Float64Array(this.pattern.size);
    return { all, x: all.subarray(0, this.form.c.length), z: all.subarray(this.firstRow) };
  }

  factorise({ w, eta }: ConeScaling): void {
    const { diagonal, values, firstRow } = this;
    const { equations, heads, matrix } = this.form;
    for (let row = equations; row < heads[0]; row++) diagonal[firstRow + row] = -w[row] * w[row];
    for (let cone = 0, k = matrix.values.length; cone < eta.length; cone++) {
      for (let row = heads[cone]; row < heads[cone + 1]; row++) {
        diagonal[firstRow + row] = -eta[cone] * eta[cone];
        values[k++] = Math.SQRT2 * eta[cone] * w[row];
      }
      diagonal[firstRow + heads[cone]] *= -1;
    }
    for (; ; this.level++) {
      this.factor.factorise(diagonal, values, REGULARISATIONS[this.level]);
      if (this.factor.replaced === 0 || this.level + 1 === REGULARISATIONS.length) return;
    }
  }

  /** Iterative refinement goes on while it helps, until the residual is the share `tolerance` of the right-hand side. */
  solve({ all: given }: Stacked, { all: solution }: Stacked, tolerance: number): void {
    const { factor, residual, trial } = this;
    solution.set(given);
    factor.solve(solution);
    const wanted = tolerance * largestSize(given);
    let error = this.errorOf(solution, given);
    for (let round = 0; round < MOST_REFINEMENTS && error > wanted; round++) {
      factor.solve(residual);
      trial.set(solution);
      addMultiple(trial, residual, 1);
      const next = this.errorOf(trial, given);
      // Equations that contradict each other leave a residual that no round lessens. Each would only inflate the solution.
      if (!(next < error / 2)) break;
      solution.set(trial);
      error = next;
    }
  }

  /** Leaves the residual in its field. */
  private errorOf(solution: Float64Array, given: Float64Array): number {
    const { diagonal, values, residual } = this;
    const { first, second } = this.pattern;
    for (let k = 0; k < given.length; k++) residual[k] = given[k] - diagonal[k] * solution[k];
    for (let k = 0; k < values.length; k++) {
      residual[first[k]] -= values[k] * solution[second[k]];
      residual[second[k]] -= values[k] * solution[first[k]];
    }
    return largestSize(residual);
  }
}
