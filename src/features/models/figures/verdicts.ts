import type { Outcome } from "@/analysis/models/solutions";
import { counted } from "@/core/errors";
import { whyDualized } from "@/core/models/gaveWay";
import { withRole } from "@/core/sets/roles";
import { boxAdvantage } from "@/scenario/boxAdvantage";
import { sizingTableOf } from "@/scenario/data/split";
import { viewOf } from "@/scenario/edits/view";
import { formatPercent, formatNumber } from "@/ui/format";
import type { Solved } from "../results";
import { methodLabel } from "../words";

/** The price of robustness: the loss against the nominal optimum, as a share of it, or as an amount if it is 0. */
export function priceOf({ solution }: Outcome, { outcomes: [nominal], sense }: Solved): string | undefined {
  const [own, base] = [solution?.objective, nominal.solution?.objective];
  if (own === undefined || base === undefined) return undefined;
  const loss = sense * (own - base);
  if (Math.abs(loss) <= 1e-7 * Math.abs(base)) return "0%";
  return Math.abs(base) <= 1e-9 * Math.abs(own)
    ? formatNumber(loss)
    : (loss < 0 ? "−" : "") + formatPercent(Math.abs(loss / base));
}

/** What the plans are tried on. */
export const trialsOf = ({ scenario }: Solved): string => (sizingTableOf(scenario) ? "test rows" : "samples");

export function resultsCaption(solved: Solved): string {
  const { chosen, samples, scenario } = solved;
  const { solution, audit, style } = chosen;
  if (!solution) return "";
  const { method, rounds, first, last, compact, robust, generated, resumed } = solution;
  const forms =
    compact === 0
      ? ""
      : `${method === "compact" ? "" : ", and compact forms"} for ${compact} of ${counted(robust, "uncertain constraint")}`;
  const why = whyDualized(viewOf(scenario).method, solution, first);
  const effort = last.visit ? `, ${counted(last.visit.id + 1, "node")}` : rounds > 1 ? `, ${rounds} rounds` : "";
  const size = `${counted(last.columns, "variable")}, ${counted(last.rows, "row")}${effort}`;
  const name = methodLabel(method, !!last.visit).toLowerCase();
  const rules = generated ? ", with rules generated on demand" : "";
  const ties = resumed ? " It went on from the last solve, so of tied plans a reload may show another." : "";
  const how = `${style.label}: ${name}${why ? ` (${why})` : ""}${forms}${rules}; ${size}.${ties}`;
  const byRows = sizingTableOf(scenario);
  const remedy = byRows ? "leave some test rows" : "add a covariance";
  if (!audit?.broken) return samples === 0 ? `${how} To see how often each set's plan fails, ${remedy} in Sets.` : how;
  const kind = byRows
    ? "test row"
    : viewOf(scenario).distribution === "normal"
      ? "normal sample"
      : "heavy-tailed sample";
  const interval = `${formatPercent(audit.broken.low)} to ${formatPercent(audit.broken.high)}`;
  return `${how} The solution fails on ${interval} of outcomes (95% interval, from ${counted(samples, kind)}).`;
}

/** Why the box has a better objective than the smooth set, if it has and the sizing rule is the cause. */
export function whyBoxWins({ outcomes, sense, scenario }: Solved): string | undefined {
  const [smooth, box] = (["featured", "baseline"] as const).map((role) => withRole(outcomes, role)?.solution);
  if (!smooth || box?.objective === undefined) return undefined;
  const margin = smooth.objective === undefined ? Infinity : sense * (smooth.objective - box.objective);
  const wins = smooth.status !== "unbounded" && margin > 1e-6 * Math.abs(box.objective);
  const reason = wins ? boxAdvantage(scenario) : undefined;
  return reason && `The box beats the smooth set here. ${reason}`;
}
