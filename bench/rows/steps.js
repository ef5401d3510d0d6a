import { tightenBounds } from "../../src/core/smooth/bounds";
import { flowSteps } from "../../src/core/smooth/flowSteps";
import { optimalFlow } from "../../src/core/smooth/optimalFlow";
import { compare, duration, measure, report } from "../harness.js";
import { randomDirections, sparseSystem } from "../instances.js";

const SHOWN = 10;

const [small, large] = [100, 1000].map((size) => {
  const system = sparseSystem(size, 5 * size);
  return [system, tightenBounds(system), randomDirections(size, 1)[0]];
});

const firstSteps = (problem) => flowSteps(...problem)(SHOWN);
const allSteps = (problem) => flowSteps(...problem)(Infinity);
const values = ({ primal, dual }) => [primal, dual];
const state = (step) => [...values(step), ...step.point, ...step.excess];

compare(`The flow's first ${SHOWN} steps, 1,000 nodes, against all`, {
  product: () => state(firstSteps(large)),
  baseline() {
    const at = flowSteps(...large);
    at(Infinity);
    return state(at(SHOWN));
  },
});

compare("The flow's end, 1,000 nodes, against all its steps", {
  product: () => values(optimalFlow(...large)),
  baseline: () => values(allSteps(large)),
});

for (const [title, work] of [
  [`The first ${SHOWN} steps`, firstSteps],
  ["The end", (problem) => optimalFlow(...problem)],
  ["All steps", allSteps],
]) {
  const [few, many] = measure([small, large].map((problem) => () => work(problem)));
  report(`${title}, 100 and 1,000 nodes`, {
    value: many.seconds / few.seconds,
    detail: `${duration(few.seconds)}, then ${duration(many.seconds)}`,
  });
}
