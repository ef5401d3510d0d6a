import fc from "fast-check";
import { expect, test } from "vitest";
import { completePairs, pathPairs } from "../graph/generators";
import { buildGraph } from "../graph/graph";
import { flowSteps } from "../smooth/flowSteps";
import { optimalFlow } from "../smooth/optimalFlow";
import { satisfies } from "../smooth/system";
import { seededUniform } from "../stats/random";
import { seeded, sizingOf } from "../testing/instances";
import { dot, tabulate } from "../vector";
import { networkSimplex } from "./networkSimplex";

test("it agrees with successive shortest paths on large graphs full of ties and zeros, at any offset", () => {
  const shapes = fc.constantFrom(pathPairs, completePairs);
  fc.assert(
    fc.property(
      fc.nat(),
      shapes,
      fc.constantFrom(1, 0.5, 0.03),
      fc.constantFrom(0, 1e6),
      (seed, shape, share, offset) => {
        const random = seededUniform(seed);
        const draw = (low, levels) => 0.1 * (low + Math.floor(levels * random()));
        const pairs = shape(150).filter(() => random() < share);
        const { system, bounds } = sizingOf({
          nominal: tabulate(150, () => offset + draw(-2, 5)),
          radius: tabulate(150, () => draw(2, 20)),
          pairs,
          gamma: pairs.map(() => draw(random() < 0.01 ? 0 : 1, 5)),
        });
        const direction = tabulate(150, () => draw(-3, 7));
        const point = networkSimplex(system.graph, bounds.lower, bounds.upper, direction);
        expect(satisfies(system, point)).toBe(true);
        expect(dot(direction, point)).toBeCloseTo(flowSteps(system, bounds, direction)(Infinity).primal, 6);
        const { excess, dual } = optimalFlow(system, bounds, direction);
        expect(excess.filter(Boolean)).toEqual([]);
        expect(dual).toBeCloseTo(dot(direction, point), 6);
      },
    ),
    seeded(100),
  );
});

test("bounds that contradict an edge by round-off do not keep it from ending", () => {
  const graph = buildGraph(3, [
    { from: 0, to: 1, gamma: 0 },
    { from: 1, to: 2, gamma: 1 },
  ]);
  const point = networkSimplex(graph, [1e-13, 0, -5], [1e-13, 0, 5], [-1, 1, -1]);
  [0, 0, -1].forEach((value, node) => expect(point[node]).toBeCloseTo(value, 11));
});
