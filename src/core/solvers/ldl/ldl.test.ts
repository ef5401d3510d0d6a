import { expect, test } from "vitest";
import { seededUniform } from "@/core/stats/random";
import { tabulate } from "@/core/vector";
import { Factor } from "./factor";
import { analyse } from "./structure";

const patternOf = (size, pairs, after = new Int32Array(size).fill(-1)) => ({
  size,
  first: Int32Array.from(pairs, ([one]) => one),
  second: Int32Array.from(pairs, ([, other]) => other),
  after,
});

const randomPairs = (size, density, random) =>
  tabulate(size, (one) => tabulate(one, (other) => [one, other]))
    .flat()
    .filter(([one]) => one === size - 1 || random() < density);

test.each([
  [0, 0],
  [1, 0],
  [2, 1],
  [7, 0.4],
  [61, 1],
  [90, 0.1],
  [300, 0.01],
])("the factors solve a system of %d nodes with a density of %d, again after its numbers change", (size, density) => {
  const random = seededUniform(size + 1);
  const pairs = randomPairs(size, density, random);
  const signs = Int8Array.from({ length: size }, () => (random() < 0.5 ? 1 : -1));
  const factor = new Factor(analyse(patternOf(size, pairs), Infinity), signs);
  for (let round = 0; round < 2; round++) {
    // Only entries between nodes of one sign need a dominant diagonal for the matrix to be quasi-definite.
    const values = Float64Array.from(pairs, ([i, j]) => (2 * random() - 1) * (signs[i] === signs[j] ? 1 / size : 3));
    const diagonal = Float64Array.from(signs, (sign) => sign * (1 + random()));
    const wanted = diagonal.map(() => random());
    const vector = wanted.map((value, k) => diagonal[k] * value);
    pairs.forEach(([i, j], k) => {
      vector[i] += values[k] * wanted[j];
      vector[j] += values[k] * wanted[i];
    });
    factor.factorise(diagonal, values, 0);
    factor.solve(vector);
    expect([...vector]).toEqual([...wanted].map((value) => expect.closeTo(value, 9)));
  }
});

test.each([0.005, 0.05, 1])("at a density of %d, each node comes once and after the one it waits for", (density) => {
  const [size, random] = [200, seededUniform(3)];
  const pairs = randomPairs(size, density, random);
  const after = new Int32Array(size).fill(-1);
  for (const [one, other] of pairs) if (random() < 0.3) after[one] = other;
  const { order } = analyse(patternOf(size, pairs, after), Infinity);
  expect([...order.toSorted()]).toEqual(tabulate(size, (node) => node));
  expect(order.filter((node, k) => order.indexOf(after[node]) > k)).toHaveLength(0);
});

test("a star fills nothing, and a full matrix is refused where it is too much work", () => {
  const star = tabulate(999, (k) => [0, k + 1]);
  expect(analyse(patternOf(1000, star), Infinity).panelStarts.at(-1)).toBeLessThan(2010);
  const full = patternOf(60, randomPairs(60, 1, seededUniform(1)));
  expect(analyse(full, 60 ** 3 / 10)).toBeUndefined();
  expect(analyse(full, 60 ** 3 / 5)).toBeDefined();
});
