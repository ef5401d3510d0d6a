import { useId, type ReactNode } from "react";
import { viewOf } from "../../../scenario/edits/view";
import { planeOf } from "../../../scenario/structure";
import { useInGesture } from "../../../state/store";
import { Axes, ticksOf } from "../../../ui/chart/Axes";
import { fitDomain, frameOf, marks, outline, type Domain } from "../../../ui/chart/frame";
import type { Size } from "../../../ui/chart/Measured";
import { Stroke } from "../../../ui/chart/Stroke";
import { useSteady } from "../../../ui/chart/useSteady";
import { shortened } from "../../../ui/format";
import type { DrawnSet } from "../../../worker/jobs/picture";
import type { Shown } from "../results";
import { CloudMarks } from "./CloudMarks";
import { extentOf } from "./extent";
import { Sides } from "./Sides";

interface ProjectionProps {
  readonly shown: Shown;
  readonly sets: readonly DrawnSet[];
  readonly size: Size;
  /** The set that the legend points at. */
  readonly singled?: string;
  readonly onSide: (side: number | undefined) => void;
}

/** The projection or the slice on the scenario's plane. */
export function Projection({ shown, sets, size, singled, onSide }: ProjectionProps): ReactNode {
  const { scenario, picture } = shown;
  const { width, height, em } = size;
  const clip = useId();
  const [i, j] = planeOf(scenario) ?? [0, 0];
  const slicing = viewOf(scenario).plot === "slice";

  const seen = useSteady<Domain>({ x: extentOf(shown, sets, i), y: extentOf(shown, sets, j) }, useInGesture());
  const [top, tall] = [0.5 * em, height - 3.3 * em];
  const labels = ticksOf(frameOf(fitDomain(seen, width, tall), 0, top, width, tall).y, 4.5 * em);
  const left = (2.1 + 0.53 * Math.max(2, ...labels.map(({ text }) => text.length))) * em;
  const wide = width - left - 0.6 * em;
  const frame = frameOf(fitDomain(seen, wide, tall, scenario.calibration ? 0.03 : 0.12), left, top, wide, tall);

  const [across, up] = [scenario.parameters[i], scenario.parameters[j]];
  const title = (name: string, room: number): string => shortened(name, Math.floor(room / (0.62 * em)));
  const figureOf = (set: DrawnSet): DrawnSet["shadow"] => (slicing ? set.slice : set.shadow);
  const sides = sets.map(figureOf).find((figure) => figure?.sides)?.sides;
  const line = 0.15 * em;
  return (
    <svg
      width={width}
      height={height}
      role="group"
      aria-label={`${slicing ? "Slice" : "Projection"} on ${across.name} and ${up.name}`}
    >
      <clipPath id={clip}>
        <rect x={left} y={top} width={Math.max(0, wide)} height={Math.max(0, tall)} />
      </clipPath>
      <Axes frame={frame} em={em} xTitle={title(across.name, wide)} yTitle={title(up.name, tall)} />
      <g clipPath={`url(#${clip})`}>
        {picture.cloud && <CloudMarks cloud={picture.cloud} frame={frame} em={em} />}
        {sets.toReversed().map((set) => (
          <g key={set.style.id} className={singled && singled !== set.style.id ? "series faded" : "series"}>
            {slicing && (
              <Stroke
                className="ghost"
                d={outline(frame, set.shadow?.polygon ?? [])}
                look={set.style}
                width={0.8 * line}
              />
            )}
            <Stroke id={set.style.id} d={outline(frame, figureOf(set)?.polygon ?? [])} look={set.style} width={line} />
          </g>
        ))}
        <path className="nominal" d={marks(frame, [[across.nominal, up.nominal]], "m-5 0h10m-5 -5v10")}>
          <title>{scenario.calibration ? "The mean" : "The nominal point"}</title>
        </path>
        {sides && <Sides scenario={scenario} sides={sides} frame={frame} onSide={onSide} />}
      </g>
    </svg>
  );
}
