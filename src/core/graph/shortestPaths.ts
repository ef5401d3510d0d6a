import FlatQueue from "flatqueue";
import { ROUNDOFF } from "../tolerance";
import type { Adjacency } from "./graph";

/** Shortest paths from one or many sources. `parent` and `via` (an edge) are -1 at a source. */
export interface PathTree {
  readonly distance: Float64Array;
  readonly parent: Int32Array;
  readonly via: Int32Array;
  readonly source: Int32Array;
}

/** Nodes from the source onwards, and the edges between them. */
export interface Path {
  readonly nodes: number[];
  readonly edges: number[];
}

/** Multi-source shortest paths, by Dijkstra's algorithm (1959) from every node with a finite starting label. */
export function shortestPaths(graph: Adjacency, labels: ArrayLike<number>): PathTree {
  const { size, start, neighbour, edgeAt, weight } = graph;
  const distance = Float64Array.from(labels);
  const parent = new Int32Array(size).fill(-1);
  const via = new Int32Array(size).fill(-1);
  const source = new Int32Array(size);
  const settled = new Uint8Array(size);
  const queue = new FlatQueue();
  for (let node = 0; node < size; node++) {
    source[node] = node;
    if (distance[node] < Infinity) queue.push(node, distance[node]);
  }
  for (let node = queue.pop(); node !== undefined; node = queue.pop()) {
    if (settled[node]) continue;
    settled[node] = 1;
    const here = distance[node];
    for (let slot = start[node], end = start[node + 1]; slot < end; slot++) {
      const other = neighbour[slot];
      const reached = here + weight[slot];
      // A path that is shorter only by round-off does not count, so that it is never named as the cause of a bound.
      if (reached >= distance[other] || reached + ROUNDOFF * weight[slot] >= distance[other]) continue;
      distance[other] = reached;
      parent[other] = node;
      via[other] = edgeAt[slot];
      source[other] = source[node];
      queue.push(other, reached);
    }
  }
  return { distance, parent, via, source };
}

export function pathsFrom(graph: Adjacency, node: number): PathTree {
  const labels = new Float64Array(graph.size).fill(Infinity);
  labels[node] = 0;
  return shortestPaths(graph, labels);
}

/** The least weight of an edge at each node. */
export function lightestEdges({ size, start, weight }: Adjacency): Float64Array {
  const lightest = new Float64Array(size).fill(Infinity);
  for (let node = 0; node < size; node++)
    for (let slot = start[node]; slot < start[node + 1]; slot++)
      lightest[node] = Math.min(lightest[node], weight[slot]);
  return lightest;
}

/**
 * Dijkstra's algorithm with a cutoff: distances beyond it are infinite. The array is reused, and valid until the next
 * search. Each search resets only the nodes that the last one reached, so its cost does not grow with the graph.
 */
export function nearbyDistances(graph: Adjacency): (from: number, cutoff: number) => Float64Array {
  const { size, start, neighbour, weight } = graph;
  const distance = new Float64Array(size).fill(Infinity);
  const lightest = lightestEdges(graph);
  const queue = new FlatQueue();
  const seen = new Int32Array(size);
  let count = 0;
  return (from, cutoff) => {
    while (count > 0) distance[seen[--count]] = Infinity;
    distance[from] = 0;
    seen[count++] = from;
    queue.push(from, 0);
    for (let here = queue.peekValue(); here !== undefined; here = queue.peekValue()) {
      const node = queue.pop() ?? from;
      if (here > distance[node]) continue;
      for (let slot = start[node], end = start[node + 1]; slot < end; slot++) {
        const reached = here + weight[slot];
        const other = neighbour[slot];
        if (reached > cutoff || reached >= distance[other]) continue;
        if (distance[other] === Infinity) seen[count++] = other;
        distance[other] = reached;
        // Most nodes in reach are so near the cutoff that no edge leads on from them.
        if (reached + lightest[other] <= cutoff) queue.push(other, reached);
      }
    }
    return distance;
  };
}

export function pathTo(tree: PathTree, end: number): Path {
  const nodes = [end];
  const edges: number[] = [];
  for (let node = end; tree.parent[node] >= 0; node = tree.parent[node]) {
    nodes.push(tree.parent[node]);
    edges.push(tree.via[node]);
  }
  return { nodes: nodes.reverse(), edges: edges.reverse() };
}
