import { extent, sum } from "d3";
import type { Pair } from "@/core/graph/graph";
import type { Layer, Pen } from "@/ui/chart/PaintedPaths";
import { isCrowded, paintsDots } from "./crowd";
import { MOST_DRAWN_EDGES, type Scene } from "./scene";

/** The parts in each mood. A part in several moods shows the last of them. */
export type Groups = Readonly<Record<string, readonly number[]>>;

/** Marks of one look, wherever a scene puts them. */
type LayerIn = (scene: Scene) => Layer;

/** A smaller dot has no room for a ring. */
const LEAST_RING = 3;

/** Against the opacity of a plain edge. */
const STRENGTHS: Partial<Record<string, number>> = { redundant: 0.5, selected: 2, lit: 4 };

function byMood(count: number, groups: Groups, isWanted: (part: number) => boolean): [string, number[]][] {
  const moods = new Uint8Array(count);
  Object.values(groups).forEach((parts, k) => parts.forEach((part) => (moods[part] = k + 1)));
  const sorted = ["plain", ...Object.keys(groups)].map((mood): [string, number[]] => [mood, []]);
  for (let part = 0; part < count; part++) if (isWanted(part)) sorted[moods[part]][1].push(part);
  return sorted;
}

/** Thousands of edges would merge into one dark patch, so they get fainter the more often they cover the graph. */
function faintnessOf({ nodes, pairs }: Scene): number {
  const [[left = 0, right = 0], [top = 0, bottom = 0]] = [extent(nodes, ({ x }) => x), extent(nodes, ({ y }) => y)];
  const length = sum(pairs, ({ from, to }) => Math.hypot(nodes[from].x - nodes[to].x, nodes[from].y - nodes[to].y));
  return Math.min(0.6, Math.max(0.05, (0.7 * (right - left + 1) * (bottom - top + 1)) / length));
}

export function edgeLayers(scene: Scene, groups: Groups, isWanted: (pair: Pair) => boolean): LayerIn[] {
  const { pairs } = scene;
  if (!isCrowded(scene, "edges") || pairs.length > MOST_DRAWN_EDGES) return [];
  const faintness = faintnessOf(scene);
  return byMood(pairs.length, groups, (edge) => isWanted(pairs[edge])).map(([mood, marks]) => ({ nodes }) => ({
    className: `wires ${mood}`,
    opacity: Math.min(1, faintness * (STRENGTHS[mood] ?? 1)),
    marks,
    trace(pen: Pen, edge: number): void {
      const { from, to } = pairs[edge];
      pen.moveTo(nodes[from].x, nodes[from].y);
      pen.lineTo(nodes[to].x, nodes[to].y);
    },
  }));
}

export function dotLayers(scene: Scene, groups: Groups, isWanted: (node: number) => boolean): LayerIn[] {
  if (!paintsDots(scene)) return [];
  // A node's box stays large enough to point at, and dots of that size would hide the edges.
  const radius = Math.min(scene.nodes[0].ry, Math.max(1, 0.25 * scene.gap));
  return byMood(scene.nodes.length, groups, isWanted).map(([mood, marks]) => ({ nodes }) => ({
    className: `${radius < LEAST_RING ? "dots" : "rings"} ${mood}`,
    marks,
    trace(pen: Pen, node: number): void {
      const { x, y } = nodes[node];
      pen.moveTo(x + radius, y);
      pen.arc(x, y, radius, 0, 2 * Math.PI);
    },
  }));
}
