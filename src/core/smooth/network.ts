import type { Arc } from "../graph/minCostFlow";
import type { SmoothSystem } from "./system";

/**
 * The constraints as arcs that mean x[from] − x[to] ≤ cost: two for each edge, then two for each node, which tie it to
 * a dummy node that is numbered last and has the value 0.
 */
export function constraintArcs(system: SmoothSystem, edgeCapacity = Infinity, nodeCapacity = Infinity): Arc[] {
  const { centre, radius, graph } = system;
  const arcs: Arc[] = [];
  for (const { from, to, gamma } of graph.edges) {
    arcs.push({ from, to, cost: gamma, capacity: edgeCapacity });
    arcs.push({ from: to, to: from, cost: gamma, capacity: edgeCapacity });
  }
  for (let node = 0; node < graph.size; node++) {
    arcs.push({ from: node, to: graph.size, cost: centre[node] + radius[node], capacity: nodeCapacity });
    arcs.push({ from: graph.size, to: node, cost: radius[node] - centre[node], capacity: nodeCapacity });
  }
  return arcs;
}

/** The point that a flow's potentials stand for. */
export function pointOf(potential: readonly number[]): number[] {
  const dummy = potential[potential.length - 1];
  return potential.slice(0, -1).map((value) => value - dummy);
}
