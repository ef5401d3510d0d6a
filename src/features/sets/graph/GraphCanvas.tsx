import { lazy, Suspense, useCallback, useMemo, useRef, useState, type ReactNode } from "react";
import { isDerived } from "@/scenario/structure";
import { highlight, NOTHING, select, useHighlight, useSelection } from "@/state/attention";
import { amend, useScenario } from "@/state/store";
import type { Size } from "@/ui/chart/Measured";
import { useZoom } from "@/ui/chart/useZoom";
import { ZoomButtons } from "@/ui/chart/ZoomButtons";
import { formatNumber } from "@/ui/format";
import { InPlaceEditor } from "../rare";
import { useFittingPicture } from "../results";
import { aimCamera, fitCamera, transformOf } from "./camera";
import { isCrowded } from "./crowd";
import { EdgeMarks } from "./EdgeMarks";
import { markId } from "./marks";
import { NodeMarks } from "./NodeMarks";
import { buildScene, partsOf, type Part } from "./scene";
import { useGraphKeys, zoomBy } from "./useGraphKeys";
import { useGraphPointer, type Sketch, type Tool } from "./useGraphPointer";

const CrowdMarks = lazy(() => import("./CrowdMarks"));

function SketchMark({ sketch: { shape, from, to } }: { sketch: Sketch }): ReactNode {
  const path = shape === "line" ? `L${to.x} ${to.y}` : `H${to.x}V${to.y}H${from.x}Z`;
  return <path className="sketch" d={`M${from.x} ${from.y}${path}`} />;
}

interface GraphCanvasProps {
  readonly size: Size;
  readonly tool: Tool;
  /** Told whether the keyboard has the graph. */
  readonly onKeyboard: (has: boolean) => void;
}

export function GraphCanvas({ size, tool, onKeyboard }: GraphCanvasProps): ReactNode {
  const scenario = useScenario();
  const picture = useFittingPicture();
  const [selected, lit] = [useSelection(), useHighlight()];
  const svg = useRef<SVGSVGElement>(null);
  const [edited, setEdited] = useState<Part>();
  // The editor belongs to the selection, and goes with it.
  if (edited && !selected[edited.kind].includes(edited.index)) setEdited(undefined);

  const diagnosis = picture?.diagnosis;
  const gammas = isDerived(scenario) && diagnosis?.gammas;
  const gammaText = useCallback(
    (edge: number): string => {
      if (isDerived(scenario)) return gammas ? formatNumber(gammas[edge], 2) : "";
      return scenario.edges === "complete" ? "" : formatNumber(scenario.edges[edge].gamma ?? 0);
    },
    [scenario, gammas],
  );
  const transform = useMemo(() => transformOf(scenario, size), [scenario, size]);
  const scene = useMemo(
    () => buildScene(scenario, transform, size.em, gammaText),
    [scenario, transform, size, gammaText],
  );
  const editPart = (part: Part): void => {
    select(partsOf(part));
    setEdited(part);
  };
  const stage = { scene, transform, size, editPart };
  const { handlers, sketch, held, mayPan } = useGraphPointer(stage, tool);
  const { cursor, onKeyDown } = useGraphKeys(stage);
  useZoom(svg, transform, (next) => amend(aimCamera(next, size)), mayPan);

  const faulty = diagnosis?.empty?.conflict.path ?? (diagnosis ? { nodes: [], edges: diagnosis.broken } : NOTHING);
  const moods = { selected, lit, faulty, cursor };
  const fault = diagnosis?.empty ? "empty" : "nominal";
  return (
    <>
      {(isCrowded(scene, "edges") || isCrowded(scene, "nodes")) && (
        <Suspense>
          <CrowdMarks {...{ scene, size, moods, held, fault }} redundant={diagnosis?.redundant} />
        </Suspense>
      )}
      <svg
        ref={svg}
        className="drawing"
        width={size.width}
        height={size.height}
        role="application"
        aria-label="Graph editor"
        aria-activedescendant={cursor && markId(cursor)}
        data-tool={tool}
        data-fault={fault}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onFocus={(event) => onKeyboard(event.target.matches(":focus-visible"))}
        onBlur={() => {
          onKeyboard(false);
          highlight();
        }}
        {...handlers}
        onPointerUp={() => svg.current?.focus({ preventScroll: true, focusVisible: false })}
      >
        <EdgeMarks {...{ scene, scenario, picture, moods, gammaText }} em={size.em} />
        {sketch && <SketchMark sketch={sketch} />}
        <NodeMarks {...{ scene, scenario, moods, size }} own={diagnosis?.own} />
      </svg>
      {scene.nodes.length === 0 && <p className="drawing-blank">Double-click here to add a parameter.</p>}
      <ZoomButtons noun="graph" onZoom={(factor) => zoomBy(stage, factor)} onFit={() => amend(fitCamera)} />
      {edited && selected[edited.kind].includes(edited.index) && (
        <InPlaceEditor
          scene={scene}
          part={edited}
          onClose={(byKey) => {
            setEdited(undefined);
            if (byKey) svg.current?.focus();
          }}
        />
      )}
    </>
  );
}
