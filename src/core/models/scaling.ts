import { affine, type Affine } from "../solvers/affine";
import { scalingExponents } from "../solvers/curtisReid";
import { naturalSizes } from "../solvers/naturalSizes";
import { enter } from "../solvers/sparse";
import { largest, powerOfTwo, tabulate, type Vector } from "../vector";
import type { Magnitudes } from "./magnitudes";
import { mapForms, type RobustModel, type Uncertain, type Variable } from "./model";

/** The units in which a solver sees a model, all powers of two. An integer variable's is 1. */
export interface Scaling {
  readonly columns: Vector;
  /** In the order of `Magnitudes`, so the objective's follows those of the constraints. */
  readonly rows: Vector;
}

/** Penalties and big M say little about units, so costs and the coefficients of integers weigh less. */
const WEIGHTS = { cost: 0.1, integer: 0.02 };

/**
 * Curtis–Reid scaling, which brings all the numbers as near to 1 as it can. The user's units do not change the result.
 */
export function geometricScaling(
  { entries, constants, objective }: Magnitudes,
  variables: readonly Variable[],
): Scaling {
  const count = constants.length;
  const matrix = { row: entries.row.slice(), column: entries.column.slice(), value: entries.value.slice() };
  for (let row = 0; row < count; row++) enter(matrix, row, -1, constants[row]);
  const weights = new Float64Array(matrix.row.length).fill(1);
  const integers = variables.map(({ integer }) => integer);
  for (let k = 0; k < entries.row.length; k++) {
    if (entries.row[k] === objective) weights[k] = WEIGHTS.cost;
    if (!integers[entries.column[k]]) continue;
    weights[k] *= WEIGHTS.integer;
    matrix.column[k] = -1;
  }
  const exponents = scalingExponents(matrix, weights, count, variables.length);
  return {
    rows: tabulate(count, (row) => 2 ** -Math.round(exponents[row])),
    columns: variables.map((_, k) => 2 ** Math.round(exponents[count + k])),
  };
}

/** A solver's tolerances are absolute, so sums of this size are resolved more finely than sums of size 1. */
const TYPICAL_SUM = 64;

/** A step of one in an integer must stay far above the solver's tolerances. */
const LEAST_STEP = 2 ** -10;

/**
 * A scaling in which the terms of one solution are all of a similar size, however far apart the model's numbers are.
 * `units` are used for the variables about which that solution says nothing.
 */
export function scalingAround(
  magnitudes: Magnitudes,
  variables: readonly Variable[],
  values: Vector,
  units: Vector,
): Scaling {
  const sizes = naturalSizes(magnitudes, values, units);
  const rows = Array.from(sizes.rows, (size) => size / TYPICAL_SUM || 1);
  const { row, column, value } = magnitudes.entries;
  column.forEach((each, k) => {
    if (variables[each].integer) rows[row[k]] = Math.min(rows[row[k]], value[k] / LEAST_STEP);
  });
  return {
    rows: rows.map(powerOfTwo),
    columns: variables.map(({ integer }, k) => (integer ? 1 : powerOfTwo(sizes.columns[k] / TYPICAL_SUM))),
  };
}

/** The same scaling, but with the objective scaled so that its smallest cost is near 1. */
export function bySmallestCost({ entries, objective }: Magnitudes, { rows, columns }: Scaling): Scaling {
  let [least, most] = [Infinity, 0];
  entries.row.forEach((row, k) => {
    const cost = entries.value[k] * columns[entries.column[k]];
    if (row === objective) [least, most] = [Math.min(least, cost), Math.max(most, cost)];
  });
  return { columns, rows: most > 0 ? rows.with(objective, powerOfTwo(Math.max(least, 1e-14 * most))) : rows };
}

export function noScaling({ constants }: Magnitudes, variables: readonly Variable[]): Scaling {
  return { rows: tabulate(constants.length, () => 1), columns: variables.map(() => 1) };
}

/**
 * Whether the model can be solved unscaled. The solvers' tolerances are absolute, so large values do less harm than
 * small.
 */
export const isWellScaled = ({ rows, columns }: Scaling): boolean =>
  [...rows, ...columns].every((unit) => unit >= 2 ** -6 && unit <= 2 ** 10);

/** The model in those units. */
export function scaleModel(model: RobustModel, { rows, columns }: Scaling): RobustModel {
  if (rows.every((unit) => unit === 1) && columns.every((unit) => unit === 1)) return model;
  const inUnits = (body: Uncertain, unit: number): Uncertain =>
    mapForms(body, ({ constant, terms }): Affine => {
      const form = affine(constant / unit);
      for (const [column, value] of terms) form.terms.set(column, (value * columns[column]) / unit);
      return form;
    });
  return {
    sense: model.sense,
    variables: model.variables.map((each, k) => ({
      ...each,
      lower: each.lower / columns[k],
      upper: each.upper / columns[k],
    })),
    constraints: model.constraints.map((each, row) => ({ ...each, body: inUnits(each.body, rows[row]) })),
    objective: inUnits(model.objective, rows[model.constraints.length]),
  };
}

/** The ratio of the largest scaled number to the smallest. */
export function dynamicRange({ entries, constants }: Magnitudes, { rows, columns }: Scaling): number {
  const sizes = [
    ...entries.value.map((value, k) => (value * columns[entries.column[k]]) / rows[entries.row[k]]),
    ...rows.map((unit, row) => constants[row] / unit || 1),
  ];
  return (
    largest(sizes, 1) *
    largest(
      sizes.map((size) => 1 / size),
      1,
    )
  );
}
