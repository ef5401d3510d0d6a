import { groups } from "d3";
import { InputError } from "@/core/errors";
import { costliestDay } from "@/core/models/costliestDay";
import { dayPlayer, transshipmentProblem } from "@/core/models/transshipment";
import { dataRows, symbolOf } from "@/language/mathprog/writing";
import type { SettingsOf } from "@/scenario/models/applications";
import { transshipmentOf, transshipmentScenario } from "@/scenario/models/transshipment";
import type { Mathematics } from "../models/application";

/** Each arc's decision rule has a coefficient for each location, so their number grows with the square of the size. */
const MOST_RULE_COEFFICIENTS = 500_000;

const modelText = (hasArcs: boolean): string => `# Order first, and ship once the demands
# are known.
set SITE;
set ARC within {SITE, SITE};
param ordering{SITE};
param holding{SITE};
param backlog{SITE};
param freight{ARC};

var order{SITE} >= 0;
var ship{(from,to) in ARC} >= 0;
var stockCost{SITE};
${hasArcs ? "adapt {(i,j) in ARC, k in SITE}\n  ship[i,j] to delta[k];\n" : ""}adapt {i in SITE, k in SITE}
  stockCost[i] to delta[k];

minimize cost:
  sum{i in SITE}
    (ordering[i] * order[i] + stockCost[i])
  + sum{(i,j) in ARC}
    freight[i,j] * ship[i,j];

# delta[i] is the demand at site i.
s.t. surplus{i in SITE}: stockCost[i] >=
  holding[i] * (order[i] - delta[i]
    + sum{(j,i) in ARC} ship[j,i]
    - sum{(i,j) in ARC} ship[i,j]);
s.t. shortage{i in SITE}: stockCost[i] >=
  backlog[i] * (delta[i] - order[i]
    - sum{(j,i) in ARC} ship[j,i]
    + sum{(i,j) in ARC} ship[i,j]);
`;

function mathProg(costs: SettingsOf<"transshipment">, names: readonly string[]): string {
  const sites = names.map((name, k) => [
    symbolOf(name),
    costs.orderCost[k],
    costs.holdingCost[k],
    costs.backlogCost[k],
  ]);
  // A set holds each pair once, and no optimum needs the dearer of two parallel arcs.
  const arcs = groups(costs.arcs, ({ from, to }) => JSON.stringify([from, to])).map(([, parallel]) => {
    const { from, to, cost } = parallel.reduce((best, arc) => (arc.cost < best.cost ? arc : best));
    return [symbolOf(from), symbolOf(to), cost];
  });
  const remark = arcs.length < costs.arcs.length ? "# Of parallel arcs, the cheapest is kept.\n" : "";
  const network = arcs.length > 0 ? `param : ARC : freight :=${dataRows(arcs)};` : "set ARC := ;";
  return `${modelText(arcs.length > 0)}\ndata;\nparam : SITE : ordering holding backlog :=${dataRows(sites)};\n${remark}${network}\n`;
}

export const mathematics: Mathematics<"transshipment"> = {
  problem(costs, names) {
    if ((costs.arcs.length + names.length) * names.length > MOST_RULE_COEFFICIENTS) {
      const limit = MOST_RULE_COEFFICIENTS.toLocaleString("en-US");
      throw new InputError(
        `The transshipment network is too large: its decision rules would have over ${limit} coefficients.`,
      );
    }
    return transshipmentProblem(transshipmentOf(costs, names), names);
  },
  mathProg,
  costliestPoint: (costs, names, values, set) => costliestDay(transshipmentOf(costs, names), values, set, names.length),
  trueCost(settings, names, values) {
    const play = dayPlayer(transshipmentOf(settings, names), values);
    return (demand) => play(demand).cost;
  },
  onlyBoundsCost: (constraint) => /^(holding|backlog) at /.test(constraint),
  // As in the paper's study.
  study: { samples: 10_000, floor: 0, instance: (size, seed) => transshipmentScenario(Math.max(2, size), seed) },
};
