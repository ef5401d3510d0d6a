import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { onGrid } from "../graph/layout";
import { finish } from "../task";
import { calibrated, seeded, setsOf } from "../testing/instances";
import { dot, tabulate, total } from "../vector";
import { LEAST_P } from "./calibration";
import { familyCovariance } from "./families";
import { proportion } from "./intervals";
import { nearestValid } from "./nearestValid";
import { radiiOf } from "./rules";
import { sampler } from "./sampling";
import { analyseCovariance, isFault } from "./spread";

describe("rules", () => {
  /** The upper tail of χ² with even degrees of freedom is a Poisson sum. */
  const chiTail = (x, degrees) => {
    let log = -x / 2;
    return total(tabulate(degrees / 2, (k) => Math.exp((log += k === 0 ? 0 : Math.log(x / 2 / k)))));
  };
  /** Laplace's continued fraction. */
  const normalTail = (z) =>
    Math.exp((-z * z) / 2) /
    Math.sqrt(2 * Math.PI) /
    tabulate(400, (k) => 400 - k).reduce((rest, k) => z + k / rest, z);

  test.each([LEAST_P, 0.001, 0.3, 0.99])("χ has the tail p = %d at small and large ranks", (p) => {
    for (const rank of [2, 6, 30, 1000]) {
      const { ellipsoid } = radiiOf({ rule: "chi-square", p }, { parameters: rank, edges: 0, rank });
      expect(chiTail(ellipsoid ** 2, rank) / p).toBeCloseTo(1, 5);
    }
  });

  test("the union bound is accurate at the least p and the most edges", () => {
    const { smooth } = radiiOf({ rule: "union", p: LEAST_P }, { parameters: 1000, edges: 499_500, rank: 1000 });
    expect((normalTail(smooth) * 2 * 500_500) / LEAST_P).toBeCloseTo(1, 3);
  });

  test("on a triangle χ drops below Z at p = 0.236, not at the paper's 0.26", () => {
    const counts = { parameters: 3, edges: 3, rank: 3 };
    const lead = (p) =>
      radiiOf({ rule: "chi-square", p }, counts).smooth - radiiOf({ rule: "union", p }, counts).smooth;
    expect(lead(0.235)).toBeGreaterThan(0);
    expect(lead(0.237)).toBeLessThan(0);
  });

  test("sets keep their promise of membership on samples", () => {
    fc.assert(
      fc.property(calibrated({ most: 4 }), (input) => {
        for (const set of Object.values(setsOf(input)).filter((each) => each.guarantee?.event === "membership")) {
          const distribution = set.guarantee.distribution === "any" ? "heavy" : "normal";
          const samples = tabulate(1000, sampler(input.nominal, analyseCovariance(input.covariance), distribution, 1));
          const { p } = input.calibration;
          const missed = samples.filter((sample) => !set.contains(sample)).length / 1000;
          expect(missed).toBeLessThan(p + 4 * Math.sqrt((p * (1 - p)) / 1000));
        }
      }),
      seeded(25),
    );
  });
});

describe("samples", () => {
  const covariance = [
    [4, -1.2],
    [-1.2, 1],
  ];
  const draw = (distribution, seed, count) =>
    tabulate(count, sampler([10, 0], analyseCovariance(covariance), distribution, seed));

  test.each(["normal", "heavy"])("%s ones have the given mean and covariance", (distribution) => {
    const samples = draw(distribution, 1, 200_000);
    const [x, y] = [samples.map((sample) => sample[0] - 10), samples.map((sample) => sample[1])];
    expect(total(x) / x.length).toBeCloseTo(0, 1);
    expect(dot(x, x) / x.length / 4).toBeCloseTo(1, 1);
    expect(dot(x, y) / x.length / -1.2).toBeCloseTo(1, 1);
  });

  test("heavy ones pass 4σ as often as Student's t with 4 degrees does", () => {
    const share = draw("heavy", 2, 100_000).filter(([, y]) => Math.abs(y) > 4).length / 100_000;
    expect(share).toBeCloseTo(0.00481, 3);
  });

  test("a seed fixes them", () => {
    expect(draw("normal", 5, 3)).toEqual(draw("normal", 5, 3));
    expect(draw("normal", 5, 3)).not.toEqual(draw("normal", 6, 3));
  });

  test("a share of all the trials still has an interval", () => {
    expect(proportion(100, 100).low).toBeCloseTo(0.963, 3);
  });
});

describe("faulty matrices", () => {
  test.each([
    [
      "negative-variance",
      [
        [1, 0],
        [0, -1],
      ],
    ],
    [
      "asymmetric",
      [
        [1, 0.5],
        [0.4, 1],
      ],
    ],
    [
      "beyond-one",
      [
        [1, 2],
        [2, 1],
      ],
    ],
    [
      "beyond-one",
      [
        [0, 0.1],
        [0.1, 1],
      ],
    ],
    [
      "indefinite",
      [
        [1, 0.9, -0.9],
        [0.9, 1, 0.9],
        [-0.9, 0.9, 1],
      ],
    ],
  ])("%s is found and repaired", (kind, matrix) => {
    expect(analyseCovariance(matrix).kind).toBe(kind);
    expect(isFault(analyseCovariance(finish(nearestValid(matrix))))).toBe(false);
  });

  test("the repair of Higham's example is his nearest correlation matrix, in the parameters' own units", () => {
    const repaired = finish(
      nearestValid([
        [4, 2, 0],
        [2, 1, 1],
        [0, 1, 1],
      ]),
    );
    expect(repaired.map((row, i) => row[i])).toEqual([4, 1, 1]);
    expect(repaired[0][1] / 2).toBeCloseTo(0.7607, 4);
    expect(repaired[0][2] / 2).toBeCloseTo(0.1573, 4);
  });

  test("any square matrix is repaired", () => {
    const entry = fc.integer({ min: -5, max: 9 });
    const matrix = fc.array(fc.array(entry, { minLength: 5, maxLength: 5 }), { minLength: 5, maxLength: 5 });
    fc.assert(
      fc.property(matrix, (each) => !isFault(analyseCovariance(finish(nearestValid(each))))),
      seeded(100),
    );
  });
});

test.each([
  [{ kind: "ar1", rho: -1 }, 1],
  [{ kind: "ar1", rho: 0.99 }, 30],
  [{ kind: "equal", rho: 1 }, 1],
  [{ kind: "equal", rho: -0.9 }, 29],
  [{ kind: "kernel", length: 10_000 }, 30],
  [{ kind: "factors", factors: 3, share: 1, seed: 1 }, 3],
])("the family %o is valid at its extreme, with rank %d", (family, rank) => {
  expect(
    analyseCovariance(
      familyCovariance(
        family,
        tabulate(30, (i) => 1 + i),
        onGrid(30, 6),
      ),
    ).rank,
  ).toBe(rank);
});
