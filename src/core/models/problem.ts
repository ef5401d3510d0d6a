import { addTo, affine } from "../solvers/affine";
import type { Vector } from "../vector";
import type { Counterpart } from "./counterpart";
import { addSlope, mapBodies, uncertain, type RobustModel, type Uncertain, type Variable } from "./model";
import type { Rules } from "./rulePlan";

export interface Problem {
  /** Of a typed model that adapts. `fixed` is its static version, in which nothing does. */
  readonly adaptation?: Rules & { readonly fixed: Problem };
  /** In δ, in the user's units. */
  readonly model: RobustModel;
  /**
   * The same model in a set's own coordinates u, where its decision rules may have other coefficients. `restore` maps a
   * solution back. It depends only on the set's units, mixing and centre, and on its reach to the nearest power of two.
   */
  under(counterpart: Counterpart): { readonly model: RobustModel; restore(values: Vector): Vector };
}

export function inOwnCoordinates({ base, slopes }: Uncertain, { units, mixing }: Counterpart): Uncertain {
  const own = uncertain(addTo(affine(), base));
  for (const [node, slope] of slopes) {
    addTo(own.base, slope, units.offset[node]);
    if (!mixing) addSlope(own, node, slope, units.scale[node]);
    else mixing.root()[node].forEach((weight, k) => addSlope(own, k, slope, units.scale[node] * weight));
  }
  return own;
}

export function problemOf(model: RobustModel): Problem {
  return {
    model,
    under: (counterpart) => ({
      model: mapBodies(model, (body) => inOwnCoordinates(body, counterpart)),
      restore: (values) => values,
    }),
  };
}

/** The variables as the user declared them. They come first in a solution, before the coefficients of their rules. */
export const decisionsOf = (problem: Problem): readonly Variable[] =>
  (problem.adaptation?.fixed ?? problem).model.variables;
