import { Factor } from "./factor";
import type { Pattern } from "./pattern";
import { analyse, type Structure } from "./structure";

/** One block: a quasi-definite matrix by its diagonal, and by the values of its pattern's pairs. */
export interface Block extends Omit<Pattern, "size" | "after"> {
  readonly diagonal: Float64Array;
  readonly values: Float64Array;
}

function areSame(a: Int32Array, b: Int32Array): boolean {
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return false;
  return a.length === b.length;
}

const areAlike = (a: Block, b: Block): boolean =>
  a.diagonal.length === b.diagonal.length && areSame(a.first, b.first) && areSame(a.second, b.second);

/**
 * A block-diagonal system of small, very sparse blocks, for many solves. Supernodes would be too narrow to pay there,
 * so all factors are kept as one list of entries. Neighbouring blocks with one pattern share their ordering.
 */
export class BlockSystem {
  /** Where each block starts among the unknowns, and where the last one ends. */
  readonly starts = [0];
  private readonly rows: Int32Array;
  private readonly columns: Int32Array;
  private readonly values: Float64Array;
  private readonly inverses: Float64Array;
  private count = 0;

  constructor(blocks: readonly Block[]) {
    const structures: Structure[] = [];
    let room = 0;
    for (const [k, block] of blocks.entries()) {
      const size = block.diagonal.length;
      const structure =
        k > 0 && areAlike(block, blocks[k - 1])
          ? structures[k - 1]
          : (analyse({ ...block, size, after: new Int32Array(size).fill(-1) }, Infinity) as Structure);
      structures.push(structure);
      room += structure.panelStarts[structure.panelStarts.length - 1];
      this.starts.push(this.starts[k] + size);
    }
    [this.rows, this.columns, this.values] = [new Int32Array(room), new Int32Array(room), new Float64Array(room)];
    this.inverses = new Float64Array(this.starts[blocks.length]);
    blocks.forEach((block, k) => this.factorise(block, structures[k], this.starts[k]));
  }

  /** Overwrites a right-hand side with its solution. */
  solve(x: Float64Array): void {
    const { rows, columns, values, inverses, count } = this;
    for (let k = 0; k < count; k++) x[rows[k]] -= values[k] * x[columns[k]];
    for (let k = 0; k < x.length; k++) x[k] *= inverses[k];
    for (let k = count - 1; k >= 0; k--) x[columns[k]] -= values[k] * x[rows[k]];
  }

  private factorise({ diagonal, values }: Block, structure: Structure, start: number): void {
    const signs = new Int8Array(diagonal.length);
    for (let k = 0; k < signs.length; k++) signs[k] = diagonal[k] < 0 ? -1 : 1;
    const factor = new Factor(structure, signs);
    factor.factorise(diagonal, values, 0);
    factor.eachEntry((row, column, value) => {
      if (row === column) return void (this.inverses[start + row] = 1 / value);
      this.rows[this.count] = start + row;
      this.columns[this.count] = start + column;
      this.values[this.count++] = value;
    });
  }
}
