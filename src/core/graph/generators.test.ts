import fc from "fast-check";
import { expect, test } from "vitest";
import { layOut } from "./forceLayout";
import { generate, nearestPairs, SHAPES } from "./generators";
import { buildGraph, components, pairKey } from "./graph";
import { freePlace, onGrid } from "./layout";

const closest = (positions) =>
  Math.min(...positions.flatMap((a, i) => positions.slice(0, i).map((b) => Math.hypot(a.x - b.x, a.y - b.y))));

test.each([
  ["path", 8],
  ["cycle", 9],
  ["star", 8],
  ["grid", 12],
  ["complete", 36],
])("a %s on nine nodes is connected, with %d edges", (shape, count) => {
  const { pairs } = generate(shape, onGrid(9, 3), 2);
  expect(pairs).toHaveLength(count);
  expect(
    components(
      buildGraph(
        9,
        pairs.map((pair) => ({ ...pair, gamma: 1 })),
      ),
    ),
  ).toHaveLength(1);
});

test.each(SHAPES)("a %s has no loop, repeated edge or shared place at any small size", (shape) => {
  for (let size = 1; size <= 11; size++) {
    const { pairs, positions } = generate(shape, onGrid(size, 4), 3);
    expect(pairs.every(({ from, to }) => from !== to && Math.max(from, to) < size)).toBe(true);
    expect(new Set(pairs.map(pairKey)).size).toBe(pairs.length);
    expect(positions).toHaveLength(size);
    expect(closest(positions)).toBeGreaterThan(50);
  }
});

test("nearest neighbours are those that sorting all nodes gives, also among ties and shared places", () => {
  const place = fc.record({ x: fc.integer({ min: -3, max: 3 }), y: fc.integer({ min: -3, max: 3 }) });
  const agrees = fc.property(
    fc.array(place, { maxLength: 40, size: "max" }),
    fc.integer({ min: 1, max: 6 }),
    (positions, count) => {
      const wanted = positions.flatMap((here, from) =>
        positions
          .map(({ x, y }, to) => ({ from, to, gap: (x - here.x) ** 2 + (y - here.y) ** 2 }))
          .filter(({ to }) => to !== from)
          .sort((a, b) => a.gap - b.gap)
          .slice(0, count),
      );
      expect(nearestPairs(positions, count).map(pairKey)).toEqual([...new Set(wanted.map(pairKey))]);
    },
  );
  fc.assert(agrees, { seed: 1 });
});

test("nearest neighbours follow the drawn positions", () => {
  const positions = [0, 10, 500, 520].map((x) => ({ x, y: 0 }));
  expect(generate("nearest", positions, 1).pairs).toEqual([
    { from: 0, to: 1 },
    { from: 2, to: 3 },
  ]);
});

test("the automatic layout is repeatable and keeps nodes apart", () => {
  const { pairs } = generate("grid", onGrid(16, 4), 0);
  expect(layOut(16, pairs)).toEqual(layOut(16, pairs));
  expect(closest(layOut(16, pairs))).toBeGreaterThan(40);
});

test("a new node never lands on an old one", () => {
  const taken = onGrid(9, 3);
  expect(closest([...taken, freePlace(taken, taken[4])])).toBeGreaterThanOrEqual(80);
});
