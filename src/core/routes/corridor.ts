import { greatest } from "d3";
import { reversed, routesFrom, routeTo, type Roads, type Trip } from "./roads";

/** A stretch of a route that is still to be chosen, among `arcs`. */
interface Leg {
  readonly from: number;
  readonly to: number;
  readonly arcs: readonly number[];
  /** For each arc, a lower bound on the routes that take it in this leg. */
  readonly bounds: readonly number[];
}

/**
 * A family of routes, as steps in order: each is an arc that they all take, or a leg. No leg passes through the end of a
 * step, so a corridor without legs is a route.
 */
export type Corridor = readonly (number | Leg)[];

/** What one vector of times tells of a corridor. */
export interface Relaxation {
  /** No route of the corridor is faster. */
  readonly bound: number;
  /** The fastest way through each step. Two legs may cross, and then it is no route. */
  readonly walk: readonly number[];
  /** The arcs whose times the bound counts. */
  readonly counted: readonly number[];
  /** Without the arcs that are ruled out. */
  readonly corridor: Corridor;
  /** Whether a junction is nearer to the start of a step than to its end. */
  readonly isNear: (step: number, node: number) => boolean;
}

/** One of the parts into which a corridor is split. Most are never searched, so it is built on demand. */
export interface Part {
  readonly bound: number;
  readonly build: () => Corridor;
}

export const isLeg = (step: number | Leg): step is Leg => typeof step !== "number";

function keeping(leg: Leg, keep: (arc: number, bound: number) => boolean): Leg {
  const [arcs, bounds]: number[][] = [[], []];
  leg.arcs.forEach((arc, k) => {
    if (!keep(arc, leg.bounds[k])) return;
    arcs.push(arc);
    bounds.push(leg.bounds[k]);
  });
  return { from: leg.from, to: leg.to, arcs, bounds };
}

/** Every route of a trip. */
export function wholeTrip({ roads: { tail, head, closed }, source, target }: Trip): Corridor {
  if (source === target) return [];
  const arcs = [...tail.keys()].filter(
    (arc) => head[arc] !== source && tail[arc] !== target && (!closed[head[arc]] || head[arc] === target),
  );
  return [{ from: source, to: target, arcs, bounds: arcs.map(() => -Infinity) }];
}

/** For each junction that can be left in a negative time, the arc with the least. */
function negativeExits({ tail }: Roads, corridor: Corridor, times: Float64Array): Map<number, number> {
  const exits = new Map<number, number>();
  for (const step of corridor) {
    for (const arc of isLeg(step) ? step.arcs : [step]) {
      if (times[arc] < 0 && times[arc] <= times[exits.get(tail[arc]) ?? arc]) exits.set(tail[arc], arc);
    }
  }
  return exits;
}

/**
 * Dijkstra's algorithm from both ends of each leg. That also bounds the routes through each arc, and arcs whose bound
 * reaches `cutoff` are dropped. Negative times go by Lagrangian relaxation: a route leaves a junction at most once, so
 * its most negative exit is counted once for all, and taken off each of its exits.
 */
export function relax(roads: Roads, corridor: Corridor, times: Float64Array, cutoff: number): Relaxation {
  const { tail, head } = roads;
  const [exits, credit] = [negativeExits(roads, corridor, times), new Float64Array(roads.size)];
  let bound = 0;
  for (const [node, arc] of exits) bound += credit[node] = times[arc];
  const lengthOf = (arc: number): number => times[arc] - credit[tail[arc]];

  const [backwards, lengths] = [reversed(roads), new Float64Array(times.length).fill(Infinity)];
  const walk: number[] = [];
  const [since, until]: Float64Array[][] = [[], []];
  corridor.forEach((step, k) => {
    if (!isLeg(step)) {
      walk.push(step);
      bound += lengthOf(step);
      return;
    }
    for (const arc of step.arcs) lengths[arc] = lengthOf(arc);
    const tree = routesFrom(roads, lengths, step.from);
    [since[k], until[k]] = [tree.distance, routesFrom(backwards, lengths, step.to).distance];
    for (const arc of step.arcs) lengths[arc] = Infinity;
    for (const arc of routeTo(roads, tree, step.to)) walk.push(arc);
    bound += since[k][step.to];
  });

  const narrowed = (leg: Leg, k: number): Leg => {
    const rest = bound - since[k][leg.to];
    const bounds = leg.arcs.map((arc, place) =>
      Math.max(leg.bounds[place], rest + since[k][tail[arc]] + lengthOf(arc) + until[k][head[arc]]),
    );
    return keeping({ ...leg, bounds }, (_, through) => through < cutoff);
  };
  for (const arc of walk) exits.delete(tail[arc]);
  return {
    bound,
    walk,
    counted: [...walk, ...exits.values()],
    corridor: corridor.map((step, k) => (isLeg(step) ? narrowed(step, k) : step)),
    isNear: (step, node) => since[step][node] < until[step][node],
  };
}

/** The routes whose leg at `place` runs within `half` and then takes `crossing`. */
function crossingAt({ tail, head }: Roads, corridor: Corridor, place: number, half: Leg, crossing: number): Corridor {
  const [before, after] = [tail[crossing], head[crossing]];
  const allows = (node: number, end: number): boolean => node === end || (node !== before && node !== after);
  return corridor
    .flatMap((step, k) =>
      k === place && isLeg(step) ? [{ ...half, to: before }, crossing, { ...step, from: after }] : [step],
    )
    .filter((step) => !isLeg(step) || step.from !== step.to)
    .map((step) =>
      isLeg(step) ? keeping(step, (arc) => allows(tail[arc], step.from) && allows(head[arc], step.to)) : step,
    );
}

/**
 * Splits the leg with the most arcs, by the arc on which a route first leaves its nearer half. A bound falls short by as
 * much as a mix of routes hedges better than any one of them, and routes lie furthest apart in the middle.
 */
export function split(roads: Roads, { corridor, isNear }: Relaxation): Part[] {
  const { tail, head } = roads;
  const leg = greatest(corridor.filter(isLeg), ({ arcs }) => arcs.length);
  if (!leg) return [];
  const place = corridor.indexOf(leg);
  const inHalf = (node: number): boolean => node === leg.from || isNear(place, node);
  const half = keeping(leg, (arc) => inHalf(tail[arc]) && inHalf(head[arc]));
  const { arcs, bounds } = keeping(leg, (arc) => inHalf(tail[arc]) && !inHalf(head[arc]));
  return arcs.map((arc, k) => ({ bound: bounds[k], build: () => crossingAt(roads, corridor, place, half, arc) }));
}
