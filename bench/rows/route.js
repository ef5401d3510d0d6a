import { NOMINAL, routeMethods } from "../../src/core/routes/methods";
import { timeOf } from "../../src/core/routes/roads";
import { smooth } from "../../src/core/sets/smooth";
import { seededUniform } from "../../src/core/stats/random";
import { tabulate } from "../../src/core/vector";
import { cityScenario, LARGEST_CITY } from "../../src/scenario/roads/build";
import { roadsOf } from "../../src/scenario/roads/junctions";
import { routingOf } from "../../src/analysis/routes/routing";
import { checkSame, duration, measure, report } from "../harness.js";

const scenario = cityScenario(LARGEST_CITY);
const roads = roadsOf(scenario.network);
const random = seededUniform(1);
const junction = () => Math.floor(roads.size * random());
// So many that each sample bears the same share of garbage collection.
const trips = tabulate(10_000, () => ({ roads, source: junction(), target: junction() }));
const all = routeMethods(routingOf(scenario, scenario.network).uncertainty);
const methods = [smooth.style, NOMINAL].map(({ id }) => all.find(({ style }) => style.id === id));

/** The Bellman–Ford method with a queue. */
function byLabelCorrection(times, source) {
  const distance = new Float64Array(roads.size).fill(Infinity);
  distance[source] = 0;
  const waiting = new Set([source]);
  for (const node of waiting) {
    waiting.delete(node);
    for (const arc of roads.leaving[node]) {
      const [next, reached] = [roads.head[arc], distance[node] + times[arc]];
      if (reached >= distance[next]) continue;
      distance[next] = reached;
      waiting.add(next);
    }
  }
  return distance;
}

const results = measure(
  methods.map((method) => () => trips.map(method.shortcut)),
  { samples: 9 },
);
// The two routes differ by design, so each is checked against label correction on its own times.
methods.forEach(({ centre: times }, k) =>
  checkSame(
    results[k].answer.map((route) => timeOf(route, times)),
    trips.map(({ source, target }) => byLabelCorrection(times, source)[target]),
  ),
);
const [robust, nominal] = results.map(({ seconds }) => seconds / trips.length);
report(`Smooth route, ${roads.tail.length.toLocaleString("en-US")} roads: time over the nominal route's`, {
  value: robust / nominal,
  atMost: 1.2,
  detail: `${duration(robust)} against ${duration(nominal)} a trip`,
});
