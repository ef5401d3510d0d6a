import type { ReactNode } from "react";
import type { Arc } from "@/core/graph/minCostFlow";
import { differencesOf } from "@/scenario/ownSets";
import type { Scenario } from "@/scenario/schema";
import { isolated } from "@/ui/bidi";
import { usePage } from "@/ui/controls/Pager";
import { formatNumber, formatWithin } from "@/ui/format";
import { Panel } from "@/ui/Panel";
import { useFound, useIsStale } from "./results";

const MEANINGS = { values: "", deviations: "δ − nominal", relative: "(δ − nominal) / radius" };

/** What the flow's coordinates z stand for. Empty if they are the parameters themselves. */
const meaningOfZ = (scenario: Scenario): string =>
  scenario.calibration ? "in σ from the mean" : MEANINGS[differencesOf(scenario) ?? "values"];

function constraintOf(scenario: Scenario, { from, to, cost }: Arc): string {
  const size = scenario.parameters.length;
  const name = (node: number): string => {
    const own = isolated(scenario.parameters[node].name);
    return meaningOfZ(scenario) ? `z(${own})` : own;
  };
  const left = from === size ? `−${name(to)}` : to === size ? name(from) : `${name(from)} − ${name(to)}`;
  return `${left} ≤ ${formatNumber(cost, 4)}`;
}

/** The flow as a proof: the constraints that it uses, each times its flow, add up to the bound. */
export function CertificatePanel(): ReactNode {
  const found = useFound();
  const flow = found?.flow;
  const used = flow?.tight.filter((arc) => arc.flow > 0) ?? [];
  const [rows, pager] = usePage("arcs", used.length, 50);
  const stale = useIsStale();
  if (!found || !flow) return <Panel title="Certificate" id="detail" caption="" children={null} />;
  const { scenario } = found;
  const [primal, dual] = [flow.primal, flow.dual].map((value) =>
    formatWithin(value + flow.offset, 0.1 * Math.abs(flow.primal) || 1),
  );
  const caption = flow.finished ? (
    <>
      The point reaches <b>{primal}</b> (primal), and these lines add up to <var>s</var> · <var>δ</var> ≤ <b>{dual}</b>{" "}
      (dual). The two are equal, so no point is worse.
    </>
  ) : (
    <>
      The point reaches <b>{primal}</b> (primal). The flow gives a bound only once everything is sent.
    </>
  );
  return (
    <Panel title="Certificate" id="detail" tools={<div className="push">{pager}</div>} stale={stale} caption={caption}>
      <div className="figures scroll" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th>Tight constraint{meaningOfZ(scenario) && ` (z: ${meaningOfZ(scenario)})`}</th>
              <th>Flow</th>
              <th>Flow × cost</th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row}>
                <th scope="row" className="constraint">
                  {constraintOf(scenario, used[row])}
                </th>
                <td>{formatNumber(used[row].flow, 4)}</td>
                <td>{formatNumber(used[row].flow * used[row].cost, 4)}</td>
              </tr>
            ))}
            {flow.offset !== 0 && (
              <tr>
                <th scope="row">Value at the {scenario.calibration ? "mean" : "nominal point"}</th>
                <td />
                <td>{formatNumber(flow.offset, 4)}</td>
              </tr>
            )}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">{flow.finished ? "Total" : "So far"}</th>
              <td />
              <td>
                <b>{dual}</b>
              </td>
            </tr>
          </tfoot>
        </table>
      </div>
    </Panel>
  );
}
