import type { ReactNode } from "react";
import type { Picture } from "@/analysis/sets/picture";
import { differencesOf } from "@/scenario/ownSets";
import type { Scenario } from "@/scenario/schema";
import { edgeLabel } from "../causes";
import { isCrowded, singledOut } from "./crowd";
import { markAttributes, type Moods } from "./marks";
import { chipOn, type Box, type Scene } from "./scene";

interface EdgeMarksProps {
  readonly scene: Scene;
  readonly scenario: Scenario;
  readonly picture?: Picture;
  readonly moods: Moods;
  readonly gammaText: (edge: number) => string;
  readonly em: number;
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
  const redundant = diagnosis?.redundant;
  const single = isCrowded(scene, "edges") ? [...new Set(singledOut("edges", moods))] : [...pairs.keys()];
  const shown = single.filter((edge) => edge < pairs.length);
  const attributes = markAttributes("edges", moods);

  /** An edge is drawn thicker the smaller its γ is against its ends' ranges. */
  const thickness = (edge: number): number => {
    if (!diagnosis) return 1.5;
    const half = (node: number): number =>
      scenario.calibration
        ? (picture.radii?.smooth ?? 1)
        : differencesOf(scenario) === "relative"
          ? 1
          : (diagnosis.own.upper[node] - diagnosis.own.lower[node]) / 2;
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
            <g key={edge} className={`chip ${mood}`} data-figure={`gamma ${edge}`} aria-hidden>
              <Chip box={box} />
            </g>
          )
        );
      })}
    </>
  );
}
