import { greatest } from "d3";
import type { UncertaintySet } from "../sets/types";
import { tabulate, type Vector } from "../vector";
import { dayPlayer, type Transshipment } from "./transshipment";

const MOST_STARTS = 8;
const MOST_STEPS = 10;

/**
 * A demand in the set at which a plan's true cost is high. That cost is convex, so maximising it is hard. This is a
 * local search by successive linearisation: from a few starts, move to the worst point for the cost's gradient.
 */
export function costliestDay(
  costs: Transshipment,
  values: Vector,
  set: Pick<UncertaintySet, "worstPoint">,
  size: number,
): Vector {
  const play = dayPlayer(costs, values);
  const costAt = (demand: Vector): number => play(demand).cost;
  const climb = (direction: Vector): Vector => {
    let point = set.worstPoint(direction);
    for (let step = 0; step < MOST_STEPS; step++) {
      const [here, base] = [point, costAt(point)];
      const next = set.worstPoint(
        here
          .map((value, node) => costAt(here.with(node, value + 1e-5 * (1 + Math.abs(value)))) - base)
          .map((rise, node) => rise / (1 + Math.abs(here[node]))),
      );
      if (costAt(next) <= base) break;
      point = next;
    }
    return point;
  };
  const singles = tabulate(Math.min(size, MOST_STARTS), (k) => tabulate(size, (node) => (node === k ? size : -1)));
  const starts = [tabulate(size, () => 1), ...singles].flatMap((direction) => [
    direction,
    direction.map((value) => -value),
  ]);
  return greatest(starts.slice(0, size > 30 ? 2 : undefined).map(climb), costAt) ?? [];
}
