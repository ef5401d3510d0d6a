import { randomUniform } from "d3";
import type { Pair } from "../graph/graph";
import { addTo, affine } from "../solvers/affine";
import { seededUniform } from "../stats/random";
import { dot, multiply, tabulate, type Matrix, type Vector } from "../vector";
import { extentOf, pointInUserUnits, type Counterpart } from "./counterpart";
import { accumulate, addSlope, scaled, uncertain, type Constraint, type RobustModel, type Uncertain } from "./model";
import { inOwnCoordinates, type Problem } from "./problem";

/** Locations order before their demand is known, and ship to one another afterwards. */
export interface Transshipment {
  readonly orderCost: Vector;
  readonly holdingCost: Vector;
  readonly backlogCost: Vector;
  readonly arcs: readonly (Pair & { readonly cost: number })[];
}

const coordinate = (node: number): Uncertain => uncertain(affine(), [[node, affine(1)]]);

/**
 * The variables are the orders, and then an affine decision rule (Ben-Tal, Goryashko, Guslitzer and Nemirovski, 2004)
 * for each arc's shipment and each location's stock cost: a constant, and a coefficient for each of the `signals` that
 * it observes. `signals` and `demands` are functions of the uncertain coordinates alone.
 */
function withDecisionRules(
  { orderCost, holdingCost, backlogCost, arcs }: Transshipment,
  names: readonly string[],
  demands: readonly Uncertain[],
  signals: readonly Uncertain[],
): RobustModel {
  const variables = names.map((name) => ({ name: `order ${name}`, lower: 0, upper: Infinity }));
  const addDecisionRule = (name: string): Uncertain => {
    const column = (suffix: string): ReturnType<typeof affine> =>
      affine(0, [[variables.push({ name: name + suffix, lower: -Infinity, upper: Infinity }) - 1, 1]]);
    const rule = uncertain(column(""));
    signals.forEach(({ base, slopes }, k) => {
      const coefficient = column(` per ${names[k]}`);
      if (slopes.size > 0) addTo(rule.base, coefficient, base.constant);
      for (const [node, { constant }] of slopes) addSlope(rule, node, coefficient, constant);
    });
    return rule;
  };
  const constraints: Constraint[] = [];
  const require = (name: string, body: Uncertain): number => constraints.push({ name, body, relation: "<=" });
  const objective = uncertain(affine(0, orderCost.entries()));
  const stocks = demands.map((demand, node) => accumulate(uncertain(affine(0, [[node, 1]])), demand, -1));
  for (const { from, to, cost } of arcs) {
    const name = `ship ${names[from]}→${names[to]}`;
    const shipment = addDecisionRule(name);
    accumulate(objective, shipment, cost);
    accumulate(stocks[from], shipment, -1);
    accumulate(stocks[to], shipment);
    require(`${name} ≥ 0`, scaled(shipment, -1));
  }
  stocks.forEach((stock, node) => {
    const cost = addDecisionRule(`stock cost ${names[node]}`);
    accumulate(objective, cost);
    require(`holding at ${names[node]}`, accumulate(scaled(stock, holdingCost[node]), cost, -1));
    require(`backlog at ${names[node]}`, accumulate(scaled(stock, -backlogCost[node]), cost, -1));
  });
  return { variables, sense: 1, objective: { ...objective, base: addTo(affine(), objective.base) }, constraints };
}

/** The decision rules observe the demands. A solver gets them in the set's own coordinates, where they are sparse. */
export function transshipmentProblem(costs: Transshipment, names: readonly string[]): Problem {
  const size = names.length;
  const demands = tabulate(size, coordinate);
  const under: Problem["under"] = (counterpart: Counterpart) => {
    const { units, mixing } = counterpart;
    // With a singular covariance the demands do not determine u, so a decision rule must not observe u itself.
    const whitened = mixing?.rank === size;
    // Rules are written about the set's centre, so that their coefficients stand only in slopes.
    const { centre } = extentOf(counterpart);
    const plain = {
      ...counterpart,
      units: { offset: centre.map((value) => -value), scale: units.scale.map(Math.sign) },
    };
    const member = pointInUserUnits(counterpart, centre);
    const signals = whitened ? demands : demands.map((demand) => inOwnCoordinates(demand, plain));
    const restore = (values: Vector): Vector => {
      const restored = values.slice(0, size);
      for (let first = size; first < values.length; first += size + 1) {
        const own = values.slice(first + 1, first + 1 + size);
        const standard = whitened ? multiply(mixing.whitener(), own) : own;
        const gains = standard.map((value, node) => (units.scale[node] > 0 ? value / units.scale[node] : 0));
        restored.push(values[first] - dot(gains, member), ...gains);
      }
      return restored;
    };
    const own = demands.map((demand) => inOwnCoordinates(demand, counterpart));
    return { model: withDecisionRules(costs, names, own, signals), restore };
  };
  return { model: withDecisionRules(costs, names, demands, demands), under };
}

/** What a solution does on one day. */
export interface Day {
  readonly shipments: Vector;
  /** Negative for a backlog. */
  readonly stocks: Vector;
  readonly cost: number;
}

/** Shipments follow their decision rules, also outside the set. Stock is charged its true cost, not its rule's bound. */
export function dayPlayer(costs: Transshipment, values: Vector): (demand: Vector) => Day {
  const { orderCost, holdingCost, backlogCost, arcs } = costs;
  const [size, ordering] = [orderCost.length, dot(orderCost, values)];
  // Most coefficients are 0, and a study plays thousands of days.
  const rules = arcs.flatMap(({ from, to, cost }, arc) => {
    const first = size + arc * (size + 1);
    const nodes = [...orderCost.keys()].filter((node) => values[first + 1 + node] !== 0);
    const [constant, gains] = [values[first], nodes.map((node) => values[first + 1 + node])];
    return constant === 0 && nodes.length === 0 ? [] : [{ arc, from, to, cost, constant, nodes, gains }];
  });
  const [orders, idle] = [values.slice(0, size), arcs.map(() => 0)];
  return (demand) => {
    const [stocks, shipments] = [orders.slice(), idle.slice()];
    let total = ordering;
    for (const { arc, from, to, cost, constant, nodes, gains } of rules) {
      let amount = constant;
      for (let k = 0; k < nodes.length; k++) amount += gains[k] * demand[nodes[k]];
      shipments[arc] = amount;
      stocks[from] -= amount;
      stocks[to] += amount;
      total += cost * amount;
    }
    for (let node = 0; node < size; node++) {
      stocks[node] -= demand[node];
      total += Math.max(stocks[node] * holdingCost[node], -stocks[node] * backlogCost[node]);
    }
    return { shipments, stocks, cost: total };
  };
}

/** The paper's random instance: location 0 is a hub, joined both ways to the others, which form a two-way cycle. */
export function randomTransshipment(
  size: number,
  seed: number,
): { costs: Transshipment; mean: Vector; covariance: Matrix } {
  const source = randomUniform.source(seededUniform(seed));
  const draw = (low: number, high: number): number => Number(source(low, high)().toFixed(2));
  const each = (low: number, high: number): number[] => tabulate(size, () => draw(low, high));
  const spokes = tabulate(size - 1, (k) => ({ from: 0, to: k + 1 }));
  const rim = tabulate(size > 3 ? size - 1 : size - 2, (k) => ({ from: k + 1, to: ((k + 1) % (size - 1)) + 1 }));
  const arcs = [...spokes, ...rim].flatMap(({ from, to }) => [
    { from, to, cost: draw(0, 1) },
    { from: to, to: from, cost: draw(0, 1) },
  ]);
  const factor = tabulate(size, () => each(0, 1));
  return {
    costs: { orderCost: each(0, 1), holdingCost: each(0, 1), backlogCost: each(0, 4), arcs },
    mean: each(1, 2),
    // Products of two-decimal numbers have four decimals, so this rounding drops binary noise alone.
    covariance: factor.map((a) => factor.map((b) => Number(dot(a, b).toFixed(4)))),
  };
}
