import { startFlow, type Augmentation } from "../graph/minCostFlow";
import type { Vector } from "../vector";
import type { TightBounds } from "./bounds";
import { certify, supplyOf, type Certificate } from "./certificate";
import { constraintArcs, pointOf } from "./network";
import type { SmoothSystem } from "./system";

/** Successive shortest paths after some of their steps. The point is a member of the set at every one. */
export interface FlowStep extends Certificate {
  readonly step: number;
  /** Known once the last step has been reached. */
  readonly steps?: number;
  readonly latest?: Augmentation;
}

/**
 * The steps of the flow that is dual to max direction · x. The returned function computes no further than the step that
 * it is asked for, and goes on from there next time. An earlier step starts the flow again.
 */
export function flowSteps(
  system: SmoothSystem,
  { lower }: TightBounds,
  direction: Vector,
): (wanted: number) => FlowStep {
  const arcs = constraintArcs(system);
  const start = (): ReturnType<typeof startFlow> => startFlow(arcs, supplyOf(direction), [...lower, 0]);
  let run = start();
  let [step, steps, latest]: [number, number?, Augmentation?] = [0];
  return (wanted) => {
    if (wanted < step) [run, step, latest] = [start(), 0, undefined];
    for (; step < wanted && !run.isDone(); step++) latest = run.augment();
    if (run.isDone()) steps = step;
    const { flow, potential } = run.state();
    return { ...certify(system, arcs, direction, flow, pointOf(potential)), step, steps, latest };
  };
}
