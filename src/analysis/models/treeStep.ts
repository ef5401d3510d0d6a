import { LOGGED_NODES, type Visit } from "@/core/models/branchAndPrice/visit";
import { constraintArcs } from "@/core/smooth/network";
import type { Setting } from "./setting";
import type { Trace } from "./trace";

/** A node, with the incumbent's objective and the size of the master once it was done. */
export interface SearchedNode extends Visit {
  readonly incumbent?: number;
  readonly columns: number;
}

/** Branch and price, seen at one of its nodes. */
export interface TreeStep {
  /** The first nodes of the search, and then its last. */
  readonly nodes: readonly SearchedNode[];
  readonly at: number;
  readonly sense: 1 | -1;
  /** The edge directions that have a column for some constraint by now. The new ones got one in this step. */
  readonly arcs: readonly { readonly from: number; readonly to: number; readonly isNew: boolean }[];
  readonly verdict: Trace["verdict"];
}

export function treeStep({ rounds, entered, verdict }: Trace, { problem, sizing }: Setting, wanted: number): TreeStep {
  const logged = rounds.flatMap(({ visit, bound, columns }) =>
    visit ? [{ ...visit, incumbent: bound, columns }] : [],
  );
  const nodes = logged.filter((_, k) => k < LOGGED_NODES || k === logged.length - 1);
  const at = Math.min(wanted, nodes.length - 1);
  const isNew = new Map<number, boolean>();
  entered.slice(0, at < LOGGED_NODES ? at + 1 : logged.length).forEach((entries, round) => {
    for (const { arcs = [], initial } of entries) for (const arc of arcs) isNew.set(arc, round >= at && !initial);
  });
  const all = constraintArcs(sizing.system);
  const arcs = [...isNew]
    .map(([arc, fresh]) => ({ from: all[arc].from, to: all[arc].to, isNew: fresh }))
    .sort((a, b) => Number(a.isNew) - Number(b.isNew));
  return { nodes, at, sense: problem.model.sense, arcs, verdict };
}
