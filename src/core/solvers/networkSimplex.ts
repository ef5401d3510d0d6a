import type { Adjacency } from "../graph/graph";
import { shortestPaths } from "../graph/shortestPaths";
import type { Vector } from "../vector";
import { BasisTree, type BasisArc } from "./basisTree";

/**
 * The network simplex method with block pricing (Ahuja, Magnanti and Orlin, "Network Flows", chapter 11). It maximises
 * direction · x between the bounds, with the ends of each edge at most its weight apart. Some x must be feasible. The
 * direction is the supply of the dual flow, and x is its potentials.
 */
export function optimalBasis(
  graph: Adjacency,
  lower: Vector,
  upper: Vector,
  direction: Vector,
): { tree: BasisTree; point: number[] } {
  const { size, start, neighbour, weight } = graph;
  const tree = new BasisTree(direction, (node, upwards) => (upwards ? upper[node] : -lower[node]));
  const { potential: x, noise } = tree;
  /**
   * Round-off can make a flat set look empty. Once an arc has shown that, arcs out of its node may be violated by this
   * much.
   */
  const allowance = new Float64Array(size);
  // A pivot may move a large share of the nodes, so large graphs search longer for a good one.
  const block = Math.sqrt(start[size] + 2 * size) + size / 16;
  let node = 0;

  /** Pricing: the most violated constraint in the next block of nodes that has one. */
  const enteringArc = (): BasisArc | undefined => {
    let best: BasisArc | undefined;
    let most = 0;
    const offer = (from: number, to: number, cost: number): void => {
      const gain = x[from] - x[to] - cost;
      if (gain <= most || gain <= noise[from] + noise[to] + allowance[from === size ? to : from]) return;
      most = gain;
      best = { from, to, cost };
    };
    for (let visited = 0, seen = 0; visited < size && !(most > 0 && seen >= block); visited++) {
      offer(node, size, upper[node]);
      offer(size, node, -lower[node]);
      const [here, end] = [x[node], start[node + 1]];
      for (let slot = start[node]; slot < end; slot++)
        if (here - x[neighbour[slot]] - weight[slot] > most) offer(node, neighbour[slot], weight[slot]);
      seen += 2 + end - start[node];
      node = (node + 1) % size;
    }
    return best;
  };

  for (let arc = enteringArc(); arc; arc = enteringArc()) {
    const { from, to, cost } = arc;
    if (!tree.pivot(arc)) allowance[from === size ? to : from] = 2 * (x[from] - x[to] - cost);
  }
  // Membership allows no round-off where a limit and a value are both 0, so one more Dijkstra makes x exactly feasible.
  const { distance } = shortestPaths(graph, x.subarray(0, size));
  return { tree, point: direction.map((_, k) => Math.min(upper[k], Math.max(lower[k], distance[k]))) };
}

export function networkSimplex(graph: Adjacency, lower: Vector, upper: Vector, direction: Vector): number[] {
  return optimalBasis(graph, lower, upper, direction).point;
}
