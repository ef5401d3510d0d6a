import fc from "fast-check";
import { expect, test } from "vitest";
import { polygonArea } from "../geometry/polygon";
import { completePairs } from "../graph/generators";
import { extentOf, pointInUserUnits } from "../models/counterpart";
import { worstInBody } from "../models/separation";
import { familyCovariance } from "../stats/families";
import { seededUniform } from "../stats/random";
import { finish } from "../task";
import { calibrated, COMPASS, drawn, hand, seeded, setsOf, sizingOf, support, unit } from "../testing/instances";
import { maximise } from "../testing/oracle";
import { distance, dot, largest, multiply, tabulate } from "../vector";
import { handValues } from "./handValues";

const anyInput = fc.oneof(calibrated(), drawn({ least: 2, most: 5 }));
const worst = (set, direction) => dot(direction, set.worstPoint(direction));
const ar1 = (size, rho, extra = {}) => ({
  ...hand(
    tabulate(size, () => 0),
    [],
  ),
  pairs: completePairs(size),
  covariance: tabulate(size, (i) => tabulate(size, (j) => rho ** Math.abs(i - j))),
  calibration: { rule: "normal", p: 0.05 },
  ...extra,
});

test("every set's bounds, projection, membership and worst point agree with each other", () => {
  fc.assert(
    fc.property(anyInput, (input) => {
      const size = input.nominal.length;
      for (const [id, set] of Object.entries(setsOf(input))) {
        const { lower, upper } = set.bounds();
        expect(upper[0], id).toBeCloseTo(worst(set, unit(size, [0, 1])), 6);
        expect(lower[1], id).toBeCloseTo(-worst(set, unit(size, [1, -1])), 6);

        const { polygon, area } = set.project(0, 1);
        const slack = 1e-7 + (id === "ellipsoid" ? 2e-4 * distance(lower, upper) : 0);
        for (const [a, b] of COMPASS) {
          expect(Math.abs(support(polygon, [a, b]) - worst(set, unit(size, [0, a], [1, b]))), id).toBeLessThan(slack);
        }
        expect(Math.abs(area - polygonArea(polygon)), id).toBeLessThan(1e-7 + 3e-4 * area);

        const point = set.worstPoint(input.direction);
        const centre = lower.map((value, i) => (value + upper[i]) / 2);
        const along = (share) => centre.map((value, i) => value + share * (point[i] - value));
        expect(set.contains(along(0.999)), id).toBe(true);
        if (dot(input.direction, point) > dot(input.direction, centre) + 1e-3)
          expect(set.contains(along(1.01)), id).toBe(false);
      }
    }),
    seeded(200),
  );
});

test("every set holds its member, and its body is the same set", () => {
  fc.assert(
    fc.property(anyInput, (input) => {
      for (const [id, set] of Object.entries(setsOf(input))) {
        const { units, mixing, body } = set.counterpart;
        const centre = pointInUserUnits(set.counterpart, extentOf(set.counterpart).centre);
        expect([set.contains(set.member), set.contains(centre)], id).toEqual([true, true]);
        const own = input.direction.map((value, k) => value * units.scale[k]);
        const point = pointInUserUnits(set.counterpart, worstInBody(body, mixing ? multiply(mixing.root(), own) : own));
        expect(dot(input.direction, point), id).toBeCloseTo(worst(set, input.direction), 4);
      }
    }),
    seeded(100),
  );
});

test("every set's slice ends where membership does", () => {
  fc.assert(
    fc.property(anyInput, (input) => {
      for (const [id, set] of Object.entries(setsOf(input))) {
        const { lower, upper } = set.bounds();
        const at = set.worstPoint(input.direction).map((value, i) => 0.4 * value + 0.3 * (lower[i] + upper[i]));
        const { polygon } = set.slice(0, 1, at);
        expect(polygon.length, id).toBeGreaterThan(0);
        const middle = [0, 1].map((axis) => polygon.reduce((sum, point) => sum + point[axis], 0) / polygon.length);
        const towards = (corner, share) =>
          at.map((value, i) => (i < 2 ? middle[i] + share * (corner[i] - middle[i]) : value));
        for (const corner of polygon.filter((_, k) => polygon.length < 20 || k % 30 === 0)) {
          expect(set.contains(towards(corner, 0.99)), id).toBe(true);
          if (distance(corner, middle) > 0.05) expect(set.contains(towards(corner, 1.02)), id).toBe(false);
        }
      }
    }),
    seeded(150),
  );
});

test("the rotated box's slice matches HiGHS, singular or not", () => {
  fc.assert(
    fc.property(calibrated({ least: 3 }), (input) => {
      const { spread, radii } = sizingOf(input);
      const rows = spread.root().map((row, i) => row.map((value) => value * spread.sigma[i] * radii.box));
      const at = multiply(
        rows,
        input.direction.map((value) => value / 4),
      );
      const held = rows
        .slice(2)
        .map((row, k) => ({ terms: [...row.entries()], low: at[k + 2] - 1e-9, high: at[k + 2] + 1e-9 }));
      const { polygon } = setsOf(input).rotatedBox.slice(
        0,
        1,
        at.map((value, i) => value + input.nominal[i]),
      );
      for (const [a, b] of COMPASS.filter((_, k) => k % 3 === 0)) {
        const objective = rows[0].map((value, k) => a * value + b * rows[1][k]);
        const best = maximise(
          objective,
          rows.map(() => [-1, 1]),
          held,
        );
        expect(support(polygon, [a, b]) - a * input.nominal[0] - b * input.nominal[1]).toBeCloseTo(best, 3);
      }
    }),
    seeded(80),
  );
});

test("the budgeted worst case matches HiGHS", () => {
  fc.assert(
    fc.property(drawn(), (input) => {
      const gains = input.direction.map((value, i) => Math.abs(value) * input.radius[i]);
      const spending = { terms: gains.map((_, i) => [i, 1]), high: input.budget };
      const best = maximise(
        gains,
        gains.map(() => [0, 1]),
        [spending],
      );
      expect(worst(setsOf(input).budgeted, input.direction)).toBeCloseTo(dot(input.direction, input.nominal) + best, 7);
    }),
    seeded(100),
  );
});

test("every set's volume matches the share of its bounding box that it contains", () => {
  const random = seededUniform(3);
  for (const [id, set] of Object.entries(setsOf(ar1(4, 0.5, { budget: 1.7 })))) {
    const { lower, upper } = set.bounds();
    const points = tabulate(60_000, () => lower.map((low, i) => low + random() * (upper[i] - low)));
    const share = points.filter((point) => set.contains(point)).length / points.length;
    const sampled = lower.reduce((product, low, i) => product * (upper[i] - low), share);
    expect(Math.abs(Math.exp(finish(set.logVolume()).value) / sampled - 1), id).toBeLessThan(0.04);
  }
});

test("the budgeted volume is the cross-polytope's for Γ ≤ 1, even where that underflows", () => {
  const { budgeted } = setsOf({
    ...hand(
      tabulate(500, () => 0),
      tabulate(500, () => 1),
    ),
    budget: 1,
  });
  const expected = tabulate(500, (k) => Math.log(2 / (k + 1))).reduce((a, b) => a + b);
  expect(finish(budgeted.logVolume()).value).toBeCloseTo(expected, 6);
});

test.each([0.5, 290, 297.25, 300])(
  "of 600 parameters, a budget of %d and the rest of 600 share the box between them",
  (budget) => {
    const box = hand(
      tabulate(600, () => 0),
      tabulate(600, () => 0.5),
    );
    const volume = (each) => Math.exp(finish(setsOf({ ...box, budget: each }).budgeted.logVolume()).value);
    expect(volume(budget) + volume(600 - budget)).toBeCloseTo(1, 9);
  },
);

test("no two worst points lie further apart than the diameter, and some come close", () => {
  const random = seededUniform(4);
  for (const [id, set] of Object.entries(setsOf(ar1(3, -0.6, { budget: 1.5 })))) {
    const directions = tabulate(2000, () => tabulate(3, () => random() - 0.5));
    const widest = largest(
      directions.map((s) => distance(set.worstPoint(s), set.worstPoint(s.map((value) => -value)))),
    );
    expect(widest, id).toBeLessThanOrEqual(set.diameter().value + 1e-9);
    expect(widest, id).toBeGreaterThan(0.99 * set.diameter().value);
  }
});

test("beyond 20 parameters the rotated box's diameter is labelled as lying between bounds", () => {
  const places = tabulate(24, () => ({ x: 0, y: 0 }));
  const covariance = familyCovariance(
    { kind: "factors", factors: 3, share: 0.8, seed: 2 },
    places.map(() => 1),
    places,
  );
  const { rotatedBox } = setsOf(ar1(24, 0, { covariance }));
  const { kind, low, high } = rotatedBox.diameter();
  expect(kind).toBe("bounds");
  expect(high).toBeGreaterThan(low);
  expect(high).toBeGreaterThan(
    distance(rotatedBox.worstPoint(covariance[0]), rotatedBox.worstPoint(covariance[0].map((c) => -c))),
  );
});

test("a constant stays at its mean in every set, and does not hold its neighbours", () => {
  const input = ar1(3, 0, {
    nominal: [1, 5, 2],
    covariance: [
      [4, 0, 1],
      [0, 0, 0],
      [1, 0, 1],
    ],
    calibration: { rule: "chebyshev", p: 0.5 },
  });
  for (const [id, set] of Object.entries(setsOf(input))) {
    expect([set.bounds().lower[1], set.bounds().upper[1]], id).toEqual([5, 5]);
    expect(finish(set.logVolume()).value, id).toBe(-Infinity);
    expect(set.contains([1, 5.1, 2]), id).toBe(false);
  }
  expect(setsOf(input).smooth.bounds().upper).toEqual([5, 5, 4]);
});

test("the inscribed ellipsoid lies inside the hand-set set, touches it, and beats the inscribed ball", () => {
  fc.assert(
    fc.property(
      drawn({ least: 4, most: 4, spread: 1, floor: 3 }),
      calibrated({ least: 4, most: 4 }),
      (graph, { covariance }) => {
        const input = { ...graph, covariance };
        const { inscribed } = sizingOf(input);
        fc.pre(inscribed.radius > 0 && inscribed.radius < Infinity);
        const { ellipsoid } = setsOf(input);
        const slacks = [1, -1].flatMap((sign) => [
          ...input.radius.map((radius, i) => radius + sign * input.nominal[i] - worst(ellipsoid, unit(4, [i, sign]))),
          ...input.pairs.map(
            ({ from, to }, edge) => input.gamma[edge] - worst(ellipsoid, unit(4, [from, sign], [to, -sign])),
          ),
        ]);
        expect(Math.min(...slacks)).toBeCloseTo(0, 7);
        expect(inscribed.failure).toBeLessThanOrEqual(inscribed.ballFailure + 1e-12);
      },
    ),
    seeded(100),
  );
});

test("hand values give the same set exactly when joined parameters share their mean and deviation", () => {
  const sameSet = (input) => {
    const values = handValues(sizingOf(input));
    const [before, after] = [setsOf(input), setsOf({ ...input, ...values, calibration: undefined })];
    const agree = [
      [1, -1, 0],
      [-1, 1, 0],
      [0, 1, -1],
      [1, 1, -2],
    ].every((s) => Math.abs(worst(before.smooth, s) - worst(after.smooth, s)) < 1e-9);
    return [agree, values.obstacle?.differs];
  };
  expect(sameSet(ar1(3, 0.6))).toEqual([true, undefined]);
  expect(sameSet(ar1(3, 0.6, { nominal: [0, 1, 0] }))).toEqual([false, "mean"]);
  expect(
    sameSet(
      ar1(3, 0, {
        covariance: [
          [4, 1, 0],
          [1, 1, 0],
          [0, 0, 1],
        ],
      }),
    ),
  ).toEqual([false, "deviation"]);
});
