import { counted, listed, quoted } from "@/core/errors";
import { defaultBudget } from "@/core/sets/budget";
import { TOLERANCE } from "@/core/tolerance";
import { followFamily } from "../edits/covariance";
import { directionOf } from "../edits/direction";
import { APPLICATIONS } from "../models/applications";
import { isSame } from "../patch";
import type { Scenario } from "../schema";
import { edgeListOf, namesOf } from "../structure";
import type { ChangeKind, QuestionOf } from "./schema";

/** One thing that a student has changed, which counts once towards a goal's `mostChanges`. */
export interface Alteration {
  readonly kind: ChangeKind | "other";
  readonly what: string;
  /** The new value, if it is one number. */
  readonly to?: number;
}

/** A scenario's parts by a key that stays while lists shift. */
type Parts = Map<string, Alteration & { readonly value: unknown; readonly names: readonly string[] }>;

/** These only show a scenario, or are taken apart below. */
const NOT_COMPARED = new Set(
  `version title note view plane pinned lesson parameters edges covariance family budget direction network calibration
  fit fitting model modelLanguage`.split(/\s+/),
);

function partsOf(scenario: Scenario): Parts {
  const parts: Parts = new Map();
  const add = (kind: Alteration["kind"], words: string, value: unknown, ...names: string[]): void => {
    const what = [words, names.map(quoted).join("–")].join(" ").trim();
    if (value !== undefined) parts.set(JSON.stringify([words, names]), { kind, what, value, names });
  };
  const { parameters, covariance, budget = defaultBudget(parameters.length), network, model } = scenario;
  const direction = directionOf(scenario);
  parameters.forEach(({ name, nominal, mean, radius }, node) => {
    add("other", "the parameter", true, name);
    add("nominal", "the nominal value of", [nominal, mean], name);
    add("radius", "the radius of", radius, name);
    add("direction", "the coefficient of", direction[node], name);
    add("covariance", "the standard deviation of", covariance && Math.sqrt(Math.abs(covariance[node][node])), name);
  });
  for (const { from, to, gamma } of edgeListOf(scenario)) {
    add("edges", "the edge", true, ...[from, to].sort());
    add("gamma", "γ of", gamma, ...[from, to].sort());
  }
  add("budget", "the budget", budget);
  add("model", "the model", model === undefined ? undefined : [model, scenario.modelLanguage]);
  for (const [field, value] of Object.entries(scenario.calibration ?? {})) add("rule", `the rule's ${field}`, value);
  for (const [field, value] of Object.entries(scenario.fit ?? {})) add("fit", `the fit's ${field}`, value);
  for (const [field, value] of Object.entries(scenario.fitting ?? {})) add("fit", `the fitting's ${field}`, value);
  const seen = new Map<string, number>();
  for (const { from, to, ...road } of network?.arcs ?? []) {
    const words = `the road ${quoted(from)} → ${quoted(to)}`;
    seen.set(words, (seen.get(words) ?? 0) + 1);
    add("roads", seen.get(words) === 1 ? words : `${words} (${seen.get(words)})`, [from, to, road]);
  }
  for (const { name, through } of network?.nodes ?? [])
    add("roads", `the junction ${quoted(name)}`, through === false || undefined);
  add("other", "the trip", network && [network.source, network.target]);
  for (const [field, value] of Object.entries(scenario).filter(([each]) => !NOT_COMPARED.has(each))) {
    const kind = field === "ellipsoidRadius" ? "radius" : Object.hasOwn(APPLICATIONS, field) ? "model" : "other";
    add(kind, `the field ${quoted(field)}`, value);
  }
  return parts;
}

function correlationIn({ covariance = [] }: Scenario, i: number, j: number): number {
  const scale = Math.sqrt(Math.abs(covariance[i][i] * covariance[j][j]));
  return covariance[i][j] / (scale || 1);
}

function changedCorrelations(start: Scenario, now: Scenario): Alteration[] {
  if (!start.covariance || !now.covariance) return [];
  const places = new Map(namesOf(start).map((name, node) => [name, node]));
  const shared = namesOf(now).flatMap((name, node) => (places.has(name) ? [{ name, node }] : []));
  const pairs = shared.flatMap((a, k) => shared.slice(k + 1).map((b) => [a, b]));
  const differ = (a: number, b: number): boolean => Math.abs(a - b) > TOLERANCE;
  const changed = pairs.filter(([a, b]) =>
    differ(correlationIn(now, a.node, b.node), correlationIn(start, places.get(a.name) ?? 0, places.get(b.name) ?? 0)),
  );
  // One control sets all the correlations of a family.
  const ofFamily = now.family && changed.length > 0 && followFamily(now);
  const follows =
    ofFamily &&
    !pairs.some(([a, b]) => differ(correlationIn(now, a.node, b.node), correlationIn(ofFamily, a.node, b.node)));
  const named = changed.map(([a, b]) => `the correlation of ${quoted(a.name)} and ${quoted(b.name)}`);
  return (follows ? ["the correlations"] : named).map((what) => ({ kind: "covariance", what }));
}

const isAlike = (a: unknown, b: unknown): boolean =>
  typeof a === "number" && typeof b === "number" ? Math.abs(a - b) <= 1e-13 * Math.abs(b) : isSame(a, b);

/** What differs, apart from the drawing and the view. What comes or goes with an edge, a parameter or a road is part of that. */
export function alterationsOf(start: Scenario, now: Scenario): Alteration[] {
  const [before, after] = [partsOf(start), partsOf({ ...now, plane: start.plane })];
  const isInBoth = (words: string, names: readonly string[]): boolean =>
    [before, after].every((parts) => parts.has(JSON.stringify([words, names])));
  const ofRoads = new Set([start, now].flatMap(({ network }) => network?.arcs.map(({ parameter }) => parameter) ?? []));
  const differing = [...new Map([...before, ...after])].filter(([key, { kind, names }]) => {
    if (isAlike(before.get(key)?.value, after.get(key)?.value)) return false;
    if (kind === "other") return !ofRoads.has(names[0]);
    if (kind === "budget" && start.budget === undefined && now.budget === undefined) return false;
    return (
      names.every((name) => isInBoth("the parameter", [name])) && (kind !== "gamma" || isInBoth("the edge", names))
    );
  });
  const made = differing.map(([key, { kind, what }]): Alteration => {
    const [to] = [after.get(key)?.value].flat();
    return { kind, what, ...(typeof to === "number" && { to }) };
  });
  return [...made, ...changedCorrelations(start, now)];
}

/** Each kind as its author sees it, and as a student's rule says it if "the" and that noun will not do. */
export const CHANGE_WORDS: Readonly<Record<ChangeKind, { readonly noun: string; readonly inRule?: string }>> = {
  gamma: { noun: "γ of edges", inRule: "γ" },
  edges: { noun: "nodes and edges", inRule: "which edges there are" },
  radius: { noun: "radii", inRule: "radii" },
  nominal: { noun: "nominal values", inRule: "nominal values" },
  covariance: { noun: "covariance" },
  rule: { noun: "sizing rule" },
  budget: { noun: "budget Γ", inRule: "the budget" },
  direction: { noun: "coefficients", inRule: "the direction" },
  fit: { noun: "fit" },
  roads: { noun: "roads", inRule: "roads" },
  model: { noun: "model" },
};

type Rules = Pick<QuestionOf<"goal">, "mayChange" | "mostChanges">;

/** A goal's rules as the student reads them. Empty if it has none. */
export function rulesInWords({ mayChange, mostChanges }: Rules): string {
  const kinds = mayChange?.map((kind) => CHANGE_WORDS[kind].inRule ?? `the ${CHANGE_WORDS[kind].noun}`);
  return [
    kinds && `You may change only ${listed(kinds, kinds.length) || "the view"}.`,
    mostChanges && `Make at most ${counted(mostChanges, "change")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Why these changes break a goal's rules, if they do. */
export function breachOf(
  { mayChange, mostChanges = Infinity }: Rules,
  made: readonly Alteration[],
): string | undefined {
  const words = (some: readonly Alteration[]): string => listed(some.map(({ what }) => what));
  const barred = made.filter(({ kind }) => mayChange && !mayChange.some((each) => each === kind));
  if (barred.length > 0) return `The question does not allow a change of ${words(barred)}.`;
  if (made.length <= mostChanges) return undefined;
  return `The question allows ${counted(mostChanges, "change")}, and there are ${made.length}: ${words(made)}.`;
}
