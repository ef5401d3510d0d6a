import { WIDEST, type Structure } from "./structure";

/** A pivot that round-off has left below the first of these, or with the wrong sign, is replaced by the second. */
const [LEAST_PIVOT, SPARE_PIVOT] = [1e-14, 1e-7];

/**
 * L D Lᵀ of a symmetric matrix whose pivots have known signs, so that it needs no pivoting (Vanderbei, 1995). It is
 * left-looking, by supernodes.
 */
export class Factor {
  /** How many pivots the last factorisation had to replace. */
  replaced = 0;
  private readonly store: Float64Array;
  private readonly pivots: Float64Array;
  /** Where each row starts in the panel that is being updated, less the number of that panel's first column. */
  private readonly lines: Int32Array;
  /** Rows of L times D. */
  private readonly scaled = new Float64Array(WIDEST * WIDEST);
  private readonly permuted: Float64Array;

  constructor(
    private readonly structure: Structure,
    private readonly signs: Int8Array,
  ) {
    this.store = new Float64Array(structure.panelStarts[structure.panelStarts.length - 1]);
    this.pivots = new Float64Array(signs.length);
    this.lines = new Int32Array(signs.length);
    this.permuted = new Float64Array(signs.length);
  }

  /** `values` are those of the pattern's pairs. The diagonal is moved away from 0 by `shift`. */
  factorise(diagonal: Float64Array, values: Float64Array, shift: number): void {
    const { store, lines, signs } = this;
    const { order, columnStarts, rowStarts, panelStarts, rows, updates, slots } = this.structure;
    store.fill(0);
    this.replaced = 0;
    for (let k = 0; k < slots.length; k++) store[slots[k]] += values[k];
    for (let node = 0; node + 1 < columnStarts.length; node++) {
      const first = columnStarts[node];
      const width = columnStarts[node + 1] - first;
      for (let k = rowStarts[node], line = panelStarts[node] - first; k < rowStarts[node + 1]; k++, line += width)
        lines[rows[k]] = line;
      for (let column = first; column < first + width; column++)
        store[lines[column] + column] = diagonal[order[column]] + shift * signs[order[column]];
      for (let k = updates.starts[node]; k < updates.starts[node + 1]; k++)
        this.update(updates.indices[k], updates.values[k] | 0, first + width);
      this.eliminate(node);
    }
  }

  /** Subtracts a finished supernode's share from the panel whose columns are its rows from place `from` up to `limit`. */
  private update(source: number, from: number, limit: number): void {
    const { store, lines, pivots, scaled } = this;
    const { columnStarts, rowStarts, panelStarts, rows } = this.structure;
    const first = columnStarts[source];
    const width = columnStarts[source + 1] - first;
    const end = rowStarts[source + 1];
    const top = panelStarts[source] + (from - rowStarts[source]) * width;
    let to = from;
    for (let at = 0; to < end && rows[to] < limit; to++)
      for (let k = 0; k < width; k++, at++) scaled[at] = store[top + at] * pivots[first + k];

    // Four rows by two columns at a time keep eight sums in registers. What lands above a diagonal is never read.
    let i = from;
    for (; i + 3 < end; i += 4) {
      const a = top + (i - from) * width;
      const line0 = lines[rows[i]];
      const line1 = lines[rows[i + 1]];
      const line2 = lines[rows[i + 2]];
      const line3 = lines[rows[i + 3]];
      const last = Math.min(to, i + 4);
      for (let j = from; j < last; j += 2) {
        // prettier-ignore
        let p0 = 0, p1 = 0, p2 = 0, p3 = 0, q0 = 0, q1 = 0, q2 = 0, q3 = 0;
        for (let k = a, b = (j - from) * width; k < a + width; k++, b++) {
          const p = scaled[b];
          const q = scaled[b + width];
          let value = store[k];
          p0 += value * p;
          q0 += value * q;
          value = store[k + width];
          p1 += value * p;
          q1 += value * q;
          value = store[k + 2 * width];
          p2 += value * p;
          q2 += value * q;
          value = store[k + 3 * width];
          p3 += value * p;
          q3 += value * q;
        }
        let column = rows[j];
        store[line0 + column] -= p0;
        store[line1 + column] -= p1;
        store[line2 + column] -= p2;
        store[line3 + column] -= p3;
        if (j + 1 === last) break;
        column = rows[j + 1];
        store[line0 + column] -= q0;
        store[line1 + column] -= q1;
        store[line2 + column] -= q2;
        store[line3 + column] -= q3;
      }
    }
    for (; i < end; i++) {
      const a = top + (i - from) * width;
      const line = lines[rows[i]];
      for (let j = from, b = 0; j < to && j <= i; j++) {
        let sum = 0;
        for (let k = a; k < a + width; k++) sum += store[k] * scaled[b++];
        store[line + rows[j]] -= sum;
      }
    }
  }

  /** Factorises a panel that has had all its updates, column by column. */
  private eliminate(node: number): void {
    const { store, pivots, scaled, signs } = this;
    const { order, columnStarts, panelStarts } = this.structure;
    const first = columnStarts[node];
    const width = columnStarts[node + 1] - first;
    const end = panelStarts[node + 1];
    for (let j = 0; j < width; j++) {
      const own = panelStarts[node] + j * width;
      let pivot = store[own + j];
      for (let k = 0; k < j; k++) pivot -= store[own + k] * (scaled[k] = store[own + k] * pivots[first + k]);
      const sign = signs[order[first + j]];
      if (!(sign * pivot > LEAST_PIVOT)) {
        pivot = sign * SPARE_PIVOT;
        this.replaced++;
      }
      pivots[first + j] = pivot;
      const inverse = 1 / pivot;
      for (let line = own + width; line < end; line += width) {
        let value = store[line + j];
        for (let k = 0; k < j; k++) value -= store[line + k] * scaled[k];
        store[line + j] = value * inverse;
      }
    }
  }

  /** Visits the nonzeros of L and D by their nodes, column by column. Those of D have the same node twice. */
  eachEntry(visit: (row: number, column: number, value: number) => void): void {
    const { order, columnStarts, rowStarts, panelStarts, rows } = this.structure;
    for (let node = 0; node + 1 < columnStarts.length; node++) {
      const first = columnStarts[node];
      const width = columnStarts[node + 1] - first;
      for (let j = 0; j < width; j++) {
        visit(order[first + j], order[first + j], this.pivots[first + j]);
        let at = panelStarts[node] + (j + 1) * width + j;
        for (let i = rowStarts[node] + j + 1; i < rowStarts[node + 1]; i++, at += width)
          if (this.store[at] !== 0) visit(order[rows[i]], order[first + j], this.store[at]);
      }
    }
  }

  /** Overwrites a right-hand side with its solution. */
  solve(vector: Float64Array): void {
    const { store, pivots, permuted: x } = this;
    const { order, columnStarts, rowStarts, panelStarts, rows } = this.structure;
    const count = columnStarts.length - 1;
    for (let k = 0; k < x.length; k++) x[k] = vector[order[k]];
    for (let node = 0; node < count; node++) {
      const first = columnStarts[node];
      const width = columnStarts[node + 1] - first;
      for (let i = rowStarts[node] + 1, line = panelStarts[node] + width; i < rowStarts[node + 1]; i++, line += width) {
        const row = rows[i];
        let sum = 0;
        for (let k = Math.min(width, row - first) - 1; k >= 0; k--) sum += store[line + k] * x[first + k];
        x[row] -= sum;
      }
    }
    for (let k = 0; k < x.length; k++) x[k] /= pivots[k];
    for (let node = count - 1; node >= 0; node--) {
      const first = columnStarts[node];
      const width = columnStarts[node + 1] - first;
      const end = rowStarts[node + 1];
      for (let j = width - 1; j >= 0; j--) {
        let sum = 0;
        for (let i = rowStarts[node] + j + 1, at = panelStarts[node] + (j + 1) * width + j; i < end; i++, at += width)
          sum += store[at] * x[rows[i]];
        x[first + j] -= sum;
      }
    }
    for (let k = 0; k < x.length; k++) vector[order[k]] = x[k];
  }
}
