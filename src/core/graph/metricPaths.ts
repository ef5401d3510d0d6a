import { ROUNDOFF } from "../tolerance";
import type { Vector } from "../vector";
import type { PathTree } from "./shortestPaths";

export type Capping = Pick<PathTree, "distance" | "parent">;

/**
 * Shortest paths on the graph of `completePairs`, from labels that rise with `rank`. An edge weighs `atZero` at t = 0 and
 * `atOne` at t = 1, and the weights must obey the triangle inequality. Then every path is one edge long and leads to a
 * higher rank, and a node that is capped caps no other.
 */
export function metricPaths(
  rank: Vector,
  atZero: Float64Array,
  atOne: Float64Array,
): (t: number, labels: Vector) => Capping {
  const size = rank.length;
  const order = Int32Array.from(rank.keys()).sort((a, b) => rank[a] - rank[b]);
  const edgeOf = (low: number, high: number): number => (low * (2 * size - low - 1)) / 2 + high - low - 1;
  // Reading the weights is what costs, so they are laid out in the order in which they are read.
  const [base, slope] = [new Float64Array(atZero.length), new Float64Array(atZero.length)];
  for (let first = 0, slot = 0; first < size; first++) {
    for (let second = first + 1; second < size; second++, slot++) {
      const edge = edgeOf(Math.min(order[first], order[second]), Math.max(order[first], order[second]));
      base[slot] = atZero[edge];
      slope[slot] = atOne[edge] - atZero[edge];
    }
  }
  return (t, labels) => {
    const ranked = Float64Array.from(order, (node) => labels[node]);
    const distance = new Float64Array(size);
    const parent = new Int32Array(size).fill(-1);
    for (let first = 0; first < size; first++) {
      const [node, here] = [order[first], ranked[first]];
      distance[node] = here;
      if (parent[node] >= 0) continue;
      for (let second = first + 1, slot = edgeOf(first, second); second < size; second++, slot++) {
        const weight = base[slot] + t * slope[slot];
        if (here + weight + ROUNDOFF * weight >= ranked[second]) continue;
        ranked[second] = here + weight;
        parent[order[second]] = node;
      }
    }
    return { distance, parent };
  };
}
