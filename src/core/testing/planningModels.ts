import fc from "fast-check";
import { adjustableProblem } from "../models/decisionRules";
import { observationOf, uncertain } from "../models/model";
import { affine } from "../solvers/affine";
import { seededUniform } from "../stats/random";
import { tabulate } from "../vector";

const range = (count) => tabulate(count, (k) => k);
const atMost = (name, constant, terms, slopes = []) => ({
  name,
  relation: "<=",
  body: uncertain(affine(constant, terms), slopes),
});

/** Factories meet demand from a bounded store, with rules in the demands up to `delay` periods before. */
function inventory(size, draw, { tight, delay }) {
  const factories = 9;
  const observed = (count) => range(Math.max(0, count)).map((node) => observationOf(`d${node}`, node));
  const variables = range(size * factories).map((k) => ({
    name: `make${k}`,
    lower: 0,
    upper: draw(1, 3),
    observes: observed(Math.floor(k / factories) + 1 - delay),
  }));
  const stock = (period, sign, limit) =>
    atMost(
      `stock ${period} ${sign}`,
      -limit,
      range((period + 1) * factories).map((k) => [k, sign]),
      range(period + 1).map((node) => [node, affine(-sign)]),
    );
  return {
    variables,
    sense: 1,
    objective: uncertain(
      affine(
        0,
        variables.map((_, k) => [k, draw(1, 3)]),
      ),
    ),
    constraints: range(size).flatMap((period) => [stock(period, 1, tight ? 3 : 12), stock(period, -1, 0)]),
  };
}

/**
 * Depots are stocked with an uncertain yield, and then ship along a ring and some chords. Each ends with a surplus or a
 * penalised shortage, so its balance is an equation that only the rules can keep.
 */
function network(size, draw, { tight }) {
  const all = range(size).map((node) => observationOf(`d${node}`, node));
  const arcs = range(size).flatMap((from) => [1, 3].map((step) => [from, (from + step) % size]));
  const variable = (name, upper, observes) => ({ name, lower: 0, upper, observes });
  const variables = [
    ...range(size).map((k) => variable(`stock${k}`, 20)),
    ...range(size).map((k) => variable(`surplus${k}`, tight ? 30 : Infinity, all)),
    ...range(size).map((k) => variable(`short${k}`, tight ? 30 : Infinity, all)),
    ...arcs.map((_, k) => variable(`ship${k}`, draw(1, 4), all)),
  ];
  const flows = (node) =>
    arcs.flatMap(([from, to], k) => (from === node || to === node ? [[3 * size + k, to === node ? 1 : -1]] : []));
  const balance = (node) => ({
    ...atMost(
      `balance ${node}`,
      0,
      [[node, 1], [size + node, -1], [2 * size + node, 1], ...flows(node)],
      [[node, affine(-1)], ...(node % 3 === 0 ? [[(node + 1) % size, affine(0, [[node, -0.01]])]] : [])],
    ),
    relation: "=",
  });
  const cost = (k) => (k < size ? draw(1, 2) : k < 2 * size ? draw(0, 1) : k < 3 * size ? draw(3, 900) : draw(0, 1));
  return {
    variables,
    sense: -1,
    objective: uncertain(
      affine(
        50,
        variables.map((_, k) => [k, -cost(k)]),
      ),
    ),
    constraints: [
      ...range(size).map(balance),
      atMost(
        "budget",
        -11 * size,
        range(size).map((k) => [k, 1]),
      ),
    ],
  };
}

/** Models with a few hundred coefficients in their rules, each with hand-set values for its sets. Some are infeasible. */
export const planningCases = fc
  .record({
    seed: fc.integer({ min: 1, max: 1e6 }),
    build: fc.constantFrom(inventory, network),
    tight: fc.boolean(),
    delay: fc.constantFrom(0, 1),
    density: fc.constantFrom(0.15, 0.5, 1),
    budget: fc.constantFrom(1, 2.5, 4),
  })
  .map(({ seed, build, density, budget, ...options }) => {
    const [random, size] = [seededUniform(seed), 9];
    const draw = (low, high) => Number((low + (high - low) * random()).toFixed(1));
    const nominal = tabulate(size, () => draw(9, 10));
    const pairs = range(size).flatMap((to) => range(to).flatMap((from) => (random() < density ? [{ from, to }] : [])));
    const radius = nominal.map((_, node) => (node === seed % 20 ? 0 : draw(1, 3)));
    const input = { nominal, radius, pairs, gamma: pairs.map(() => draw(0.7, 3)), budget };
    return { input, problem: adjustableProblem(build(size, draw, options), nominal) };
  });
