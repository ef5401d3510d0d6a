import { dequal } from "dequal/lite";
import { completePairs } from "@/core/graph/generators";
import type { Pair } from "@/core/graph/graph";
import { checkCounts } from "@/core/limits";
import { memoizeLast, memoizeWeak } from "@/core/memoize";
import { tabulate } from "@/core/vector";
import { shapeEntriesOf, shapeMomentsOf, sizingTableOf } from "./data/split";
import type { NamedEdge, Network, Parameter, Scenario } from "./schema";

// A scenario refers to parameters by name. These functions give the same data by index.

const namesIn = memoizeWeak((parameters: Scenario["parameters"]) => parameters.map(({ name }) => name));

/** The same array for the same parameters. */
export function namesOf({ parameters }: Scenario): readonly string[] {
  return namesIn(parameters);
}

interface Indexed {
  names: readonly string[];
  readonly pairs: Pair[];
}

const knownPairs = new WeakMap<object, Indexed>();
const COMPLETE = {};
let lastIndexed: Indexed | undefined;

function indexEdges(edges: Scenario["edges"], names: readonly string[]): Indexed {
  if (edges === "complete") return { names, pairs: completePairs(names.length) };
  // A drag makes new edges at every frame, with the same ends.
  const last = lastIndexed;
  const hasSameEnds =
    last?.pairs.length === edges.length &&
    dequal(last.names, names) &&
    last.pairs.every(({ from, to }, k) => names[from] === edges[k].from && names[to] === edges[k].to);
  if (hasSameEnds) return { names, pairs: last.pairs };
  const indices = new Map(names.map((name, index) => [name, index]));
  const pairs = edges.map(({ from, to }) => ({ from: indices.get(from) ?? -1, to: indices.get(to) ?? -1 }));
  return (lastIndexed = { names, pairs });
}

/** The same array for as long as the edges and names stay the same. */
export function pairsOf(scenario: Scenario): readonly Pair[] {
  const { edges } = scenario;
  const names = namesOf(scenario);
  const key = edges === "complete" ? COMPLETE : edges;
  const known = knownPairs.get(key);
  const indexed = known && dequal(known.names, names) ? known : indexEdges(edges, names);
  // The next call then compares the names by identity, which matters when it is made once for each edge.
  indexed.names = names;
  knownPairs.set(key, indexed);
  return indexed.pairs;
}

/** Whether radii and γ come from a rule or a fit, and not from the scenario's own numbers. */
export function isDerived({ calibration, fit }: Scenario): boolean {
  return calibration !== undefined || fit !== undefined;
}

export function edgeListOf(scenario: Scenario): NamedEdge[] {
  const { edges, parameters } = scenario;
  if (edges !== "complete") return edges;
  checkCounts(0, (parameters.length * (parameters.length - 1)) / 2, false);
  return pairsOf(scenario).map(({ from, to }) => ({ from: parameters[from].name, to: parameters[to].name }));
}

/** The centre of the sets. The conformal rule takes it from its shape rows, and ignores each parameter's `nominal`. */
export function nominalOf(scenario: Scenario): number[] {
  const moments = shapeMomentsOf(scenario, namesOf(scenario));
  return scenario.parameters.map(({ nominal }, node) => moments?.[node].mean ?? nominal);
}

export function nominalAt(scenario: Scenario, node: number): number {
  return shapeMomentsOf(scenario, namesOf(scenario))?.[node].mean ?? scenario.parameters[node].nominal;
}

const centred = memoizeLast((parameters: Scenario["parameters"], means: readonly number[]) =>
  parameters.map((each, node) => ({ ...each, nominal: means[node] })),
);

/** The parameters with the nominal values that the sets have. The same array for as long as those stay the same. */
export const parametersIn = (scenario: Scenario): Scenario["parameters"] =>
  sizingTableOf(scenario) ? centred(scenario.parameters, nominalOf(scenario)) : scenario.parameters;

/** The covariance that shapes the sets. The conformal rule computes it anew at each call. */
export function covarianceIn(scenario: Scenario): number[][] | undefined {
  const [entry, { parameters, covariance }] = [shapeEntriesOf(scenario, namesOf(scenario)), scenario];
  return entry ? parameters.map((_, i) => parameters.map((__, j) => entry(i, j))) : covariance;
}

export const hasCovariance = (scenario: Scenario): boolean => !!(scenario.covariance ?? sizingTableOf(scenario));

export function deviationAt(scenario: Scenario, node: number): number {
  const variance = shapeMomentsOf(scenario, namesOf(scenario))?.[node].variance ?? scenario.covariance?.[node][node];
  return Math.sqrt(Math.max(0, variance ?? 0));
}

/** Rounded to 12 digits, so a typed value reads back unchanged. 0 for a constant; a faulty matrix may give more than 1. */
export function correlationAt(scenario: Scenario, i: number, j: number): number {
  const scale = deviationAt(scenario, i) * deviationAt(scenario, j);
  const entry = shapeEntriesOf(scenario, namesOf(scenario))?.(i, j) ?? scenario.covariance?.[i][j] ?? 0;
  return scale > 0 ? Number((entry / scale).toPrecision(12)) : 0;
}

/** The two parameters to project on: the first two, unless the scenario says. */
export function planeOf(scenario: Scenario): readonly [number, number] | undefined {
  const { plane, parameters } = scenario;
  if (!plane) return parameters.length >= 2 ? [0, 1] : undefined;
  const names = namesOf(scenario);
  return [names.indexOf(plane[0]), names.indexOf(plane[1])];
}

/** The plane's two parameters and a third, for a scenario that has three. */
export function spaceOf(scenario: Scenario): number[] {
  const plane: readonly number[] = planeOf(scenario) ?? [];
  const third = [scenario.view?.third ?? 0, 0, 1, 2].find(
    (node) => node < scenario.parameters.length && !plane.includes(node),
  );
  return [...plane, third ?? 0];
}

export const MOST_PAIRED = 7;

/** The consecutive parameters that the matrix of projections shows. */
export function pairsWindowOf({ parameters, view }: Scenario): number[] {
  const count = Math.min(MOST_PAIRED, parameters.length);
  const first = Math.min(view?.pairsFrom ?? 0, parameters.length - count);
  return tabulate(count, (k) => first + k);
}

/** The point through which slices pass: nominal values, except those that the view holds fixed. */
export function slicePointOf(scenario: Scenario): number[] {
  const held = new Map(scenario.view?.held?.map(({ name, value }) => [name, value]));
  return nominalOf(scenario).map((nominal, node) => held.get(scenario.parameters[node].name) ?? nominal);
}

export function hasParameterPerRoad({ network, parameters }: Scenario): boolean {
  return (
    network?.arcs.length === parameters.length && network.arcs.every((arc, k) => arc.parameter === parameters[k].name)
  );
}

export function followsRoads(scenario: Scenario): boolean {
  return scenario.network?.nodes !== undefined && hasParameterPerRoad(scenario);
}

/** A network without its drawing. */
export const bareNetwork = memoizeWeak((network: Network): Network => ({
  ...network,
  nodes: network.nodes?.map(({ name, through }) => ({ name, through })),
}));

/** A parameter that has not changed stays the same object, so it is neither compared nor sent to a worker again. */
const bareParameter = memoizeWeak(({ name, nominal, radius }: Parameter) => ({ name, nominal, radius }));
const bareParameters = memoizeWeak((parameters: Scenario["parameters"]) => parameters.map(bareParameter));

/** Under the conformal rule: its table, and the means that it gives in place of the nominal values. */
function fromRows(scenario: Scenario): Partial<Scenario> | undefined {
  const observations = sizingTableOf(scenario);
  if (!observations) return undefined;
  const parameters = nominalOf(scenario).map((nominal, node) => ({ name: scenario.parameters[node].name, nominal }));
  return { observations, parameters, covariance: undefined };
}

/** What the sets depend on, with the given view: the same for scenarios that differ only in title or drawing. */
export function essenceOf(scenario: Scenario, view: Scenario["view"]): Scenario {
  const { version, edges, covariance, calibration, budget, network, traffic, fit } = scenario;
  const { differences, ellipsoidRadius, custom } = scenario;
  const parameters = bareParameters(scenario.parameters);
  const fitting = fit && network && { fit, traffic, network: bareNetwork(network) };
  return {
    version,
    parameters,
    edges,
    covariance,
    calibration,
    budget,
    differences,
    ellipsoidRadius,
    custom,
    view,
    ...fitting,
    ...fromRows(scenario),
  };
}

const indicesByArc = memoizeWeak((parameters: Scenario["parameters"]) => {
  const indices = new Map(parameters.map(({ name }, index) => [name, index]));
  return memoizeWeak((arcs: Network["arcs"]) => arcs.map(({ parameter }) => indices.get(parameter) ?? 0));
});

export function parameterOfEachArc({ parameters, network }: Scenario): readonly number[] {
  return network ? indicesByArc(parameters)(network.arcs) : [];
}
