import { pathPairs } from "@/core/graph/generators";
import { tidy } from "@/core/tolerance";
import { tabulate } from "@/core/vector";
import { sizingTableOf } from "@/scenario/data/split";
import { typical, type Edit } from "@/scenario/edits/checks";
import { setFamily } from "@/scenario/edits/covariance";
import { setGamma } from "@/scenario/edits/edges";
import { calibrate } from "@/scenario/edits/sizing";
import { idleGamma } from "@/scenario/ownSets";
import type { Scenario } from "@/scenario/schema";
import { edgeListOf, hasCovariance, isDerived, pairsOf } from "@/scenario/structure";
import type { SweepSettings } from "@/scenario/view/sets";

export type SweptSetting = SweepSettings["setting"];

/** The values that a setting runs through, the way to set it, and its value now. */
export interface Course {
  readonly values: readonly number[];
  readonly set: (value: number) => Edit;
  readonly now?: number;
}

const RISKS = [0.001, 0.01, 0.1]
  .flatMap((decade) => [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 7].map((step) => tidy(decade * step)))
  .filter((p) => p <= 0.5);

/** The settings that this scenario can sweep. The first is the default. */
export function sweepableIn(scenario: Scenario): SweptSetting[] {
  const { calibration, covariance, fit, parameters } = scenario;
  const isOwn = !fit && !sizingTableOf(scenario);
  const possible = {
    p: calibration,
    gamma: !isDerived(scenario) && pairsOf(scenario).length > 0,
    correlation: covariance && isOwn && parameters.length > 1,
    size: isOwn && parameters.length > 0,
  };
  return (["p", "gamma", "correlation", "size"] as const).filter((setting) => possible[setting]);
}

const familyOf = ({ family }: Scenario): { kind: "ar1" | "equal"; rho: number } =>
  family && "rho" in family ? family : { kind: "equal", rho: 0.5 };

/** That many parameters like the first: all joined if they are now, and otherwise in a row. */
function ofSize(size: number): Edit {
  return (scenario) => {
    const { version, title, parameters, edges, covariance, calibration, view, lesson } = scenario;
    const names = tabulate(size, (k) => `d${k + 1}`);
    const gamma = typical(edges === "complete" ? [] : edges.map((edge) => edge.gamma), 1);
    const sized: Scenario = {
      version,
      title,
      lesson,
      calibration,
      differences: scenario.differences,
      ellipsoidRadius: scenario.ellipsoidRadius,
      parameters: names.map((name) => ({ name, nominal: parameters[0].nominal, radius: parameters[0].radius })),
      edges:
        edges === "complete"
          ? edges
          : pathPairs(size).map(({ from, to }) => ({ from: names[from], to: names[to], gamma })),
      covariance: covariance && names.map((_, i) => names.map((__, j) => (i === j ? covariance[0][0] : 0))),
      view: { ...view, camera: undefined },
    };
    const family = familyOf(scenario);
    return covariance
      ? setFamily({ ...family, rho: family.kind === "equal" ? Math.max(0, family.rho) : family.rho })(sized)
      : sized;
  };
}

function regularCourse(scenario: Scenario, { setting, edge }: SweepSettings): Course {
  const { calibration, parameters, family } = scenario;
  if (setting === "p")
    return {
      values: RISKS,
      set: (p) => calibrate({ p }),
      now: calibration?.p,
    };
  if (setting === "size") return { values: tabulate(11, (k) => k + 2), set: ofSize, now: parameters.length };
  if (setting === "correlation") {
    const own = familyOf(scenario);
    return {
      values: tabulate(25, (k) => tidy(0.04 * k)),
      set: (rho) => setFamily({ kind: own.kind, rho }),
      now: family === own ? own.rho : undefined,
    };
  }
  const pairs = pairsOf(scenario);
  const edges = edge !== undefined && edge < pairs.length ? [edge] : [...pairs.keys()];
  const idle =
    idleGamma(
      scenario,
      edges.map((k) => pairs[k]),
    ) || 1;
  const gammas = new Set(edges.map((k) => edgeListOf(scenario)[k].gamma));
  return {
    values: tabulate(25, (k) => Number(((idle * (k + 1)) / 25).toPrecision(3))),
    set: (gamma) => setGamma(edges, gamma),
    now: gammas.size === 1 ? [...gammas][0] : undefined,
  };
}

/** The sweep's values, with the setting's current value inserted if it is within their range. */
export function courseOf(scenario: Scenario, settings: SweepSettings): Course {
  const { values, set, now } = regularCourse(scenario, settings);
  const place = now === undefined || values.includes(now) ? -1 : values.findIndex((value) => value > now);
  return { values: now !== undefined && place > 0 ? values.toSpliced(place, 0, now) : values, set, now };
}

/** The saved sweep. A setting or measure that the scenario no longer has falls back to a default. */
export function sweepOf(scenario: Scenario): SweepSettings | undefined {
  const [wanted, possible] = [scenario.view?.sweep, sweepableIn(scenario)];
  if (!wanted || possible.length === 0) return undefined;
  const measure = wanted.measure === "coverage" && !hasCovariance(scenario) ? "volume" : wanted.measure;
  return { ...wanted, setting: possible.includes(wanted.setting) ? wanted.setting : possible[0], measure };
}
