import type { Scs } from "scs-solver/dist/scs.mjs";
import { addTo, affine, times, type Affine } from "../solvers/affine";
import { solveConic } from "../solvers/conic";
import { NONNEGATIVE, NumericalError, type Answer, type Program } from "../solvers/program";
import type { Task } from "../task";
import { largest, norm } from "../vector";
import type { MasterProblem } from "./rounds";

const CONE_ACCURACY = 1e-8;

/** A multiplier below this share of the largest is the cone solver's noise. */
const NOISE = 1e-9;

/** Widens every cone by as little as will make the program feasible. Its duals are a Farkas certificate. */
function phaseOne(program: Program): Program {
  const widened = program.copy();
  const width = affine(0, [[widened.addColumn(NONNEGATIVE), 1]]);
  const cones = program.cones.map(([limit, ...forms]) => [addTo(times(limit, 1), width), ...forms]);
  return Object.assign(widened, { objective: width, cones });
}

/** The first form of a cone is at least any combination of the others whose weights have a length of at most 1. */
function addCut(program: Program, [limit, ...forms]: readonly Affine[], weights: readonly number[]): void {
  const cut = addTo(affine(), limit, -1);
  weights.forEach((weight, k) => Math.abs(weight) > NOISE && addTo(cut, forms[k], weight));
  program.addRow(cut);
}

/**
 * Outer approximation for a cone program with integers (Duran and Grossmann, 1986), with cuts from conic duals (Lubin,
 * Yamangil, Bent and Vielma, 2016). Each choice of the integers is completed by the cone solver, and one cut for each
 * cone then gives the master that choice's true value. Cuts at the master's own solutions would take hundreds of rounds
 * to do so for decision rules. The answer is a bound and a choice of the integers, for the caller to complete and check.
 */
export function* solveByConicCuts(master: MasterProblem, scs: Scs): Task<Answer> {
  const { program } = master;
  const [conic, { cones }] = [program.copy(), program];
  const integers = program.columns.flatMap(({ integer }, column) => (integer ? [column] : []));

  function* cutFromDuals(): Task<void> {
    const answer = yield* solveConic(scs, conic, CONE_ACCURACY);
    const certified = answer?.status === "infeasible" ? yield* solveConic(scs, phaseOne(conic), CONE_ACCURACY) : answer;
    const duals = Array.from(certified?.duals ?? []).slice(conic.rowCount);
    const least = NOISE * largest(duals, 0);
    for (const cone of cones) {
      const [first = 0, ...rest] = duals.splice(0, cone.length);
      const length = Math.max(first, norm(rest));
      if (length > least)
        addCut(
          program,
          cone,
          rest.map((value) => -value / length),
        );
    }
  }

  // The cube around each ball keeps the master from exploiting round-off in the duals.
  for (const [limit, ...forms] of cones) {
    if (forms.length === 0) addCut(program, [limit], []);
    for (const form of forms) for (const sign of [1, -1]) addCut(program, [limit, form], [sign]);
  }
  yield* cutFromDuals();
  const solver = master.open();
  for (const tried = new Set<string>(); ; yield tried.size / (tried.size + 10)) {
    const answer = master.solve(solver, []);
    if (answer.status === "infeasible") return answer;
    if (answer.status === "unbounded") throw new NumericalError("The cuts do not bound the master.");
    const choice = integers.map((column) => Math.round(answer.values[column]));
    if (tried.has(choice.join())) return answer;
    tried.add(choice.join());
    integers.forEach((column, k) => (conic.columns[column] = { lower: choice[k], upper: choice[k] }));
    yield* cutFromDuals();
  }
}
