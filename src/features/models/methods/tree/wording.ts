import type { SearchedNode, TreeStep } from "@/analysis/models/treeStep";
import { counted } from "@/core/errors";
import { LOGGED_NODES, type Branch } from "@/core/models/branchAndPrice/visit";
import { ACCURACY } from "@/core/tolerance";
import { isolated } from "@/ui/bidi";
import { briefName, formatCount, formatNumber, withMinus } from "@/ui/format";

export const objectiveText = (value?: number): string => (value === undefined ? "none" : formatNumber(value, 6));

export function branchText({ name, side, limit, fixes }: Branch, most = 40): string {
  return `${isolated(briefName(name, most))} ${fixes ? "=" : side === "down" ? "≤" : "≥"} ${withMinus(String(limit))}`;
}

/** With the digits that it takes to see that it is not whole. */
function fractionText(value: number): string {
  const distance = Math.abs(value - Math.round(value));
  return withMinus(String(Number(value.toFixed(Math.max(2, Math.ceil(-Math.log10(distance)))))));
}

function pricingClause({ priced, unpriced, bound }: SearchedNode): string {
  if (priced === 0) return `no column helps, and the bound is ${objectiveText(bound)}`;
  const added = `pricing adds ${counted(priced, "column")}`;
  if (unpriced === undefined)
    return `the master is infeasible until ${added}, and then the bound is ${objectiveText(bound)}`;
  const [before, after] = [unpriced, bound].map(objectiveText);
  return before === after
    ? `${added}, and the bound is ${after}`
    : `${added}, and the master improves from ${before} to the bound ${after}`;
}

function cannotBeat(bound: number | undefined, { incumbent }: SearchedNode, sense: 1 | -1): string {
  const isNear = bound !== undefined && incumbent !== undefined && sense * (incumbent - bound) > 1e-7 * Math.abs(bound);
  const best = `the incumbent ${objectiveText(incumbent)}`;
  return isNear ? `beats ${best} by less than one step of the objective` : `does not beat ${best}`;
}

function nodeSentence(node: SearchedNode, { nodes, sense }: TreeStep): string {
  const { branch, fate, priced, split, parent = 0 } = node;
  const where = branch ? `With ${branchText(branch)}` : "At the root";
  switch (fate) {
    case "branched": {
      const value = split && `${isolated(briefName(split.branches[0].name, 40))} = ${fractionText(split.value)}`;
      return `${where}, ${pricingClause(node)}; ${value} is not whole, so the node branches on it.`;
    }
    case "incumbent":
      return `${where}, ${pricingClause(node)}; every integer is whole, so this plan is the new incumbent.`;
    case "pruned":
      return `${where}, ${pricingClause(node)}; that ${cannotBeat(node.bound, node, sense)}, so the node is pruned.`;
    case "skipped": {
      const { bound } = nodes[parent];
      return `${where}, the node is pruned unsolved: its parent's bound ${objectiveText(bound)} ${cannotBeat(bound, node, sense)}.`;
    }
    case "infeasible":
      return `${where}, the master is infeasible${priced > 0 ? ` even after pricing adds ${counted(priced, "column")}` : ""}, and no missing column can mend that, so the node holds no plan.`;
    case "unbounded":
      return `${where}, the master is unbounded, and more columns would only make it more so.`;
  }
}

function ending({ verdict }: TreeStep, { incumbent, open, fate }: SearchedNode): string {
  if (!verdict) return "The time limit was reached here.";
  const { status, objective, method } = verdict;
  const answer = objective === undefined ? `the model is ${status}` : `the optimum is ${objectiveText(objective)}`;
  if (method === "dualization") return `The tree grew too large, so dualization took over: ${answer}.`;
  if (fate === "unbounded") return `A search for any plan with whole numbers shows that ${answer}.`;
  const agrees =
    objective === undefined || incumbent === undefined
      ? objective === incumbent
      : Math.abs(objective - incumbent) <= ACCURACY * (1 + Math.abs(objective));
  return agrees && open === 0
    ? `No node is open, so ${answer}.`
    : `This search failed its check, and a closer one shows that ${answer}.`;
}

export function treeCaption(step: TreeStep): string {
  const node = step.nodes[step.at];
  const sentence =
    step.at < LOGGED_NODES
      ? nodeSentence(node, step)
      : `The search goes on to node ${formatCount(node.id + 1)}, and the picture stops at node ${LOGGED_NODES}.`;
  return step.at < step.nodes.length - 1 ? sentence : `${sentence} ${ending(step, node)}`;
}
