import { ArrowLeftRight, Maximize2, Minimize2 } from "lucide-react";
import type { ReactNode } from "react";
import { setPlane, setView, viewOf } from "../../../scenario/edits/view";
import { MOST_PAIRED, pairsWindowOf, planeOf } from "../../../scenario/structure";
import { edit, useScenario } from "../../../state/store";
import { Button } from "../../../ui/controls/Button";
import { Pager } from "../../../ui/controls/Pager";
import { Segmented } from "../../../ui/controls/Segmented";
import { ParameterSelect } from "../ParameterSelect";

const PLOTS = [
  { value: "projection", label: "Projection", hint: "The shadow of each set: the other parameters are free" },
  { value: "slice", label: "Slice", hint: "A cut through each set: the other parameters are held" },
  { value: "pairs", label: "All pairs", hint: "Small projections on every pair" },
] as const;

export function PlotTools(): ReactNode {
  const scenario = useScenario();
  const { plot, large } = viewOf(scenario);
  const plane = planeOf(scenario);
  if (!plane) return null;
  const [i, j] = plane;
  return (
    <>
      <Segmented label="Kind of plot" value={plot} choices={PLOTS} onChange={(to) => edit(setView({ plot: to }))} />
      {plot === "pairs" ? (
        <div className="push">
          <Pager
            noun="parameters in the matrix"
            first={pairsWindowOf(scenario)[0]}
            size={MOST_PAIRED}
            count={scenario.parameters.length}
            onChange={(pairsFrom) => edit(setView({ pairsFrom }))}
          />
        </div>
      ) : (
        <div className="plane push">
          <ParameterSelect label="Horizontal axis" value={i} onChange={(to) => edit(setPlane(to, to === j ? i : j))} />
          <Button icon={ArrowLeftRight} label="Swap the axes" onClick={() => edit(setPlane(j, i))} />
          <ParameterSelect label="Vertical axis" value={j} onChange={(to) => edit(setPlane(to === i ? j : i, to))} />
        </div>
      )}
      <Button
        className="enlarge"
        icon={large ? Minimize2 : Maximize2}
        label={large ? "Bring the comparison back" : "Enlarge the plot"}
        onClick={() => edit(setView({ large: !large }))}
      />
    </>
  );
}
