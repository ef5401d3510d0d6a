import { extent, greatest } from "d3";
import type { ReactNode } from "react";
import { SPACING, type Position } from "@/core/graph/layout";
import { largest } from "@/core/vector";
import { setView } from "@/scenario/edits/view";
import { positionsOf } from "@/scenario/positions";
import { pairsOf } from "@/scenario/structure";
import { MOST_FLOW_STEPS } from "@/scenario/view/worstCase";
import { amend, useScenario } from "@/state/store";
import { Diagram, type DiagramLink, type DiagramNode } from "@/ui/chart/Diagram";
import { distanceToSegment } from "@/ui/chart/hit";
import { Measured } from "@/ui/chart/Measured";
import { Stepper } from "@/ui/controls/Stepper";
import { formatNumber, formatWithin } from "@/ui/format";
import { Panel } from "@/ui/Panel";
import { nameAt, useFound, useIsStale, type Found } from "./results";

type Flow = NonNullable<Found["flow"]>;

const MOST_AVOIDED = 30;

/** Of some places round the graph, the one whose lines to the nodes pass furthest from the other nodes. */
function dummyPlace(positions: readonly Position[]): Position {
  const [[left = 0, right = 0], [top = 0, bottom = 0]] = [
    extent(positions, ({ x }) => x),
    extent(positions, ({ y }) => y),
  ];
  const gap = Math.max(1.1 * SPACING, 0.15 * (right - left));
  const places = [0.5, 0.35, 0.65, 0.2, 0.8].flatMap((share) =>
    [bottom + gap, top - gap].map((y) => ({ x: left + share * (right - left), y })),
  );
  if (bottom - top > 1.2 * (right - left)) places.unshift({ x: right + gap, y: (top + bottom) / 2 });
  const clearance = (place: Position): number =>
    Math.min(
      0.4 * SPACING,
      ...positions.flatMap((end) =>
        positions.filter((other) => other !== end).map((other) => distanceToSegment(other, place, end)),
      ),
    );
  return (positions.length <= MOST_AVOIDED && greatest(places, clearance)) || places[0];
}

function captionOf({ scenario }: Found, { steps, latest, finished }: Flow): string {
  if (steps === 0) return "No parameter has anything to send.";
  if (scenario.view?.flowStep === undefined)
    return "Arrows show flow × cost, and the values δ are the worst point. Flow uses only tight constraints; a solid line is tight but unused.";
  if (!latest)
    return "Each parameter starts at its lower bound. A positive coefficient is an amount to send, a negative one an amount to receive. The dummy node 0 balances them.";
  const path = latest.path
    .map((node) => (node < scenario.parameters.length ? nameAt(scenario, node) : "dummy"))
    .join(" → ");
  const sent = `${formatNumber(latest.amount)} is sent along the cheapest path, ${path}`;
  return finished
    ? `Last, ${sent}. Nothing is left to send, so the nodes' values are the worst point.`
    : `${sent} (red). The values rise until that path is tight; the ring in the plot marks them.`;
}

function linksOf({ tight, latest }: Flow, stepping: boolean): DiagramLink[] {
  const most = largest(
    tight.map(({ flow }) => flow),
    0,
  );
  const path = stepping ? (latest?.path ?? []) : [];
  const isNew = (a: number, b: number): boolean =>
    path.some((node, k) => (node === a && path[k + 1] === b) || (node === b && path[k + 1] === a));
  return tight
    .toSorted((a, b) => a.flow - b.flow)
    .map(({ from, to, flow, cost }) => ({
      from,
      to,
      mood: isNew(from, to) ? "new" : flow > 0 ? undefined : "plain",
      ...(flow > 0 && { weight: flow / most, text: `${formatNumber(flow)} × ${formatNumber(cost)}` }),
    }));
}

export function FlowPanel(): ReactNode {
  const scenario = useScenario();
  const found = useFound();
  const flow = found?.flow;
  const stale = useIsStale();
  if (!found || !flow) {
    return (
      <Panel title="Flow" id="source" caption="">
        {found && (
          <p className="invitation">
            {found.sets.at(0)?.style.role === "featured"
              ? "This graph is too large to draw its flow step by step. The worst points are still exact."
              : "There is no smooth set, so there is no flow. The controls say why."}
          </p>
        )}
      </Panel>
    );
  }
  const positions = positionsOf(scenario);
  const span = largest(flow.userPoint) + largest(flow.userPoint.map((value) => -value));
  const nodes = [...positions, dummyPlace(positions)].map((place, node): DiagramNode => {
    const [excess, real] = [flow.excess[node], node < positions.length];
    const task = excess === 0 ? [] : [`${excess > 0 ? "to send" : "needs"} ${formatNumber(Math.abs(excess))}`];
    const notes = [real ? `δ = ${formatWithin(flow.userPoint[node], span)}` : "dummy node", ...task];
    return {
      ...place,
      name: real ? scenario.parameters[node].name : "0",
      notes,
      mood: !real ? "dummy" : excess !== 0 ? "marked" : undefined,
    };
  });
  const goTo = (step: number): void => amend(setView({ flowStep: step }));
  // Until the steps have been counted, going to the last one asks for more than there can be.
  const last = flow.steps ?? MOST_FLOW_STEPS;
  const uncounted = flow.step === undefined ? "the end" : `step ${flow.step}`;
  const tools = (
    <div className="push">
      <Stepper
        noun="step"
        value={Math.min(last, scenario.view?.flowStep ?? Infinity)}
        first={0}
        last={last}
        status={flow.steps === undefined ? uncounted : undefined}
        onChange={goTo}
      />
    </div>
  );
  const links = linksOf(flow, found.scenario.view?.flowStep !== undefined);
  return (
    <Panel title="Flow" id="source" tools={tools} stale={stale} caption={captionOf(found, flow)}>
      <Measured>
        {(size) => (
          <Diagram
            label="The flow on the graph. The certificate lists its arcs."
            size={size}
            nodes={nodes}
            wires={pairsOf(found.scenario)}
            links={links}
          />
        )}
      </Measured>
    </Panel>
  );
}
