import jStat from "jstat";
import type { Calibration } from "./calibration";

export interface Counts {
  readonly parameters: number;
  readonly edges: number;
  readonly rank: number;
}

/** Sizes in standard deviations: β, √Ω, and the r of both boxes. */
export interface Radii {
  readonly smooth: number;
  readonly ellipsoid: number;
  readonly box: number;
}

function chi(p: number, rank: number): number {
  return rank === 0 ? 0 : Math.sqrt(jStat.chisquare.inv(1 - p, rank));
}

function unionBound(p: number, twoSidedConstraints: number): number {
  return -jStat.normal.inv(p / (2 * twoSidedConstraints), 0, 1);
}

function alike(radius: number): Radii {
  return { smooth: radius, ellipsoid: radius, box: radius };
}

export function radiiOf({ rule, p, constraints = 1 }: Calibration, { parameters, edges, rank }: Counts): Radii {
  if (rule === "chebyshev") return alike(Math.sqrt(rank / p));
  if (rule === "cantelli") return alike(Math.sqrt(constraints / p - 1));
  const ellipsoid = chi(p, rank);
  if (rule === "chi-square") return alike(ellipsoid);
  const cap = rule === "normal" ? ellipsoid : Infinity;
  return {
    smooth: Math.min(cap, unionBound(p, edges + parameters)),
    ellipsoid,
    box: Math.min(cap, unionBound(p, parameters)),
  };
}
