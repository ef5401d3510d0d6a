import { buildGraph, components } from "../graph/graph";
import { nearbyDistances } from "../graph/shortestPaths";
import { addMeasures, exact, type Measure } from "../measure";
import { part, type Task } from "../task";
import { largest } from "../vector";
import { isFlat, type TightBounds } from "./bounds";
import { exactVolume, type Differences } from "./exactVolume";
import { largestDifference } from "./redundancy";
import { sampledLogVolume } from "./sampledVolume";
import type { SmoothSystem } from "./system";

export const MOST_EXACT_NODES = 8;
export const MOST_SAMPLED_NODES = 60;

/** The limits within a group of nodes, measured from the set's midpoint and in units of `unit`. */
function differences(
  search: ReturnType<typeof nearbyDistances>,
  { lower, upper }: TightBounds,
  group: number[],
  unit: number,
): Differences {
  const size = group.length + 1;
  const limit = new Float64Array(size * size);
  const middle = (node: number): number => (lower[node] + upper[node]) / 2;
  group.forEach((from, a) => {
    limit[a + 1] = limit[(a + 1) * size] = (upper[from] - lower[from]) / 2 / unit;
    if (group.length === 1) return;
    const distance = search(from, Infinity);
    group.forEach((to, b) => {
      const most = Math.min(distance[to], upper[from] - lower[to]);
      limit[(a + 1) * size + b + 1] = (most - (middle(from) - middle(to))) / unit;
    });
  });
  return { size, limit };
}

/**
 * The set is a product over the components that remain once the edges which the bounds imply are dropped. A small
 * component is measured exactly, and a larger one by sampling. Nothing if one is too large to sample.
 */
export function* smoothLogVolume(system: SmoothSystem, bounds: TightBounds): Task<Measure | undefined> {
  if (isFlat(system, bounds)) return exact(-Infinity);
  const binding = system.graph.edges.filter((edge) => edge.gamma < largestDifference(bounds, edge));
  const graph = buildGraph(system.graph.size, binding);
  const groups = components(graph);
  if (groups.some((group) => group.length > MOST_SAMPLED_NODES)) return undefined;

  // A path through a dropped edge limits no more than the bounds do, so each search stays within its component.
  const search = nearbyDistances(graph);
  let sum = exact(0);
  for (const [index, group] of groups.entries()) {
    const unit = largest(group.map((node) => bounds.upper[node] - bounds.lower[node]));
    const set = differences(search, bounds, group, unit);
    const factor =
      group.length <= MOST_EXACT_NODES
        ? exact(Math.log(yield* part(exactVolume(set), index, groups.length)))
        : yield* part(sampledLogVolume(set, index + 1), index, groups.length);
    sum = addMeasures(addMeasures(sum, factor), exact(group.length * Math.log(unit)));
  }
  return sum;
}
