import { median } from "d3";
import { designOf } from "../../src/analysis/study/design";
import { planUnder } from "../../src/core/study/plans";
import { sweep } from "../../src/core/study/sweep";
import { finish } from "../../src/core/task";
import { tabulate } from "../../src/core/vector";
import { resize } from "../../src/scenario/edits/resize";
import { checkSame, duration, measure, once, report } from "../harness.js";
import { referenceModel, transshipment } from "../instances.js";
import { solverOf, solvers, warmSolver } from "../solving.js";
import { plantScenario } from "../typedModel.js";

/** The slider moves eight times: p by a tenth, or a hand-set size by 2%. */
function slider(title, scenario, id) {
  const { calibration } = scenario;
  const moved = (step) =>
    calibration
      ? { ...scenario, calibration: { ...calibration, p: calibration.p * 1.1 ** step } }
      : resize(id, 0.98 ** step)(scenario);
  const memory = {};
  solverOf(moved(0), id)({ memory });
  const turns = tabulate(8, (step) => {
    const solve = solverOf(moved(step + 1), id);
    const [warm, cold] = [{ memory }, {}].map((options) => once(() => solve(options).objective));
    checkSame(warm.answer, cold.answer, 1e-6);
    return [warm.seconds, cold.seconds];
  });
  const [warm, cold] = [0, 1].map((side) => median(turns, (turn) => turn[side]));
  const detail = `${duration(warm)} against ${duration(cold)}`;
  report(`${title}, ${id}: after a slider moves`, { value: cold / warm, atLeast: 5, detail });
}

/** The curve as a study draws it: each set is built, solved and judged on the test outcomes. */
function curve(title, scenario, id, sizes) {
  const { subject, setAt, test } = designOf(scenario).repeats[0]();
  const { sense } = subject.problem.model;
  const planAt = (size, memory) => planUnder(solvers, subject, setAt(id, size), { memory });
  const draw = () => {
    const [memory, swept] = [{}, { rungs: [] }];
    const trial = { solve: (size) => planAt(size, memory), sense, choosing: [], test, target: 0.05 };
    finish(sweep(trial, { sizes, reach: Infinity }, swept, () => {}));
    return swept.rungs.map(({ guaranteed }) => guaranteed.value);
  };
  const [whole, cold] = measure([draw, solverOf(scenario, id)], { samples: 3, warm: false });
  checkSame(
    whole.answer,
    sizes.map((size) => finish(planAt(size)).guaranteed),
    1e-6,
  );
  const detail = `${duration(whole.seconds)} against ${duration(cold.seconds)}, with ${test.length} test outcomes`;
  report(`${title}, ${id}: 20 sizes over one cold solve`, { value: whole.seconds / cold.seconds, atMost: 5, detail });
}

/** About the range that a study covers, in standard deviations. */
const DEVIATIONS = tabulate(20, (k) => (k + 1) / 5);

warmSolver();
const inventory = referenceModel("inventory-24")?.scenario;
const cases = [
  ["Transshipment, n = 40", transshipment(40), ["smooth", "budgeted"], DEVIATIONS],
  ["400 uncertain rows", plantScenario(400), ["smooth"], DEVIATIONS],
  ["inventory-24", inventory, inventory ? ["smooth", "budgeted", "box"] : [], tabulate(20, (k) => (k + 1) / 20)],
];
for (const [title, scenario, ids, sizes] of cases)
  for (const id of ids) {
    slider(title, scenario, id);
    curve(title, scenario, id, sizes);
  }
