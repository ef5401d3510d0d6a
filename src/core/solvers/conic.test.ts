import { expect, test, vi } from "vitest";
import { seededUniform } from "../stats/random";
import { finish } from "../task";
import { solvers } from "../testing/solving";
import { norm, tabulate } from "../vector";
import { affine, times, valueAt } from "./affine";
import * as interiorPoint from "./cones/interiorPoint";
import { withSharedCones } from "./cones/sharedCones";
import { solveBySplitting } from "./cones/splitting";
import { solveConic } from "./conic";
import { dualBound } from "./dualBound";
import * as structure from "./ldl/structure";
import { FREE, NONNEGATIVE, Program } from "./program";

const solve = (program, watch) => finish(interiorPoint.solveByInteriorPoint(program, 1e-11, Infinity, watch));

const KINDS = [FREE, NONNEGATIVE, { lower: -3, upper: 5 }, { lower: -Infinity, upper: 2 }, { lower: 1, upper: 1 }];

/** With equations, fixed and unused columns, empty forms, cones of one form, and cones that differ only by a factor. */
function randomProgram(seed) {
  const [random, program] = [seededUniform(seed), new Program()];
  const [below, signed] = [(count) => Math.floor(count * random()), () => 2 * random() - 1];
  const columns = tabulate(1 + below(10), () => program.addColumn(KINDS[below(KINDS.length)]));
  const form = (constant) =>
    affine(
      constant,
      columns.filter(() => random() < 0.6).map((column) => [column, signed()]),
    );
  program.objective = form(signed());
  tabulate(below(columns.length), () => program.addRow(form(signed() - 0.5), random() < 0.2 ? "=" : "<="));
  for (let count = 1 + below(3); count > 0; count--) {
    const tail = tabulate(below(6), () => form(signed()));
    for (const factor of [1, -1, 0.25].slice(0, 1 + below(3)))
      program.cones.push([form(2 + signed()), ...tail.map((each) => times(each, factor))]);
  }
  return program;
}

/** The largest direction · x on the ball of this radius. */
function overBall(direction, radius) {
  const program = new Program();
  const columns = direction.map(() => program.addColumn(FREE));
  program.objective = times(affine(0, direction.entries()), -1);
  program.cones.push([affine(radius), ...columns.map((column) => affine(0, [[column, 1]]))]);
  return program;
}

test("the interior-point method agrees with SCS, and its multipliers prove each optimum", () => {
  const seen = { optimal: 0, infeasible: 0, unbounded: 0, shared: 0 };
  for (let seed = 1; seed <= 300; seed++) {
    const program = randomProgram(seed);
    const [found, wanted] = [solve(program), solveBySplitting(solvers.scs, program, 1e-9)];
    if (!found) {
      // Equations that contradict each other make the Newton system singular, and that verdict is left to SCS.
      expect(finish(solveConic(solvers.scs, program, 1e-9)).status).not.toBe("optimal");
      continue;
    }
    seen[found.status]++;
    if (wanted) expect(found.status === "optimal").toBe(wanted.status === "optimal");
    if (found.status === "infeasible" || wanted?.status === "infeasible") {
      const feasibility = Object.assign(program.copy(), { objective: affine() });
      expect(solveBySplitting(solvers.scs, feasibility, 1e-9)?.status).not.toBe("optimal");
    }
    if (found.status !== "optimal") continue;
    if (withSharedCones(program).program.cones.length < program.cones.length) seen.shared++;
    const { objective, values, duals } = found;
    expect(values).toHaveLength(program.columns.length);
    for (const [limit, ...forms] of program.cones)
      expect(norm(forms.map((form) => valueAt(form, values)))).toBeLessThan(valueAt(limit, values) + 1e-7);
    const bound = dualBound(program, values, duals);
    expect(bound.error).toBeLessThan(1e-7);
    for (const value of [bound.value, wanted?.objective ?? objective])
      expect(Math.abs(value - objective)).toBeLessThan(1e-7 * (1 + Math.abs(objective)));
  }
  expect(Math.min(seen.optimal, seen.infeasible, seen.unbounded, seen.shared)).toBeGreaterThan(5);
});

test.each([1e-9, 1, 1e9])("the worst point of a ball of radius %d has seven digits", (radius) => {
  const { objective, values } = solve(overBall([3, 0, -4], radius));
  expect(objective / radius).toBeCloseTo(-5, 9);
  expect(values.map((value) => value / radius)).toEqual([0.6, 0, -0.8].map((value) => expect.closeTo(value, 7)));
});

test("a ball of radius 0 is a point, one of negative radius is empty, and a column outside it is unbounded", () => {
  expect(solve(overBall([1, 2], 0)).objective).toBeCloseTo(0, 8);
  expect(solve(overBall([1, 2], -1)).status).toBe("infeasible");
  const open = overBall([1, 2], 1);
  open.objective.terms.set(open.addColumn(NONNEGATIVE), -1);
  expect(solve(open).status).toBe("unbounded");
});

test("cones that differ in one constant are not shared", () => {
  const program = overBall([1, 1], 1);
  program.cones.push(program.cones[0].with(1, affine(1, [[0, 1]])));
  expect(solve(program).objective).toBeCloseTo(1 - Math.SQRT2, 8);
});

test("a program with other numbers in the same places is not analysed again", () => {
  const analyse = vi.spyOn(structure, "analyse");
  const direction = tabulate(49, () => 1);
  for (const radius of [1, 2, 3]) expect(solve(overBall(direction, radius)).objective).toBeCloseTo(-7 * radius, 8);
  expect(analyse).toHaveBeenCalledTimes(1);
  analyse.mockRestore();
});

test("a watch that throws ends the solve", () => {
  let calls = 0;
  const watch = () => {
    if (++calls === 2) throw new Error("Stopped");
  };
  expect(() => solve(overBall([3, 4], 1), watch)).toThrow("Stopped");
});

test("SCS takes over where a factorisation is too much work", () => {
  const { solveByInteriorPoint } = interiorPoint;
  const frugal = vi
    .spyOn(interiorPoint, "solveByInteriorPoint")
    .mockImplementation((program, accuracy) => solveByInteriorPoint(program, accuracy, 1));
  const scs = { ...solvers.scs, solve: vi.fn(solvers.scs.solve) };
  expect(finish(solveConic(scs, overBall([3, 4], 1), 1e-9)).objective).toBeCloseTo(-5, 7);
  expect(scs.solve).toHaveBeenCalledTimes(1);
  frugal.mockRestore();
});
