import { greatestIndex, variance } from "d3";
import type { Polygon } from "@/core/geometry/polygon";
import { minCostFlow } from "@/core/graph/minCostFlow";
import { shortestPaths } from "@/core/graph/shortestPaths";
import { extentOfBounds } from "@/core/models/counterpart";
import type { Round } from "@/core/models/rounds";
import { shadowOn } from "@/core/sets/shadow";
import type { Sizing } from "@/core/sets/sizing";
import type { SetStyle } from "@/core/sets/types";
import { ownDirection, toUser } from "@/core/sets/units";
import { constraintArcs, pointOf } from "@/core/smooth/network";
import type { Solvers } from "@/core/solvers/load";
import type { Task } from "@/core/task";
import { tabulate, total, type Vector } from "@/core/vector";
import { viewOf } from "@/scenario/edits/view";
import type { Scenario } from "@/scenario/schema";
import { settingOf, smoothIn } from "./setting";
import { traceOf } from "./trace";
import { treeStep, type TreeStep } from "./treeStep";

/** One round of an iterative method, as one of the robust inequalities sees it. */
export interface Step {
  readonly style: SetStyle;
  readonly rounds: readonly Round[];
  readonly round: number;
  readonly finished: boolean;
  /** The inequalities, each with the number of arcs or points that all rounds add to it. */
  readonly rows: readonly { readonly name: string; readonly gains: number }[];
  readonly followed: number;
  /** How many arcs or points have just entered, for all the inequalities together. */
  readonly entering: number;
  /** Each means δ[from] − δ[to] ≤ γ. */
  readonly arcs: readonly { readonly from: number; readonly to: number; readonly round: number }[];
  readonly points: readonly { readonly point: Vector; readonly round: number }[];
  readonly plane?: readonly [number, number];
  readonly truth: Polygon;
  /** The relaxation of the set that column generation uses, in this round and in the one before. */
  readonly relaxed?: readonly [now: Polygon, before: Polygon];
}

function relaxedShadow({ system, bounds, units }: Sizing, pool: readonly number[], [i, j]: readonly number[]): Polygon {
  const { centre, reach } = extentOfBounds(bounds);
  const all = constraintArcs({ ...system, centre, radius: reach });
  const arcs = [...pool.map((arc) => all[arc]), ...all.slice(2 * system.graph.edges.length)];
  const worstPoint = (direction: Vector): Vector => {
    const own = ownDirection(units, direction);
    return toUser(units, pointOf(minCostFlow(arcs, [...own, -total(own)], [...bounds.lower, 0]).potential));
  };
  const axis = (node: number): number[] => tabulate(system.graph.size, (k) => Number(k === node));
  return shadowOn({ worstPoint }, axis(i), axis(j)).polygon;
}

/** Extends a point that is known on a few nodes to a member of the set: the other nodes take their largest values. */
function completed({ system, bounds, units }: Sizing, point: Vector): Vector {
  const labels = point.map((value, node) => (Number.isNaN(value) ? bounds.upper[node] : value));
  return toUser(units, Array.from(shortestPaths(system.graph, labels).distance));
}

export function* steps(solvers: Solvers, scenario: Scenario): Task<Step | TreeStep> {
  const setting = settingOf(scenario);
  const { sizing } = setting;
  const { style, set } = smoothIn(setting);
  const trace = yield* traceOf(solvers, scenario, setting);
  const { rounds, entered, rows: robust, verdict } = trace;
  const view = viewOf(scenario);
  if (rounds[0].visit) return treeStep(trace, setting, view.round ?? 0);
  const rows = robust.map(({ name }) => ({ name, gains: 0 }));
  for (const { row, arcs } of entered.slice(1).flat()) rows[row].gains += arcs?.length ?? 1;
  const round = Math.min(view.round ?? 0, rounds.length - 1);
  const followed =
    view.followed !== undefined && view.followed < rows.length
      ? view.followed
      : (greatestIndex(rows, ({ gains }) => gains) ?? 0);
  const own = entered.flatMap((entries, at) =>
    entries.filter(({ row }) => row === followed).map((entry) => ({ ...entry, round: at })),
  );
  const all = constraintArcs(sizing.system);
  const arcs = own.flatMap((entry) =>
    (entry.arcs ?? []).map((arc) => ({ arc, from: all[arc].from, to: all[arc].to, round: entry.round })),
  );
  const points = own.flatMap(({ point, round: at }) => (point ? [{ point: completed(sizing, point), round: at }] : []));
  const until = <Item extends { round: number }>(items: Item[], last: number): Item[] =>
    items.filter((item) => item.round <= last);

  // The plane is that of the tightest edge to have entered last, or the one in which the points differ most.
  const latest = until(arcs, Math.max(round, arcs.find((arc) => arc.round > 0)?.round ?? 0)).at(-1)?.round;
  const edge = arcs
    .filter((arc) => arc.round === latest)
    .sort((a, b) => all[a.arc].cost - all[b.arc].cost)
    .at(0);
  const movement = (node: number): number =>
    Number(robust.at(followed)?.body.slopes.has(node) ?? 0) *
    (1 + (variance(points, ({ point }) => point[node] / (sizing.units.scale[node] || 1)) ?? 0));
  const moves = sizing.nominal.map((_, node) => movement(node));
  const [i, j] = (edge ? [edge.from, edge.to] : [...moves.keys()].sort((a, b) => moves[b] - moves[a]).slice(0, 2)).sort(
    (a, b) => a - b,
  );
  const plane = sizing.nominal.length > 1 ? ([i, j] as const) : undefined;
  const relaxedAt = (last: number): Polygon =>
    relaxedShadow(
      sizing,
      until(arcs, last).map(({ arc }) => arc),
      [i, j],
    );
  return {
    style,
    rounds,
    round,
    finished: !!verdict,
    rows,
    followed,
    entering: total(entered[round].map((entry) => entry.arcs?.length ?? 1)),
    arcs: until(arcs, round),
    points: until(points, round),
    plane,
    truth: plane ? set.project(i, j).polygon : [],
    relaxed: plane && view.stepped === "colgen" ? [relaxedAt(round), relaxedAt(Math.max(0, round - 1))] : undefined,
  };
}
