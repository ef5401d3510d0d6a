import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../scripts/tools.js";
import { completePairs, pathPairs } from "../src/core/graph/generators";
import { buildGraph, pairKey } from "../src/core/graph/graph";
import { seededUniform } from "../src/core/stats/random";
import { tabulate } from "../src/core/vector";
import { transshipmentScenario } from "../src/scenario/models/transshipment";
import { parseScenario } from "../src/scenario/parse";

export function transshipment(size) {
  const path = join(root, `../shared/reference/bench/transshipment-n${size}.json`);
  if (existsSync(path)) return parseScenario(JSON.parse(readFileSync(path, "utf8")));
  console.log(`../shared/reference/bench has no instance of ${size} locations, so a generated one stands in.`);
  return transshipmentScenario(size, 1);
}

/** A case in `../shared/reference/mathprog`, with the answers of an independent solver. Nothing where it is absent. */
export function referenceModel(name) {
  const path = join(root, "../shared/reference/mathprog", name);
  if (!existsSync(`${path}.json`)) return void console.log(`../shared/reference has no ${name}, so it is skipped.`);
  const [scenario, expected] = [".json", ".expected.json"].map((end) => JSON.parse(readFileSync(path + end, "utf8")));
  return { scenario: parseScenario(scenario), expected: expected.sets };
}

/** Every interval holds 0, so the set is not empty. Radii differ by more than γ, so edges tighten most bounds. */
function randomSystem(size, pairs, random) {
  const edges = pairs.map(({ from, to }) => ({ from, to, gamma: 0.05 + 0.5 * random() }));
  return {
    centre: tabulate(size, () => random() - 0.5),
    radius: tabulate(size, () => 0.5 + 2 * random()),
    graph: buildGraph(size, edges),
  };
}

export const completeSystem = (size) => randomSystem(size, completePairs(size), seededUniform(1));

/** A path through all nodes, and random edges besides. */
export function sparseSystem(size, edges) {
  const random = seededUniform(1);
  const pairs = new Map(pathPairs(size).map((pair) => [pairKey(pair), pair]));
  while (pairs.size < edges) {
    const [from, to] = tabulate(2, () => Math.floor(size * random()));
    if (from !== to) pairs.set(pairKey({ from, to }), { from, to });
  }
  return randomSystem(size, [...pairs.values()], random);
}

export function randomDirections(size, count) {
  const random = seededUniform(2);
  return tabulate(count, () => tabulate(size, () => 2 * random() - 1));
}
