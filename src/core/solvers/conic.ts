import type { Scs } from "scs-solver/dist/scs.mjs";
import type { Task } from "../task";
import { total } from "../vector";
import { solveByInteriorPoint } from "./cones/interiorPoint";
import { solveBySplitting } from "./cones/splitting";
import type { Watch } from "./linear";
import type { Answer, Program } from "./program";

/**
 * The interior-point method takes some twenty factorisations, and SCS from hundreds to thousands of passes over the
 * coefficients. So SCS is the quicker once a factorisation takes this many multiplications for each coefficient.
 */
const WORK_PER_COEFFICIENT = 5000;

/** Where a cone is curved, an interior point's values have only half the digits of its objective. A step adds two. */
const FINER = 0.01;

/** Solves a second-order cone program without integers. Nothing if no method reaches the accuracy. */
export function* solveConic(scs: Scs, program: Program, accuracy: number, watch?: Watch): Task<Answer | undefined> {
  const { columns, cones, entries } = program;
  const size = columns.length + entries.row.length + total(cones.flat().map(({ terms }) => 1 + terms.size));
  const answer = yield* solveByInteriorPoint(program, FINER * accuracy, WORK_PER_COEFFICIENT * size, watch);
  return answer ?? solveBySplitting(scs, program, accuracy);
}
