import { checkSame, compare, duration, measure, once, report } from "../harness.js";
import { transshipment } from "../instances.js";
import { solverOf, warmSolver } from "../solving.js";

warmSolver();
const small = solverOf(transshipment(20));
compare("Transshipment, n = 20: column generation against dualization", {
  product: () => small({ method: "colgen" }).objective,
  baseline: () => small({ method: "dualization" }).objective,
  atLeast: 7,
  warm: false,
});

const [smooth, budgeted] = ["smooth", "budgeted"].map((id) => solverOf(transshipment(40), id));
const found = measure([() => smooth({ method: "colgen" }), budgeted], { samples: 5, warm: false });
const textbook = once(() => smooth({ method: "dualization" }));
checkSame(
  found.map(({ answer }) => answer.objective),
  [textbook.answer.objective, budgeted({ method: "dualization" }).objective],
);
for (const [k, [name, atLeast]] of Object.entries({ smooth: 80, budgeted: 25 }).entries())
  report(`Transshipment, n = 40: ${name} against smooth dualization`, {
    value: textbook.seconds / found[k].seconds,
    atLeast,
    detail: `${duration(found[k].seconds)} against ${duration(textbook.seconds)}`,
  });
const [ours, all] = [found[0], textbook].map(({ answer }) => answer.rounds.at(-1).columns);
report("Transshipment, n = 40: share of the columns", {
  value: (100 * ours) / all,
  unit: "%",
  atMost: 20,
  detail: `${ours.toLocaleString("en-US")} of ${all.toLocaleString("en-US")}`,
});
