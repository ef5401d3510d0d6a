import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/tools.js";
import { settingOf } from "../../src/analysis/models/setting";
import { solveRobust } from "../../src/core/models/solve";
import { solveBySplitting } from "../../src/core/solvers/cones/splitting";
import { solveConic } from "../../src/core/solvers/conic";
import { finish } from "../../src/core/task";
import { parseScenario } from "../../src/scenario/parse";
import { checkSame, compare, duration, measure, report } from "../harness.js";
import { transshipment } from "../instances.js";
import { solvers } from "../solving.js";

function solverUnder({ problem, sets }, id) {
  const { counterpart } = sets.find(({ style }) => style.id === id).set;
  return (options) => finish(solveRobust(solvers, problem, counterpart, options));
}

function againstScs(title, setting) {
  let program;
  solverUnder(setting, "ellipsoid")({ onRound: (...round) => ({ program } = round.at(-1)) });
  compare(`${title}: the cone program against SCS alone`, {
    product: () => finish(solveConic(solvers.scs, program, 1e-8)).objective,
    baseline: () => solveBySplitting(solvers.scs, program, 1e-8).objective,
    tolerance: 1e-6,
    samples: 3,
  });
}

const path = join(root, "../shared/reference/mathprog/inventory-24");
if (existsSync(`${path}.json`)) {
  const [scenario, expected] = [".json", ".expected.json"].map((end) => JSON.parse(readFileSync(path + end, "utf8")));
  const setting = settingOf(parseScenario(scenario));
  const ids = ["ellipsoid", "box"];
  const [ellipsoid, box] = measure(ids.map((id) => solverUnder(setting, id)));
  checkSame(
    [ellipsoid, box].map(({ answer }) => answer.objective),
    ids.map((id) => expected.sets[id].modelObjective),
  );
  report("inventory-24: the ellipsoid's time over the box's", {
    value: ellipsoid.seconds / box.seconds,
    atMost: 3,
    detail: `${duration(ellipsoid.seconds)} against ${duration(box.seconds)}`,
  });
  againstScs("inventory-24", setting);
} else console.log("../shared/reference/mathprog has no inventory-24, so it is skipped.");
againstScs("Transshipment, n = 40", settingOf(transshipment(40)));
