import { randomNormal } from "d3";
import type { Position } from "../graph/layout";
import { dot, norm, tabulate, type Vector } from "../vector";
import { covarianceOf } from "./correlation";
import { seededUniform } from "./random";

export type Family =
  | { readonly kind: "ar1" | "equal"; readonly rho: number }
  | { readonly kind: "kernel"; readonly length: number }
  | { readonly kind: "factors"; readonly factors: number; readonly share: number; readonly seed: number };

/** Below this, equal correlation among `size` parameters is impossible. */
export function leastEqualCorrelation(size: number): number {
  return -1 / Math.max(1, size - 1);
}

function correlationIn(family: Family, positions: readonly Position[]): (i: number, j: number) => number {
  switch (family.kind) {
    case "ar1":
      return (i, j) => family.rho ** Math.abs(i - j);
    case "equal":
      return () => Math.max(family.rho, leastEqualCorrelation(positions.length));
    case "kernel":
      // Six decimals keep links short, and are far too fine to make the matrix indefinite.
      return (i, j) => {
        const gap = Math.hypot(positions[i].x - positions[j].x, positions[i].y - positions[j].y);
        return Number(Math.exp(-gap / family.length).toFixed(6));
      };
    case "factors": {
      const normal = randomNormal.source(seededUniform(family.seed))();
      const loadings = positions.map(() => tabulate(family.factors, normal));
      const lengths = loadings.map(norm);
      return (i, j) => (family.share * dot(loadings[i], loadings[j])) / (lengths[i] * lengths[j]);
    }
  }
}

export function familyCovariance(family: Family, variances: Vector, positions: readonly Position[]): number[][] {
  return covarianceOf(variances, correlationIn(family, positions));
}
