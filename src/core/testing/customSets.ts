import fc from "fast-check";
import { affine } from "../solvers/affine";
import { solveBySplitting } from "../solvers/cones/splitting";
import { FREE, Program } from "../solvers/program";
import { dot } from "../vector";
import { drawn } from "./instances";
import { maximise } from "./oracle";
import { solvers } from "./solving";

/** Hand-set inputs with the sets to lie within, and limits of which some are equations. Many are empty or flat. */
export function customInputs(within, { least = 2, most = 5 } = {}) {
  return drawn({ least, most, spread: 2 }).chain((input) => {
    const list = (min, max) =>
      fc.array(fc.integer({ min, max }), { minLength: input.nominal.length, maxLength: input.nominal.length });
    const limit = fc.record({
      normal: list(-2, 2),
      slack: fc.integer({ min: -7, max: 12 }),
      relation: fc.constantFrom("<=", "<=", "<=", "="),
    });
    return fc
      .record({
        within,
        limits: fc.array(limit, { maxLength: 3 }),
        differences: fc.constantFrom("values", "deviations", "relative"),
        ellipsoidRadius: fc.constantFrom(0.7, 1.23, 1.9),
        factor: fc.option(fc.array(list(-3, 3), { minLength: 1, maxLength: 6 }), { nil: undefined, freq: 2 }),
      })
      .map(({ limits, factor, ...rest }) => ({
        ...input,
        ...rest,
        // Each column of the factor is a half-axis. With few of them the covariance is singular.
        factor: factor?.map((column) => column.map((value) => value / 4)),
        limits: limits.map(({ normal, slack, relation }) => ({
          normal,
          relation,
          limit: dot(normal, input.nominal) + 0.0713 * slack,
        })),
      }));
  });
}

/** The same set as a scenario, with each parameter in a unit of its own. */
export function scenarioOf(input, units = input.nominal.map(() => 1)) {
  const { nominal, radius, pairs, gamma, differences, budget, ellipsoidRadius, within, limits, factor } = input;
  const names = nominal.map((_, k) => `d${k + 1}`);
  const entry = (i, j) => factor.reduce((sum, column) => sum + column[i] * column[j], 0) * units[i] * units[j];
  const line = ({ normal, relation, limit }) =>
    `${normal.map((value, k) => `${value / units[k]} ${names[k]}`).join(" + ")} ${relation} ${limit}`;
  return {
    version: 2,
    parameters: names.map((name, k) => ({ name, nominal: nominal[k] * units[k], radius: radius[k] * units[k] })),
    edges: pairs.map(({ from, to }, edge) => ({
      from: names[from],
      to: names[to],
      gamma: gamma[edge] * (differences === "relative" ? 1 : units[from]),
    })),
    covariance: factor && names.map((_, i) => names.map((_, j) => entry(i, j))),
    ...{ differences, budget, ellipsoidRadius },
    custom: { within, limits: limits.map(line).join("\n") },
  };
}

/** The rows on δ, and on each |δ − nominal| / radius after it, straight from the definitions. */
function rowsOf({ nominal, radius, pairs, gamma, differences, budget, within, limits }) {
  const size = nominal.length;
  const rows = limits.map(({ normal, relation, limit }) => ({
    terms: [...normal.entries()],
    high: limit,
    ...(relation === "=" && { low: limit }),
  }));
  if (within.some((id) => id !== "ellipsoid"))
    nominal.forEach((value, k) => rows.push({ terms: [[k, 1]], low: value - radius[k], high: value + radius[k] }));
  const weight = (k) => (differences !== "relative" ? 1 : radius[k] > 0 ? 1 / radius[k] : 0);
  for (const [edge, { from, to }] of within.includes("smooth") ? pairs.entries() : []) {
    const shift = differences === "values" ? 0 : weight(from) * nominal[from] - weight(to) * nominal[to];
    rows.push({
      terms: [
        [from, weight(from)],
        [to, -weight(to)],
      ],
      low: shift - gamma[edge],
      high: shift + gamma[edge],
    });
  }
  if (!within.includes("budgeted")) return rows;
  nominal.forEach((value, k) => {
    rows.push({ terms: [[size + k, 1]], low: 0 });
    for (const sign of [1, -1])
      rows.push({
        terms: [
          [k, sign],
          [size + k, -radius[k]],
        ],
        high: sign * value,
      });
  });
  return [...rows, { terms: nominal.map((_, k) => [size + k, 1]), high: budget }];
}

/** The largest direction · δ by HiGHS, or with an ellipsoid by SCS. Nothing if the set is empty, and NaN if SCS fails. */
export function maximiseOverCustom(input, direction, held = []) {
  const { nominal, radius, within, factor, ellipsoidRadius } = input;
  const size = nominal.length;
  const rows = [
    ...rowsOf(input),
    ...held.map(([k, value]) => ({ terms: [[k, 1]], low: value - 1e-9, high: value + 1e-9 })),
  ];
  const free = new Array(2 * size).fill([-Infinity, Infinity]);
  if (!within.includes("ellipsoid")) return maximise([...direction, ...nominal.map(() => 0)], free, rows);

  const program = new Program();
  const axes = factor ?? radius.map((value, k) => radius.map((_, j) => (j === k ? value : 0)));
  const first = free.map(() => program.addColumn(FREE)).length;
  const own = axes.map(() => program.addColumn(FREE));
  for (const { terms, low, high } of rows) {
    if (high !== undefined) program.addRow(affine(-high, terms), low === high ? "=" : "<=");
    if (low !== undefined && low !== high)
      program.addRow(
        affine(
          low,
          terms.map(([k, value]) => [k, -value]),
        ),
      );
  }
  nominal.forEach((value, k) =>
    program.addRow(affine(value, [[k, -1], ...axes.map((axis, j) => [first + j, axis[k]])]), "="),
  );
  program.cones.push([affine(ellipsoidRadius), ...own.map((column) => affine(0, [[column, 1]]))]);
  program.objective = affine(
    0,
    direction.map((value, k) => [k, -value]),
  );
  const answer = solveBySplitting(solvers.scs, program, 1e-9);
  return answer?.status === "infeasible" ? undefined : -(answer?.objective ?? NaN);
}
