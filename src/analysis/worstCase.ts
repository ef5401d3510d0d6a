import type { Point, Polygon } from "@/core/geometry/polygon";
import { lazy } from "@/core/lazy";
import { memoizeLast } from "@/core/memoize";
import { buildSets } from "@/core/sets/registry";
import { trySizing, type Sizing } from "@/core/sets/sizing";
import { tiedWorstPoints } from "@/core/sets/ties";
import type { SetStyle } from "@/core/sets/types";
import { ownDirection, toUser } from "@/core/sets/units";
import type { Certificate } from "@/core/smooth/certificate";
import { distancesIn } from "@/core/smooth/closure";
import { candidatesOf, patternOf, type Pattern, type Sign } from "@/core/smooth/compact";
import { flowSteps, type FlowStep } from "@/core/smooth/flowSteps";
import { optimalFlow } from "@/core/smooth/optimalFlow";
import type { Task } from "@/core/task";
import { dot, type Vector } from "@/core/vector";
import { directionOf } from "@/scenario/edits/direction";
import type { Scenario } from "@/scenario/schema";
import { planeOf } from "@/scenario/structure";
import { setInputOf } from "./sets/setInput";

/** Beyond this many parameters, the flow is too large to draw, and its last step would hold up the picture. */
const MOST_STEPPED = 2000;

/** Up to this many, the steps are few enough to be followed to the end, so the page shows their number at once. */
const MOST_COUNTED = 30;

/** Without a `step`, it is the finished flow, found without steps. */
type Flow = Certificate & Partial<FlowStep>;

export interface WorstOfSet {
  readonly style: SetStyle;
  readonly shadow: Polygon;
  readonly point: Vector;
  readonly value: number;
  /** Where the worst point is not unique: two others, between which every point is as bad. */
  readonly tie?: readonly [Vector, Vector];
}

export interface WorstCase {
  readonly sets: readonly WorstOfSet[];
  readonly nominalValue: number;
  /** The flow is in the set's own coordinates: add `offset` to its value, and read the point from `userPoint`. */
  readonly flow?: Flow & { readonly finished: boolean; readonly offset: number; readonly userPoint: Vector };
  readonly compact?: Pattern & { readonly candidates: readonly { readonly at: Point; readonly value: number }[] };
}

function compactOf(
  { system, bounds, units }: Sizing,
  direction: Vector,
  [i, j]: readonly number[],
): WorstCase["compact"] {
  const weights = [...ownDirection(units, direction).entries()].filter(([, weight]) => weight !== 0);
  const signs = new Map(weights.map(([node, weight]) => [node, Math.sign(weight) as Sign]));
  const pattern = signs.size > 0 ? patternOf(signs) : undefined;
  if (!pattern) return undefined;
  const candidates = candidatesOf(pattern, signs, bounds, distancesIn(system.graph)).map((candidate) => {
    const point = toUser(
      units,
      direction.map((_, node) => candidate(node)),
    );
    return { at: [point[i], point[j]] as const, value: dot(direction, point) };
  });
  return { ...pattern, candidates };
}

/** The flow at a step, or at its end if none is given. */
function flowsOf({ system, bounds, units }: Sizing, direction: Vector): (step?: number) => Flow {
  const own = ownDirection(units, direction);
  const steps = lazy(() => flowSteps(system, bounds, own));
  const end = direction.length <= MOST_COUNTED ? steps()(Infinity) : undefined;
  return (step) => (step === undefined ? (end ?? optimalFlow(system, bounds, own)) : steps()(step));
}

function solve(scenario: Scenario, sizing: Sizing): WorstCase & { flowAt?: (step?: number) => Flow } {
  const { bounds, nominal } = sizing;
  const direction = directionOf(scenario);
  const plane = planeOf(scenario);
  const sets = buildSets(sizing).map(({ style, set }): WorstOfSet => {
    const point = set.worstPoint(direction);
    const { lower, upper } = set.bounds();
    const shadow: Polygon = plane
      ? set.project(...plane).polygon
      : [
          [lower[0], 0],
          [upper[0], 0],
        ];
    return { style, shadow, point, value: dot(direction, point), tie: tiedWorstPoints(set, direction, point) };
  });
  const always = { sets, nominalValue: dot(direction, nominal) };
  if (bounds.conflict || nominal.length > MOST_STEPPED) return always;
  return { ...always, compact: compactOf(sizing, direction, plane ?? [0, 0]), flowAt: flowsOf(sizing, direction) };
}

/** What does not depend on the step is kept while the user steps through the flow. */
const prepare = memoizeLast((scenario: Scenario) => {
  const { sizing } = trySizing(setInputOf(scenario));
  return sizing && { units: sizing.units, solved: lazy(() => solve(scenario, sizing)) };
});

export function* worstCase(scenario: Scenario): Task<WorstCase> {
  const prepared = prepare({ ...scenario, view: { ...scenario.view, flowStep: undefined } });
  if (!prepared) return { sets: [], nominalValue: 0 };
  yield 0.5;
  const { flowAt, ...found } = prepared.solved();
  const flow = flowAt?.(scenario.view?.flowStep);
  if (!flow) return found;
  const [{ sets }, { units }] = [found, prepared];
  const [userPoint, finished] = [toUser(units, flow.point), flow.step === flow.steps];
  return {
    ...found,
    // Where several points are worst, the plot shows the one that the flow ends at.
    sets: finished ? sets.with(0, { ...sets[0], point: userPoint }) : sets,
    flow: { ...flow, finished, offset: dot(directionOf(scenario), units.offset), userPoint },
  };
}
