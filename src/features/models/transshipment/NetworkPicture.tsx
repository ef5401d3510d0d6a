import { dequal } from "dequal/lite";
import type { ReactNode } from "react";
import { dayPlayer, type Day } from "@/core/models/transshipment";
import { largest, total, type Vector } from "@/core/vector";
import { sizingTableOf } from "@/scenario/data/split";
import { setView } from "@/scenario/edits/view";
import { demandOf, transshipmentOf } from "@/scenario/models/transshipment";
import { positionsOf } from "@/scenario/positions";
import type { Scenario } from "@/scenario/schema";
import { namesOf } from "@/scenario/structure";
import { edit, useScenario } from "@/state/store";
import { Diagram } from "@/ui/chart/Diagram";
import { Measured } from "@/ui/chart/Measured";
import { Button } from "@/ui/controls/Button";
import { briefName, formatNumber } from "@/ui/format";
import type { Solved } from "../results";

function dayOf(
  { scenario, chosen }: Solved,
  now: Scenario,
): (Day & { orders: Vector; negligible: number }) | undefined {
  const values = chosen.solution?.values;
  if (!values || !scenario.transshipment || now.parameters.length !== scenario.parameters.length) return undefined;
  const demand = demandOf(now);
  const day = dayPlayer(transshipmentOf(scenario.transshipment, namesOf(scenario)), values)(demand);
  return { ...day, orders: values.slice(0, demand.length), negligible: 1e-4 * largest(demand.map(Math.abs), 1e-9) };
}

/**
 * A decision rule that is affine and nonnegative on the set is positive inside it, unless it is 0 everywhere. So if
 * the net shipment between two places changes direction with demand, both arcs carry goods. Both are paid for, which
 * is why the picture does not net them.
 */
function twoWayNote({ scenario, chosen }: Solved, { shipments, negligible }: Day & { negligible: number }): string {
  const used = scenario.transshipment?.arcs.filter((_, arc) => shipments[arc] > negligible) ?? [];
  const arc = used.find(({ from, to }) => used.some((other) => other.from === to && other.to === from));
  if (!arc || chosen.style.role === "nominal") return "";
  return ` Goods go both ways between ${briefName(arc.from)} and ${briefName(arc.to)}: each direction is needed for some demands, and an affine decision rule cannot switch it off for the others.`;
}

export function dayCaption(solved: Solved, now: Scenario): string {
  const day = dayOf(solved, now);
  if (!day) return "";
  const { style, solution } = solved.chosen;
  const note = day.shipments.some((amount) => amount < -day.negligible)
    ? " This demand is outside the set, so a decision rule gives a negative shipment (red)."
    : twoWayNote(solved, day);
  const cost = `${formatNumber(day.cost, 4)} (worst case: ${formatNumber(solution?.objective ?? NaN, 4)})`;
  return `The ${style.noun}'s plan orders ${formatNumber(total(day.orders))} in total. At ${now.view?.demand ? "this" : "the mean"} demand it costs ${cost}.${note}`;
}

export function DayChooser({ solved: { chosen, days, scenario } }: { readonly solved: Solved }): ReactNode {
  const { view } = useScenario();
  const rounded = (day: Vector): number[] => day.map((value) => Number(value.toPrecision(3)));
  const clipped = days.map((day) => rounded(day.map((value) => Math.max(0, value))));
  const next = clipped.at((clipped.findIndex((day) => dequal(day, view?.demand)) + 1) % clipped.length);
  const worst = chosen.costliest;
  return (
    <div className="row push" role="group" aria-label="Demand">
      <Button title="The mean demand" onClick={() => edit(setView({ demand: undefined }))}>
        Mean
      </Button>
      <Button
        title="The most expensive demand that a local search finds in the set"
        disabled={!worst}
        onClick={() => edit(setView({ demand: worst?.map((value) => Number(value.toPrecision(5))) }))}
      >
        Worst
      </Button>
      <Button
        title={sizingTableOf(scenario) ? "Another test row" : "Another simulated demand"}
        disabled={!next}
        onClick={() => edit(setView({ demand: next }))}
      >
        Random
      </Button>
    </div>
  );
}

/** The orders, and the shipments that the decision rules give for one demand. */
export function NetworkPicture({ solved }: { readonly solved: Solved }): ReactNode {
  const now = useScenario();
  const day = dayOf(solved, now);
  if (!day || !solved.scenario.transshipment) return null;
  const { arcs } = transshipmentOf(solved.scenario.transshipment, namesOf(solved.scenario));
  const demand = demandOf(now);
  const amount = (value: number): string => formatNumber(Math.abs(value) < day.negligible ? 0 : value, 2);
  const nodes = positionsOf(now).map((place, node) => {
    const stock = day.stocks[node];
    const left = Math.abs(stock) < day.negligible ? "" : `, ${amount(Math.abs(stock))} ${stock < 0 ? "short" : "left"}`;
    const mood = stock < -day.negligible ? "short" : day.orders[node] > day.negligible ? "marked" : undefined;
    return {
      ...place,
      name: now.parameters[node].name,
      mood,
      notes: [`orders ${amount(day.orders[node])}`, `needs ${amount(demand[node])}${left}`],
    };
  });
  const most = largest([...day.shipments, ...day.orders].map(Math.abs), 0);
  const links = arcs.flatMap(({ from, to }, arc) => {
    const shipped = day.shipments[arc];
    return Math.abs(shipped) < day.negligible
      ? []
      : [
          {
            from,
            to,
            weight: Math.abs(shipped) / most,
            text: amount(shipped),
            mood: shipped < 0 ? "wrong" : undefined,
          },
        ];
  });
  const wires = arcs.filter(
    ({ from, to }) => from < to || !arcs.some((other) => other.from === to && other.to === from),
  );
  return (
    <Measured>
      {(size) => <Diagram label="Orders and shipments" size={size} nodes={nodes} wires={wires} links={links} />}
    </Measured>
  );
}
