import type { Program } from "@/core/solvers/program";

/** The worst points of one row under the master's plan, or some of them. */
export interface Face {
  /** Whether a coordinate is the same at all these points. */
  readonly held: Uint8Array;
  /** Moves a point to a near one among them. */
  project(point: Float64Array): void;
}

/** One of a set's limits besides the box, as two numbers that the set understands. */
export type Limit = readonly [number, number];

/** What the active-set method needs of a set, in the coordinates v of `Slopes`. The set lies in the box |v| ≤ 1. */
export interface Shape {
  /** Pricing: limits on these coordinates that a point breaks by more than `least`. */
  broken(point: Float64Array, support: readonly number[], least: number): Limit[];
  /**
   * A function that adds a limit's dual variables for one row, whose slopes are balanced in the rows `equations`. It
   * says false where such a row is missing.
   */
  dualizer(program: Program, row: number, equations: Int32Array): (limit: Limit) => boolean;
  /** `point` is worst for these slopes, on the coordinates where they are not 0. Those that are `pinned` may not move. */
  face(point: Float64Array, slopes: Float64Array, pinned: Uint8Array): Face;
  /** Makes any point a member of the set. A member stays as it is. */
  admit(point: Float64Array): void;
}
