import type { SmoothBody } from "../sets/body";
import { distancesIn } from "../smooth/closure";
import { checkProgramSize, type Program } from "../solvers/program";
import type { Task } from "../task";
import { total } from "../vector";
import { addCompactForm } from "./compactForms";
import type { Counterpart } from "./counterpart";
import { cutCount, isListed } from "./dualForm";
import type { Master } from "./master";
import type { Method, MethodUsed } from "./methods";
import type { Constraint } from "./model";
import { protectionOf } from "./protection";
import { isLocal } from "./separation";

/** Up to this many dual variables, one solve is quicker than several. */
const FEW_COLUMNS = 500;

/**
 * Dualization adds a row for each slope. From this many slopes per variable, cutting planes keep the program far
 * smaller.
 */
const SLOPES_PER_VARIABLE = 6;

/** With up to this many integers, on a graph with two edges a node or more, branch and price beats dualization. */
const FEW_INTEGERS = 40;

function chooseMethod(rows: readonly Constraint[], body: SmoothBody, { columns }: Program): MethodUsed {
  const { size, edges } = body.system.graph;
  if (rows.length === 0) return "compact";
  if (2 * rows.length * (size + edges.length) <= FEW_COLUMNS) return "dualization";
  const slopes = rows.map((row) => row.body.slopes.size);
  const local = slopes.filter((count) => isLocal(count, Math.min(edges.length, 2 * size)));
  if (2 * local.length > rows.length || total(slopes) >= SLOPES_PER_VARIABLE * columns.length) return "cutgen";
  const integers = columns.filter(({ integer }) => integer).length;
  return integers === 0 || (integers <= FEW_INTEGERS && edges.length >= 2 * size) ? "colgen" : "dualization";
}

export interface MethodPlan {
  readonly method: MethodUsed;
  /** The inequalities that are left for it once the compact forms are in the program. */
  readonly rows: readonly Constraint[];
}

function planOnGraph({ program, robust }: Master, body: SmoothBody, asked: Method): MethodPlan {
  if (asked !== "auto" && asked !== "compact") return { method: asked, rows: robust };
  const distances = distancesIn(body.system.graph);
  const rows = robust.filter((row) => !addCompactForm(program, row, body, distances));
  return { method: asked === "auto" ? chooseMethod(rows, body, program) : asked, rows };
}

/** The method that a set allows for the one that was asked for. It adds the compact forms to the program. */
export function planMethod(master: Master, { body }: Counterpart, asked: Method): MethodPlan {
  switch (body.kind) {
    case "cube":
    case "ball":
    case "budget":
      return { method: "linear", rows: master.robust };
    case "graph":
      return planOnGraph(master, body, asked);
    case "intersection":
      return { method: asked === "cutgen" && !body.ball ? asked : "linear", rows: master.robust };
    case "polyhedron":
      return { method: asked === "cutgen" || asked === "colgen" ? asked : "linear", rows: master.robust };
  }
}

export function* protectAll(program: Program, rows: readonly Constraint[], counterpart: Counterpart): Task<void> {
  const { body, units } = counterpart;
  if (isListed(body)) checkProgramSize(rows.length * (cutCount(body) + 2 * units.scale.length), "variables");
  const protect = protectionOf(counterpart);
  for (const row of rows) {
    protect(program, row);
    yield 0;
  }
}
