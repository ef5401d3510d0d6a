import { useMemo, type ReactNode } from "react";
import { Stroke } from "../../../ui/chart/Stroke";
import { useFocus } from "../focus";
import { useRouteRows } from "../results";
import { routePaths, type Chart } from "./geometry";

/** `routes` is JSON, so that equal lists are the same argument: most moves of a slider leave every route as it was. */
function usePaths(chart: Chart, routes: string, spacing: number): string[] {
  return useMemo(() => routePaths(chart, JSON.parse(routes) as number[][], spacing), [chart, routes, spacing]);
}

export function RouteMarks({ chart, em }: { chart: Chart; em: number }): ReactNode {
  const singled = useFocus((focus) => focus.singled);
  const rows = useRouteRows().flatMap(({ found, visible, behind }) => (found && visible ? [{ ...found, behind }] : []));
  const line = Math.min(0.24 * em, Math.max(0.15 * em, 0.3 * chart.width));
  const paths = usePaths(chart, JSON.stringify(rows.map(({ route }) => route)), 1.55 * line);
  return rows.map(({ style, behind }, k) => (
    <g key={style.id} className={behind || (singled && singled !== style.id) ? "route faded" : "route"}>
      <path className="casing" d={paths[k]} strokeWidth={1.6 * line} />
      <Stroke id={style.id} d={paths[k]} look={style} width={line} />
    </g>
  ));
}
