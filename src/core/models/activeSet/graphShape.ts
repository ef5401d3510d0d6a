import type { Graph } from "@/core/graph/graph";
import { distancesIn } from "@/core/smooth/closure";
import { plus } from "@/core/solvers/affine";
import { NONNEGATIVE } from "@/core/solvers/program";
import type { Extent } from "../counterpart";
import type { Face, Limit, Shape } from "./shape";

/** How far each coordinate may exceed each other one, both counted from the centre: the metric closure, row by row. */
function slacksOf(graph: Graph | undefined, { centre }: Extent): Float64Array {
  const size = centre.length;
  const slacks = new Float64Array(size * size).fill(Infinity);
  if (!graph) return slacks;
  const distances = distancesIn(graph);
  for (let from = 0; from < size; from++)
    distances(from).forEach((distance, to) => {
      if (to !== from) slacks[from * size + to] = Math.max(0, plus(distance, centre[to] - centre[from]));
    });
  return slacks;
}

/**
 * A smooth set, or without a graph a box. A smooth set projects on any coordinates to its metric closure there, so a
 * row needs only the coordinates that it has.
 */
export function graphShape(extent: Extent, graph?: Graph): Shape {
  const reach = Float64Array.from(extent.reach);
  const size = reach.length;
  const slacks = slacksOf(graph, extent);
  const tightest = reach.map((_, from) => Math.min(...slacks.subarray(from * size, (from + 1) * size)));
  const [values, above, below] = [reach.slice(), reach.slice(), reach.slice()];

  /** The least vector above `values` that keeps every limit, and the greatest below (McShane, 1934; Whitney, 1934). */
  function envelop(): void {
    above.set(values);
    below.set(values);
    let least = Infinity;
    for (let k = 0; k < size; k++) if (values[k] < least) least = values[k];
    for (let from = 0; from < size; from++) {
      const value = values[from];
      if (value - least <= tightest[from]) continue;
      let lowest = value;
      for (let to = 0, at = from * size; to < size; to++, at++) {
        const floor = value - slacks[at];
        if (floor <= values[to]) continue;
        if (floor > above[to]) above[to] = floor;
        if (values[to] + slacks[at] < lowest) lowest = values[to] + slacks[at];
      }
      below[from] = lowest;
    }
  }

  /** The mean of the two envelopes is a member, and the nearest one in the maximum norm. */
  function settle(point: Float64Array, lower: Float64Array, upper: Float64Array): void {
    for (let k = 0; k < size; k++) {
      const value = point[k] * reach[k];
      values[k] = value < lower[k] ? lower[k] : value > upper[k] ? upper[k] : value;
    }
    envelop();
    for (let k = 0; k < size; k++) point[k] = reach[k] > 0 ? (above[k] + below[k]) / (2 * reach[k]) : 0;
  }

  const floors = reach.map((value) => -value);
  const unitOf = (from: number, to: number): number => Math.max(reach[from], reach[to]);
  return {
    broken(point, support, least): Limit[] {
      const found: Limit[] = [];
      for (const node of graph ? support : []) {
        let [most, worst]: [number, Limit?] = [least];
        for (const other of support) {
          const difference = point[node] * reach[node] - point[other] * reach[other];
          const excess =
            Math.abs(difference) - (difference > 0 ? slacks[node * size + other] : slacks[other * size + node]);
          if (excess > most * unitOf(node, other))
            [most, worst] = [excess / unitOf(node, other), difference > 0 ? [node, other] : [other, node]];
        }
        if (worst) found.push(worst);
      }
      return found;
    },
    dualizer:
      (program, row, equations) =>
      ([from, to]) => {
        if (!(equations[from] >= 0 && equations[to] >= 0)) return false;
        const unit = unitOf(from, to);
        // A slack beyond the reach of the bounds is cut short, for scaling.
        program.addColumn(NONNEGATIVE, [
          [row, Math.min(slacks[from * size + to] / unit, 4)],
          [equations[from], reach[from] / unit],
          [equations[to], -reach[to] / unit],
        ]);
        return true;
      },
    face(point, slopes, pinned): Face {
      const held = pinned.map((each, k) => Number(each || slopes[k] !== 0));
      const [lower, upper] = [floors.slice(), reach.slice()];
      for (let node = 0; graph && node < size; node++) {
        if (!held[node]) continue;
        const value = point[node] * reach[node];
        for (let k = 0; k < size; k++) {
          lower[k] = Math.max(lower[k], value - slacks[node * size + k]);
          upper[k] = Math.min(upper[k], value + slacks[k * size + node]);
        }
      }
      // The bounds cross where the point still breaks a limit that pricing is about to add.
      for (let k = 0; k < size; k++)
        if (held[k]) lower[k] = upper[k] = point[k] * reach[k];
        else if (lower[k] > upper[k]) lower[k] = upper[k] = (lower[k] + upper[k]) / 2;
      return { held, project: (moving) => settle(moving, lower, upper) };
    },
    admit: (point) => settle(point, floors, reach),
  };
}
