import { compare, report } from "../harness.js";
import { transshipment } from "../instances.js";
import { solverOf, warmSolver } from "../solving.js";

warmSolver();
for (const { size, atLeast, samples, share } of [
  { size: 20, atLeast: 7, samples: 7 },
  { size: 40, atLeast: 12, samples: 1, share: 20 },
]) {
  const solve = solverOf(transshipment(size));
  const columns = {};
  const by = (method) => () => {
    const { objective, rounds } = solve({ method });
    columns[method] = rounds.at(-1).columns;
    return objective;
  };
  const ways = { product: by("colgen"), baseline: by("dualization") };
  compare(`Transshipment, n = ${size}: column generation against dualization`, {
    ...ways,
    atLeast,
    samples,
    warm: false,
  });
  report(`Transshipment, n = ${size}: share of the columns`, {
    value: (100 * columns.colgen) / columns.dualization,
    unit: "%",
    atMost: share,
    detail: `${columns.colgen.toLocaleString("en-US")} of ${columns.dualization.toLocaleString("en-US")}`,
  });
}
