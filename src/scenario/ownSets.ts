import type { Pair } from "@/core/graph/graph";
import { compared, DIFFERENCES, type Compared, type Differences } from "@/core/sets/differences";

// Workers read these fields too, so nothing here may import the library that checks a scenario.

/** The sets that a custom set can lie within. */
export const WITHIN = ["box", "smooth", "budgeted", "ellipsoid"] as const;

export interface Custom {
  readonly within: (typeof WITHIN)[number][];
  readonly limits?: string;
}

type Field = "differences" | "ellipsoidRadius" | "custom";

/** In format 1, a user's own field may have one of these names. It is told from ours by its shape. */
const HAS_OUR_SHAPE: Record<Field, (value: unknown) => boolean> = {
  differences: (value) => DIFFERENCES.some((each) => each === value),
  ellipsoidRadius: (value) => typeof value === "number",
  custom: (value) => typeof value === "object" && value !== null && "within" in value,
};

type Fields = Readonly<Partial<Record<Field | "calibration" | "fit", unknown>>>;

export function foreignFields(scenario: Fields): Field[] {
  return (Object.keys(HAS_OUR_SHAPE) as Field[]).filter(
    (field) => scenario[field] !== undefined && !HAS_OUR_SHAPE[field](scenario[field]),
  );
}

/** What the scenario's own γ limit, also while a rule or a fit stands in for them. */
export function handDifferencesOf({ differences }: Fields): Differences {
  return DIFFERENCES.find((each) => each === differences) ?? "values";
}

const isByHand = ({ calibration, fit }: Fields): boolean => calibration === undefined && fit === undefined;

/** Nothing under a rule or a fit, which have no use for it. */
export function differencesOf(scenario: Fields): Differences | undefined {
  return isByHand(scenario) ? handDifferencesOf(scenario) : undefined;
}

/** Nothing under a rule or a fit, which size the ellipsoid themselves. */
export function ellipsoidRadiusOf(scenario: Fields): number | undefined {
  return isByHand(scenario) && typeof scenario.ellipsoidRadius === "number" ? scenario.ellipsoidRadius : undefined;
}

export function customOf({ custom }: Fields): Custom | undefined {
  return HAS_OUR_SHAPE.custom(custom) ? (custom as Custom) : undefined;
}

export function usesOwnSets(scenario: Fields): boolean {
  return (
    handDifferencesOf(scenario) !== "values" || typeof scenario.ellipsoidRadius === "number" || !!customOf(scenario)
  );
}

type Parameters = { readonly parameters: readonly { readonly nominal: number; readonly radius?: number }[] } & Fields;

/** A hand-set parameter in the units of γ. */
export function comparedAt(scenario: Parameters, node: number): Compared {
  const { nominal, radius = 0 } = scenario.parameters[node];
  return compared(handDifferencesOf(scenario), nominal, radius);
}

/** The γ from which none of some edges limits anything. */
export function idleGamma(scenario: Parameters, pairs: readonly Pair[]): number {
  const nodes = scenario.parameters.map((_, node) => comparedAt(scenario, node));
  let most = 0;
  for (const { from, to } of pairs)
    most = Math.max(most, Math.abs(nodes[from].centre - nodes[to].centre) + nodes[from].radius + nodes[to].radius);
  return most;
}
