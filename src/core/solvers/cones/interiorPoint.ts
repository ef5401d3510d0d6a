import type { Task } from "@/core/task";
import type { Pattern } from "../ldl/pattern";
import { analyse, type Structure } from "../ldl/structure";
import type { Watch } from "../linear";
import type { Answer, Program } from "../program";
import { Embedding } from "./embedding";
import { equilibrated } from "./equilibration";
import { newtonPattern, NewtonSystem } from "./newtonSystem";
import { withSharedCones } from "./sharedCones";
import { standardFormOf, type Outcome } from "./standardForm";

const MOST_STEPS = 80;

/** After this many steps that bring no verdict nearer, round-off has the upper hand. */
const MOST_IDLE_STEPS = 5;

/** Where round-off ends the search early, a point with this error is still worth checking. */
const PASSABLE = 1e-8;

/** The error of a proof that there is no optimum. */
const CERTAIN = 1e-9;

const isSame = (a: Int32Array, b: Int32Array): boolean => a.length === b.length && a.every((each, k) => each === b[k]);

const PARTS = ["first", "second", "after"] as const;

/** The ellipsoid and a set that is cut from it take turns, each with its rules and without. */
const MOST_KEPT = 4;

let recent: { readonly pattern: Pattern; readonly structure: Structure }[] = [];

/** A slider, or a trade-off curve, changes a program's numbers and leaves its pattern. */
function structureOf(pattern: Pattern, mostWork: number): Structure | undefined {
  const known = recent.find((each) => PARTS.every((part) => isSame(each.pattern[part], pattern[part])));
  const structure = known?.structure ?? analyse(pattern, mostWork);
  if (!structure || structure.work > mostWork) return undefined;
  recent = [{ pattern, structure }, ...recent.filter((each) => each !== known)].slice(0, MOST_KEPT);
  return structure;
}

function* follow(embedding: Embedding, accuracy: number, watch?: Watch): Task<Outcome | undefined> {
  const least = { optimal: Infinity, infeasible: Infinity, unbounded: Infinity };
  let best: Outcome | undefined;
  for (let step = 0, idle = 0; step < MOST_STEPS && idle < MOST_IDLE_STEPS; step++, idle++) {
    const errors = embedding.measure();
    if (errors.optimal < Math.min(least.optimal, PASSABLE)) {
      const { point, tau } = embedding;
      best = { status: "optimal", x: point.x.map((value) => value / tau), z: point.z.map((value) => value / tau) };
    }
    if (errors.optimal <= accuracy || (best && !(errors.optimal < least.optimal))) break;
    for (const status of ["optimal", "infeasible", "unbounded"] as const) {
      if (status !== "optimal" && errors[status] <= CERTAIN) return { status };
      if (errors[status] < least[status]) [least[status], idle] = [errors[status], 0];
    }
    watch?.();
    yield 0;
    if (!(embedding.step() > 0)) break;
  }
  return best;
}

/**
 * Solves a cone program by a primal–dual interior-point method. Nothing if it does not converge, or if a step would
 * take more than `mostWork` multiplications.
 */
export function* solveByInteriorPoint(
  given: Program,
  accuracy: number,
  mostWork: number,
  watch?: Watch,
): Task<Answer | undefined> {
  const shared = withSharedCones(given);
  const standard = standardFormOf(shared.program);
  const { form, restore } = equilibrated(standard.form);
  const pattern = newtonPattern(form);
  const structure = structureOf(pattern, mostWork);
  if (!structure) return undefined;
  const outcome = yield* follow(new Embedding(form, new NewtonSystem(form, pattern, structure)), accuracy, watch);
  return outcome && shared.restore(standard.answerOf(restore(outcome)));
}
