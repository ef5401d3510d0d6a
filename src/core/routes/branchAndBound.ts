import FlatQueue from "flatqueue";
import { TOLERANCE } from "../tolerance";
import { isLeg, relax, split, wholeTrip, type Part } from "./corridor";
import { withoutLoops, type Route, type Trip } from "./roads";
import { loadOf, worstTime, type TimeSet } from "./timeSet";

/** The best route so far, and a lower bound on the optimum. The route is optimal when the two meet. */
export interface Incumbent {
  readonly route: Route;
  readonly cost: number;
  readonly bound: number;
}

/** A node of the search. It starts from its parent's best member of the set, and the mix of routes that led to that. */
interface Branch extends Part {
  readonly times: Float64Array;
  readonly load: Float64Array;
}

/** The root starts from nothing, and later branches from a good mix, which they change more gently. */
const PACE = {
  root: { rounds: 30, step: (round: number): number => 2 / (round + 2) },
  branch: { rounds: 4, step: (round: number): number => 1 / (round + 3) },
};

/** How far to move towards a new member: the first of these that does not lower the bound, or else the last. */
const SHARES = [1, 1 / 3, 1 / 9];

/** Each waiting branch holds a few numbers for every arc. Past this many branches × arcs, the search goes depth first. */
const MOST_HELD = 10_000_000;

function blend(from: Float64Array, to: Float64Array, share: number): Float64Array {
  const mixed = new Float64Array(from.length);
  for (let arc = 0; arc < mixed.length; arc++) mixed[arc] = from[arc] + share * (to[arc] - from[arc]);
  return mixed;
}

/**
 * The min-max route under any convex set, by best-first branch and bound on corridors. For any member of the set, the
 * shortest path under its times is a lower bound. Good members come from the method of Frank and Wolfe (1956): each is
 * the worst for a running mix of the shortest paths. It yields after every step, and the caller may stop at any of them.
 */
export function* branchAndBound(
  trip: Trip,
  set: TimeSet,
  mostWaiting = MOST_HELD / set.centre.length,
): Generator<Incumbent, Incumbent, void> {
  const { roads } = trip;
  let best = { route: [] as Route, cost: Infinity };
  let cutoff = Infinity;

  const consider = (walk: readonly number[]): void => {
    const route = withoutLoops(roads, walk);
    const cost = worstTime(set, route);
    if (cost >= best.cost) return;
    best = { route, cost };
    cutoff = cost - TOLERANCE * Math.abs(cost);
  };

  /** Raises a branch's bound, and splits what is left of it. `floor` bounds all routes, unless this is the root. */
  function* expand(branch: Branch, floor?: number): Generator<Incumbent, Branch[], void> {
    const { rounds, step } = floor === undefined ? PACE.root : PACE.branch;
    let { times, load } = branch;
    let relaxed = relax(roads, branch.build(), times, cutoff);
    let top = { bound: relaxed.bound, times, load };
    for (let round = 0; ; round++) {
      if (relaxed.bound > top.bound) top = { bound: relaxed.bound, times, load };
      const isLast = round === rounds || !relaxed.corridor.some(isLeg);
      if (top.bound < cutoff && (isLast || floor === undefined)) consider(relaxed.walk);
      yield { ...best, bound: Math.min(best.cost, floor ?? top.bound) };
      if (top.bound >= cutoff) return [];
      if (isLast) break;

      load = blend(load, loadOf(set, relaxed.counted), step(round));
      const [from, to, before] = [times, set.worst(load), relaxed.bound];
      for (const share of SHARES) {
        times = blend(from, to, share);
        relaxed = relax(roads, relaxed.corridor, times, cutoff);
        if (relaxed.bound >= before) break;
      }
    }
    const bound = Math.max(branch.bound, top.bound);
    return split(roads, relaxed).map((part) => ({ ...top, ...part, bound: Math.max(bound, part.bound) }));
  }

  const waiting = new FlatQueue<Branch>();

  /** Queues the branches, or searches them at once if the queue is full. */
  function* place(branches: Branch[], floor: number): Generator<Incumbent, void, void> {
    for (const branch of branches.sort((a, b) => a.bound - b.bound)) {
      if (branch.bound >= cutoff) return;
      if (waiting.length < mostWaiting) waiting.push(branch, branch.bound);
      else yield* place(yield* expand(branch, floor), floor);
    }
  }

  const root: Branch = { bound: -Infinity, build: () => wholeTrip(trip), times: set.centre, load: loadOf(set, []) };
  for (const branch of yield* expand(root)) waiting.push(branch, branch.bound);
  for (let branch = waiting.pop(); branch && branch.bound < cutoff; branch = waiting.pop()) {
    yield* place(yield* expand(branch, branch.bound), branch.bound);
  }
  return { ...best, bound: best.cost };
}
