import { extentOf, type Counterpart } from "../counterpart";
import type { Master } from "../master";
import { budgetShape } from "./budgetShape";
import { graphShape } from "./graphShape";
import type { Shape } from "./shape";
import { slopesOf, type Slopes } from "./slopes";

/** With fewer coefficients, or fewer terms that hold one, the whole program is solved as quickly. */
const LEAST = { coefficients: 300, terms: 14_000 };

/** A step of the completion takes rows × parameters², and it keeps some twenty numbers for each row and parameter. */
const [MOST_PARAMETERS, MOST_SLOPES] = [300, 1_000_000];

export interface ActivePlan {
  readonly slopes: Slopes;
  readonly shape: Shape;
  /** The steps that may go into proving masters optimal. */
  readonly mostSteps: number;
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

/**
 * Where the worst points have little room, they converge slowly. This many steps take about a third of the time of the
 * whole program, which grows faster with its terms than a step does, and is several times as long under a budget.
 */
function stepsWorthTaking({ factors }: Slopes, { body }: Counterpart): number {
  return (body.kind === "budget" ? 4 : 1) * Math.max(150, 1.2 * (factors.values.length / 1000) ** 1.5);
}

/**
 * Nothing where the method does not apply, or does not pay unless one `insists`. Under a set that mixes the parameters,
 * the optimal rules are not sparse.
 */
export function planActiveSet(master: Master, counterpart: Counterpart, insists = false): ActivePlan | undefined {
  const [size, least] = [counterpart.units.scale.length, insists ? { coefficients: 1, terms: 1 } : LEAST];
  if (counterpart.mixing || size > MOST_PARAMETERS || size * master.robust.length > MOST_SLOPES) return undefined;
  const free = master.program.columns.filter(({ lower, upper }) => lower === -Infinity && upper === Infinity);
  const shape = free.length >= least.coefficients ? shapeOf(counterpart) : undefined;
  const slopes = shape && slopesOf(master, extentOf(counterpart));
  if (!slopes || slopes.factors.values.length < least.terms) return undefined;
  return { slopes, shape, mostSteps: insists ? Infinity : stepsWorthTaking(slopes, counterpart) };
}
