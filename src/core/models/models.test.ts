import fc from "fast-check";
import { expect, test, vi } from "vitest";
import * as conic from "../solvers/conic";
import { instantly } from "../task";
import { calibrated, seeded, setsOf, sizingOf } from "../testing/instances";
import { drawnModel, smallModel, solveAtPoints, verticesOf } from "../testing/modelOracle";
import { solve, WAYS } from "../testing/solving";
import { dot, tabulate } from "../vector";

function expectSame(found, wanted, tolerance = 1e-6) {
  expect(found.status).toBe(wanted.status);
  if (wanted.status === "optimal")
    expect(Math.abs(found.objective - wanted.objective)).toBeLessThan(tolerance * (1 + Math.abs(wanted.objective)));
}

test.each([false, true])("every method matches the model written out at all vertices (integers: %s)", (integers) => {
  const statuses = new Set();
  fc.assert(
    fc.property(drawnModel({ integers }), ([input, rows]) => {
      const { smooth } = setsOf(input);
      fc.pre(smooth !== undefined);
      const wanted = solveAtPoints(rows, verticesOf(input));
      statuses.add(wanted.status);
      for (const way of WAYS) expectSame(solve(rows, smooth, way), wanted);
    }),
    seeded(integers ? 120 : 400),
  );
  expect(statuses.size).toBe(3);
});

const grid = (size, levels) =>
  size === 0 ? [[]] : grid(size - 1, levels).flatMap((rest) => levels.map((level) => [level, ...rest]));

test("the box and the budgeted set match the model written out at their vertices", () => {
  fc.assert(
    fc.property(drawnModel(), ([input, rows]) => {
      const sets = setsOf(input);
      const part = input.budget % 1;
      const points = grid(input.nominal.length, [...new Set([-1, -part, 0, part, 1])]);
      const place = (z) => z.map((value, i) => input.nominal[i] + value * input.radius[i]);
      expectSame(solve(rows, sets.box), solveAtPoints(rows, grid(input.nominal.length, [-1, 1]).map(place)));
      const affordable = points.filter((z) => z.reduce((sum, value) => sum + Math.abs(value), 0) <= input.budget);
      expectSame(solve(rows, sets.budgeted), solveAtPoints(rows, affordable.map(place)));
    }),
    seeded(100),
  );
});

const calibratedModel = (options) =>
  calibrated({ most: 3 }).chain((input) => {
    const calm = {
      ...input,
      nominal: input.nominal.map((value) => value / 5),
      covariance: input.covariance.map((row) => row.map((value) => value / 100)),
    };
    return fc.tuple(fc.constant(calm), smallModel(input.nominal.length, options));
  });

test("the rotated box matches the model written out at its corners, also where the covariance is singular", () => {
  fc.assert(
    fc.property(calibratedModel(), ([input, rows]) => {
      const { spread, radii } = sizingOf(input);
      const corners = grid(input.nominal.length, [-1, 1]).map((u) =>
        input.nominal.map((mean, i) => mean + radii.box * spread.sigma[i] * dot(spread.root()[i], u)),
      );
      expectSame(solve(rows, setsOf(input).rotatedBox), solveAtPoints(rows, corners));
    }),
    seeded(100),
  );
});

/** Cone solvers that never reach their accuracy leave the ellipsoid to outer approximation. */
function solveWithoutCones(rows, set) {
  const failing = vi.spyOn(conic, "solveConic").mockImplementation(() => instantly(undefined));
  try {
    return solve(rows, set);
  } finally {
    failing.mockRestore();
  }
}

test("the cone program and outer approximation agree on the ellipsoid", () => {
  const methods = new Set();
  fc.assert(
    fc.property(calibratedModel(), ([input, rows]) => {
      const { ellipsoid } = setsOf(input);
      const [cone, outer] = [solve(rows, ellipsoid), solveWithoutCones(rows, ellipsoid)];
      methods.add(cone.method).add(outer.method);
      expectSame(cone, outer, 1e-5);
    }),
    seeded(200),
  );
  expect([...methods]).toEqual(expect.arrayContaining(["cone", "outer"]));
});

test("with integers, the ellipsoid's optimum is that of enumeration", () => {
  fc.assert(
    fc.property(calibratedModel(), ([input, drawnRows]) => {
      const rows = { ...drawnRows, variables: drawnRows.variables.map(() => ({ lower: 0, integer: true })) };
      const { ellipsoid } = sizingOf(input).radii;
      const worst = (body, x, sign = 1) => {
        const [base, ...gradient] = body.map((row) => sign * dot(row, [1, ...x]));
        const variance = dot(
          gradient,
          input.covariance.map((row) => dot(row, gradient)),
        );
        return base + dot(gradient, input.nominal) + ellipsoid * Math.sqrt(Math.max(0, variance));
      };
      const values = grid(
        rows.variables.length,
        tabulate(21, (k) => k),
      )
        .filter((x) => rows.rows.every((body) => worst(body, x) <= 1e-7))
        .map((x) => worst(rows.objective, x, rows.sense));
      const wanted =
        values.length > 0
          ? { status: "optimal", objective: rows.sense * Math.min(...values) }
          : { status: "infeasible" };
      expectSame(solve(rows, setsOf(input).ellipsoid), wanted);
    }),
    seeded(40),
  );
});
