import { buildSets } from "../sets/registry";
import { sizeSets, type SetInput } from "../sets/sizing";
import type { SetStyle } from "../sets/types";
import type { Solvers } from "../solvers/load";
import { sampler } from "../stats/sampling";
import { part, type Task } from "../task";
import { largest, tabulate, total } from "../vector";
import { solveRobust, type SolveOptions } from "./solve";
import { playDay, transshipmentProblem, type Transshipment } from "./transshipment";

export const STUDY_RISKS = [0.01, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5];
export const STUDY_DAYS = 10_000;

export interface Instance {
  readonly costs: Transshipment;
  readonly input: SetInput;
}

/** Averages over the instances that are done. */
export interface CostPoint {
  readonly style: SetStyle;
  readonly p: number;
  readonly promised: number;
  readonly mean: number;
  readonly maximum: number;
}

export interface CostStudy {
  readonly points: readonly CostPoint[];
  readonly instances: number;
}

function* studyOne(
  solvers: Solvers,
  { costs, input }: Instance,
  seed: number,
  options: SolveOptions,
): Task<CostPoint[]> {
  const problem = transshipmentProblem(costs, input.nominal.map(String));
  const points: CostPoint[] = [];
  let days: number[][] | undefined;
  for (const [index, p] of STUDY_RISKS.entries()) {
    const { sizing } = sizeSets({ ...input, calibration: { rule: "normal", ...input.calibration, p } });
    if (!sizing?.spread) break;
    days ??= tabulate(STUDY_DAYS, sampler(sizing.nominal, sizing.spread, "normal", seed)).map((day) =>
      day.map((demand) => Math.max(0, demand)),
    );
    // A set without a guarantee does not depend on p.
    const sets = buildSets(sizing).filter(({ set }) => set.guarantee);
    for (const [k, { style, set }] of sets.entries()) {
      const task = solveRobust(solvers, problem, set.counterpart, options);
      const { values, objective = NaN } = yield* part(task, index * sets.length + k, STUDY_RISKS.length * sets.length);
      const paid = values ? days.map((demand) => playDay(costs, values, demand).cost) : [NaN];
      points.push({ style, p, promised: objective, mean: total(paid) / paid.length, maximum: largest(paid) });
    }
  }
  return points;
}

/** Scores each set's plan at each risk p on normal demands that are clipped at 0, the same days for all. */
export function* studyCosts(
  solvers: Solvers,
  instances: readonly Instance[],
  seed: number,
  options: SolveOptions,
  show: (partial: CostStudy) => void,
): Task<CostStudy> {
  let study: CostStudy = { points: [], instances: 0 };
  for (const [done, instance] of instances.entries()) {
    const fresh = yield* part(studyOne(solvers, instance, seed + done, options), done, instances.length);
    const points = fresh.map((point, k) => {
      const averaged = (field: "promised" | "mean" | "maximum"): number =>
        (point[field] + done * (study.points.at(k)?.[field] ?? 0)) / (done + 1);
      return { ...point, promised: averaged("promised"), mean: averaged("mean"), maximum: averaged("maximum") };
    });
    show((study = { points, instances: done + 1 }));
  }
  return study;
}
