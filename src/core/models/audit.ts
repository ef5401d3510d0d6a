import type { Measure } from "../measure";
import type { UncertaintySet } from "../sets/types";
import { affine, valueAt } from "../solvers/affine";
import { proportion } from "../stats/intervals";
import type { Task } from "../task";
import { ROUNDOFF } from "../tolerance";
import type { Vector } from "../vector";
import { OBJECTIVE } from "./master";
import { accumulate, gradientAt, inequalitiesOf, magnitudeAt, scaled, uncertain, type RobustModel } from "./model";

/** One inequality under a solution. */
export interface RowAudit {
  readonly name: string;
  readonly isObjective: boolean;
  /** The slack at its worst point. Less than the solver's accuracy counts as 0. */
  readonly slack: number;
  /** The parameters that it has, and their values at that point. */
  readonly nodes: readonly number[];
  readonly worst: Vector;
  /** The share of samples that break it. */
  readonly broken?: number;
}

export interface Audit {
  readonly rows: readonly RowAudit[];
  /** The share of samples that violate a constraint, or whose objective is worse than the robust optimum. */
  readonly broken?: Measure;
}

/** Checks a solution against the set itself, and against samples. */
export function* audit(
  model: RobustModel,
  { values: x, objective, tolerances }: { values: Vector; objective: number; tolerances: Vector },
  set: Pick<UncertaintySet, "worstPoint">,
  size: number,
  samples: readonly Vector[],
): Task<Audit> {
  const promise = scaled(accumulate(uncertain(affine(-objective)), model.objective), model.sense);
  const goal = { name: OBJECTIVE, body: promise, tolerance: tolerances[model.constraints.length] };
  const all = [
    ...(promise.slopes.size > 0 ? [goal] : []),
    ...model.constraints.flatMap((each, k) =>
      (each.body.slopes.size > 0 ? inequalitiesOf(each) : [each]).map((row) => ({ ...row, tolerance: tolerances[k] })),
    ),
  ];
  const failed = new Uint8Array(samples.length);
  const rows: RowAudit[] = [];
  for (const row of all) {
    const nodes = [...row.body.slopes.keys()].sort((a, b) => a - b);
    const [base, gradient] = [valueAt(row.body.base, x), gradientAt(row.body, x, size)];
    const moving = nodes.filter((node) => gradient[node] !== 0);
    const valueOf = (point: Vector): number => {
      let sum = base;
      for (const node of moving) sum += gradient[node] * point[node];
      return sum;
    };
    const point = nodes.length > 0 ? set.worstPoint(gradient) : [];
    const [slack, noise] = [-valueOf(point), row.tolerance + ROUNDOFF * magnitudeAt(row.body, x, point)];
    let count = 0;
    for (let k = 0; k < samples.length && nodes.length > 0; k++)
      if (valueOf(samples[k]) > noise) count += failed[k] = 1;
    rows.push({
      name: row.name,
      isObjective: row === goal,
      slack: Math.abs(slack) <= noise ? 0 : slack,
      nodes,
      worst: nodes.map((node) => point[node]),
      broken: samples.length > 0 && nodes.length > 0 ? count / samples.length : undefined,
    });
    yield rows.length / all.length;
  }
  const broken =
    samples.length > 0
      ? proportion(
          failed.reduce((sum, each) => sum + each, 0),
          samples.length,
        )
      : undefined;
  return { rows, broken };
}
