import { valueAt } from "../solvers/affine";
import { naturalSizes } from "../solvers/naturalSizes";
import type { Task } from "../task";
import { CANCELLATION } from "../tolerance";
import type { Vector } from "../vector";
import { extentOf, pointInUserUnits, type Counterpart, type Extent } from "./counterpart";
import { magnitudesOf, type Magnitudes } from "./magnitudes";
import { magnitudeAt, type RobustModel, type Uncertain } from "./model";
import { geometricScaling, type Scaling } from "./scaling";
import { separatorsOf } from "./separation";
import { suits, type Memory } from "./warmStart";

/** A plan, checked against the support function of the set and not against the program that was solved. */
export interface CheckedPlan {
  readonly values: Vector;
  /** At its worst case, and as a cost: negated if the model maximises. */
  readonly cost: number;
  /** The size of the terms that make up the cost, and what round-off may add to them. */
  readonly costSize: number;
  readonly costNoise: number;
  /** The largest violation as a share of its constraint's size, and that constraint's name. */
  readonly violation: number;
  readonly violated?: string;
  /** The size of each constraint, and after them of the objective. */
  readonly sizes: Vector;
}

/** Checks the plans of one model, which is written in δ or in the set's own coordinates. */
export class PlanChecker {
  readonly magnitudes: Magnitudes;
  readonly scaling: Scaling;
  private readonly extent: Extent;

  constructor(
    readonly model: RobustModel,
    private readonly counterpart: Counterpart,
    private readonly coordinates: "user" | "own",
    memory: Memory = {},
  ) {
    const { scale } = counterpart.units;
    const own = extentOf(counterpart);
    this.extent =
      coordinates === "own"
        ? own
        : {
            centre: pointInUserUnits(counterpart, own.centre),
            reach: own.reach.map((value, node) => scale[node] * value),
          };
    this.magnitudes = magnitudesOf(model, this.extent);
    const [{ magnitudes }, kept] = [this, memory[coordinates]];
    memory[coordinates] =
      kept && suits(kept, magnitudes, model.variables.length)
        ? kept
        : { magnitudes, scaling: geometricScaling(magnitudes, model.variables) };
    this.scaling = memory[coordinates].scaling;
  }

  /** Values are first clamped to their bounds. Those below the share `noise` of their natural size become 0. */
  *check(found: Vector, noise: number): Task<CheckedPlan> {
    const { variables, constraints, objective, sense } = this.model;
    const inside = (value: number, k: number): number =>
      Math.min(variables[k].upper, Math.max(variables[k].lower, value)) + 0;
    const raw = found.map(inside);
    const { columns } = naturalSizes(this.magnitudes, raw, this.scaling.columns);
    const values = raw.map((value, k) => (Math.abs(value) <= noise * columns[k] ? inside(0, k) : value));
    const sizes = Array.from(naturalSizes(this.magnitudes, values, this.scaling.columns).rows);

    const bodies = [...constraints.map(({ body }) => body), objective];
    const separators = separatorsOf(this.counterpart, bodies);
    const worst = (row: number, sign: number): number =>
      this.worstCase(bodies[row], values, sign, (direction) => separators[row](direction));
    const roundoff = (row: number): number => 4 * CANCELLATION * magnitudeAt(bodies[row], values, this.extent.centre);
    let [violation, violated]: [number, string?] = [0, undefined];
    for (const [row, { name, relation }] of constraints.entries()) {
      const excess = Math.max(worst(row, 1), relation === "=" ? worst(row, -1) : 0) - roundoff(row);
      if (!(excess <= violation * sizes[row])) [violation, violated] = [excess / sizes[row] || Infinity, name];
      if (row % 64 === 63) yield 1;
    }
    const last = constraints.length;
    const costNoise = roundoff(last) + CANCELLATION * this.magnitudes.offset;
    return { values, cost: worst(last, sense), costSize: sizes[last], costNoise, violation, violated, sizes };
  }

  /** The largest value of sign × body, from the set's support function. */
  private worstCase(body: Uncertain, x: Vector, sign: number, worstPoint: (direction: Vector) => Vector): number {
    let value = sign * valueAt(body.base, x);
    if (body.slopes.size === 0) return value;
    const { units, mixing } = this.counterpart;
    const direction = new Array<number>(units.scale.length).fill(0);
    for (const [node, slope] of body.slopes) {
      const rate = sign * valueAt(slope, x);
      if (this.coordinates === "own") direction[node] = rate;
      else {
        value += rate * units.offset[node];
        if (mixing) mixing.root()[node].forEach((weight, k) => (direction[k] += rate * units.scale[node] * weight));
        else direction[node] = rate * units.scale[node];
      }
    }
    const point = worstPoint(direction);
    return direction.reduce((sum, rate, k) => (rate === 0 ? sum : sum + rate * point[k]), value);
  }
}
