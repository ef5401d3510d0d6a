import { clip, rectangle } from "../geometry/polygon";
import { exact, type Measure } from "../measure";
import type { Task } from "../task";
import { TOLERANCE } from "../tolerance";
import { norm, tabulate, total, type Vector } from "../vector";
import { figureToUser, NO_FIGURE } from "./figure";
import type { SetKind } from "./kind";
import type { Sizing } from "./sizing";
import type { Figure, UncertaintySet } from "./types";
import { logScale, ownDirection, symmetricRanges, toOwn, toUser } from "./units";

function logAdd(a: number, b: number): number {
  const top = Math.max(a, b);
  return top === -Infinity ? top : top + Math.log1p(Math.exp(-Math.abs(a - b)));
}

/**
 * The log of the Irwin–Hall distribution function: the probability that `count` uniform numbers sum to at most `limit`.
 * The recurrence never subtracts, so it loses no digits.
 */
function* logIrwinHall(count: number, limit: number): Task<number> {
  if (limit >= count) return 0;
  const logs = tabulate(Math.floor(limit) + 2, (step) => (step <= limit ? 0 : -Infinity));
  for (let k = 1; k <= count; k++) {
    // Before this band the probability is still 1, and what lies beyond it can no longer reach the first entry.
    for (let step = Math.max(0, Math.floor(limit) - k + 1); step <= Math.min(limit, count - k); step++) {
      const x = limit - step;
      logs[step] = logAdd(Math.log(x / k) + logs[step], Math.log(1 - x / k) + logs[step + 1]);
    }
    if (k % 256 === 0) yield k / count;
  }
  return logs[0];
}

/** The support function of the budgeted set is a fractional knapsack: the budget goes to the largest weights first. */
export function spendBudget(weights: Vector, budget: number): number[] {
  const order = [...weights.keys()]
    .filter((k) => weights[k] !== 0)
    .sort((a, b) => Math.abs(weights[b]) - Math.abs(weights[a]));
  const z = weights.map(() => 0);
  order.forEach((k, rank) => (z[k] = Math.sign(weights[k]) * Math.min(1, Math.max(0, budget - rank))));
  return z;
}

/** The radii of the box that the budget cuts. Null if no size gives the set its coverage. */
export function budgetRadiusOf({ boxRadius, spread, radii }: Sizing): Vector | null {
  const size = radii?.budgeted;
  if (!spread || size === undefined) return boxRadius;
  return size < Infinity ? spread.sigma.map((sigma) => size * sigma) : null;
}

function build(sizing: Sizing): UncertaintySet | undefined {
  const [{ nominal, budget, equal, guarantee }, radius] = [sizing, budgetRadiusOf(sizing)];
  if (!radius) return undefined;
  const units = { offset: nominal, scale: radius };
  const size = nominal.length;
  const square = rectangle([-1, -1], [1, 1]);

  const spend = (weights: Vector): number[] => spendBudget(weights, budget);
  /** The budget that a point leaves, or nothing if it is outside. */
  const leftBy = (z: Vector | undefined): number | undefined => {
    if (!z || z.some((value) => Math.abs(value) > 1 + TOLERANCE)) return undefined;
    const left = budget - total(z.map(Math.abs));
    return left < -TOLERANCE ? undefined : Math.max(0, left);
  };
  const octagon = (i: number, j: number, left: number): Figure => {
    const reach = Math.min(1, left);
    const start = rectangle([-reach, -reach], [reach, reach]);
    const polygon = square.reduce((figure, normal) => clip(figure, normal, left), start);
    return figureToUser(units, i, j, polygon);
  };
  return {
    // With one more variable for each absolute value.
    constraints: { linear: 3 * size + 1, cones: 0 },
    // The bounds of the other rules say nothing of this set.
    guarantee: equal && guarantee,
    member: nominal,
    counterpart: { units, body: { kind: "budget", budget } },
    bounds: () => symmetricRanges(units, () => Math.min(1, budget)),
    worstPoint: (direction) => toUser(units, spend(ownDirection(units, direction))),
    contains: (point) => leftBy(toOwn(units, point)) !== undefined,
    project: (i, j) => octagon(i, j, budget),
    slice(i, j, at): Figure {
      const left = leftBy(toOwn(units, at, [i, j]));
      return left === undefined ? NO_FIGURE : octagon(i, j, left);
    },
    *logVolume(): Task<Measure> {
      return exact(size * Math.LN2 + logScale(units) + (yield* logIrwinHall(size, budget)));
    },
    diameter: () => exact(2 * norm(ownDirection(units, spend(radius)))),
  };
}

export const budgeted: SetKind = {
  style: {
    id: "budgeted",
    hasBudget: true,
    label: "Budgeted",
    noun: "budgeted set",
    description: "The box, with a budget Γ on how many parameters deviate fully at once",
    hue: "purple",
    dash: [1.6, 2.4],
  },
  build,
  onRoads: ({ boxRadius, budgetRadius: radius = boxRadius, budget }) =>
    radius ? { kind: "budget", radius, budget } : undefined,
};
