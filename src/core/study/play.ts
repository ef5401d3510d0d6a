import { OBJECTIVE } from "../models/master";
import { judgeOf, type Replay } from "../models/ruleReplay";
import type { UncertaintySet } from "../sets/types";
import { ACCURACY } from "../tolerance";
import { largest, type Matrix, type Vector } from "../vector";

/** What a plan does on some outcomes. */
export interface Played {
  /** The realised objective. */
  readonly values: Vector;
  /** The plan fails where it breaks a constraint, or does worse than it guaranteed. */
  readonly failed: readonly boolean[];
}

export type Play = (outcomes: Matrix) => Played;

export type Row = Replay["rows"][number];

/** The constraints, and first the guarantee as one more. Each holds where its value is at most 0. */
export function promisesOf({ objective, rows }: Replay, sense: 1 | -1, guaranteed: number, tolerance: number): Row[] {
  const goal = {
    name: OBJECTIVE,
    constant: sense * (objective.constant - guaranteed),
    terms: objective.terms.map(([node, rate]) => [node, sense * rate] as const),
    isEquation: false,
    tolerance,
  };
  return goal.terms.length > 0 ? [goal, ...rows] : [...rows];
}

export function playRow(row: Row, outcomes: Matrix): Played {
  const { valueAt, breaks } = judgeOf(row);
  return { values: outcomes.map(valueAt), failed: outcomes.map(breaks) };
}

function breaksAny(rows: readonly Row[], outcomes: Matrix): boolean[] {
  const judges = rows.map(judgeOf);
  return outcomes.map((outcome) => judges.some(({ breaks }) => breaks(outcome)));
}

/** Plays a solution, whose decision rules are already part of its rows. */
export function playOf({ objective }: Replay, promises: readonly Row[]): Play {
  return (outcomes) => ({ values: outcomes.map(judgeOf(objective).valueAt), failed: breaksAny(promises, outcomes) });
}

/** Plays a plan whose objective only bounds its true cost. It fails where that passes `most`, or one of `rows` breaks. */
export function playByCost(costAt: (outcome: Vector) => number, most: number, rows: readonly Row[]): Play {
  return (outcomes) => {
    const values = outcomes.map(costAt);
    return { values, failed: breaksAny(rows, outcomes).map((fails, k) => fails || values[k] > most) };
  };
}

/** Whether some row that binds has coefficients of both signs. Only such a row can gain from an edge. */
export function bindsMixedSigns(promises: readonly Row[], set: Pick<UncertaintySet, "worstPoint" | "bounds">): boolean {
  const { lower, upper } = set.bounds();
  return promises.some(({ constant, terms, tolerance }) => {
    const swings = terms.map(([node, rate]) => rate * (upper[node] - lower[node]));
    const noise = tolerance + ACCURACY * largest(swings.map(Math.abs), 0);
    if (!swings.some((swing) => swing > noise) || !swings.some((swing) => swing < -noise)) return false;
    const direction = lower.map(() => 0);
    for (const [node, rate] of terms) direction[node] = rate;
    const worst = set.worstPoint(direction);
    return terms.reduce((sum, [node, rate]) => sum + rate * worst[node], constant) >= -10 * noise;
  });
}
