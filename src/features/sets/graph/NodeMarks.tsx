import { mean } from "d3";
import type { ReactNode } from "react";
import type { Ranges } from "../../../core/sets/types";
import type { Scenario } from "../../../scenario/schema";
import { deviationAt, planeOf } from "../../../scenario/structure";
import { formatNumber, formatWithin } from "../../../ui/format";
import { markAttributes, type Moods } from "./marks";
import type { Scene } from "./scene";

interface NodeMarksProps {
  readonly scene: Scene;
  readonly scenario: Scenario;
  readonly moods: Moods;
  readonly own?: Ranges;
  readonly em: number;
}

function valuesOf(scenario: Scenario, node: number, own?: Ranges): string {
  const { nominal, radius: set = 0 } = scenario.parameters[node];
  const radius = scenario.fit && own ? own.upper[node] - nominal : set;
  if (!scenario.calibration) return `${formatWithin(nominal, radius)} ± ${formatNumber(radius)}`;
  const sigma = deviationAt(scenario, node);
  return `μ ${formatWithin(nominal, sigma)}, σ ${formatNumber(sigma)}`;
}

export function NodeMarks({ scene, scenario, moods, own, em }: NodeMarksProps): ReactNode {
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

  return nodes.map(({ x, y, rx, ry, text }, node) => {
    const mark = attributes(node);
    const { name } = scenario.parameters[node];
    const values = valuesOf(scenario, node, own);
    const box = (grow: number): object => {
      return { x: -rx - grow, y: -ry - grow, width: 2 * (rx + grow), height: 2 * (ry + grow), rx: ry + grow };
    };
    const aside = detail === "values" ? values : detail === "dots" && mark["data-lit"] ? name : undefined;
    return (
      <g
        key={node}
        className={plane?.includes(node) ? "node plotted" : "node"}
        transform={`translate(${x} ${y})`}
        aria-label={`Parameter ${name}, ${values}`}
        {...mark}
      >
        <rect className="halo" {...box(0.3 * em)} />
        <rect className="body" {...box(0)} />
        {detail !== "dots" && <text dy="0.36em">{text}</text>}{" "}
        {aside && (
          <text className="aside" y={pull[node] > 0 ? -ry - 0.5 * em : ry + 1.15 * em}>
            {aside}
          </text>
        )}
      </g>
    );
  });
}
