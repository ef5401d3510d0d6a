import { isSmall } from "@/core/models/attempt";
import { NOMINAL } from "@/core/sets/nominal";
import type { Task } from "@/core/task";
import { total } from "@/core/vector";
import { viewOf } from "@/scenario/edits/view";
import type { Scenario } from "@/scenario/schema";
import { settingOf } from "./setting";
import { prepareModel } from "./typedModel";

/** They take about as long as the rest. A set stays with its worker, which keeps what makes its next solve quicker. */
const SECOND_HALF = ["ellipsoid", "rotatedBox", "budgeted"];

/** Variables and slopes. A larger model's programs take hundreds of megabytes each, so they are solved one at a time. */
const LARGEST_SHARED = 30_000;

/** The ids of the shown sets, for each of two workers. The second gets none of a model that is too quick or too large. */
export function* splitSets(scenario: Scenario): Task<readonly [readonly string[], readonly string[]]> {
  yield* prepareModel(scenario);
  const { problem, sets } = settingOf(scenario);
  const { variables, constraints } = problem.model;
  const size = variables.length + total(constraints.map(({ body }) => body.slopes.size));
  const { hidden = [] } = viewOf(scenario);
  const shown = [NOMINAL.id, ...sets.map(({ style }) => style.id).filter((id) => !hidden.includes(id))];
  const second = size > LARGEST_SHARED || isSmall(problem.model) ? [] : shown.filter((id) => SECOND_HALF.includes(id));
  return [shown.filter((id) => !second.includes(id)), second];
}
