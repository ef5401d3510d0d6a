import { min } from "d3";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { buildSets } from "../sets/registry";
import { toUser } from "../sets/units";
import { seededUniform } from "../stats/random";
import { analyseCovariance } from "../stats/spread";
import { finish } from "../task";
import { calibrated, drawn, seeded, sizingOf } from "../testing/instances";
import { rotatedBoxOf, routeByMilp } from "../testing/routeMilp";
import { allRoutes, networks } from "../testing/routeOracle";
import { solvers } from "../testing/solving";
import { dot, multiply, tabulate } from "../vector";
import { branchAndBound } from "./branchAndBound";
import { generateCity } from "./city";
import { dispersionOfHistory, dispersionOfSpread } from "./dispersion";
import { covarianceOfRatios, historyOf } from "./history";
import { negativeArc, routeMethods } from "./methods";
import { buildRoads, reachableFrom } from "./roads";
import { worstTime } from "./timeSet";

const ARCS = 14;

/** The methods of a network, each with its worst case as the set itself, or a formula, gives it. */
function methodsAndTruth(input, time) {
  const sizing = sizingOf(input);
  const { nominal, bounds, units, boxRadius, budget, spread, radii } = sizing;
  const parameter = time.map((_, arc) => arc % nominal.length);
  const scatter = spread &&
    radii && { ...dispersionOfSpread(spread), ellipsoidRadius: radii.ellipsoid, rotatedRadius: radii.box };
  const smoothUpper = bounds.conflict ? undefined : toUser(units, bounds.upper);
  const sets = Object.fromEntries(buildSets(sizing).map(({ style, set }) => [style.id, set]));
  const truth = (id, route) => {
    const s = nominal.map((_, k) => route.reduce((sum, arc) => sum + (parameter[arc] === k ? time[arc] : 0), 0));
    if (sets[id]) return dot(s, sets[id].worstPoint(s));
    return (
      dot(s, nominal) +
      (id === "nominal" ? 0 : radii.ellipsoid * Math.hypot(...s.map((each, k) => each * spread.sigma[k])))
    );
  };
  const methods = routeMethods({
    time,
    parameter,
    nominal,
    smoothUpper,
    boxRadius,
    budget,
    scatter,
    sizing: () => sizing,
  });
  return { methods: methods.filter((method) => negativeArc(method) === undefined), truth };
}

/** Runs a search to its end. At every step it must hold a route, and a bound that is valid and has not fallen. */
function honestSearch(trip, method, optimum, mostWaiting) {
  const search = branchAndBound(trip, method, mostWaiting);
  for (let [steps, floor] = [0, -Infinity]; ; steps++) {
    const { done, value } = search.next();
    const junctions = [trip.source, ...value.route.map((arc) => trip.roads.head[arc])];
    expect([...value.route.map((arc) => trip.roads.tail[arc]), trip.target]).toEqual(junctions);
    expect(new Set(junctions).size).toBe(junctions.length);
    expect(value.bound).toBeLessThanOrEqual(optimum + 1e-6);
    expect(value.bound).toBeGreaterThanOrEqual(floor - 1e-6);
    if (done) return { ...value, steps };
    floor = value.bound;
  }
}

const about = (ratio) => (input) => ({
  ...input,
  nominal: input.nominal.map((value) => ratio + value / 8),
  budget: input.budget ?? 1.5,
});
const own = { least: ARCS, most: ARCS };

describe.each([
  ["hand-set, a parameter for each road", drawn(own).map(about(1)), ["nominal", "smooth", "box", "budgeted"]],
  ["hand-set, shared parameters", drawn({ most: 6 }).map(about(1)), ["smooth", "budgeted"]],
  [
    "calibrated, a parameter for each road",
    calibrated(own).map(about(12)),
    ["axisEllipsoid", "ellipsoid", "rotatedBox"],
  ],
  [
    "calibrated, shared parameters",
    calibrated().map(about(1)),
    ["budgeted", "axisEllipsoid", "ellipsoid", "rotatedBox"],
  ],
  [
    "calibrated, means that may be negative",
    calibrated(own).map(about(0)),
    ["axisEllipsoid", "ellipsoid", "rotatedBox"],
  ],
])("%s", (_, inputs, expected) => {
  test("every method finds the route that enumeration does, and no search ever claims too high a bound", () => {
    const tried = new Set();
    fc.assert(
      fc.property(inputs, networks(ARCS), (input, { time, trip }) => {
        const routes = allRoutes(trip);
        fc.pre(routes.length > 1);
        const { methods, truth } = methodsAndTruth(input, time);
        for (const method of methods) {
          const { id } = method.style;
          const optimum = Math.min(...routes.map((route) => truth(id, route)));
          const { route: searched } = honestSearch(trip, method, optimum);
          for (const route of [searched, method.shortcut?.(trip)].filter(Boolean)) {
            expect(routes).toContainEqual(route);
            expect(truth(id, route)).toBeCloseTo(optimum, 5);
            expect(worstTime(method, route)).toBeCloseTo(optimum, 5);
          }
          tried.add(id);
        }
      }),
      seeded(60),
    );
    expect([...tried]).toEqual(expect.arrayContaining(expected));
  });
});

/**
 * A trip across a street grid, with sampled days. A few days give a singular covariance, under which routes hedge well
 * and members have negative times. The first `doubled` streets have a parallel one.
 */
function sampledCity({ junctions, seed, days, doubled = 0, parameters = Infinity, radius = 1 }) {
  const random = seededUniform(seed);
  const { places, streets } = generateCity(junctions, seed);
  const arcs = [...streets, ...streets.slice(0, doubled)];
  const varying = arcs.slice(0, parameters);
  const history = historyOf(tabulate(days, () => varying.map(({ time }) => time * (0.5 + 2 * random() ** 3))));
  const parameter = arcs.map((_, arc) => arc % varying.length);
  const methods = routeMethods({
    time: parameter.map((k) => history.means[k]),
    parameter,
    nominal: varying.map(() => 1),
    boxRadius: history.excess,
    budget: 2.5,
    scatter: { ...dispersionOfHistory(history), ellipsoidRadius: 4 * radius, rotatedRadius: radius },
    sizing: () => undefined,
  });
  return { history, methods, trip: { roads: buildRoads(places.length, arcs), source: 0, target: places.length - 1 } };
}

test.each([
  ["sampled correlations", { days: 12 }],
  ["a covariance of rank 2 and large sets", { days: 3, radius: 3 }],
  ["parallel streets", { days: 8, doubled: 6 }],
  ["shared parameters", { days: 20, parameters: 7, radius: 2 }],
])("on a street grid with %s, every method agrees with enumeration, best first and depth first", (_, recipe) => {
  let longest = 0;
  for (let seed = 1; seed <= 5; seed++) {
    const { trip, methods } = sampledCity({ junctions: 25, seed, ...recipe });
    const routes = allRoutes(trip);
    expect(routes.length).toBeGreaterThan(200);
    for (const method of methods) {
      const optimum = min(routes, (route) => worstTime(method, route));
      const searched = [undefined, 0, 3].map((mostWaiting) => honestSearch(trip, method, optimum, mostWaiting));
      for (const route of [...searched.map(({ route }) => route), method.shortcut?.(trip)].filter(Boolean))
        expect(worstTime(method, route)).toBeCloseTo(optimum, 7);
      longest = Math.max(longest, searched[0].steps);
    }
  }
  // The root has 31 steps and a branch at most 5, so some search had more than five branches.
  expect(longest).toBeGreaterThan(31 + 5 * 5);
});

test.each([1, 2])("on a larger grid, the rotated box's route is the MILP's (seed %i)", (seed) => {
  const radius = 0.15;
  const { trip, history, methods } = sampledCity({ junctions: 49, seed, days: 10, doubled: 10, radius });
  const { proven, cost } = routeByMilp(solvers.highs, trip, rotatedBoxOf(history, radius), { mip_rel_gap: 0 });
  expect(proven).toBe(true);
  const method = methods.find(({ form }) => form === "zonotope");
  expect(honestSearch(trip, method, cost).cost).toBeCloseTo(cost, 5);
});

test("a trip to its own origin takes no road, and one that cannot be made has no route", () => {
  const roads = buildRoads(3, [{ from: 0, to: 1 }]);
  const times = Float64Array.of(2);
  const search = (target) =>
    finish(branchAndBound({ roads, source: 0, target }, { centre: times, worst: () => times }));
  expect(search(0)).toEqual({ route: [], cost: 0, bound: 0 });
  expect(search(2)).toEqual({ route: [], cost: Infinity, bound: Infinity });
});

test.each([4, 30])("the factors of %i days of 9 roads act as their covariance and its root do", (days) => {
  const random = seededUniform(days);
  const history = historyOf(tabulate(days, () => [0, 0.1, ...tabulate(7, () => 1 + random())]));
  const spread = analyseCovariance(covarianceOfRatios(history));
  const { sigma, correlate, root } = dispersionOfHistory(history);
  const vector = tabulate(9, random);
  const near = (values) => values.map((value) => expect.closeTo(value, 7));
  expect(sigma.slice(0, 2)).toEqual([0, 0]);
  expect(correlate(vector)).toEqual(near(multiply(spread.correlation, vector)));
  expect(root(vector)).toEqual(near(multiply(spread.root(), vector)));
});

test("a city is connected every way, and the largest has about the paper's size", () => {
  for (const junctions of [25, 144, 540]) {
    const { places, streets } = generateCity(junctions, 3);
    const roads = buildRoads(places.length, streets);
    expect(places.every((_, node) => reachableFrom(roads, node).length === places.length - 1)).toBe(true);
  }
  const { places, streets } = generateCity(540, 1);
  expect([Math.abs(places.length - 540) < 20, Math.abs(streets.length - 1300) < 50]).toEqual([true, true]);
});
