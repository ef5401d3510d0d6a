import type { Arc } from "../graph/minCostFlow";
import { TOLERANCE } from "../tolerance";
import { dot, largest, total, type Vector } from "../vector";
import type { SmoothSystem } from "./system";

/** A flow on the constraints, and its node potentials. The dummy node is numbered last. */
export interface Certificate {
  readonly point: Vector;
  /** What each node has yet to send, or to receive if negative. */
  readonly excess: Vector;
  /** The active constraints. By complementary slackness, only those carry flow. */
  readonly tight: readonly (Arc & { readonly flow: number })[];
  /** direction · point, and the cost of the flow. They agree once nothing is left to send. */
  readonly primal: number;
  readonly dual: number;
}

/** The dummy node balances the others. */
export const supplyOf = (direction: Vector): number[] => [...direction, -total(direction)];

/** How far a point and a flow on the system's `arcs` prove each other optimal for max direction · x. */
export function certify(
  system: SmoothSystem,
  arcs: readonly Arc[],
  direction: Vector,
  flow: Vector,
  point: Vector,
): Certificate {
  const supply = supplyOf(direction);
  const excess = [...supply];
  arcs.forEach(({ from, to }, arc) => {
    excess[from] -= flow[arc];
    excess[to] += flow[arc];
  });
  const dust = TOLERANCE * largest(supply.map(Math.abs));
  const at = [...point, 0];
  const noise = TOLERANCE * largest(system.radius) + 1e-13 * largest(at.map(Math.abs));
  return {
    point,
    excess: excess.map((value) => (Math.abs(value) > dust ? value : 0)),
    tight: arcs.flatMap((arc, k) =>
      flow[k] > dust || arc.cost - at[arc.from] + at[arc.to] <= noise
        ? [{ ...arc, flow: flow[k] > dust ? flow[k] : 0 }]
        : [],
    ),
    primal: dot(direction, point),
    dual: dot(
      flow,
      arcs.map(({ cost }) => cost),
    ),
  };
}
