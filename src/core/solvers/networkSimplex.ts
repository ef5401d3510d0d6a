import type { Adjacency } from "../graph/graph";
import { shortestPaths } from "../graph/shortestPaths";
import type { Vector } from "../vector";
import { BasisTree, type Link } from "./basisTree";

/**
 * Maximises direction · x between the bounds, with each edge's ends at most its weight apart. Some x must be feasible.
 * The direction is the supply of the dual flow, and x is its potentials.
 */
export function networkSimplex(graph: Adjacency, lower: Vector, upper: Vector, direction: Vector): number[] {
  const { size, start, neighbour, weight } = graph;
  const tree = new BasisTree(direction, (node, upwards) => (upwards ? upper[node] : -lower[node]));
  const { potential: x, noise } = tree;
  /** A set that is flat may be empty by round-off. The arcs out of a node that have shown it are excused this much. */
  const excused = new Float64Array(size);
  // A pivot may move a large share of the nodes, so large graphs search longer for a good one.
  const block = Math.sqrt(start[size] + 2 * size) + size / 16;
  let node = 0;

  /** The most broken constraint in the next block of nodes that has one. */
  const entering = (): Link | undefined => {
    let best: Link | undefined;
    let most = 0;
    const offer = (from: number, to: number, cost: number): void => {
      const gain = x[from] - x[to] - cost;
      if (gain <= most || gain <= noise[from] + noise[to] + excused[from === size ? to : from]) return;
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

  for (let link = entering(); link; link = entering()) {
    const { from, to, cost } = link;
    if (!tree.pivot(link)) excused[from === size ? to : from] = 2 * (x[from] - x[to] - cost);
  }
  // A limit of 0 near a value of 0 has no room for round-off, so ties and pinned nodes are made exact.
  const { distance } = shortestPaths(graph, x.subarray(0, size));
  return direction.map((_, k) => Math.min(upper[k], Math.max(lower[k], distance[k])));
}
