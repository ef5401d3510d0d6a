import { minCostFlow } from "../graph/minCostFlow";
import { total, type Vector } from "../vector";
import type { TightBounds } from "./bounds";
import { constraintArcs, pointOf } from "./network";
import type { SmoothSystem } from "./system";

/** A member that maximises direction · x: the node potentials of the dual minimum-cost flow. */
export function worstPoint(system: SmoothSystem, { lower, upper }: TightBounds, direction: Vector): number[] {
  if (direction.every((value) => value >= 0)) return upper;
  if (direction.every((value) => value <= 0)) return lower;
  return pointOf(minCostFlow(constraintArcs(system), [...direction, -total(direction)], [...lower, 0]).potential);
}
