import type { Scs } from "scs-solver/dist/scs.mjs";
import type { Answer, Program, Status } from "../program";
import { compress } from "../sparse";
import { standardFormOf } from "./standardForm";

const SETTINGS = { epsInfeas: 1e-9, maxIters: 50_000, verbose: 0 };
const STATUSES: Readonly<Record<number, Status | undefined>> = { 1: "optimal", [-1]: "unbounded", [-2]: "infeasible" };

/**
 * Solves a cone program by SCS, the operator splitting method of O'Donoghue, Chu, Parikh and Boyd (2016). Nothing if it
 * does not reach its accuracy.
 */
export function solveBySplitting(scs: Scs, program: Program, accuracy: number): Answer | undefined {
  const { form, answerOf } = standardFormOf(program);
  const { matrix, b, c, equations, heads } = form;
  if (matrix.values.length === 0) return undefined;
  const { starts, indices, values } = compress(c.length, (visit) => {
    for (let row = 0; row < b.length; row++)
      for (let k = matrix.starts[row]; k < matrix.starts[row + 1]; k++) visit(matrix.indices[k], row, matrix.values[k]);
  });
  const data = { m: b.length, n: c.length, A_p: [...starts], A_i: [...indices], A_x: [...values] };
  const q = program.cones.map(({ length }) => length);
  const shape = { z: equations, l: heads[0] - equations, q, qsize: q.length };

  const settings = new scs.ScsSettings();
  try {
    scs.setDefaultSettings(settings);
    Object.assign(settings, SETTINGS, { epsAbs: accuracy, epsRel: accuracy });
    const { statusVal, x, y } = scs.solve({ ...data, b: [...b], c: [...c] }, shape, settings);
    const status = STATUSES[statusVal];
    return status && answerOf({ status, x, z: y });
  } finally {
    settings.delete();
  }
}
