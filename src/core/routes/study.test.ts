import { deviation, max, mean } from "d3";
import { expect, test } from "vitest";
import { completePairs } from "../graph/generators";
import { seededUniform } from "../stats/random";
import { finish } from "../task";
import { allRoutes } from "../testing/routeOracle";
import { generateCity } from "./city";
import { simulateSlowdowns } from "./congestion";
import { nondominated } from "./frontier";
import { buildRoads } from "./roads";
import { chooseTrips, randomSplits, runStudy } from "./study";
import { SETTINGS } from "./studySettings";

const { places, streets } = generateCity(12, 2);
const roads = buildRoads(places.length, streets);
// Roads differ widely in how wild they are, so that sizes matter.
const random = seededUniform(4);
const wildness = streets.map(() => 6 * random() ** 2);
const days = Array.from({ length: 40 }, () =>
  streets.map(({ time }, arc) => time * (1 + wildness[arc] * (random() ** 6 - 1 / 7))),
);

/** A setting's worst case of a route, straight from the formulas, with Floyd and Warshall for the bounds. */
function plainCost(training, { style, scheme, lambda = 0, lambdaPrime, ellipsoidRadius, budget }) {
  const means = streets.map((_, arc) => mean(training, (day) => day[arc]));
  const ratios = means.map((each, arc) => training.map((day) => day[arc] / each));
  const radii = ratios.map((row) => lambda * (scheme === "deviation" ? deviation(row) : max(row) - 1));
  const gamma = (a, b) => {
    const differences = a.map((ratio, day) => ratio - b[day]);
    const gaps = differences.map(Math.abs);
    return scheme === "deviation"
      ? lambdaPrime * deviation(differences)
      : mean(gaps) + lambdaPrime * (max(gaps) - mean(gaps));
  };
  const far = ratios.map((a) => ratios.map((b) => (a === b ? 0 : style.id === "smooth" ? gamma(a, b) : Infinity)));
  for (const k of far.keys())
    for (const row of far) for (const j of row.keys()) row[j] = Math.min(row[j], row[k] + far[k][j]);
  const delays = far.map((row, arc) => means[arc] * Math.min(...row.map((length, k) => radii[k] + length)));
  return (route) => {
    const worstFirst = route.map((arc) => delays[arc]).sort((a, b) => b - a);
    const delay = worstFirst.reduce(
      (sum, each, rank) => sum + each * Math.min(1, Math.max(0, (budget ?? Infinity) - rank)),
      0,
    );
    const spread = Math.hypot(...route.map((arc) => means[arc] * deviation(ratios[arc])));
    return route.reduce((sum, arc) => sum + means[arc], delay + (ellipsoidRadius ?? 0) * spread);
  };
}

test("every kind of point is what the formulas and enumeration give", () => {
  const settings = SETTINGS.filter(
    (setting, k) => k % 23 === 0 || setting.budget === 0.5 || setting.ellipsoidRadius === 6,
  );
  const [trips, splits] = [chooseTrips(roads, 30, 1), randomSplits(days, 2, 0.2, 1)];
  const shown = [];
  const input = { roads, links: completePairs(streets.length), trips, splits, settings };
  const { points } = finish(runStudy(input, (study) => shown.push([study.splits, study.points.length])));

  const timesUnder = (setting, { training, test }) => {
    const cost = plainCost(training, setting);
    return trips.map(({ from, to }) => {
      const [route] = allRoutes({ roads, source: from, target: to }).sort((a, b) => cost(a) - cost(b));
      return test.map((day) => route.reduce((sum, arc) => sum + day[arc], 0));
    });
  };
  const bases = splits.flatMap((split) => timesUnder(settings[0], split)).map((times) => mean(times));
  for (const point of points) {
    const times = splits.flatMap((split) => timesUnder(point.setting, split));
    expect(point.mean).toBeCloseTo(
      mean(times, (each, k) => mean(each) / bases[k]),
      9,
    );
    expect(point.maximum).toBeCloseTo(
      mean(times, (each, k) => max(each) / bases[k]),
      9,
    );
  }
  expect(new Set(points.map(({ maximum }) => maximum)).size).toBeGreaterThan(3);
  expect([shown[0], shown.at(-1)]).toEqual([
    [1, 1],
    [2, settings.length],
  ]);
});

test("a split parts the days, and trips are different pairs that can be driven", () => {
  const [{ training, test: held }] = randomSplits(days, 1, 0.2, 7);
  expect([held.length, new Set([...training, ...held]).size]).toEqual([8, 40]);
  const oneWay = buildRoads(4, [
    { from: 0, to: 1 },
    { from: 1, to: 2 },
  ]);
  expect(chooseTrips(oneWay, Infinity, 1).map(({ from, to }) => `${from}${to}`)).toEqual(["01", "02", "12"]);
  expect(new Set(chooseTrips(roads, 50, 1).map(({ from, to }) => `${from} ${to}`)).size).toBe(50);
});

test("a point is dominated by one that is no worse in both", () => {
  const points = [
    [1.02, 2],
    [1, 2.2],
    [1.03, 2],
    [1, 2.3],
    [1.01, 2.2],
    [1.05, 1.9],
  ].map(([mean, maximum]) => ({ mean, maximum }));
  expect(nondominated(points)).toEqual([points[1], points[0], points[5]]);
});

test("jams spread: touching roads move together more than far ones", () => {
  const city = generateCity(144, 1);
  const many = simulateSlowdowns(
    buildRoads(144, city.streets),
    city.streets.map(() => 1),
    200,
    1,
  );
  const gap = (step) =>
    mean(city.streets.slice(step), (_, arc) => deviation(many, (day) => day[arc] - day[arc + step]));
  expect(gap(1)).toBeLessThan(0.6 * gap(170));
});
