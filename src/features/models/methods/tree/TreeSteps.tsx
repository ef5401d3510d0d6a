import type { ReactNode } from "react";
import { gapBetween } from "@/core/models/branchAndPrice/visit";
import { positionsOf } from "@/scenario/positions";
import type { Scenario } from "@/scenario/schema";
import { pairsOf } from "@/scenario/structure";
import { Diagram } from "@/ui/chart/Diagram";
import { Measured } from "@/ui/chart/Measured";
import { formatCount, formatPercent } from "@/ui/format";
import "./tree.css";
import { TreePicture, type TreePictureProps } from "./TreePicture";
import { objectiveText } from "./wording";

interface TreeStepsProps extends Omit<TreePictureProps, "size"> {
  readonly scenario: Scenario;
}

/** More arrows than this would hide the new ones, so the earlier ones become faint lines. */
const MOST_ARROWS = 24;

/** Branch and price at one node: its tree, its two bounds, and the edge directions that have columns. */
export function TreeSteps({ scenario, ...picture }: TreeStepsProps): ReactNode {
  const { nodes, at, arcs } = picture.step;
  const { incumbent, proved, columns } = nodes[at];
  const gap = incumbent === undefined || proved === undefined ? Infinity : gapBetween(incumbent, proved);
  const figures = [
    ["Incumbent", objectiveText(incumbent)],
    ["Best bound", objectiveText(proved)],
    ["Gap", Number.isFinite(gap) ? formatPercent(gap) : "–"],
    ["Columns", formatCount(columns)],
  ];
  const places = positionsOf(scenario).map((place, node) => ({ ...place, name: scenario.parameters[node].name }));
  const isBusy = arcs.length > MOST_ARROWS;
  const links = arcs
    .filter(({ isNew }) => isNew || !isBusy)
    .map(({ from, to, isNew }) => ({ from, to, weight: 0.15, mood: isNew ? "new" : undefined }));
  const wires = isBusy ? arcs : pairsOf(scenario);
  const label = `The graph, with the ${arcs.length} edge directions that have columns so far`;
  return (
    <div className="pair search">
      <Measured>{(size) => <TreePicture {...picture} size={size} />}</Measured>
      <div className="search-state">
        <dl>
          {figures.map(([term, value]) => (
            <div key={term}>
              <dt>{term}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
        <Measured>
          {(size) => <Diagram label={label} size={size} nodes={places} wires={wires} links={links} />}
        </Measured>
        <p className="hint">
          Edges with columns. <b>New ones are red.</b>
        </p>
      </div>
    </div>
  );
}
