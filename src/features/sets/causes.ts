import type { Path } from "../../core/graph/shortestPaths";
import { shortened } from "../../ui/format";
import type { Scenario } from "../../scenario/schema";
import { pairsOf } from "../../scenario/structure";
import { highlight, type Parts } from "../../state/attention";

/** Whether what is pointed at is part of the cause of a bound or a side: its edges, or the radius that it starts at. */
export function takesPart({ nodes, edges }: Parts, cause: Path): boolean {
  if (edges.length === 0) return nodes.length === 1 && nodes[0] === cause.nodes[0];
  return edges.every((edge) => cause.edges.includes(edge));
}

export function edgeParts(scenario: Scenario, edge: number): Parts {
  const { from, to } = pairsOf(scenario)[edge];
  return { nodes: [from, to], edges: [edge] };
}

export function nameOf({ parameters }: Scenario, node: number): string {
  return shortened(parameters[node].name, 24);
}

export function edgeLabel(scenario: Scenario, edge: number): string {
  const { from, to } = pairsOf(scenario)[edge];
  return `${nameOf(scenario, from)}–${nameOf(scenario, to)}`;
}

export function pathLabel(scenario: Scenario, { nodes }: Path): string {
  const name = (node: number): string => nameOf(scenario, node);
  const stops =
    nodes.length > 6 ? [...nodes.slice(0, 3).map(name), "…", ...nodes.slice(-2).map(name)] : nodes.map(name);
  return stops.join(" → ");
}

type Pointing = Record<"onPointerEnter" | "onPointerLeave" | "onFocus" | "onBlur", () => void>;

/** The handlers that light some parts while an element is pointed at or has the focus. */
export function lighting(parts: Parts, also?: (pointed: boolean) => void): Pointing {
  const turn = (on: boolean) => (): void => {
    highlight(on ? parts : undefined);
    also?.(on);
  };
  return { onPointerEnter: turn(true), onPointerLeave: turn(false), onFocus: turn(true), onBlur: turn(false) };
}
