import { deviation, max, mean, median } from "d3";
import { branchAndBound } from "../../src/core/routes/branchAndBound";
import { dispersionOfHistory } from "../../src/core/routes/dispersion";
import { routeMethods } from "../../src/core/routes/methods";
import { fastestRoute, timeOf } from "../../src/core/routes/roads";
import { ellipsoid } from "../../src/core/sets/ellipsoid";
import { rotatedBox } from "../../src/core/sets/rotatedBox";
import { seededUniform } from "../../src/core/stats/random";
import { finish } from "../../src/core/task";
import { rotatedBoxOf, routeByMilp } from "../../src/core/testing/routeMilp";
import { multiply, tabulate, total } from "../../src/core/vector";
import { viewOf } from "../../src/scenario/edits/view";
import { cityScenario, LARGEST_CITY } from "../../src/scenario/roads/build";
import { learningOf } from "../../src/analysis/routes/learning";
import { searches } from "../../src/analysis/routes/routes";
import { routingOf, tripOf } from "../../src/analysis/routes/routing";
import { checkSame, duration, figure, measure, report } from "../harness.js";
import { solvers } from "../solving.js";

const city = cityScenario(LARGEST_CITY);
const { history, training } = learningOf(city);
const box = rotatedBoxOf(history, city.fit.rotatedRadius);
const random = seededUniform(1);
const junction = () => city.network.nodes[Math.floor(city.network.nodes.length * random())].name;

/** The network with a random trip whose nominal route has `least` roads or more. */
function randomTrip(least) {
  const network = { ...city.network, source: junction(), target: junction() };
  const roads = network.source === network.target ? 0 : fastestRoute(tripOf(network), history.means).length;
  return roads >= least ? network : randomTrip(least);
}

/** A route's worst-case time, from the days themselves and from their singular vectors. */
const worstOf = {
  [ellipsoid.style.id](route) {
    const times = training.map((day) => timeOf(route, day));
    return mean(times) + city.fit.ellipsoidRadius * deviation(times);
  },
  [rotatedBox.style.id](route) {
    const factors = box.factor.map((row) => timeOf(route, row));
    return timeOf(route, box.means) + total(multiply(box.spread, factors).map(Math.abs));
  },
};

// Opposite corners are 44 roads apart, so half of the trips cross the whole city.
const networks = [city.network, ...tabulate(9, () => randomTrip(34)), ...tabulate(10, () => randomTrip(1))];
const found = networks.map((network) => finish(searches({ ...city, network }, () => undefined)));
for (const { style } of [ellipsoid, rotatedBox]) {
  const own = found.map((routes) => routes.find((route) => route.style.id === style.id));
  checkSame(
    own.map(({ cost }) => cost),
    own.map(({ route }) => worstOf[style.id](route)),
  );
  const seconds = own.map(({ milliseconds }) => milliseconds / 1000);
  report(`${style.label}, largest city: trips proven within ${viewOf(city).timeLimit} s`, {
    value: own.filter(({ state }) => state === "proven").length,
    unit: ` of ${networks.length}`,
    atLeast: 18,
    detail: `median ${duration(median(seconds))}, longest ${duration(max(seconds))}`,
  });
}

/** The search finds its eigenvectors anew each time, and the MILP is given them. */
function race(title, network, limit) {
  const [trip, { uncertainty }] = [tripOf(network), routingOf(city, network)];
  const search = () => {
    const methods = routeMethods({
      ...uncertainty,
      scatter: { ...uncertainty.scatter, ...dispersionOfHistory(history) },
    });
    return finish(
      branchAndBound(
        trip,
        methods.find(({ style }) => style === rotatedBox.style),
      ),
    ).cost;
  };
  const milp = () => routeByMilp(solvers.highs, trip, box, { time_limit: limit });
  const [ours] = measure([search], { samples: 3, warm: false });
  const [theirs] = measure([milp], { samples: 1, warm: false });
  const { proven, bound, cost } = theirs.answer;
  checkSame(ours.answer, Math.min(cost, Math.max(bound, ours.answer)), 1e-6);
  const bounds = `${figure(bound)} ≤ ${figure(ours.answer)} ≤ ${figure(cost)}`;
  report(`Rotated box, ${title}: against a MILP${proven ? "" : ", at least"}`, {
    value: theirs.seconds / ours.seconds,
    atLeast: 5,
    detail: `${duration(ours.seconds)} against ${duration(theirs.seconds)}${proven ? "" : `, stopped with ${bounds}`}`,
  });
}

// The MILP can finish only a short trip. On the long one its bounds are checked.
race("four blocks each way", { ...city.network, source: "B2", target: "F6" }, 45);
race("across the largest city", city.network, 30);
