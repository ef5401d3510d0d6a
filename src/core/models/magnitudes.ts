import type { Sums } from "../solvers/naturalSizes";
import { enter, noEntries, type Triplets } from "../solvers/sparse";
import type { Extent } from "./counterpart";
import { atPoint, type RobustModel, type Uncertain } from "./model";

/**
 * Enters a bound on each coefficient's size over a set: its size at the centre, plus how far it moves. Returns the same
 * two parts of the constant. `moves` has a 0 for each column, also afterwards.
 */
function enterSizes(
  entries: Triplets,
  row: number,
  body: Uncertain,
  { centre, reach }: Extent,
  moves: Float64Array,
): { constant: number; swing: number } {
  const { constant, terms } = atPoint(body, (node) => centre[node]);
  const moving: number[] = [];
  let swing = 0;
  body.slopes.forEach((slope, node) => {
    swing += reach[node] * Math.abs(slope.constant);
    slope.terms.forEach((value, column) => {
      if (moves[column] === 0) moving.push(column);
      moves[column] += reach[node] * Math.abs(value);
    });
  });
  const take = (value: number, column: number): void => {
    enter(entries, row, column, Math.abs(value) + moves[column]);
    moves[column] = 0;
  };
  terms.forEach(take);
  for (const column of moving) take(0, column);
  return { constant: Math.abs(constant), swing };
}

export interface Magnitudes extends Sums {
  /** The objective's row. The constraints come before it, and after it one for each bound that is neither 0 nor infinite. */
  readonly objective: number;
  /**
   * The size of the objective's constant at the centre. It does not change which plan is optimal, so its row leaves it
   * out.
   */
  readonly offset: number;
}

/** A model as a matrix of sizes, which is all that scaling and tolerances need to know of it. */
export function magnitudesOf({ variables, objective, constraints }: RobustModel, extent: Extent): Magnitudes {
  const entries = noEntries();
  const moves = new Float64Array(variables.length);
  const bodies = [...constraints.map(({ body }) => body), objective];
  const rows = bodies.map((body, row) => enterSizes(entries, row, body, extent, moves));
  const constants = rows.map(({ constant, swing }, row) => swing + (row < constraints.length ? constant : 0));
  variables.forEach(({ lower, upper }, column) => {
    for (const bound of [lower, upper])
      if (bound !== 0 && Number.isFinite(bound)) enter(entries, constants.push(Math.abs(bound)) - 1, column, 1);
  });
  return { entries, constants, objective: constraints.length, offset: rows[constraints.length].constant };
}
