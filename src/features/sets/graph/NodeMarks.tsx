import { mean } from "d3";
import { dequal } from "dequal/lite";
import { memo, type ReactNode } from "react";
import type { Ranges } from "@/core/sets/types";
import type { Scenario } from "@/scenario/schema";
import { deviationAt, nominalAt, planeOf } from "@/scenario/structure";
import { inOrder } from "@/ui/bidi";
import type { Size } from "@/ui/chart/Measured";
import { formatNumber, formatWithin } from "@/ui/format";
import { isCrowded, paintsDots, singledOut } from "./crowd";
import { markAttributes, type MarkAttributes, type Moods } from "./marks";
import type { Box, Scene } from "./scene";

interface NodeMarksProps {
  readonly scene: Scene;
  readonly scenario: Scenario;
  readonly moods: Moods;
  readonly own?: Ranges;
  readonly size: Size;
}

/** In em, from the middle of a node. */
const WIDEST_LABEL = 8;

function valuesOf(scenario: Scenario, node: number, own?: Ranges): string {
  const { nominal, radius: set = 0 } = scenario.parameters[node];
  const radius = scenario.fit && own ? own.upper[node] - nominal : set;
  if (!scenario.calibration) return `${formatWithin(nominal, radius)} ± ${formatNumber(radius)}`;
  const sigma = deviationAt(scenario, node);
  return `μ ${formatWithin(nominalAt(scenario, node), sigma)}, σ ${formatNumber(sigma)}`;
}

interface NodeMarkProps {
  readonly box: Box;
  readonly detail: Scene["detail"];
  readonly name: string;
  readonly values: string;
  readonly mark: MarkAttributes;
  readonly plotted?: boolean;
  readonly above: boolean;
  /** Of the picture. */
  readonly width: number;
  readonly em: number;
}

/** The shift that keeps a label whole while its node is in sight. Cut at the left, a number would lose its sign. */
function inwards(x: number, half: number, width: number): number {
  return x < 0 || x > width ? 0 : Math.max(half, Math.min(width - half, x)) - x;
}

const NodeMark = memo(function NodeMark({
  box,
  detail,
  name,
  values,
  mark,
  plotted,
  above,
  width,
  em,
}: NodeMarkProps): ReactNode {
  const { x, y, rx, ry, text } = box;
  const grown = (by: number): object => ({
    x: -rx - by,
    y: -ry - by,
    width: 2 * (rx + by),
    height: 2 * (ry + by),
    rx: ry + by,
  });
  const aside = detail === "values" ? values : detail === "dots" && mark["data-lit"] ? inOrder(name) : undefined;
  return (
    <g
      className={plotted ? "node plotted" : "node"}
      transform={`translate(${x} ${y})`}
      aria-label={`Parameter ${name}, ${values}`}
      {...mark}
    >
      <rect className="halo" {...grown(0.3 * em)} />
      <rect className="body" {...grown(0)} />
      {detail !== "dots" && (
        <text dy="0.36em" data-full={inOrder(name)}>
          {text}
        </text>
      )}{" "}
      {aside && (
        <text
          className="aside"
          x={inwards(x, 0.25 * em * aside.length, width)}
          y={above ? -ry - 0.5 * em : ry + 1.15 * em}
        >
          {aside}
        </text>
      )}
    </g>
  );
}, dequal);

/** The nodes that have an element, in their order. */
function drawnNodes(scene: Scene, { width, height, em }: Size, singled: readonly number[]): number[] {
  const all = [...scene.nodes.keys()];
  if (!isCrowded(scene, "nodes")) return all;
  const isNear = ({ x, y }: Box): boolean => Math.max(-x, x - width, -y, y - height) < WIDEST_LABEL * em;
  const [wanted, dots] = [new Set(singled), paintsDots(scene)];
  return all.filter((node) => wanted.has(node) || (!dots && isNear(scene.nodes[node])));
}

export function NodeMarks({ scene, scenario, moods, own, size }: NodeMarksProps): ReactNode {
  const { width, em } = size;
  const { nodes, pairs, detail } = scene;
  const attributes = markAttributes("nodes", moods);
  const plane = planeOf(scenario);

  // Values go above or below a node, whichever side its edges leave free.
  const middle = mean(nodes, ({ y }) => y) ?? 0;
  const pull = nodes.map(({ y }) => 1e-6 * (middle - y - 1));
  for (const { from, to } of detail === "values" && pairs.length < 1000 ? pairs : []) {
    const down =
      (nodes[to].y - nodes[from].y) / (Math.hypot(nodes[to].x - nodes[from].x, nodes[to].y - nodes[from].y) || 1);
    pull[from] += down;
    pull[to] -= down;
  }

  return drawnNodes(scene, size, [...(plane ?? []), ...singledOut("nodes", moods)]).map((node) => (
    <NodeMark
      key={node}
      {...{ detail, width, em }}
      box={nodes[node]}
      name={scenario.parameters[node].name}
      values={valuesOf(scenario, node, own)}
      mark={attributes(node)}
      plotted={plane?.includes(node)}
      above={pull[node] > 0}
    />
  ));
}
