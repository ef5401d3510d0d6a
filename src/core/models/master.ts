import { affine, times } from "../solvers/affine";
import { FREE, Program } from "../solvers/program";
import { balancing } from "../solvers/sparse";
import { inequalitiesOf, scaled, type Constraint, type RobustModel, type Uncertain } from "./model";

/** A program with a model's variables and its certain constraints, and the inequalities that it has yet to cover. */
export interface Master {
  readonly program: Program;
  readonly robust: readonly Constraint[];
}

export const OBJECTIVE = "objective";

/** The solvers' tolerances are absolute, so a row in very small or large units is brought near 1. */
function balanceOf({ base, slopes }: Uncertain): number {
  let [coefficient, constant] = [0, 0];
  for (const form of [base, ...slopes.values()]) {
    constant = Math.max(constant, Math.abs(form.constant));
    for (const value of form.terms.values()) coefficient = Math.max(coefficient, Math.abs(value));
  }
  // A large row keeps its units: next to a big M, the other coefficients would fall below the tolerances.
  const size = coefficient || constant;
  return size < 1 || size > 1e9 ? balancing(size) : 1;
}

export function startMaster({ variables, sense, objective, constraints }: RobustModel): Master {
  const program = new Program();
  const robust: Constraint[] = [];
  for (const variable of variables) program.addColumn(variable);
  program.objective = times(objective.base, sense);
  if (objective.slopes.size > 0) {
    const balance = balanceOf(objective);
    const worst = program.addColumn({ ...FREE, name: "worst_objective" });
    const body = scaled(objective, sense * balance);
    body.base.terms.set(worst, -1);
    program.objective = affine(0, [[worst, 1 / balance]]);
    robust.push({ name: OBJECTIVE, body, relation: "<=" });
  }
  for (const constraint of constraints) {
    const balance = balanceOf(constraint.body);
    const body = balance === 1 ? constraint.body : scaled(constraint.body, balance);
    if (body.slopes.size > 0) robust.push(...inequalitiesOf({ ...constraint, body }));
    else program.addRow(body.base, constraint.relation, constraint.name);
  }
  return { program, robust };
}
