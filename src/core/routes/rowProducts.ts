// A search spends most of its time here. Taking four rows at once halves it, as each pass over the vector serves four.

type Rows = readonly ArrayLike<number>[];

/** The sum of the rows, each times its weight. A route has few roads, so most weights are often 0. */
export function combine(rows: Rows, weights: ArrayLike<number>): Float64Array {
  const sum = new Float64Array(rows[0].length);
  const used: number[] = [];
  for (let i = 0; i < rows.length; i++) if (weights[i] !== 0) used.push(i);
  const rowAt = (place: number): ArrayLike<number> => rows[place < used.length ? used[place] : 0];
  const weightAt = (place: number): number => (place < used.length ? weights[used[place]] : 0);
  for (let i = 0; i < used.length; i += 4) {
    const [a, b, c, d] = [rowAt(i), rowAt(i + 1), rowAt(i + 2), rowAt(i + 3)];
    const [p, q, r, s] = [weightAt(i), weightAt(i + 1), weightAt(i + 2), weightAt(i + 3)];
    for (let k = 0; k < sum.length; k++) sum[k] += p * a[k] + q * b[k] + r * c[k] + s * d[k];
  }
  return sum;
}

/** Each row's inner product with the vector. */
export function apply(rows: Rows, vector: ArrayLike<number>): number[] {
  const products: number[] = [];
  const rowAt = (i: number): ArrayLike<number> => rows[i < rows.length ? i : 0];
  for (let i = 0; i < rows.length; i += 4) {
    const [a, b, c, d] = [rowAt(i), rowAt(i + 1), rowAt(i + 2), rowAt(i + 3)];
    let [p, q, r, s] = [0, 0, 0, 0];
    for (let k = 0; k < vector.length; k++) {
      const entry = vector[k];
      p += a[k] * entry;
      q += b[k] * entry;
      r += c[k] * entry;
      s += d[k] * entry;
    }
    products.push(p, q, r, s);
  }
  products.length = rows.length;
  return products;
}
