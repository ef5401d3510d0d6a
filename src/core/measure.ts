/** A figure that says how sure it is: exact, a sampled estimate with its 95% interval, or between proven bounds. */
export interface Measure {
  readonly kind: "exact" | "estimate" | "bounds";
  readonly value: number;
  readonly low: number;
  readonly high: number;
}

export function exact(value: number): Measure {
  return { kind: "exact", value, low: value, high: value };
}

/** `change` must not decrease. */
export function mapMeasure({ kind, value, low, high }: Measure, change: (value: number) => number): Measure {
  return { kind, value: change(value), low: change(low), high: change(high) };
}

/** The sum of independent figures: their errors add in squares. */
export function addMeasures(a: Measure, b: Measure): Measure {
  if (b.kind === "exact") return mapMeasure(a, (value) => value + b.value);
  const value = a.value + b.value;
  const low = value - Math.hypot(a.value - a.low, b.value - b.low);
  return { kind: b.kind, value, low, high: value + Math.hypot(a.high - a.value, b.high - b.value) };
}
