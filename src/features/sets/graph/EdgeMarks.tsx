import { useMemo, type ReactNode } from "react";
import type { Scenario } from "../../../scenario/schema";
import { useEqual } from "../../../ui/useEqual";
import type { Picture } from "../../../worker/jobs/picture";
import { edgeLabel } from "../causes";
import { markAttributes, type Moods } from "./marks";
import { chipOn, MOST_DRAWN_EDGES, type Box, type Scene } from "./scene";

interface EdgeMarksProps {
  readonly scene: Scene;
  readonly scenario: Scenario;
  readonly picture?: Picture;
  readonly moods: Moods;
  readonly gammaText: (edge: number) => string;
  readonly em: number;
}

/** Beyond this, edges are drawn together as two paths, and only those with a mood stand alone. */
const MOST_SINGLE_EDGES = 300;

function bulk(nodes: Scene["nodes"], pairs: Scene["pairs"], include: (edge: number) => boolean): string {
  if (pairs.length <= MOST_SINGLE_EDGES || pairs.length > MOST_DRAWN_EDGES) return "";
  const at = (node: number): string => `${nodes[node].x.toFixed(1)} ${nodes[node].y.toFixed(1)}`;
  return pairs.reduce((path, { from, to }, edge) => (include(edge) ? `${path}M${at(from)}L${at(to)}` : path), "");
}

function Chip({ box: { x, y, rx, ry, text } }: { box: Box }): ReactNode {
  return (
    <>
      <rect x={x - rx} y={y - ry} width={2 * rx} height={2 * ry} rx={ry / 2} />
      <text x={x} y={y} dy="0.36em">
        {text}
      </text>
    </>
  );
}

export function EdgeMarks({ scene, scenario, picture, moods, gammaText, em }: EdgeMarksProps): ReactNode {
  const { nodes, pairs, chips } = scene;
  const diagnosis = picture?.diagnosis;
  const [redundant, places] = [useEqual(diagnosis?.redundant), useEqual(nodes)];
  const [needed, idle] = useMemo(
    () => [
      bulk(places, pairs, (edge) => !redundant?.[edge]),
      bulk(places, pairs, (edge) => redundant?.[edge] === true),
    ],
    [places, pairs, redundant],
  );
  // Thousands of edges would merge into one dark patch.
  const faintness = Math.min(1, (15 * nodes.length) / (pairs.length || 1));
  const cursor = moods.cursor?.kind === "edges" ? [moods.cursor.index] : [];
  const special = [...cursor, ...moods.lit.edges, ...moods.faulty.edges, ...moods.selected.edges];
  const single = pairs.length <= MOST_SINGLE_EDGES ? [...pairs.keys()] : [...new Set(special)].slice(0, 2000);
  const shown = single.filter((edge) => edge < pairs.length);
  const attributes = markAttributes("edges", moods);

  /** The more of its ends' room an edge takes away, the thicker it is. */
  const thickness = (edge: number): number => {
    if (!diagnosis) return 1.5;
    const half = (node: number): number =>
      scenario.calibration ? (picture.radii?.smooth ?? 1) : (diagnosis.own.upper[node] - diagnosis.own.lower[node]) / 2;
    const room = half(pairs[edge].from) + half(pairs[edge].to);
    const tightness = room > 0 ? Math.max(0, 1 - diagnosis.gammas[edge] / room) : 0;
    return (em / 13) * (pairs.length > 60 ? 0.5 : 1) * (1 + 3.2 * tightness ** 2);
  };
  const chipOf = (edge: number): Box | undefined => {
    const wanted = moods.lit.edges.length <= 8 && moods.lit.edges.includes(edge) && gammaText(edge) !== "";
    const { from, to } = pairs[edge];
    return chips.get(edge) ?? (wanted ? chipOn(nodes[from], nodes[to], 0.5, gammaText(edge), em) : undefined);
  };
  return (
    <>
      <path className="edge-bulk" d={needed} opacity={faintness} />
      <path className="edge-bulk" d={idle} opacity={faintness} data-redundant />
      {shown.map((edge) => {
        const [a, b] = [nodes[pairs[edge].from], nodes[pairs[edge].to]];
        const ends = { x1: a.x, y1: a.y, x2: b.x, y2: b.y };
        const label = `Edge ${edgeLabel(scenario, edge)}, γ ${gammaText(edge)}${redundant?.[edge] ? ", redundant" : ""}`;
        return (
          <g
            key={edge}
            className="edge"
            aria-label={label}
            data-redundant={redundant?.[edge] || undefined}
            {...attributes(edge)}
          >
            <line className="halo" {...ends} />
            <line className="wire" strokeWidth={thickness(edge)} {...ends} />
          </g>
        );
      })}
      {shown.map((edge) => {
        const box = chipOf(edge);
        const { "data-lit": lit, "data-faulty": faulty, "aria-pressed": selected } = attributes(edge);
        const mood = faulty ? "faulty" : selected ? "selected" : lit ? "lit" : redundant?.[edge] ? "redundant" : "";
        return (
          box && (
            <g key={edge} className={`chip ${mood}`} aria-hidden>
              <Chip box={box} />
            </g>
          )
        );
      })}
    </>
  );
}
