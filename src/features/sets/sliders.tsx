import { nice, quickselect } from "d3";
import type { ReactNode } from "react";
import { largest } from "@/core/vector";
import type { Edit } from "@/scenario/edits/checks";
import { setGamma } from "@/scenario/edits/edges";
import { setRadius } from "@/scenario/edits/parameters";
import { idleGamma } from "@/scenario/ownSets";
import { edgeListOf, pairsOf } from "@/scenario/structure";
import { edit, useScenario } from "@/state/store";
import { Slider } from "@/ui/controls/Slider";

/** Up to this many sliders of a kind stand in a list, and so share a scale. More are easier to find in the drawing. */
export const MOST_LISTED = 10;

function common(values: readonly number[]): number | undefined {
  return values.every((value) => value === values[0]) ? values[0] : undefined;
}

function middleOf(values: readonly number[]): number {
  const middle = values.length >> 1;
  return quickselect([...values], middle)[middle];
}

interface SharedProps {
  readonly label: string;
  readonly symbol?: string;
  readonly figure?: string;
  readonly values: readonly number[];
  readonly range?: readonly [number, number];
  readonly change: (value: number) => Edit;
}

/** One slider for a value of several things. Without a range, it runs from 0 to about twice the largest value. */
export function Shared({ label, symbol, figure, values, range, change }: SharedProps): ReactNode {
  const [low, high] = range ?? [0, 2 * largest(values) || 1];
  return (
    <Slider
      label={label}
      symbol={symbol}
      figure={figure}
      value={common(values)}
      typical={middleOf(values)}
      range={nice(low, high, 5)}
      onChange={(value) => edit(change(value))}
    />
  );
}

export function RadiusSlider({ nodes, label }: { nodes: readonly number[]; label: string }): ReactNode {
  const { parameters } = useScenario();
  const values = nodes.map((node) => parameters[node].radius ?? 0);
  const most = largest(parameters.length <= MOST_LISTED ? parameters.map(({ radius = 0 }) => radius) : values);
  const figure =
    nodes.length === 1
      ? `radius ${parameters[nodes[0]].name}`
      : nodes.length === parameters.length
        ? "radii"
        : undefined;
  return (
    <Shared
      label={label}
      figure={figure}
      values={values}
      range={[0, 2 * most || 1]}
      change={(value) => setRadius(nodes, value)}
    />
  );
}

export function GammaSlider({ edges, label }: { edges: readonly number[]; label: string }): ReactNode {
  const scenario = useScenario();
  const [pairs, list] = [pairsOf(scenario), edgeListOf(scenario)];
  const values = edges.map((edge) => list[edge].gamma ?? 0);
  const scaled = pairs.length <= MOST_LISTED ? pairs : edges.map((edge) => pairs[edge]);
  const most = largest(values, idleGamma(scenario, scaled)) || 1;
  const figure = edges.length === 1 ? `gamma ${edges[0]}` : edges.length === pairs.length ? "gammas" : undefined;
  return (
    <Shared
      label={label}
      symbol="γ"
      figure={figure}
      values={values}
      range={[0, most]}
      change={(to) => setGamma(edges, to)}
    />
  );
}
