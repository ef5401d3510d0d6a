import { addTo, affine, isZero, sizeAt, valueAt, type Affine, type Term } from "../solvers/affine";
import type { ColumnKind } from "../solvers/program";
import type { Vector } from "../vector";

/** base + Σ δ[k] × slopes[k], where the base and each slope are affine in the variables. */
export interface Uncertain {
  readonly base: Affine;
  readonly slopes: Map<number, Affine>;
}

/** What a decision rule can follow: a parameter, or a weighted sum of parameters. Its name tells it from the others. */
export interface Observation {
  readonly name: string;
  readonly terms: readonly Term[];
}

export const observationOf = (name: string, node: number): Observation => ({ name, terms: [[node, 1]] });

export interface Variable extends ColumnKind {
  readonly name: string;
  /** What it may wait for. Only `adjustableProblem` reads this: to all other code a variable is one number. */
  readonly observes?: readonly Observation[];
}

/** Its body is at most 0, or exactly 0, for every δ in the set. */
export interface Constraint {
  readonly name: string;
  readonly body: Uncertain;
  readonly relation: "<=" | "=";
}

export interface RobustModel {
  readonly variables: readonly Variable[];
  /** 1 to minimise, and −1 to maximise. The objective counts at its worst case. */
  readonly sense: 1 | -1;
  readonly objective: Uncertain;
  readonly constraints: readonly Constraint[];
}

export function uncertain(base = affine(), slopes: Iterable<readonly [number, Affine]> = []): Uncertain {
  return { base, slopes: new Map(slopes) };
}

export function addSlope({ slopes }: Uncertain, node: number, slope: Affine, factor = 1): void {
  const sum = addTo(slopes.get(node) ?? affine(), slope, factor);
  if (isZero(sum)) slopes.delete(node);
  else slopes.set(node, sum);
}

/** Adds factor × source to the target, and returns the target. */
export function accumulate(target: Uncertain, source: Uncertain, factor = 1): Uncertain {
  addTo(target.base, source.base, factor);
  for (const [node, slope] of source.slopes) addSlope(target, node, slope, factor);
  return target;
}

export const scaled = (source: Uncertain, factor: number): Uncertain => accumulate(uncertain(), source, factor);

/** What remains once δ is known. */
export function atPoint({ base, slopes }: Uncertain, point: (node: number) => number): Affine {
  const form = addTo(affine(), base);
  for (const [node, slope] of slopes) if (point(node) !== 0) addTo(form, slope, point(node));
  return form;
}

/** What remains once the variables are known: the coefficient of each δ. `weight` is as in `valueAt`. */
export function gradientAt({ slopes }: Uncertain, x: ArrayLike<number>, size: number, weight = 1): number[] {
  const gradient = new Array<number>(size).fill(0);
  for (const [node, slope] of slopes) gradient[node] = valueAt(slope, x, weight);
  return gradient;
}

/** The size of the numbers that make up the value at x and δ. */
export function magnitudeAt({ base, slopes }: Uncertain, x: ArrayLike<number>, point: Vector): number {
  let sum = sizeAt(base, x);
  for (const [node, slope] of slopes) sum += Math.abs(point[node]) * sizeAt(slope, x);
  return sum;
}

/** The same change to the base and to each slope. Slopes that become 0 are dropped. */
export function mapForms({ base, slopes }: Uncertain, change: (form: Affine) => Affine): Uncertain {
  const result = uncertain(change(base));
  for (const [node, slope] of slopes) {
    const changed = change(slope);
    if (!isZero(changed)) result.slopes.set(node, changed);
  }
  return result;
}

/** The same change to the objective and to each constraint. */
export function mapBodies(model: RobustModel, change: (body: Uncertain) => Uncertain): RobustModel {
  const constraints = model.constraints.map((each) => ({ ...each, body: change(each.body) }));
  return { ...model, objective: change(model.objective), constraints };
}

export const hasIntegers = ({ variables }: RobustModel): boolean => variables.some(({ integer }) => integer);

/** Each constraint as inequalities: an equation makes two. */
export function inequalitiesOf({ name, body, relation }: Constraint): Constraint[] {
  if (relation === "<=") return [{ name, body, relation }];
  return [
    { name: `${name} (≤)`, body, relation: "<=" },
    { name: `${name} (≥)`, body: scaled(body, -1), relation: "<=" },
  ];
}

export const isCertain = ({ objective, constraints }: RobustModel): boolean =>
  objective.slopes.size === 0 && constraints.every(({ body }) => body.slopes.size === 0);
