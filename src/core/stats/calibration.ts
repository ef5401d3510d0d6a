export const RULES = ["normal", "union", "chi-square", "chebyshev", "cantelli"] as const;
export type Rule = (typeof RULES)[number];

/** A union bound divides p by up to a million, and the normal quantile is trusted down to a tail of 1e-12. */
export const LEAST_P = 1e-6;

export interface Calibration {
  readonly rule: Rule;
  readonly p: number;
  /** How many robust constraints must hold together, for `cantelli`. */
  readonly constraints?: number;
}

/** With at least this probability, either δ is in the set or the robust constraints hold. */
export interface Guarantee {
  readonly event: "membership" | "constraints";
  readonly distribution: "any" | "normal";
  readonly probability: number;
}

export function guaranteeOf({ rule, p }: Calibration): Guarantee {
  return {
    event: rule === "cantelli" ? "constraints" : "membership",
    distribution: rule === "cantelli" || rule === "chebyshev" ? "any" : "normal",
    probability: 1 - p,
  };
}

/** The range of p on the slider and the chart. It grows to hold a typed p. */
export function rangeOfP(p: number): [number, number] {
  return [Math.min(0.001, 10 ** Math.floor(Math.log10(p))), p > 0.5 ? Math.max(0.99, p) : 0.5];
}
