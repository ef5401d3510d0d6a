/** A bound that branching puts on an integer variable. */
export interface Branch {
  readonly name: string;
  readonly side: "down" | "up";
  /** The variable is at most this on the way down, and at least this on the way up. */
  readonly limit: number;
  /** Whether that leaves the variable one value. */
  readonly fixes: boolean;
}

/**
 * What became of a node. One that is `pruned` has a bound that cannot beat the incumbent. One that is `skipped` was not
 * even solved, as its parent's bound cannot.
 */
export type Fate = "branched" | "incumbent" | "pruned" | "skipped" | "infeasible" | "unbounded";

/** The record of one node of branch and price. Objective values are in the model's own units and sense. */
export interface Visit {
  /** Nodes count from 0, in the order in which they are visited. */
  readonly id: number;
  readonly parent?: number;
  readonly branch?: Branch;
  readonly fate: Fate;
  /** The optimum of the restricted master before pricing, which bounds nothing. Nothing if it had none. */
  readonly unpriced?: number;
  /** The optimum of the node's relaxation, after pricing. */
  readonly bound?: number;
  /** How many columns pricing added here. */
  readonly priced: number;
  /** Of a node that is branched: the fractional value, and the branches down and up. */
  readonly split?: { readonly value: number; readonly branches: readonly Branch[] };
  /** After this node: how many are still open, and the best objective that any plan may still have. */
  readonly open: number;
  readonly proved?: number;
}

/** So many nodes are all logged. Of the later ones only a few are, so that a long search keeps a short log. */
export const LOGGED_NODES = 500;

/** As HiGHS gives it: the distance from the incumbent to the bound, as a share of the incumbent. */
export const gapBetween = (incumbent: number, proved: number): number =>
  incumbent === proved ? 0 : Math.abs((incumbent - proved) / incumbent);
