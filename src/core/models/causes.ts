import { affine, type Affine } from "../solvers/affine";
import type { Solvers } from "../solvers/load";
import type { Task } from "../task";
import type { Counterpart } from "./counterpart";
import { uncertain, type RobustModel, type Uncertain } from "./model";
import { problemOf } from "./problem";
import { solveRobust } from "./solve";

/** Each constraint costs a solve. */
const MOST_CONSTRAINTS = 40;

/** Constraints that cannot hold together, none of which can be spared. Nothing for a large model. */
export function* conflictIn(solvers: Solvers, model: RobustModel, counterpart: Counterpart): Task<string[]> {
  if (model.constraints.length > MOST_CONSTRAINTS) return [];
  let kept = model.constraints;
  for (const constraint of model.constraints) {
    const constraints = kept.filter((each) => each !== constraint);
    const { status } = yield* solveRobust(
      solvers,
      problemOf({ ...model, objective: uncertain(), constraints }),
      counterpart,
    );
    if (status === "infeasible") kept = constraints;
  }
  return kept.map(({ name }) => name);
}

const linear = ({ terms }: Affine): Affine => affine(0, terms);

function withoutConstants({ base, slopes }: Uncertain): Uncertain {
  const varying = [...slopes].filter(([, { terms }]) => terms.size > 0);
  return uncertain(
    linear(base),
    varying.map(([node, slope]) => [node, linear(slope)]),
  );
}

/** The variables that move along a ray on which an unbounded model's objective improves for ever. */
export function* escapeFrom(solvers: Solvers, model: RobustModel, counterpart: Counterpart): Task<string[]> {
  const rays: RobustModel = {
    sense: model.sense,
    variables: model.variables.map(({ name, lower, upper }) => ({
      name,
      lower: lower > -Infinity ? 0 : -1,
      upper: upper < Infinity ? 0 : 1,
    })),
    objective: withoutConstants(model.objective),
    constraints: model.constraints.map((each) => ({ ...each, body: withoutConstants(each.body) })),
  };
  const { values = [] } = yield* solveRobust(solvers, problemOf(rays), counterpart);
  return model.variables.filter((_, k) => Math.abs(values[k]) > 1e-6).map(({ name }) => name);
}
