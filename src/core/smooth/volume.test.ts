import fc from "fast-check";
import { expect, test } from "vitest";
import { completePairs, pathPairs } from "../graph/generators";
import { finish } from "../task";
import { drawn, hand, seeded, setsOf, sizingOf } from "../testing/instances";
import { tabulate, total } from "../vector";

const logVolume = (input) => finish(setsOf(input).smooth.logVolume());
const volume = (input) => Math.exp(logVolume(input).value);
const uniform = (size, pairs, gamma) =>
  hand(
    tabulate(size, () => 0),
    tabulate(size, () => 0.5),
    pairs.map(({ from, to }) => [from, to, gamma]),
  );

/** The probability that the range of n uniform numbers is at most γ. */
const rangeVolume = (n, gamma) => n * gamma ** (n - 1) - (n - 1) * gamma ** n;

/** Integrates along a path, one node at a time, by the trapezium rule. */
function pathVolume(size, gamma, cells = 4000) {
  let density = tabulate(cells + 1, () => 1);
  for (let node = 1; ; node++) {
    const sums = [0];
    for (let k = 1; k <= cells; k++) sums.push(sums[k - 1] + (density[k - 1] + density[k]) / 2 / cells);
    if (node === size) return sums[cells];
    const reach = Math.round(gamma * cells);
    density = density.map((_, k) => sums[Math.min(cells, k + reach)] - sums[Math.max(0, k - reach)]);
  }
}

/** With whole-number data the set is a union of simplices of volume 1/n!, each with one point of this lattice. */
function countSimplices({ nominal, radius, pairs, gamma }) {
  const size = nominal.length;
  const place = (x, fractions) => {
    if (fractions.length === 0) return 1;
    const node = x.length;
    let count = 0;
    for (let whole = nominal[node] - radius[node]; whole < nominal[node] + radius[node]; whole++) {
      for (const fraction of fractions) {
        const value = whole + fraction;
        if (pairs.some(({ from, to }, edge) => to === node && Math.abs(x[from] - value) > gamma[edge])) continue;
        count += place(
          [...x, value],
          fractions.filter((other) => other !== fraction),
        );
      }
    }
    return count;
  };
  const fractions = tabulate(size, (k) => (k + 1) / (size + 1));
  return place([], fractions) / fractions.reduce((product, _, k) => product * (k + 1), 1);
}

test("the exact volume matches a count of simplices, ties and coincident facets included", () => {
  fc.assert(
    fc.property(drawn({ most: 5, spread: 3, floor: 1 }), (fine) => {
      const round = (values, step) => values.map((value) => Math.ceil(value / step));
      const input = {
        ...fine,
        nominal: round(fine.nominal, 0.3),
        radius: round(fine.radius, 0.6),
        gamma: round(fine.gamma, 0.3),
      };
      fc.pre(!sizingOf(input).bounds.conflict);
      expect(volume(input)).toBeCloseTo(countSimplices(input), 8);
    }),
    seeded(150),
  );
});

test("eight nodes are exact, on the complete graph and on a path", () => {
  expect(logVolume(uniform(8, completePairs(8), 0.3)).kind).toBe("exact");
  expect(volume(uniform(8, completePairs(8), 0.3)) / rangeVolume(8, 0.3)).toBeCloseTo(1, 10);
  expect(volume(uniform(8, pathPairs(8), 0.25)) / pathVolume(8, 0.25)).toBeCloseTo(1, 5);
});

test("a very thin set keeps its digits", () => {
  expect(volume(uniform(5, completePairs(5), 1e-6)) / rangeVolume(5, 1e-6)).toBeCloseTo(1, 6);
});

test("the 95% intervals of estimates are narrow and hold the truth", () => {
  const cases = [9, 12, 16, 20, 30].flatMap((size) =>
    [0.01, 0.2, 0.6].flatMap((gamma) => [
      [logVolume(uniform(size, completePairs(size), gamma)), rangeVolume(size, gamma)],
      [logVolume(uniform(size, pathPairs(size), gamma)), pathVolume(size, gamma)],
    ]),
  );
  for (const [{ kind, low, high, value }, truth] of cases) {
    expect(kind).toBe("estimate");
    expect(high - low).toBeLessThan(0.2);
    expect(Math.abs(value - Math.log(truth))).toBeLessThan(high - low);
  }
  const held = cases.filter(([{ low, high }, truth]) => low <= Math.log(truth) && Math.log(truth) <= high);
  // Of 30 true 95% intervals, fewer than 26 hold with probability 0.016.
  expect(held.length).toBeGreaterThanOrEqual(26);
});

test("separate groups multiply, so a large graph of small groups is exact", () => {
  const input = uniform(
    40,
    tabulate(20, (k) => ({ from: 2 * k, to: 2 * k + 1 })),
    0.5,
  );
  expect(logVolume(input).kind).toBe("exact");
  expect(logVolume(input).value).toBeCloseTo(total(tabulate(20, () => Math.log(0.75))), 10);
});

test("a flat set has volume 0, one node has its length, and too large a group has no answer", () => {
  expect(volume(uniform(12, pathPairs(12), 0))).toBe(0);
  expect(volume(hand([7], [1.5]))).toBeCloseTo(3, 12);
  expect(logVolume(uniform(61, pathPairs(61), 0.1))).toBeUndefined();
});
