import type { Scs } from "scs-solver/dist/scs.mjs";
import { largest, tabulate } from "../vector";
import { affine, valueAt, type Affine } from "./affine";
import type { Answer, Program, Status } from "./program";
import { balancing, compress } from "./sparse";

const ACCURACY = 1e-8;
const MOST_ITERATIONS = 50_000;
const STATUSES: Readonly<Record<number, Status | undefined>> = { 1: "optimal", [-1]: "unbounded", [-2]: "infeasible" };

/** Forms that must be 0, and forms that must be nonnegative. */
function linearPart({ rowLower, rowUpper, entries, columns }: Program): [Affine[], Affine[]] {
  const rows = rowUpper.map((upper) => affine(upper));
  entries.row.forEach((row, k) => rows[row].terms.set(entries.column[k], -entries.value[k]));
  const limits = columns.flatMap(({ lower, upper }, column) => [
    ...(lower > -Infinity ? [affine(-lower, [[column, 1]])] : []),
    ...(upper < Infinity ? [affine(upper, [[column, -1]])] : []),
  ]);
  const isEquation = (row: number): boolean => rowLower[row] > -Infinity;
  return [rows.filter((_, row) => isEquation(row)), [...rows.filter((_, row) => !isEquation(row)), ...limits]];
}

/** Solves a program with cones and no integers. Nothing if SCS does not reach its accuracy. */
export function solveConic(scs: Scs, program: Program): Answer | undefined {
  const { columns, cones, objective } = program;
  const [zeros, nonnegatives] = linearPart(program);
  const forms = [...zeros, ...nonnegatives, ...cones.flat()];
  const { starts, indices, values } = compress(columns.length, (visit) =>
    forms.forEach(({ terms }, row) => terms.forEach((value, column) => visit(column, row, -value))),
  );
  if (values.length === 0) return undefined;
  const matrix = { m: forms.length, n: columns.length, A_p: [...starts], A_i: [...indices], A_x: [...values] };
  const b = forms.map(({ constant }) => constant);
  const shape = { z: zeros.length, l: nonnegatives.length, q: cones.map(({ length }) => length), qsize: cones.length };

  const settings = new scs.ScsSettings();
  try {
    scs.setDefaultSettings(settings);
    Object.assign(settings, {
      epsAbs: ACCURACY,
      epsRel: ACCURACY,
      epsInfeas: 1e-9,
      maxIters: MOST_ITERATIONS,
      verbose: 0,
    });
    const run = (weight: number): { status?: Status; x: number[] } => {
      const c = tabulate(columns.length, (column) => weight * (objective.terms.get(column) ?? 0));
      const { statusVal, x } = scs.solve({ ...matrix, b, c }, shape, settings);
      return { status: STATUSES[statusVal], x };
    };
    const { status, x } = run(balancing(largest([...objective.terms.values()].map(Math.abs), 0)));
    if (status === "optimal") {
      const inside = x.map((value, k) => Math.min(columns[k].upper, Math.max(columns[k].lower, value)));
      return { status, objective: valueAt(objective, x), values: inside };
    }
    // SCS calls a program unbounded once it finds an improving ray, whether or not there is a point to start from.
    const feasibility = status === "unbounded" ? run(0).status : status;
    return (
      feasibility && { status: feasibility === "optimal" ? "unbounded" : "infeasible", objective: NaN, values: [] }
    );
  } finally {
    settings.delete();
  }
}
