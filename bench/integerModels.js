import { covarianceOf } from "../src/core/stats/correlation";
import { seededUniform } from "../src/core/stats/random";
import { tabulate } from "../src/core/vector";
import { parseScenario } from "../src/scenario/parse";

function drawing(seed) {
  const random = seededUniform(seed);
  return (low, high) => Number((low + (high - low) * random()).toFixed(2));
}

/** Parameters at random places in a square, on the complete graph. Near ones are correlated. */
function scenarioOf(lines, { size, nominal, variance }, draw) {
  const places = tabulate(size, () => [draw(0, 1), draw(0, 1)]);
  const apart = (i, j) => Math.hypot(places[i][0] - places[j][0], places[i][1] - places[j][1]);
  return parseScenario({
    version: 1,
    parameters: tabulate(size, (k) => ({ name: `d${k}`, nominal })),
    edges: "complete",
    covariance: covarianceOf(
      tabulate(size, () => variance),
      (i, j) => (i === j ? 1 : 0.98 * Math.exp(-apart(i, j) / 2)),
    ),
    calibration: { rule: "normal", p: 0.05 },
    model: lines.join("\n"),
  });
}

const sum = (count, term) => tabulate(count, term).join(" + ");
const names = (count, letter) => tabulate(count, (k) => letter + k).join(" ");

/** Shops on a ring, of which every `every`-th may get a depot. Shipments to the neighbours adapt to all demands. */
export function depotScenario(size, { every = 2, seed = 1 } = {}) {
  const draw = drawing(seed);
  const [next, last] = [(k) => (k + 1) % size, (k) => (k + size - 1) % size];
  const depots = Math.ceil(size / every);
  const stock = (k) => `${k % every ? "" : `x${k / every} + `}r${last(k)} + l${next(k)} - r${k} - l${k} - d${k}`;
  const lines = [
    `minimize ${sum(depots, (k) => `${draw(20, 60)} y${k} + ${draw(1, 2)} x${k}`)}`,
    `  + ${sum(size, (k) => `${draw(0.2, 0.6)} r${k} + ${draw(0.2, 0.6)} l${k} + c${k}`)}`,
    "subject to",
    ...tabulate(depots, (k) => `x${k} <= ${50 * every} y${k}`),
    ...tabulate(size, (k) => `c${k} >= ${draw(0.2, 1)} (${stock(k)})\nc${k} >= -${draw(4, 8)} (${stock(k)})`),
    `binary ${names(depots, "y")}`,
    ...tabulate(size, (k) => `adapt r${k} l${k} c${k} to ${names(size, "d")}`),
  ];
  return scenarioOf(lines, { size, nominal: 10, variance: 4 }, draw);
}

/** Projects to choose within budgets. A project's use of each budget moves either way with a few of the parameters. */
export function projectScenario(projects, { size, budgets, exposures = 3, seed = 1 }) {
  const draw = drawing(seed);
  const exposure = () => `${draw(0, 1) < 0.5 ? "+" : "-"} ${draw(0.2, 1)} d${Math.floor(draw(0, size - 0.01))}`;
  const use = (k) => `(${draw(3, 12)} ${tabulate(exposures, exposure).join(" ")}) y${k}`;
  const lines = [
    `maximize ${sum(projects, (k) => `${draw(5, 20)} y${k}`)}`,
    "subject to",
    ...tabulate(budgets, () => `${sum(projects, use)} <= ${4.5 * projects}`),
    `binary ${names(projects, "y")}`,
  ];
  return scenarioOf(lines, { size, nominal: 0, variance: 1 }, draw);
}
