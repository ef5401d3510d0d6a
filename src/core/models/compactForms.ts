import type { Distances } from "../smooth/closure";
import { candidatesOf, patternOf, type Sign } from "../smooth/compact";
import type { Affine } from "../solvers/affine";
import type { Program } from "../solvers/program";
import type { SmoothBody } from "./counterpart";
import { atPoint, type Constraint } from "./model";

/** Judged from the variables' bounds alone. */
function signOf({ constant, terms }: Affine, { columns }: Program): Sign {
  let [least, most] = [constant, constant];
  for (const [column, value] of terms) {
    const { lower, upper } = columns[column];
    least += value * (value > 0 ? lower : upper);
    most += value * (value > 0 ? upper : lower);
  }
  return least >= 0 ? 1 : most <= 0 ? -1 : 0;
}

/** Covers an inequality by one row for each candidate point, if its signs allow that. Says whether they did. */
export function addCompactForm(
  program: Program,
  { name, body }: Constraint,
  { bounds }: SmoothBody,
  distances: Distances,
): boolean {
  const signs = new Map([...body.slopes].map(([node, slope]) => [node, signOf(slope, program)]));
  const pattern = patternOf(signs);
  if (!pattern) return false;
  for (const point of candidatesOf(pattern, signs, bounds, distances)) program.addRow(atPoint(body, point), "<=", name);
  return true;
}
