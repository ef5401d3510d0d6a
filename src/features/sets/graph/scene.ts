import { greatest, type ZoomTransform } from "d3";
import type { Pair } from "@/core/graph/graph";
import { SPACING, type Position } from "@/core/graph/layout";
import { positionsOf } from "@/scenario/positions";
import type { Scenario } from "@/scenario/schema";
import { pairsOf } from "@/scenario/structure";
import type { Parts } from "@/state/attention";
import { distanceToSegment, nearest } from "@/ui/chart/hit";
import { shortened } from "@/ui/format";

// The graph in pixels: where everything stands, and what a pointer is over.

/** A label's box, by its centre and half its sides. */
export interface Box extends Position {
  readonly rx: number;
  readonly ry: number;
  readonly text: string;
}

export interface Scene {
  /** How much there is room for: names and values, names, or dots. */
  readonly detail: "values" | "names" | "dots";
  /** The usual distance between two nodes. */
  readonly gap: number;
  readonly nodes: readonly Box[];
  readonly pairs: readonly Pair[];
  /** The γ labels that found room, by edge. */
  readonly chips: ReadonlyMap<number, Box>;
}

export interface Part {
  readonly kind: keyof Parts;
  readonly index: number;
}

export const MOST_DRAWN_EDGES = 20_000;
const MOST_CHIPS = 60;
const CHIP_PLACES = [0.5, 0.4, 0.6, 0.32, 0.68, 0.25, 0.75];

export function partsOf({ kind, index }: Part): Parts {
  return { nodes: [], edges: [], [kind]: [index] };
}

/** Han, kana and Hangul are about twice as wide as Latin letters. */
function textWidth(text: string, em: number): number {
  return (
    [...text].reduce((width, letter) => width + (letter >= "\u2e80" ? 1 : /[A-Zmw]/.test(letter) ? 0.76 : 0.56), 0) * em
  );
}

function overlap(a: Box, b: Box): boolean {
  return Math.abs(a.x - b.x) < a.rx + b.rx && Math.abs(a.y - b.y) < a.ry + b.ry;
}

export function chipOn(a: Position, b: Position, share: number, text: string, em: number): Box {
  const [x, y] = [a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)];
  return { x, y, rx: textWidth(text, 0.86 * em) / 2 + 0.35 * em, ry: 0.68 * em, text };
}

export function buildScene(
  scenario: Scenario,
  transform: ZoomTransform,
  em: number,
  gammaText: (edge: number) => string,
): Scene {
  const gap = (transform.k * SPACING) / em;
  const detail = gap >= 5.6 ? "values" : gap >= 2.8 ? "names" : "dots";
  const ry = em * Math.min(detail === "dots" ? 0.45 : 1.15, Math.max(0.2, 0.25 * gap));
  const letters = Math.max(5, Math.min(16, Math.floor(1.4 * gap)));
  const nodes = positionsOf(scenario).map(({ x, y }, node): Box => {
    const text = detail === "dots" ? "" : shortened(scenario.parameters[node].name, letters, letters >> 1);
    const rx = detail === "dots" ? ry : Math.max(ry, textWidth(text, 0.92 * em) / 2 + 0.4 * ry);
    return { x: transform.applyX(x), y: transform.applyY(y), rx, ry, text };
  });

  const pairs = pairsOf(scenario);
  const chips = new Map<number, Box>();
  if (detail === "values" && pairs.length <= MOST_CHIPS) {
    const taken = [...nodes];
    pairs.forEach(({ from, to }, edge) => {
      const text = gammaText(edge);
      const tries = CHIP_PLACES.map((share) => chipOn(nodes[from], nodes[to], share, text, em));
      const free = text ? tries.filter((each) => !taken.some((other) => overlap(each, other))) : [];
      // On a crossing, a label could belong to either edge.
      const clearance = (place: Box): number =>
        Math.min(
          0.9 * em,
          ...pairs.map((pair, k) => (k === edge ? em : distanceToSegment(place, nodes[pair.from], nodes[pair.to]))),
        );
      const chip = greatest(free, clearance);
      if (chip) chips.set(edge, taken[taken.push(chip) - 1]);
    });
  }
  return { detail, gap: em * gap, nodes, pairs, chips };
}

function distanceToBox(point: Position, { x, y, rx, ry }: Box): number {
  return Math.max(Math.abs(point.x - x) - rx, Math.abs(point.y - y) - ry);
}

export function nodeAt({ nodes }: Scene, point: Position, reach: number): number | undefined {
  return nearest(nodes, (box) => distanceToBox(point, box), reach);
}

/** A label under the pointer wins over a node near it, and that over an edge. */
export function partAt(scene: Scene, point: Position, reach: number): (Part & { onChip?: boolean }) | undefined {
  const { nodes, pairs, chips } = scene;
  for (const [index, chip] of chips) if (distanceToBox(point, chip) <= 0) return { kind: "edges", index, onChip: true };
  const node = nodeAt(scene, point, reach / 2);
  if (node !== undefined) return { kind: "nodes", index: node };
  if (pairs.length > MOST_DRAWN_EDGES) return undefined;
  const edge = nearest(pairs, ({ from, to }) => distanceToSegment(point, nodes[from], nodes[to]), reach);
  return edge === undefined ? undefined : { kind: "edges", index: edge };
}

/** The nodes between two corners, and the edges among them. */
export function partsBetween({ nodes, pairs }: Scene, a: Position, b: Position): Parts {
  const inside = nodes.map(({ x, y }) => (x - a.x) * (x - b.x) <= 0 && (y - a.y) * (y - b.y) <= 0);
  return {
    nodes: inside.flatMap((is, node) => (is ? [node] : [])),
    edges: pairs.flatMap(({ from, to }, edge) => (inside[from] && inside[to] ? [edge] : [])),
  };
}
