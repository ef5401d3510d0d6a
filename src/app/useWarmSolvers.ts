import { useEffect } from "react";
import { shownProblem } from "@/scenario/models/kinds";
import { EMBEDDED } from "@/state/stage";
import { useWork } from "@/state/store";
import { longWorker, quickWorker, solverWorkers } from "@/worker/workers";

const LOOK_MS = 1500;

/** The first picture has been worked out, and no job is running. */
function isQuiet(): boolean {
  const states = [quickWorker, longWorker, ...solverWorkers].map(({ state }) => state);
  return states.includes("idle") && !states.includes("busy");
}

/** Loads and runs the solvers of a scenario that has a model, one worker at a time, while nothing else is going on. */
export function useWarmSolvers(): void {
  const hasModel = useWork(({ present }) => shownProblem(present.scenario) !== undefined);
  useEffect(() => {
    if (!hasModel || EMBEDDED || (navigator as { connection?: { saveData?: boolean } }).connection?.saveData) return;
    const timer = setInterval(() => {
      const cold = solverWorkers.find(({ state }) => state === "unused");
      if (!cold) clearInterval(timer);
      else if (isQuiet() && !useWork.getState().beforeGesture)
        // A worker remembers a script that it could not fetch, so the next job gets a new one.
        cold.start("rehearsal", undefined, (news) => news.kind === "done" && !news.output && cold.replace());
    }, LOOK_MS);
    return (): void => clearInterval(timer);
  }, [hasModel]);
}
