import type { Point, Polygon } from "@/core/geometry/polygon";
import { memoizeLast } from "@/core/memoize";
import { isUncertainEquation } from "@/core/models/absorbing";
import { audit, type Audit } from "@/core/models/audit";
import { findIIS } from "@/core/models/iis";
import { atPoint, gradientAt, type Variable } from "@/core/models/model";
import { decisionsOf } from "@/core/models/problem";
import { feasibleRegion, windowOn, type Window } from "@/core/models/region";
import type { Round } from "@/core/models/rounds";
import type { Rules } from "@/core/models/rulePlan";
import { solveRobust, type Solution, type SolveOptions } from "@/core/models/solve";
import { UnverifiedError } from "@/core/models/verifiedSolve";
import { memories } from "@/core/models/warmStart";
import { NOMINAL } from "@/core/sets/nominal";
import type { SetStyle, UncertaintySet } from "@/core/sets/types";
import type { Solvers } from "@/core/solvers/load";
import { SolverError } from "@/core/solvers/program";
import { sampler } from "@/core/stats/sampling";
import { onePoint } from "@/core/study/plans";
import { part } from "@/core/task";
import type { Show, Task } from "@/core/task";
import { tabulate, type Vector } from "@/core/vector";
import { viewOf } from "@/scenario/edits/view";
import { shownProblem } from "@/scenario/models/kinds";
import type { Scenario } from "@/scenario/schema";
import { namesOf } from "@/scenario/structure";
import { affordableSamples } from "../sets/cloud";
import { adaptedOf, variablesAlong, type Adapted } from "./adapted";
import { costliestPointIn } from "./problems";
import { settingOf, type Setting } from "./setting";
import { prepareModel } from "./typedModel";

/** A model under one set. A set that is hidden, or not solved yet, has only its style. */
export interface Outcome {
  readonly style: SetStyle;
  readonly solution?: Omit<Solution, "rounds" | "ray" | "tolerances"> & {
    readonly rounds: number;
    readonly first: Round;
    readonly last: Round;
  };
  readonly audit?: Audit;
  /** Those of the solution, with which it can be judged at any outcome. */
  readonly tolerances?: Vector;
  /** Of a model that adapts, whose `solution` holds the plan at the nominal point. */
  readonly adapted?: Adapted;
  /** For an application that searches for one: the member of the set at which the plan costs most. */
  readonly costliest?: Vector;
  /** The upper bound on the probability of failure that the set's guarantee gives. */
  readonly promised?: { readonly probability: number; readonly normal: boolean };
  /** The constraints of an IIS if it is infeasible, or the variables of an improving ray if it is unbounded. */
  readonly culprits?: readonly string[];
  /** Whether the IIS has an equation with a parameter. */
  readonly uncertainEquation?: boolean;
  readonly error?: string;
  /** Whether the error is an answer that failed its check. */
  readonly unverified?: boolean;
  /** While a search over integers runs. */
  readonly gap?: number;
  /** With two variables: the feasible region, and the objective's coefficients at its worst point. */
  readonly region?: Polygon;
  readonly slope?: Point;
}

export interface Solutions {
  readonly outcomes: readonly Outcome[];
  readonly variables: readonly Variable[];
  readonly rules?: Rules;
  readonly sense: 1 | -1;
  readonly emptySet: boolean;
  readonly samples: number;
  /** The first of the samples. */
  readonly days: readonly Vector[];
  readonly window?: Window;
}

type Subject = {
  readonly style: SetStyle;
  readonly set: Pick<UncertaintySet, "counterpart" | "worstPoint" | "bounds" | "guarantee">;
};

function failureBoundOf({ guarantee }: Subject["set"], robust: number, { calibration }: Scenario): Outcome["promised"] {
  if (!guarantee) return undefined;
  // A guarantee on constraints covers a stated number of them. The union bound extends it to this model's number.
  const share = guarantee.event === "constraints" ? robust / (calibration?.constraints ?? 1) : 1;
  return { probability: Math.min(1, share * (1 - guarantee.probability)), normal: guarantee.distribution === "normal" };
}

function* outcomeOf(
  solvers: Solvers,
  scenario: Scenario,
  { problem, sizing }: Setting,
  { style, set }: Subject,
  samples: readonly Vector[],
  options: SolveOptions,
): Task<Outcome> {
  try {
    const solving = solveRobust(solvers, problem, set.counterpart, options);
    const { rounds, ray, tolerances, ...found } = yield* part(solving, 0, 2);
    const { values, objective } = found;
    const decisions = values?.slice(0, decisionsOf(problem).length);
    const solution = {
      ...found,
      values: decisions,
      rounds: rounds.length,
      first: rounds[0],
      last: rounds[rounds.length - 1],
    };
    const { model } = problem;
    if (ray) return { style, solution, culprits: variablesAlong(problem, ray) };
    if (!values || !tolerances || objective === undefined) {
      const culprits = yield* part(findIIS(solvers, model, set.counterpart), 1, 2);
      const uncertainEquation = model.constraints.some(
        (each) => isUncertainEquation(each) && culprits.includes(each.name),
      );
      return { style, solution, culprits, uncertainEquation };
    }
    const plan = { values, objective, tolerances };
    const checked = yield* part(audit(model, plan, set, sizing.nominal.length, samples), 1, 2);
    const costliest = costliestPointIn(scenario, values, set);
    const adapted = yield* part(adaptedOf(solvers, problem, set, plan, options), 1, 2);
    return {
      style,
      solution,
      audit: checked,
      tolerances,
      adapted,
      costliest,
      promised: failureBoundOf(set, found.robust, scenario),
    };
  } catch (error) {
    if (error instanceof SolverError)
      return { style, error: error.message, unverified: error instanceof UnverifiedError };
    throw error;
  }
}

function withRegions(
  solutions: Solutions,
  subjects: readonly Subject[],
  { problem: { model }, sizing }: Setting,
): Solutions {
  const size = sizing.nominal.length;
  const optima = solutions.outcomes.flatMap(({ solution }): Point[] =>
    solution?.values ? [[solution.values[0], solution.values[1]]] : [],
  );
  const window = windowOn(model, sizing.nominal, optima);
  // Regions reach far past the window, since the chart's axes may show more than it and do not move during a drag.
  const beyond = (own: Point, other: Point): Point => [
    own[0] + 4 * (own[0] - other[0]),
    own[1] + 4 * (own[1] - other[1]),
  ];
  const outcomes = solutions.outcomes.map((outcome, k): Outcome => {
    const { set } = subjects[k];
    const values = outcome.solution?.values;
    const worst =
      values && set.worstPoint(gradientAt(model.objective, values, size).map((value) => model.sense * value));
    const terms = worst && atPoint(model.objective, (node) => worst[node]).terms;
    const region =
      outcome.solution &&
      feasibleRegion(model, set, size, [beyond(window[0], window[1]), beyond(window[1], window[0])]);
    return { ...outcome, region, slope: terms && [terms.get(0) ?? 0, terms.get(1) ?? 0] };
  });
  return { ...solutions, outcomes, window };
}

/** While the model stays the same and only sliders move, each set starts from its last solve. */
const memoriesOf = memoizeLast<[kind: unknown, model: unknown, names: unknown], ReturnType<typeof memories>>(memories);

/** Showing or hiding one set does not solve the others again. */
const solvedFor = memoizeLast<[Scenario], { known: Map<string, Outcome>; samples?: readonly Vector[] }>(() => ({
  known: new Map(),
}));

/** One worker's share of a scenario's sets. */
export interface Share {
  readonly scenario: Scenario;
  /** The ids of those to solve, if not all that are shown. */
  readonly only?: readonly string[];
  /** What another worker has solved. */
  readonly given?: readonly Outcome[];
}

export const solutions = (solvers: Solvers, scenario: Scenario, show: Show<Solutions>): Task<Solutions> =>
  someSolutions(solvers, { scenario }, show);

export function* someSolutions(
  solvers: Solvers,
  { scenario, only, given = [] }: Share,
  show: Show<Solutions>,
): Task<Solutions> {
  yield* prepareModel(scenario);
  const setting = settingOf(scenario);
  const { problem, sizing, sets } = setting;
  const { nominal, spread } = sizing;
  const { method, start, hidden = [], distribution, seed } = viewOf(scenario);
  const subjects: Subject[] = [{ style: NOMINAL, set: onePoint(nominal) }, ...sets];
  const memoryFor = memoriesOf(shownProblem(scenario), scenario.model, namesOf(scenario));
  const kept = solvedFor({ ...scenario, view: { ...scenario.view, hidden: undefined } });
  const samples = (kept.samples ??=
    sizing.testRows ??
    (spread ? tabulate(affordableSamples(sizing, 4000), sampler(nominal, spread, distribution, seed)) : []));
  const outcomes: Outcome[] = subjects.map(({ style }) => ({ style }));
  const [variables, { adaptation }] = [decisionsOf(problem), problem];
  const result = {
    outcomes,
    variables,
    rules: adaptation && { nominal: adaptation.nominal, rules: adaptation.rules },
    sense: problem.model.sense,
    emptySet: !!sizing.bounds.conflict,
    samples: samples.length,
    days: samples.slice(0, 50),
  };
  const { known } = kept;
  for (const outcome of given) known.set(outcome.style.id, outcome);
  for (const [k, subject] of subjects.entries()) {
    const { style } = subject;
    if (only ? !only.includes(style.id) : k > 0 && hidden.includes(style.id)) continue;
    const watch = (gap?: number): void => {
      if (gap !== undefined) outcomes[k] = { style, gap };
      show(result, true);
    };
    const task = outcomeOf(solvers, scenario, setting, subject, samples, {
      method,
      start,
      watch,
      memory: memoryFor(style.id),
    });
    outcomes[k] = known.get(style.id) ?? (yield* part(task, k, subjects.length));
    known.set(style.id, outcomes[k]);
  }
  return variables.length === 2 && !adaptation ? withRegions(result, subjects, setting) : result;
}
