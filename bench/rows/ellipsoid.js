import { solveBySplitting } from "../../src/core/solvers/cones/splitting";
import { solveConic } from "../../src/core/solvers/conic";
import { finish } from "../../src/core/task";
import { checkSame, compare, duration, measure, report } from "../harness.js";
import { referenceModel, transshipment } from "../instances.js";
import { solverOf, solvers } from "../solving.js";

function againstScs(title, scenario) {
  let program;
  solverOf(scenario, "ellipsoid")({ onRound: (...round) => ({ program } = round.at(-1)) });
  compare(`${title}: the cone program against SCS alone`, {
    product: () => finish(solveConic(solvers.scs, program, 1e-8)).objective,
    baseline: () => solveBySplitting(solvers.scs, program, 1e-8).objective,
    tolerance: 1e-6,
    samples: 3,
  });
}

const inventory = referenceModel("inventory-24");
if (inventory) {
  const { scenario, expected } = inventory;
  const ids = ["ellipsoid", "box"];
  const [ellipsoid, box] = measure(ids.map((id) => solverOf(scenario, id)));
  checkSame(
    [ellipsoid, box].map(({ answer }) => answer.objective),
    ids.map((id) => expected[id].modelObjective),
  );
  report("inventory-24: the ellipsoid's time over the box's", {
    value: ellipsoid.seconds / box.seconds,
    atMost: 3,
    detail: `${duration(ellipsoid.seconds)} against ${duration(box.seconds)}`,
  });
  againstScs("inventory-24", scenario);
}
againstScs("Transshipment, n = 40", transshipment(40));
