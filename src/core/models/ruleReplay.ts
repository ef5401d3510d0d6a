import { valueAt, type Term } from "../solvers/affine";
import { ROUNDOFF } from "../tolerance";
import type { Vector } from "../vector";
import type { RobustModel, Uncertain } from "./model";

/** A body with a solution put in, which leaves an affine function of δ. */
interface Response {
  readonly constant: number;
  readonly terms: readonly Term[];
}

/** All that is needed to judge a solution at any outcome. It is far smaller than the model. */
export interface Replay {
  readonly objective: Response;
  readonly rows: readonly (Response & {
    readonly name: string;
    readonly isEquation: boolean;
    readonly tolerance: number;
  })[];
}

export function replayOf({ objective, constraints }: RobustModel, values: Vector, tolerances: Vector): Replay {
  const responseOf = ({ base, slopes }: Uncertain): Response => ({
    constant: valueAt(base, values),
    terms: [...slopes].map(([node, slope]): Term => [node, valueAt(slope, values)]).filter(([, rate]) => rate !== 0),
  });
  const rows = constraints.map(({ name, body, relation }, row) => ({
    ...responseOf(body),
    name,
    isEquation: relation === "=",
    tolerance: tolerances[row],
  }));
  return { objective: responseOf(objective), rows: rows.filter(({ terms }) => terms.length > 0) };
}

/** Gives a row's value at an outcome, and whether that breaks it by more than the solver's error. */
export function judgeOf({ constant, terms, isEquation, tolerance = 0 }: Response & Partial<Replay["rows"][number]>): {
  valueAt: (outcome: Vector) => number;
  breaks: (outcome: Vector) => boolean;
} {
  const [nodes, rates] = [terms.map(([node]) => node), terms.map(([, rate]) => rate)];
  const valueOn = (outcome: Vector): number => {
    let sum = constant;
    for (let k = 0; k < nodes.length; k++) sum += rates[k] * outcome[nodes[k]];
    return sum;
  };
  const breaks = (outcome: Vector): boolean => {
    const excess = isEquation ? Math.abs(valueOn(outcome)) : valueOn(outcome);
    if (excess <= tolerance) return false;
    let size = Math.abs(constant);
    for (let k = 0; k < nodes.length; k++) size += Math.abs(rates[k] * outcome[nodes[k]]);
    return excess > tolerance + ROUNDOFF * size;
  };
  return { valueAt: valueOn, breaks };
}

export interface Excess {
  readonly name: string;
  readonly excess: number;
}

/** The constraints that are broken at an outcome, and by how much. */
export function excessesAt({ rows }: Replay, outcome: Vector): Excess[] {
  return rows.flatMap((row) => {
    const judge = judgeOf(row);
    return judge.breaks(outcome) ? [{ name: row.name, excess: Math.abs(judge.valueAt(outcome)) }] : [];
  });
}

export const objectiveAt = ({ objective }: Replay, outcome: Vector): number => judgeOf(objective).valueAt(outcome);

/** The objective's value at an outcome, and the constraints that are broken there. */
export function replayAt(replay: Replay, outcome: Vector): { objective: number; broken: string[] } {
  return { objective: objectiveAt(replay, outcome), broken: excessesAt(replay, outcome).map(({ name }) => name) };
}
