import { covarianceOf } from "../src/core/stats/correlation";
import { seededUniform } from "../src/core/stats/random";
import { tabulate } from "../src/core/vector";
import { parseScenario } from "../src/scenario/parse";

/** As many products as machines. Each machine makes `width` of them, at rates that move either way with a factor. */
export function plantScenario(machines, { factors = 12, width = 8 } = {}) {
  const random = seededUniform(1);
  const draw = (low, high) => (low + (high - low) * random()).toFixed(2);
  const rate = (factor) => `(${draw(2, 5)} ${random() < 0.5 ? "+" : "-"} ${draw(0.1, 0.5)} f${factor % factors})`;
  const load = (machine) => tabulate(width, (k) => `${rate(machine + k)} x${(machine + k * k) % machines}`).join(" + ");
  const model = [
    `maximize ${tabulate(machines, (product) => `${draw(1, 3)} x${product}`).join(" + ")}`,
    "subject to",
    ...tabulate(machines, (machine) => `${load(machine)} <= ${draw(50, 100)}`),
  ].join("\n");
  const variances = tabulate(factors, () => 1);
  return parseScenario({
    version: 1,
    parameters: tabulate(factors, (factor) => ({ name: `f${factor}`, nominal: 0 })),
    edges: "complete",
    covariance: covarianceOf(variances, (i, j) => 0.9 ** Math.abs(i - j)),
    calibration: { rule: "normal", p: 0.05 },
    model,
  });
}
