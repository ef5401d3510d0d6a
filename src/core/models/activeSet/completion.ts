import { Anderson } from "@/core/solvers/anderson";
import { addMultiple, inner, largestSize } from "@/core/solvers/cones/vectors";
import type { Task } from "@/core/task";
import { Balance } from "./balance";
import type { Duals } from "./restrictedMaster";
import type { Face } from "./shape";
import type { Slopes } from "./slopes";

export interface Completion extends Duals {
  /** For each column: 0 if its reduced cost is 0 at these points, and else how much it seems to promise. */
  readonly promises: Float64Array;
  readonly balanced: boolean;
  readonly steps: number;
}

export interface Effort {
  /** The share of its size that a reduced cost may have and count as 0. */
  readonly tolerance: number;
  /** So many steps are taken even if the errors do not fall. */
  readonly patience: number;
  /** How much the equations give way, as in `Balance`. */
  readonly softness: number;
}

/** The errors are looked at after each batch of steps, and the work goes on while they fall to this share. */
const [BATCH, PROGRESS] = [6, 0.3];
const MOST_STEPS = 400;

/** The share of its distance from the faces that the state keeps. At 1 it can drift for hundreds of steps. */
const RELAXATION = 0.95;

function reflect(point: Float64Array, mirror: Float64Array, image: Float64Array): void {
  for (let k = 0; k < image.length; k++) image[k] = mirror[k] + RELAXATION * (mirror[k] - point[k]);
}

/** Relaxed Douglas–Rachford splitting (Lions and Mercier, 1979) between the rows' faces and the equations. */
class Splitting {
  private readonly state: Float64Array;
  private readonly move: Float64Array;
  private readonly anderson: Anderson;

  /** `settle` moves the points to the faces, on which they lie at first and after each step. */
  constructor(
    private readonly points: Float64Array,
    private readonly held: readonly number[],
    private readonly balance: Balance,
    private readonly settle: () => void,
  ) {
    [this.state, this.move, this.anderson] = [points.slice(), points.slice(), new Anderson(points.length)];
  }

  step(): void {
    const { points, held, state, move } = this;
    reflect(state, points, move);
    for (const place of held) move[place] = points[place];
    this.balance.project(move);
    addMultiple(move, points, -RELAXATION);
    addMultiple(move, state, RELAXATION - 1);
    this.anderson.advance(state, move);
    points.set(state);
    this.settle();
  }
}

/**
 * The master gives each row's worst point only in the coordinates where the row has a slope, and even there it is one
 * of many. This seeks worst points at which the reduced costs of all coefficients are 0, which proves the master's plan
 * optimal. Where there are none, what is left over shows which coefficients should enter.
 */
export function* complete(
  slopes: Slopes,
  { weights, points: guess }: Duals,
  faces: ReadonlyMap<number, Face>,
  { tolerance, patience, softness }: Effort,
): Task<Completion> {
  const { size } = slopes;
  const [points, held] = [new Float64Array(faces.size * size), new Uint8Array(faces.size * size)];
  const rows = [...faces].map(([row, face], k) => {
    held.set(face.held, k * size);
    points.set(guess.subarray(row * size, (row + 1) * size), k * size);
    return { row, face, point: points.subarray(k * size, (k + 1) * size) };
  });
  const settle = (): void => rows.forEach(({ face, point }) => face.project(point));
  settle();
  const balance = new Balance(slopes, { rows: [...faces.keys()], weights, held }, softness);
  const splitting = new Splitting(
    points,
    [...held.keys()].filter((place) => held[place]),
    balance,
    settle,
  );
  let errors = balance.errors(points);
  let steps = 0;
  for (let before = Infinity; steps < MOST_STEPS && largestSize(errors) > tolerance; steps += BATCH) {
    const now = Math.sqrt(inner(errors, errors));
    if (steps >= patience && now > PROGRESS * before) break;
    before = now;
    for (let step = 0; step < BATCH; step++) splitting.step();
    errors = balance.errors(points);
    yield 0;
  }
  const [found, promises] = [new Float64Array(guess.length), new Float64Array(slopes.axisOf.length)];
  for (const { row, point } of rows) found.set(point, row * size);
  balance.columns.forEach((column, k) => {
    if (!(errors[k] <= tolerance)) promises[column] = balance.promise(k) || Number.MIN_VALUE;
  });
  return { weights, points: found, promises, balanced: largestSize(errors) <= tolerance, steps };
}
