import type { Point } from "./polygon";

/** Many points in a form that passes between threads at almost no cost. */
export interface Packed {
  readonly length: number;
  readonly x: Float64Array;
  readonly y: Float64Array;
}

export function pack(points: readonly Point[]): Packed {
  const [x, y] = [0, 1].map((axis) => new Float64Array(points.map((point) => point[axis])));
  return { length: points.length, x, y };
}

export function unpack({ x, y }: Packed): Point[] {
  return Array.from(x, (value, k) => [value, y[k]]);
}
