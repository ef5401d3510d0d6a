import { total } from "@/core/vector";
import { extentOf, type Counterpart } from "../counterpart";
import type { Master } from "../master";
import { budgetShape } from "./budgetShape";
import { graphShape } from "./graphShape";
import type { Shape } from "./shape";
import { slopesOf, type Slopes } from "./slopes";

/** With fewer coefficients, one solve of the whole program is as quick. */
const LEAST_COEFFICIENTS = 700;

/** A step of the completion takes rows × parameters², and it keeps some twenty numbers for each row and parameter. */
const [MOST_PARAMETERS, MOST_SLOPES] = [300, 1_000_000];

export interface ActivePlan {
  readonly slopes: Slopes;
  readonly shape: Shape;
}

export function shapeOf(counterpart: Counterpart): Shape | undefined {
  const { body } = counterpart;
  switch (body.kind) {
    case "cube":
      return graphShape(extentOf(counterpart));
    case "graph":
      return graphShape(extentOf(counterpart), body.system.graph);
    case "budget":
      return budgetShape(body.budget);
    case "ball":
    case "polyhedron":
    case "intersection":
      return undefined;
  }
}

/** Nothing where the method does not pay. Under a set that mixes the parameters, the optimal rules are not sparse. */
export function planActiveSet(master: Master, counterpart: Counterpart, evenIfFew = false): ActivePlan | undefined {
  const least = evenIfFew ? 1 : LEAST_COEFFICIENTS;
  const size = counterpart.units.scale.length;
  if (counterpart.mixing || size > MOST_PARAMETERS || size * master.robust.length > MOST_SLOPES) return undefined;
  const free = master.program.columns.filter(({ lower, upper }) => lower === -Infinity && upper === Infinity);
  const shape = free.length >= least ? shapeOf(counterpart) : undefined;
  const slopes = shape && slopesOf(master, extentOf(counterpart));
  return slopes && total(slopes.blocks.map(({ length }) => length)) >= least ? { slopes, shape } : undefined;
}
