export interface Compressed {
  readonly starts: Int32Array;
  readonly indices: Int32Array;
  readonly values: Float64Array;
}

type Visit = (major: number, minor: number, value: number) => void;

/** Groups entries by their major index, in the order given. `each` visits them all, and is called twice. */
export function compress(count: number, each: (visit: Visit) => void): Compressed {
  const starts = new Int32Array(count + 1);
  each((major) => starts[major + 1]++);
  for (let major = 0; major < count; major++) starts[major + 1] += starts[major];
  const next = starts.slice();
  const [indices, values] = [new Int32Array(starts[count]), new Float64Array(starts[count])];
  each((major, minor, value) => {
    indices[next[major]] = minor;
    values[next[major]++] = value;
  });
  return { starts, indices, values };
}

/** The power of two that brings numbers of this size near 1, or 1 if the solvers' tolerances suit them as they are. */
export function balancing(size: number): number {
  return size === 0 || (size >= 1e-2 && size <= 1e4) ? 1 : 2 ** -Math.round(Math.log2(size));
}
