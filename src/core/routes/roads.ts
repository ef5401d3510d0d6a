import FlatQueue from "flatqueue";
import type { Pair } from "../graph/graph";
import { tabulate } from "../vector";

/** A directed network. Arcs may be parallel. */
export interface Roads {
  readonly size: number;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly leaving: readonly (readonly number[])[];
  readonly entering: readonly (readonly number[])[];
  /** Junctions at which a route may start or end, but which it may not pass. */
  readonly closed: Uint8Array;
}

/** Arcs in order, never visiting a junction twice. */
export type Route = readonly number[];

export interface Trip {
  readonly roads: Roads;
  readonly source: number;
  readonly target: number;
}

export function buildRoads(size: number, arcs: readonly Pair[], isClosed?: (node: number) => boolean): Roads {
  const [leaving, entering] = [tabulate(size, (): number[] => []), tabulate(size, (): number[] => [])];
  arcs.forEach(({ from, to }, arc) => {
    leaving[from].push(arc);
    entering[to].push(arc);
  });
  const [tail, head] = [Int32Array.from(arcs, ({ from }) => from), Int32Array.from(arcs, ({ to }) => to)];
  return {
    size,
    tail,
    head,
    leaving,
    entering,
    closed: Uint8Array.from(leaving, (_, node) => Number(isClosed?.(node))),
  };
}

export function reversed(roads: Roads): Roads {
  return { ...roads, tail: roads.head, head: roads.tail, leaving: roads.entering, entering: roads.leaving };
}

/** `via` is the arc by which each junction is reached, or -1. */
export interface RouteTree {
  readonly distance: Float64Array;
  readonly via: Int32Array;
}

const queue = new FlatQueue();

/** Shortest paths by Dijkstra's algorithm, for times that are not negative. It stops once `target` is settled. */
export function routesFrom(roads: Roads, times: ArrayLike<number>, source: number, target = -1): RouteTree {
  const { size, head, leaving, closed } = roads;
  const distance = new Float64Array(size).fill(Infinity);
  const via = new Int32Array(size).fill(-1);
  const settled = new Uint8Array(size);
  distance[source] = 0;
  queue.clear();
  for (let node: number | undefined = source; node !== undefined && node !== target; node = queue.pop()) {
    if (settled[node] || (closed[node] && node !== source)) continue;
    settled[node] = 1;
    for (const arc of leaving[node]) {
      const reached = distance[node] + times[arc];
      if (reached >= distance[head[arc]]) continue;
      distance[head[arc]] = reached;
      via[head[arc]] = arc;
      queue.push(head[arc], reached);
    }
  }
  return { distance, via };
}

export function routeTo({ tail }: Roads, { via }: RouteTree, end: number): number[] {
  const route: number[] = [];
  for (let node = end; via[node] >= 0; node = tail[via[node]]) route.push(via[node]);
  return route.reverse();
}

/** The route that is left when each loop is cut out of a walk that reaches its end only once. */
export function withoutLoops({ tail }: Roads, walk: readonly number[]): Route {
  const lastExit = new Map(walk.map((arc, place) => [tail[arc], place]));
  const route: number[] = [];
  for (let place = 0; place < walk.length; place++) {
    place = lastExit.get(tail[walk[place]]) ?? place;
    route.push(walk[place]);
  }
  return route;
}

export function fastestRoute({ roads, source, target }: Trip, times: ArrayLike<number>): Route {
  return routeTo(roads, routesFrom(roads, times, source, target), target);
}

export function timeOf(route: Route, times: ArrayLike<number>): number {
  let sum = 0;
  for (const arc of route) sum += times[arc];
  return sum;
}

export function reachableFrom(roads: Roads, source: number): number[] {
  const { via } = routesFrom(roads, new Uint8Array(roads.tail.length), source);
  return [...via.keys()].filter((node) => via[node] >= 0);
}
