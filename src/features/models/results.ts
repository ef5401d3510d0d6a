import type { Outcome, Solutions } from "@/analysis/models/solutions";
import { shownProblem, shownSolution } from "@/scenario/models/kinds";
import { problemInput, solutionsInput } from "@/scenario/models/problemInput";
import type { Scenario } from "@/scenario/schema";
import { derive } from "@/state/derived";
import { useScenario, useWork } from "@/state/store";
import { sharedSolutions } from "@/worker/sharedSolutions";
import { solverWorkers, trialWorker } from "@/worker/workers";

export { problemInput };

/** Forgets its result when another scenario, step or problem is opened, so that it is not shown there, even as stale. */
export function perProblem<Job extends { readonly forget: () => void }>(job: Job): Job {
  useWork.subscribe(({ present: now }, { present: before }) => {
    const isTurned = now.scenario.lesson?.step !== before.scenario.lesson?.step;
    if (now.id !== before.id || isTurned || shownProblem(now.scenario) !== shownProblem(before.scenario)) job.forget();
  });
  return job;
}

const [first, second] = solverWorkers;

export const solutions = perProblem(
  derive(second ? sharedSolutions(first, second) : first, "solutions", solutionsInput),
);

export const race = perProblem(
  derive(trialWorker, "race", (scenario) => problemInput(scenario, "start", "timeLimit"), {
    sitsOutDrags: true,
  }),
);

export const steps = perProblem(
  derive(
    trialWorker,
    "steps",
    (scenario) => problemInput(scenario, "stepped", "start", "timeLimit", "round", "followed"),
    { sitsOutDrags: true },
  ),
);

/** The solutions with the scenario that they were computed from, and the one that is looked at. */
export interface Solved extends Solutions {
  readonly scenario: Scenario;
  readonly chosen: Outcome;
}

export function useSolved(): Solved | undefined {
  const now = useScenario();
  const result = solutions.useResult((derived) => derived.result);
  if (!result || shownProblem(result.input) !== shownProblem(now)) return undefined;
  return { ...result.output, scenario: result.input, chosen: shownSolution(result.output.outcomes, now) };
}

export const useHasIntegers = (): boolean =>
  solutions.useResult(({ result }) => result?.output.variables.some(({ integer }) => integer) ?? false);

export const useIsStale = (): boolean => solutions.useResult(({ stale, status }) => stale || status === "failed");
