import { dequal } from "dequal/lite";
import type { Basis } from "../solvers/linear";
import { powerOfTwo } from "../vector";
import type { ActiveSet } from "./activeSet/solve";
import { extentOf, type Counterpart } from "./counterpart";
import { cutCount, isListed } from "./dualForm";
import type { Magnitudes } from "./magnitudes";
import type { Master } from "./master";
import type { Problem } from "./problem";
import type { Entry } from "./rounds";
import type { Scaling } from "./scaling";

/** What one solve leaves for the next of the same model. It is only a hint: no answer depends on its being right. */
export interface WarmStart {
  /** The method and the sizes that the rest refers to. */
  readonly form: string;
  /** The columns or cuts that entered the master, in order, or else what the active-set method found. */
  readonly entries: readonly Entry[];
  readonly activeSet?: ActiveSet;
  readonly basis: Basis;
  /** The nonzeros of the program, and of the last one that was solved from nothing. */
  readonly nonzeros: number;
  readonly coldNonzeros: number;
}

/** A scaling, and the sizes for which it was found. */
interface Scaled {
  readonly magnitudes: Magnitudes;
  readonly scaling: Scaling;
}

/** Handed to each solve of one model under one kind of set, which reads it and then writes it. */
export interface Memory {
  last?: WarmStart;
  /** Set once generated rules have given way to the whole program, which later solves then keep to. */
  generateRules?: false;
  under?: { readonly problem: Problem; readonly frame: unknown; readonly own: ReturnType<Problem["under"]> };
  /** Of the model in the set's own coordinates, and as the user wrote it. */
  own?: Scaled;
  user?: Scaled;
}

/** A memory for each set, by its id. */
export function memories(): (id: string) => Memory {
  const all = new Map<string, Memory>();
  return (id) => all.get(id) ?? (all.set(id, {}).get(id) as Memory);
}

/** The problem in a set's coordinates. A slider that resizes a smooth set mostly leaves those as they were. */
export function recallUnder(
  problem: Problem,
  counterpart: Counterpart,
  memory: Memory = {},
): ReturnType<Problem["under"]> {
  const { centre, reach } = extentOf(counterpart);
  const frame = [counterpart.units, counterpart.mixing?.root(), centre, reach.map(powerOfTwo)];
  if (memory.under?.problem !== problem || !dequal(memory.under.frame, frame))
    memory.under = { problem, frame, own: problem.under(counterpart) };
  return memory.under.own;
}

/** Columns and cuts pile up over a long drag. Past this growth, a fresh start is the quicker way. */
const MOST_GROWTH = 3;

export function formOf(method: string, { program, robust }: Master, { body, units }: Counterpart): string {
  const cuts = isListed(body) ? cutCount(body) : 0;
  return [method, body.kind, cuts, units.scale.length, robust.length, program.columns.length].join();
}

export function recall({ last }: Memory = {}, form: string): WarmStart | undefined {
  return last?.form === form && last.nonzeros <= MOST_GROWTH * last.coldNonzeros ? last : undefined;
}

/** A scaling is in powers of two, and only roughly right. So it serves while no number has changed by more than this. */
const MOST_CHANGE = 4;

function areNear(a: ArrayLike<number>, b: ArrayLike<number>, factor: number): boolean {
  for (let k = 0; k < a.length; k++) if (!(a[k] <= factor * b[k] && b[k] <= factor * a[k])) return false;
  return a.length === b.length;
}

/** Whether a scaling that was found for other sizes still suits these, in a model with so many variables. */
export function suits({ magnitudes: before, scaling }: Scaled, now: Magnitudes, variables: number): boolean {
  return (
    scaling.columns.length === variables &&
    areNear(before.entries.column, now.entries.column, 1) &&
    areNear(before.entries.value, now.entries.value, MOST_CHANGE) &&
    areNear(before.constants, now.constants, MOST_CHANGE)
  );
}
