import fc from "fast-check";
import { completePairs } from "../graph/generators";
import { buildSets } from "../sets/registry";
import { sizeSets } from "../sets/sizing";
import { dot } from "../vector";

export const seeded = (numRuns) => ({ seed: 20261221, numRuns });

const steps = (min, max, step) => fc.integer({ min, max }).map((count) => count * step);
const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });

/** Hand-set inputs. The coarse steps make ties, zeros, empty sets and disconnected graphs common. */
export function drawn({ least = 1, most = 7, spread = 4, floor = 0 } = {}) {
  return fc.tuple(fc.integer({ min: least, max: most }), fc.constantFrom(1, 1, 7)).chain(([size, fine]) =>
    fc.shuffledSubarray(completePairs(size)).chain((pairs) =>
      fc.record({
        nominal: list(steps(-spread * fine, spread * fine, 0.1 / fine), size),
        radius: list(steps(floor, 12 * fine, 0.1 / fine), size),
        pairs: fc.constant(pairs),
        gamma: list(steps(floor, 9 * fine, 0.1 / fine), pairs.length),
        direction: list(steps(-30, 30, 0.1), size),
        budget: steps(0, 4 * size, 0.25),
      }),
    ),
  );
}

/** Calibrated inputs with the covariance F Fᵀ, which is often singular and sometimes has a constant. */
export function calibrated({ least = 2, most = 6 } = {}) {
  return fc.tuple(fc.integer({ min: least, max: most }), fc.integer({ min: 1, max: most + 2 })).chain(([size, rank]) =>
    fc
      .record({
        nominal: list(steps(-20, 20, 0.25), size),
        pairs: fc.subarray(completePairs(size)),
        factor: list(list(steps(-4, 4, 0.5), rank), size),
        direction: list(steps(-30, 30, 0.1), size),
        calibration: fc.record({
          rule: fc.constantFrom("normal", "union", "chi-square", "chebyshev", "cantelli"),
          p: fc.constantFrom(0.01, 0.1, 0.4),
        }),
      })
      .map((input) => ({
        ...input,
        radius: [],
        gamma: [],
        covariance: input.factor.map((a) => input.factor.map((b) => dot(a, b))),
      })),
  );
}

export function hand(nominal, radius, edges = []) {
  return { nominal, radius, pairs: edges.map(([from, to]) => ({ from, to })), gamma: edges.map((edge) => edge[2]) };
}

export const sizingOf = (input) => sizeSets(input).sizing;

export const setsOf = (input) =>
  Object.fromEntries(buildSets(sizingOf(input)).map(({ style, set }) => [style.id, set]));

export const unit = (size, ...entries) => {
  const vector = new Array(size).fill(0);
  for (const [index, value] of entries) vector[index] += value;
  return vector;
};

/** Directions all round the circle, and the largest value that a polygon has in one. */
export const COMPASS = Array.from({ length: 16 }, (_, k) => [Math.cos((k * Math.PI) / 8), Math.sin((k * Math.PI) / 8)]);
export const support = (polygon, [a, b]) => Math.max(...polygon.map(([x, y]) => a * x + b * y));
