import type { Arc } from "../graph/minCostFlow";
import { affine, times } from "../solvers/affine";
import { NONNEGATIVE, type Program } from "../solvers/program";
import type { Constraint } from "./model";

/**
 * The rows of a dualized constraint: the flow's cost, which stands in for the worst case, and after it each node's
 * balance, with the slope as its supply. Returns the first row.
 */
export function addFlowRows(program: Program, { name, body }: Constraint, size: number): number {
  const first = program.addRow(body.base, "<=", name);
  for (let node = 0; node < size; node++) program.addRow(times(body.slopes.get(node) ?? affine(), -1), "=");
  return first;
}

/** The dummy node has no row, since its balance follows from the others. */
export function addFlowColumn(program: Program, first: number, size: number, { from, to, cost }: Arc): void {
  const entries: [number, number][] = [[first, cost]];
  if (from < size) entries.push([first + 1 + from, 1]);
  if (to < size) entries.push([first + 1 + to, -1]);
  program.addColumn(NONNEGATIVE, entries);
}

export function dualize(program: Program, row: Constraint, size: number, arcs: readonly Arc[]): void {
  const first = addFlowRows(program, row, size);
  for (const arc of arcs) addFlowColumn(program, first, size, arc);
}
