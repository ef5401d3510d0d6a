import { affine, isZero, type Affine } from "@/core/solvers/affine";
import { compress, type Compressed } from "@/core/solvers/sparse";
import type { Vector } from "@/core/vector";
import type { Extent } from "../counterpart";
import type { Master } from "../master";
import { atPoint } from "../model";

/**
 * A master's robust rows in the coordinates v = (u − centre) / reach, which lie between −1 and 1. A *coefficient* is a
 * free column that stands only in the slopes of one coordinate, as those of a decision rule do. The slope of a row in
 * a coordinate has the place row × size + coordinate.
 */
export interface Slopes extends Master {
  readonly size: number;
  /** Each row at the centre. */
  readonly bases: readonly Affine[];
  /** For each column, its coordinate if it is a coefficient, and else −1. */
  readonly axisOf: Int32Array;
  /** The coefficients of each coordinate. */
  readonly blocks: readonly Vector[];
  /** For each coefficient, its rows and its factors there. */
  readonly factors: Compressed;
  /** By their places, the slopes that have more than coefficients: a constant, or other columns. */
  readonly rest: ReadonlyMap<number, Affine>;
}

const [UNSEEN, KEPT] = [-2, -1];

function axesOf({ program, robust }: Master, bases: readonly Affine[], reach: Vector): Int32Array {
  const { columns, entries, objective } = program;
  const axisOf = new Int32Array(columns.length).fill(UNSEEN);
  for (const { body } of robust)
    for (const [axis, { terms }] of body.slopes)
      if (reach[axis] > 0)
        for (const column of terms.keys())
          axisOf[column] = axisOf[column] === UNSEEN || axisOf[column] === axis ? axis : KEPT;
  for (const column of entries.column) axisOf[column] = KEPT;
  for (const { terms } of [objective, ...bases]) for (const column of terms.keys()) axisOf[column] = KEPT;
  return axisOf.map((axis, k) =>
    axis < 0 || columns[k].lower > -Infinity || columns[k].upper < Infinity ? KEPT : axis,
  );
}

export function slopesOf(master: Master, { centre, reach }: Extent): Slopes {
  const { program, robust } = master;
  const size = reach.length;
  const bases = robust.map(({ body }) => atPoint(body, (node) => centre[node]));
  const axisOf = axesOf(master, bases, reach);
  const rest = new Map<number, Affine>();
  const [columns, rows, values]: number[][] = [[], [], []];
  for (const [row, { body }] of robust.entries())
    for (const [axis, { constant, terms }] of body.slopes) {
      if (reach[axis] === 0) continue;
      let others = constant === 0 ? undefined : affine(constant * reach[axis]);
      terms.forEach((value, column) => {
        if (axisOf[column] < 0) return void (others ??= affine()).terms.set(column, value * reach[axis]);
        columns.push(column);
        rows.push(row);
        values.push(value * reach[axis]);
      });
      if (others && !isZero(others)) rest.set(row * size + axis, others);
    }
  const factors = compress(axisOf.length, (visit) => columns.forEach((column, k) => visit(column, rows[k], values[k])));
  const blocks = reach.map((): number[] => []);
  axisOf.forEach((axis, column) => axis >= 0 && blocks[axis].push(column));
  return { program, robust, size, bases, axisOf, blocks, factors, rest };
}

/**
 * Where the method starts. Each coordinate gets the coefficients of the shortest slope in which they can cancel
 * something. In an inventory model those are the rules that answer the last period's demand.
 */
export function firstCoefficients({ size, blocks, factors: { starts, indices }, rest }: Slopes): number[] {
  return blocks.flatMap((block, axis) => {
    const byRow = new Map<number, number[]>();
    for (const column of block)
      for (let k = starts[column]; k < starts[column + 1]; k++)
        if (rest.has(indices[k] * size + axis))
          (byRow.get(indices[k]) ?? byRow.set(indices[k], []).get(indices[k]))?.push(column);
    return [...byRow.values()].reduce(
      (best, each) => (best.length === 0 || each.length < best.length ? each : best),
      [],
    );
  });
}
