import { extent } from "d3";
import type { ReactNode } from "react";
import type { WorstOfSet } from "@/analysis/worstCase";
import { counted } from "@/core/errors";
import type { Point } from "@/core/geometry/polygon";
import type { Vector } from "@/core/vector";
import { directionOf } from "@/scenario/edits/direction";
import { setPlane } from "@/scenario/edits/view";
import { namesOf, planeOf } from "@/scenario/structure";
import { edit, useInGesture, useScenario } from "@/state/store";
import { levelLine, marks, outline, polyline, type Domain } from "@/ui/chart/frame";
import { Measured, type Size } from "@/ui/chart/Measured";
import { PlotFrame } from "@/ui/chart/PlotFrame";
import { Dot, SeriesKey } from "@/ui/chart/Series";
import { hueOf, Stroke } from "@/ui/chart/Stroke";
import { useSteady } from "@/ui/chart/useSteady";
import { PlaneChooser } from "@/ui/controls/PlaneChooser";
import { formatNumber } from "@/ui/format";
import { Panel } from "@/ui/Panel";
import { Progress } from "@/ui/Progress";
import { DirectionArrow } from "./DirectionArrow";
import { nameAt, useFound, useIsStale, worstCase, type Found } from "./results";

function compactWords({ scenario, compact, flow }: Found): string {
  if (!flow) return "";
  if (!compact) {
    return directionOf(scenario).some(Boolean)
      ? "Two or more coefficients have each sign, so there is no compact form: the flow finds the worst point."
      : "With every coefficient 0, every point is worst.";
  }
  const [sign, bound] = compact.sign > 0 ? ["negative", "upper"] : ["positive", "lower"];
  if (compact.odd === undefined)
    return `No coefficient is ${sign}, so there is a shortcut (the compact form): each parameter goes to its ${bound} bound (◇). The flow ends there too.`;
  const candidates = counted(compact.candidates.length, "candidate");
  return `Only “${nameAt(scenario, compact.odd)}” has a ${sign} coefficient, so there is a shortcut (the compact form): try ${candidates} (◇). The flow finds the same value.`;
}

function isInPlane({ scenario }: Found): boolean {
  const plane: readonly number[] = planeOf(scenario) ?? [0];
  return directionOf(scenario).every((value, node) => value === 0 || plane.includes(node));
}

function Plot({ found, sets, size }: { found: Found; sets: readonly WorstOfSet[]; size: Size }): ReactNode {
  const { scenario, compact, flow } = found;
  const { em } = size;
  const plane = planeOf(scenario);
  const [i, j] = plane ?? [0, 0];
  const at = (point: Vector): Point => [point[i], plane ? point[j] : 0];
  const origin = at(scenario.parameters.map(({ nominal }) => nominal));
  const corners = [origin, ...(sets.length > 0 ? sets : found.sets).flatMap(({ shadow }) => shadow)];
  const [x, y] = [0, 1].map((axis) => extent(corners, (point) => point[axis]) as [number, number]);
  const seen = useSteady<Domain>({ x, y }, useInGesture());
  const [xTitle, yTitle] = [scenario.parameters[i].name, plane ? scenario.parameters[j].name : ""];
  const arm = 0.72 * em;
  return (
    <PlotFrame size={size} label="Worst points" seen={seen} padding={0.09} xTitle={xTitle} yTitle={yTitle}>
      {(frame) => (
        <>
          {sets.toReversed().map(({ style, shadow, point }) => (
            <g key={style.id}>
              <Stroke id={style.id} d={outline(frame, shadow)} look={style} width={0.15 * em} />
              {isInPlane(found) && (
                <path
                  className="level"
                  style={hueOf(style)}
                  d={levelLine(frame, at(point), at(directionOf(scenario)))}
                />
              )}
            </g>
          ))}
          {sets
            .toReversed()
            .map(
              ({ style, tie }) =>
                tie && (
                  <path
                    key={style.id}
                    className="tie"
                    style={hueOf(style)}
                    d={polyline(frame, tie.map(at))}
                    strokeWidth={0.55 * em}
                  />
                ),
            )}
          {compact?.candidates.map((candidate, k) => (
            <path
              key={k}
              className="candidate"
              d={marks(
                frame,
                [plane ? candidate.at : [candidate.at[0], 0]],
                `m0 ${-arm}l${arm} ${arm}l${-arm} ${arm}l${-arm} ${-arm}z`,
              )}
            >
              <title>{`Candidate with the value ${formatNumber(candidate.value, 4)}`}</title>
            </path>
          ))}
          {sets.toReversed().map(({ style, point, value }) => (
            <Dot key={style.id} series={style} x={frame.x(at(point)[0])} y={frame.y(at(point)[1])} r={0.4 * em}>
              {`${style.label}: ${formatNumber(value, 4)}`}
            </Dot>
          ))}
          {flow && !flow.finished && (
            <circle
              className="potential"
              cx={frame.x(at(flow.userPoint)[0])}
              cy={frame.y(at(flow.userPoint)[1])}
              r={0.55 * em}
            />
          )}
          <path className="nominal" d={marks(frame, [origin], "m-5 0h10m-5 -5v10")} />
          {plane && <DirectionArrow frame={frame} plane={plane} origin={origin} em={em} />}
        </>
      )}
    </PlotFrame>
  );
}

export function DirectionPanel(): ReactNode {
  const scenario = useScenario();
  const found = useFound();
  const plane = planeOf(scenario);
  const sets = found?.sets.filter(({ style }) => !scenario.view?.hidden?.includes(style.id)) ?? [];
  const tools = (
    <>
      <Progress job={worstCase} floating />
      {plane && <PlaneChooser names={namesOf(scenario)} plane={plane} onChange={(i, j) => edit(setPlane(i, j))} />}
    </>
  );
  const aside =
    found && !isInPlane(found) ? "Other parameters count too, so a worst point may lie inside its outline." : "";
  return (
    <Panel
      title="Worst points"
      id="stage"
      tools={tools}
      stale={useIsStale()}
      caption={found ? `${compactWords(found)} ${aside}` : ""}
    >
      <Measured>{(size) => found && <Plot found={found} sets={sets} size={size} />}</Measured>
      <SeriesKey series={sets.map(({ style }) => style)} />
    </Panel>
  );
}
