import { extent, least } from "d3";
import { RotateCw } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import type { Lane, Race } from "@/analysis/models/race";
import { counted } from "@/core/errors";
import type { Point } from "@/core/geometry/polygon";
import { METHODS } from "@/core/models/methods";
import type { Round } from "@/core/models/rounds";
import { largest } from "@/core/vector";
import { marks, padded, polyline } from "@/ui/chart/frame";
import { Measured, type Size } from "@/ui/chart/Measured";
import { PlotFrame } from "@/ui/chart/PlotFrame";
import { Dot } from "@/ui/chart/Series";
import { hueOf, Stroke, Swatch } from "@/ui/chart/Stroke";
import { Button } from "@/ui/controls/Button";
import { formatCount, formatDuration, formatNumber } from "@/ui/format";
import { useRoom } from "@/ui/layout/tiling";
import { Panel } from "@/ui/Panel";
import { chart } from "@/ui/panels";
import { Progress } from "@/ui/Progress";
import { race, useHasIntegers } from "../results";
import { methodLabel, seriesOf } from "../words";

function BoundChart({ lanes, by, size }: { lanes: readonly Lane[]; by: "round" | "time"; size: Size }): ReactNode {
  const slow = lanes.some(({ rounds }) => (rounds.at(-1)?.seconds ?? 0) >= 1);
  const lines = lanes.map((lane) => {
    const along = (valueOf: (round: Round) => number | undefined): Point[] =>
      lane.rounds.flatMap((round, k): Point[] => {
        const value = valueOf(round);
        const x = by === "round" ? (round.visit?.id ?? k) + 1 : round.seconds * (slow ? 1 : 1000);
        return value === undefined ? [] : [[x, value]];
      });
    return { lane, points: along(({ bound }) => bound), proved: along(({ visit }) => visit?.proved) };
  });
  const all = lines.flatMap(({ points, proved }) => [...points, ...proved]);
  const [low = 0, high = 1] = extent(all, (point) => point[1]);
  const end =
    largest(
      all.map(([x]) => x),
      by === "round" ? 4 : 0,
    ) || 1;
  const xTitle =
    by === "round"
      ? lines.some(({ proved }) => proved.length > 0)
        ? "Round or node"
        : "Round"
      : slow
        ? "Seconds"
        : "Milliseconds";
  return (
    <PlotFrame
      size={size}
      label={`Bound by ${by}`}
      seen={{ x: [-0.04 * end, 1.06 * end], y: padded([low, high]) }}
      xTitle={xTitle}
      yTitle={by === "round" ? "Bound" : ""}
    >
      {(frame) =>
        lines.toReversed().map(({ lane, points, proved }, k) => {
          const [series, last] = [seriesOf(lane.method), points.at(-1)];
          return (
            <g key={lane.method}>
              {proved.length > 0 && (
                <Stroke className="open" id="proved" d={polyline(frame, proved)} look={series} width={0.07 * size.em} />
              )}
              <Stroke
                className="open"
                id={lane.method}
                d={polyline(frame, points)}
                look={series}
                width={0.13 * size.em}
              />
              {points.length <= 40 && <path className="lattice" style={hueOf(series)} d={marks(frame, points, "h0")} />}
              {last && lane.state === "optimal" && (
                <Dot series={series} x={frame.x(last[0])} y={frame.y(last[1])} r={(0.5 - 0.06 * k) * size.em} />
              )}
            </g>
          );
        })
      }
    </PlotFrame>
  );
}

function captionOf({ lanes, sense, integers, chosen }: Race): string {
  const done = lanes.filter(({ state }) => state === "optimal" || state === "infeasible" || state === "unbounded");
  const [winner, plain] = [least(done, ({ seconds }) => seconds), done.find(({ method }) => method === "dualization")];
  const [safe, optimistic] = sense > 0 ? ["above", "below"] : ["below", "above"];
  const sides = integers
    ? `Branch and price closes in from both sides: its best plan from ${safe}, and its bound (thin) from ${optimistic}.`
    : `Column generation approaches the optimum from ${safe}, and cutting planes from ${optimistic}.`;
  if (winner && winner.state !== "optimal")
    return `The model is ${winner.state} under the smooth set, so it has no optimum.`;
  if (!winner?.seconds || lanes.some(({ state }) => state === "running" || state === "waiting")) return sides;
  const ratio =
    plain?.seconds && plain.seconds >= 1.1 * winner.seconds
      ? `, ${formatNumber(plain.seconds / winner.seconds, 2)}× as fast as dualization`
      : "";
  const verdict = done.every(({ rounds }) => rounds.every(({ columns, rows }) => columns + rows < 200))
    ? "This model is too small to compare times."
    : `Fastest: ${methodLabel(winner.method, integers).toLowerCase()}${ratio}.`;
  return `${verdict} ${sides} “Automatic” picks ${methodLabel(chosen, integers).toLowerCase()}.`;
}

function LaneRow({ lane, integers }: { lane: Lane; integers: boolean }): ReactNode {
  const { method, rounds, state, seconds, objective, reason, gaveWay } = lane;
  const last = rounds.at(-1);
  const bound = objective ?? rounds.findLast((round) => round.bound !== undefined)?.bound;
  const reached =
    bound === undefined || ["infeasible", "unbounded", "not verified"].includes(state) ? "" : formatNumber(bound, 6);
  return (
    <tr>
      <th scope="row">
        <span className="series-toggle">
          <Swatch look={seriesOf(method)} />
          {methodLabel(method, integers)}
        </span>
      </th>
      {reason ? (
        <td colSpan={5} className="words muted" title={reason}>
          {reason}
        </td>
      ) : (
        <>
          <td>{state === "optimal" ? <b>{reached}</b> : `${state}${reached && ` at ${reached}`}`}</td>
          <td>{last && formatCount(last.columns)}</td>
          <td>{last && formatCount(last.rows)}</td>
          <td title={gaveWay}>
            {gaveWay ? "dualized" : last?.visit ? counted(last.visit.id + 1, "node") : rounds.length || ""}
          </td>
          <td>{seconds !== undefined && formatDuration(seconds)}</td>
        </>
      )}
    </tr>
  );
}

/** The table has all its rows from the start, so the charts above it keep their size when the first result arrives. */
const WAITING = METHODS.filter((method) => method !== "auto").map((method): Lane => ({
  method,
  rounds: [],
  state: "waiting",
}));

const ROOM = chart(36, 15);

export function RacePanel({ tabs }: { readonly tabs: ReactNode }): ReactNode {
  useRoom("stage", ROOM);
  useEffect(() => race.follow(), []);
  const { result, stale, status } = race.useResult();
  const integers = useHasIntegers();
  const lanes = result?.output.lanes ?? WAITING;
  const tools = (
    <>
      {tabs}
      <div className="push">
        {status === "done" ? (
          <Button icon={RotateCw} label="Race again" onClick={race.restart} />
        ) : (
          <Progress job={race} />
        )}
      </div>
    </>
  );
  return (
    <Panel title="Race" id="stage" bare tools={tools} stale={stale} caption={result ? captionOf(result.output) : ""}>
      <div className="pair">
        {(["round", "time"] as const).map((by) => (
          <Measured key={by}>{(size) => result && <BoundChart lanes={lanes} by={by} size={size} />}</Measured>
        ))}
      </div>
      <div className="figures lanes scroll" tabIndex={0}>
        <table>
          <thead>
            <tr>
              {["Method", "Optimum", "Variables", "Rows", "Rounds", "Time"].map((title) => (
                <th key={title}>{title}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {lanes.map((lane) => (
              <LaneRow
                key={lane.method}
                integers={integers}
                lane={status === "stopped" && lane.state === "running" ? { ...lane, state: "stopped" } : lane}
              />
            ))}
          </tbody>
        </table>
      </div>
    </Panel>
  );
}
