import type { Body } from "../sets/body";
import { sizeAt, valueAt } from "../solvers/affine";
import { NumericalError, type Answer } from "../solvers/program";
import type { Task } from "../task";
import { largest, type Vector } from "../vector";
import { extentOf, type Counterpart } from "./counterpart";
import { atPoint } from "./model";
import type { Entry, MasterProblem } from "./rounds";
import { separatorsOf } from "./separation";

/** The least violation for which a cut is added, relative to the size of its terms. */
const LEAST_VIOLATION = 1e-9;

/** The same for a ray under a curved set. Rays only converge there, and further cuts would be too nearly parallel. */
const LEAST_RAY_VIOLATION = 1e-6;

function isCurved(body: Body): boolean {
  switch (body.kind) {
    case "intersection":
      return body.ball !== undefined;
    case "ball":
      return true;
    case "cube":
    case "budget":
    case "graph":
    case "polyhedron":
      return false;
  }
}

const same = (a: ArrayLike<number>, b?: ArrayLike<number>): boolean =>
  a.length === b?.length && Array.from(a).every((value, k) => Math.abs(value - b[k]) <= 1e-13 * Math.abs(value));

/**
 * Kelley's cutting-plane method (1960), as Mutapcic and Boyd (2009) apply it to robust constraints: the master requires
 * each inequality only at the points that separation has found so far. It starts from a member of the set. On a curved
 * set this is outer approximation.
 */
export function* solveByCuttingPlanes(master: MasterProblem, counterpart: Counterpart): Task<Answer> {
  const { program, robust } = master;
  const size = counterpart.units.scale.length;
  const separators = separatorsOf(
    counterpart,
    robust.map(({ body }) => body),
  );
  const seen = robust.map(() => new Set<string>());
  const member = extentOf(counterpart).centre;
  const nodes = robust.map(({ body }) => [...body.slopes.keys()]);
  const keyOf = (row: number, point: Vector): string => nodes[row].map((node) => point[node].toPrecision(11)).join();
  const worstFor = (row: number, rates: Vector): Vector => {
    const direction = new Array<number>(size).fill(0);
    nodes[row].forEach((node, k) => (direction[node] = rates[k] ?? 0));
    return separators[row](direction);
  };
  const first = master.recalled.length > 0 ? master.recalled : robust.map((_, row): Entry => ({ row }));
  // The set may have changed since a cut was found, so its point is found anew.
  let entered = first.map(({ row, rates }): Entry => {
    const point = rates ? worstFor(row, rates) : member;
    if (rates) seen[row].add(keyOf(row, point));
    program.addRow(
      atPoint(robust[row].body, (node) => point[node]),
      "<=",
      robust[row].name,
    );
    return { row, point, rates };
  });

  /** Separation: adds the cuts that a solution violates, or with a weight of 0 a ray. Says whether there were any. */
  const cut = (x: ArrayLike<number>, weight: 0 | 1): boolean => {
    const least = weight === 0 && isCurved(counterpart.body) ? LEAST_RAY_VIOLATION : LEAST_VIOLATION;
    entered = robust.flatMap(({ name, body }, row) => {
      const rates = [...body.slopes.values()].map((slope) => valueAt(slope, x, weight));
      const point = worstFor(row, rates);
      const form = atPoint(body, (node) => point[node]);
      if (valueAt(form, x, weight) <= least * sizeAt(form, x, weight)) return [];
      // A cut that the master already has can be violated only within the solver's tolerance.
      const key = keyOf(row, point);
      if (seen[row].has(key)) return [];
      seen[row].add(key);
      program.addRow(form, "<=", name);
      return [{ row, point, rates }];
    });
    return entered.length > 0;
  };

  const solver = master.open();
  let rounds = 0;
  let seeksOptimum = true;

  /** Solves and cuts the LP relaxation until no cut is violated. It is unbounded only if no member cuts off its ray. */
  function* solveRelaxation(isBound: boolean): Task<Answer> {
    solver.requireIntegers(false);
    for (let last: ArrayLike<number> | undefined; ; yield ++rounds / (rounds + 30)) {
      const answer = master.solve(solver, entered, isBound && seeksOptimum);
      entered = [];
      if (answer.status === "infeasible") return answer;
      const x = answer.status === "optimal" ? answer.values : unboundedRay();
      if (same(x, last) || !cut(x, answer.status === "optimal" ? 1 : 0)) return answer;
      last = x;
    }
  }

  function unboundedRay(): number[] {
    const ray = Array.from(solver.primalRay() ?? []);
    const length = largest(ray.map(Math.abs), 0);
    if (length > 0) return ray.map((value) => value / length);
    // HiGHS gives no ray where a variable that improves the objective stands in no row.
    const used = new Set(program.entries.column);
    const [column, cost] =
      [...program.objective.terms].find(
        ([k, value]) => !used.has(k) && !Number.isFinite(program.columns[k][value < 0 ? "upper" : "lower"]),
      ) ?? [];
    if (cost === undefined) throw new NumericalError("HiGHS found the master unbounded but gave no ray.");
    return program.columns.map((_, k) => (k === column ? -Math.sign(cost) : 0));
  }

  function* optimise(): Task<Answer> {
    const relaxed = yield* solveRelaxation(true);
    if (relaxed.status !== "optimal" || !solver.hasIntegers) return relaxed;
    for (let last: ArrayLike<number> | undefined; ;) {
      solver.requireIntegers(true);
      const answer = master.solve(solver, entered, seeksOptimum);
      if (answer.status !== "optimal" || same(answer.values, last) || !cut(answer.values, 1)) return answer;
      last = answer.values;
      // With the integers fixed, cheap LPs collect all the cuts that this choice needs, so the MIP values it rightly
      // next time.
      solver.fixIntegers(Array.from(answer.values, Math.round));
      yield* solveRelaxation(false);
      solver.fixIntegers();
      yield ++rounds / (rounds + 30);
    }
  }

  const answer = yield* optimise();
  if (answer.status !== "unbounded") return answer;
  // An unbounded ray makes the model unbounded only if it is feasible.
  seeksOptimum = false;
  solver.scaleObjective(0);
  const feasibility = yield* optimise();
  return feasibility.status === "optimal" ? answer : feasibility;
}
