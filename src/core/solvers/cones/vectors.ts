// The solver's inner loops see typed arrays alone. The functions of `core/vector` also see lists, which slows them.

export function inner(a: Float64Array, b: Float64Array, from = 0, to = a.length): number {
  let sum = 0;
  for (let k = from; k < to; k++) sum += a[k] * b[k];
  return sum;
}

/** The largest absolute value, or NaN if there is one. */
export function largestSize(a: Float64Array): number {
  let most = 0;
  for (let k = 0; k < a.length; k++) most = Math.max(most, Math.abs(a[k]));
  return most;
}

export function addMultiple(target: Float64Array, source: Float64Array, factor: number): void {
  for (let k = 0; k < target.length; k++) target[k] += factor * source[k];
}
