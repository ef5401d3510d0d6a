import { mean, nice } from "d3";
import { Fragment, memo, type ReactNode } from "react";
import { setMeanRadius } from "@/scenario/edits/parameters";
import { pairsOf } from "@/scenario/structure";
import { edit, useScenario } from "@/state/store";
import { Fold } from "@/ui/controls/Fold";
import { Slider } from "@/ui/controls/Slider";
import { edgeLabel, edgeParts, lighting, nameOf } from "../causes";
import { gammaWordsOf } from "../differences";
import { GammaSlider, MOST_LISTED, RadiusSlider } from "../sliders";

function MeanRadiusSlider(): ReactNode {
  const value = mean(useScenario().parameters, ({ radius }) => radius ?? 0) ?? 0;
  const [, most] = nice(0, 2 * value, 5);
  return (
    <Slider
      label="Average radius"
      value={Number(value.toPrecision(6))}
      range={[most / 100, most]}
      onChange={(to) => edit(setMeanRadius(to))}
    />
  );
}

/** The radii and γ of the whole graph: all together, and in a small graph one by one. */
export function HandSliders(): ReactNode {
  const scenario = useScenario();
  const [nodes, edges] = [[...scenario.parameters.keys()], [...pairsOf(scenario).keys()]];
  const listed = (parts: readonly number[]): boolean => parts.length > 1 && parts.length <= MOST_LISTED;
  // One radius for all would undo an import's or a percentage's work, which is too much to set again by hand.
  const scales =
    (nodes.length > MOST_LISTED || scenario.modelLanguage !== undefined) &&
    new Set(scenario.parameters.map(({ radius }) => radius)).size > 1;
  const roomy = !scenario.covariance && !scenario.custom;
  return (
    <Fragment key={String(roomy)}>
      {edges.length > 0 && (
        <GammaSlider edges={edges} label={edges.length > 1 ? "All edges: difference" : "Largest difference"} />
      )}
      {listed(edges) && (
        <Fold title="Each edge" startsOpen={roomy}>
          {edges.map((edge) => (
            <div key={edge} className="listed" {...lighting(edgeParts(scenario, edge))}>
              <GammaSlider edges={[edge]} label={edgeLabel(scenario, edge)} />
            </div>
          ))}
        </Fold>
      )}
      {scales && <MeanRadiusSlider />}
      {nodes.length > 0 && !scales && (
        <RadiusSlider nodes={nodes} label={nodes.length > 1 ? "All parameters: radius" : "Radius"} />
      )}
      {listed(nodes) && (
        <Fold title="Each parameter" startsOpen={roomy}>
          {nodes.map((node) => (
            <div key={node} className="listed" {...lighting({ nodes: [node], edges: [] })}>
              <RadiusSlider nodes={[node]} label={`${nameOf(scenario, node)} ±`} />
            </div>
          ))}
        </Fold>
      )}
    </Fragment>
  );
}

/** Its sliders go through all edges, which a new picture is no reason to do again. */
export const HandControls = memo(function HandControls(): ReactNode {
  const { ends } = gammaWordsOf(useScenario());
  return (
    <section className="stack" aria-label="Whole graph">
      <p className="hint">
        Each parameter stays within its radius of its nominal value, and {ends} differ by at most <var>γ</var>. Click a
        node or an edge to edit it.
      </p>
      <HandSliders />
    </section>
  );
});
