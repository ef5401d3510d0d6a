import { dequal } from "dequal/lite";
import type { Point } from "../../core/geometry/polygon";
import { rangeOfP, RULES, type Calibration, type Rule } from "../../core/stats/calibration";
import { radiiOf, type Counts } from "../../core/stats/rules";
import { tabulate } from "../../core/vector";

export interface RuleCurve {
  readonly rule: Rule;
  /** (p, β), with p rising. */
  readonly points: Point[];
}

const STEPS = 24;
let last: { key: unknown; curves: RuleCurve[] } | undefined;

export function ruleCurves({ p, constraints }: Calibration, counts: Counts): RuleCurve[] {
  const [least, most] = rangeOfP(p);
  const key = [least, most, constraints, counts];
  if (last && dequal(last.key, key)) return last.curves;
  const ps = tabulate(STEPS + 1, (step) => least * (most / least) ** (step / STEPS));
  const curves = RULES.map((rule) => ({
    rule,
    points: ps.map((each): Point => [each, radiiOf({ rule, p: each, constraints }, counts).smooth]),
  }));
  last = { key, curves };
  return curves;
}
