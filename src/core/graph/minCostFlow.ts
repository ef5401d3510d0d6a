import FlatQueue from "flatqueue";
import { ROUNDOFF } from "../tolerance";
import { total, type Vector } from "../vector";

export interface Arc {
  readonly from: number;
  readonly to: number;
  readonly cost: number;
  readonly capacity: number;
}

export interface Flow {
  readonly flow: number[];
  /** The dual solution: potential[from] − potential[to] ≤ cost on every arc that is not full. */
  readonly potential: number[];
}

/** One step of the algorithm: an amount sent along a path of nodes. */
export interface Augmentation {
  readonly path: number[];
  readonly amount: number;
}

/** A flow that is computed one step at a time. */
export interface FlowRun {
  isDone(): boolean;
  /** Nothing where the next node with something to send reaches none in deficit, and is passed over. */
  augment(): Augmentation | undefined;
  state(): Flow;
}

/** Arc k has the slots 2k (forwards) and 2k + 1 (backwards), chained per node. */
interface Residual {
  readonly first: Int32Array;
  readonly next: Int32Array;
  readonly head: Int32Array;
  readonly cost: Float64Array;
  readonly room: Float64Array;
}

function buildResidual(size: number, arcs: readonly Arc[]): Residual {
  const slots = 2 * arcs.length;
  const first = new Int32Array(size).fill(-1);
  const [next, head] = [new Int32Array(slots), new Int32Array(slots)];
  const [cost, room] = [new Float64Array(slots), new Float64Array(slots)];
  const link = (slot: number, from: number, to: number, price: number): void => {
    head[slot] = to;
    cost[slot] = price;
    next[slot] = first[from];
    first[from] = slot;
  };
  arcs.forEach((arc, index) => {
    link(2 * index, arc.from, arc.to, arc.cost);
    link(2 * index + 1, arc.to, arc.from, -arc.cost);
    room[2 * index] = arc.capacity;
  });
  return { first, next, head, cost, room };
}

/**
 * Minimum-cost flow by successive shortest paths with node potentials (Ahuja, Magnanti and Orlin, "Network Flows",
 * chapter 9). Supplies sum to 0, and the potentials `start` must be dual feasible on the arcs without a capacity.
 */
export function startFlow(arcs: readonly Arc[], supply: Vector, start: Vector): FlowRun {
  const size = supply.length;
  const { first, next, head, cost, room } = buildResidual(size, arcs);
  const potential = Float64Array.from(start);
  const excess = Float64Array.from(supply);
  const send = (slot: number, amount: number): void => {
    room[slot] -= amount;
    room[slot ^ 1] += amount;
  };
  arcs.forEach((arc, index) => {
    if (arc.capacity === Infinity || potential[arc.from] - potential[arc.to] <= arc.cost) return;
    send(2 * index, arc.capacity);
    excess[arc.from] -= arc.capacity;
    excess[arc.to] += arc.capacity;
  });

  const negligible = (ROUNDOFF / size) * total(Array.from(excess, Math.abs));
  const distance = new Float64Array(size);
  const arrival = new Int32Array(size);
  const queue = new FlatQueue();

  /** Dijkstra to the nearest node in deficit. It updates the potentials, so that the path has a reduced cost of 0. */
  const nearestDeficit = (origin: number): number | undefined => {
    const settled: number[] = [];
    let [sink, nearest]: [number | undefined, number] = [undefined, Infinity];
    distance.fill(Infinity)[origin] = 0;
    queue.clear();
    queue.push(origin, 0);
    // Many arcs have a reduced cost of 0, so many nodes tie with the sink. The search stops without visiting those.
    for (let key = 0; key < nearest; key = queue.peekValue() ?? Infinity) {
      const node = queue.pop() ?? 0;
      if (key > distance[node]) continue;
      settled.push(node);
      for (let slot = first[node]; slot >= 0 && key < nearest; slot = next[slot]) {
        if (room[slot] <= 0) continue;
        const other = head[slot];
        const reached = key + Math.max(0, cost[slot] - potential[node] + potential[other]);
        if (reached >= distance[other] || reached >= nearest) continue;
        distance[other] = reached;
        arrival[other] = slot;
        if (excess[other] < -negligible) [sink, nearest] = [other, reached];
        else queue.push(other, reached);
      }
    }
    if (sink !== undefined) for (const inner of settled) potential[inner] += nearest - distance[inner];
    return sink;
  };

  // No excess ever changes its sign, so the first node with something to send, or to receive, only moves on.
  let [origin, needy] = [0, 0];
  const isDone = (): boolean => {
    while (origin < size && !(excess[origin] > negligible)) origin++;
    while (needy < size && !(excess[needy] < -negligible)) needy++;
    return origin >= size || needy === size;
  };
  return {
    isDone,
    augment(): Augmentation | undefined {
      const sink = isDone() ? undefined : nearestDeficit(origin);
      if (sink === undefined) return void origin++;
      const path: number[] = [];
      for (let node = sink; node !== origin; node = head[arrival[node] ^ 1]) path.push(arrival[node]);
      const amount = path.reduce((least, slot) => Math.min(least, room[slot]), Math.min(excess[origin], -excess[sink]));
      for (const slot of path) send(slot, amount);
      excess[origin] -= amount;
      excess[sink] += amount;
      return { path: [origin, ...path.map((slot) => head[slot]).reverse()], amount };
    },
    state: () => ({ flow: arcs.map((_, index) => room[2 * index + 1]), potential: Array.from(potential) }),
  };
}

export function minCostFlow(arcs: readonly Arc[], supply: Vector, start: Vector): Flow {
  const run = startFlow(arcs, supply, start);
  while (!run.isDone()) run.augment();
  return run.state();
}
