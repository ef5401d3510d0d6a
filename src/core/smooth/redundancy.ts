import { buildGraph, type Edge, type Graph } from "../graph/graph";
import { lightestEdges, nearbyDistances, pathsFrom } from "../graph/shortestPaths";
import { ROUNDOFF } from "../tolerance";
import { isFlat, tightenBounds, type TightBounds } from "./bounds";
import type { SmoothSystem } from "./system";

/** The largest difference between an edge's ends that their bounds leave possible. */
export function largestDifference({ lower, upper }: TightBounds, { from, to }: Edge): number {
  return Math.max(upper[from] - lower[to], upper[to] - lower[from]);
}

/** For each edge, the shortest other walk between its ends. It is infinite where that is well above `limit`. */
function detours(graph: Graph, limit: (edge: Edge) => number): Float64Array {
  const { start, neighbour, edgeAt, weight, edges } = graph;
  const lengths = new Float64Array(edges.length).fill(Infinity);
  const lightest = lightestEdges(graph);
  const search = nearbyDistances(graph);
  // The last edge of a detour weighs at least the lightest at its end, so the search can stop that much earlier. It
  // runs towards the end where that saves more.
  const isAhead = (from: number, to: number): boolean => (lightest[to] - lightest[from] || to - from) > 0;
  for (let from = 0; from < graph.size; from++) {
    const own: number[] = [];
    let cutoff = 0;
    for (let slot = start[from]; slot < start[from + 1]; slot++) {
      if (!isAhead(from, neighbour[slot])) continue;
      own.push(slot);
      cutoff = Math.max(cutoff, limit(edges[edgeAt[slot]]) * (1 + ROUNDOFF) - lightest[neighbour[slot]]);
    }
    const distance = search(from, cutoff);
    for (const first of own) {
      const edge = edgeAt[first];
      const to = neighbour[first];
      for (let slot = start[to]; slot < start[to + 1]; slot++) {
        const length = distance[neighbour[slot]] + weight[slot];
        if (length < lengths[edge] && edgeAt[slot] !== edge) lengths[edge] = length;
      }
    }
  }
  return lengths;
}

function limitWithout(system: SmoothSystem, others: readonly Edge[], edge: Edge): number {
  const graph = buildGraph(system.graph.size, others);
  return Math.min(
    pathsFrom(graph, edge.from).distance[edge.to],
    largestDifference(tightenBounds({ ...system, graph }), edge),
  );
}

/** For each redundant edge, the largest difference of its ends in the set. A smaller γ would cut the set. */
export function impliedLimits({ graph }: SmoothSystem, bounds: TightBounds): Float64Array {
  const detour = detours(graph, (edge) => Math.min(edge.gamma, largestDifference(bounds, edge)));
  return detour.map((length, index) => Math.min(length, largestDifference(bounds, graph.edges[index])));
}

/** Marks the edges that other edges or the bounds imply. Deleting all the marked ones leaves the set as it is. */
export function redundantEdges(
  system: SmoothSystem,
  bounds: TightBounds,
  implied = impliedLimits(system, bounds),
): boolean[] {
  const { edges } = system.graph;
  const noise = (edge: Edge): number => ROUNDOFF * (edge.gamma + Math.abs(bounds.upper[edge.from]));
  const spare = edges.map((edge, index) => edge.gamma - implied[index]);
  const flat = isFlat(system, bounds);
  const redundant = edges.map((edge, index) => (flat ? spare[index] > noise(edge) : spare[index] >= -noise(edge)));
  if (!flat) return redundant;

  // In a flat set an edge can seem to imply itself, or two edges each other, so ties are tried one at a time.
  edges.forEach((edge, index) => {
    if (redundant[index] || spare[index] < -noise(edge)) return;
    const others = edges.filter((_, other) => other !== index && !redundant[other]);
    redundant[index] = limitWithout(system, others, edge) <= edge.gamma + noise(edge);
  });
  return redundant;
}
