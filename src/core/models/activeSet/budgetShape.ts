import { affine } from "@/core/solvers/affine";
import { NONNEGATIVE } from "@/core/solvers/program";
import { ROUNDOFF, TOLERANCE } from "@/core/tolerance";
import type { Face, Limit, Shape } from "./shape";

const share = (value: number): number => (value < 0 ? 0 : value > 1 ? 1 : value);

/** The shift after which the shares of `sizes` add up to `sum`, by Newton's method within a bracket. */
function shiftFor(sizes: Float64Array, sum: number): number {
  let [low, high] = [Math.min(...sizes) - 1, Math.max(...sizes)];
  let shift = Math.min(high, Math.max(low, 0));
  for (let step = 0; step < 60; step++) {
    let [excess, moving] = [-sum, 0];
    for (const size of sizes) {
      excess += share(size - shift);
      if (size > shift && size < shift + 1) moving++;
    }
    if (Math.abs(excess) <= ROUNDOFF) break;
    if (excess > 0) low = shift;
    else high = shift;
    const next = shift + excess / moving;
    shift = next > low && next < high ? next : (low + high) / 2;
  }
  return shift;
}

/**
 * The budget goes to the steepest slopes. What they leave is shared by the slopes that tie at the margin, which must
 * spend it all unless they are 0.
 */
function faceOf(budget: number, point: Float64Array, slopes: Float64Array, pinned: Uint8Array): Face {
  let margin = 0;
  slopes.forEach((slope, k) => Math.abs(point[k]) < 1 - TOLERANCE && (margin = Math.max(margin, Math.abs(slope))));
  const held = pinned.map((each, k) => Number(each || Math.abs(Math.abs(slopes[k]) - margin) > TOLERANCE * margin));
  const fixed = point.map((value, k) => held[k] * value);
  const left = fixed.reduce((rest, value) => rest - Math.abs(value), budget);
  const free = [...held.keys()].filter((k) => !held[k]);
  const [signs, sizes] = [Float64Array.from(free, (k) => Math.sign(slopes[k])), new Float64Array(free.length)];
  return {
    held,
    project(moving): void {
      let spent = 0;
      for (let k = 0; k < free.length; k++) {
        if (margin === 0) signs[k] = moving[free[k]] < 0 ? -1 : 1;
        sizes[k] = signs[k] * moving[free[k]];
        spent += share(sizes[k]);
      }
      const shift = margin > 0 || spent > left ? shiftFor(sizes, Math.max(0, left)) : 0;
      moving.set(fixed);
      for (let k = 0; k < free.length; k++) moving[free[k]] = signs[k] * share(sizes[k] - shift);
    },
  };
}

/**
 * The budgeted set. In the dual of Bertsimas and Sim (2004), the price of the budget covers each slope up to that
 * price. A limit is a coordinate and a side in which it may do so, and the rest of a slope is paid as in a box.
 */
export function budgetShape(budget: number): Shape {
  return {
    broken(point, support, least): Limit[] {
      const spent = support.reduce((sum, axis) => sum + Math.abs(point[axis]), 0);
      const spenders = spent > budget + least ? support.filter((axis) => point[axis] !== 0) : [];
      return spenders.map((axis) => [axis, Number(point[axis] > 0)]);
    },
    dualizer(program, row, equations): (limit: Limit) => boolean {
      const caps = new Map<number, number>();
      let price: number | undefined;
      return ([axis, upward]) => {
        if (!(equations[axis] >= 0)) return false;
        price ??= program.addColumn(NONNEGATIVE, [[row, budget]]);
        const cap = caps.get(axis) ?? program.addRow(affine(0, [[price, -1]]));
        caps.set(axis, cap);
        program.addColumn(NONNEGATIVE, [
          [equations[axis], upward ? 1 : -1],
          [cap, 1],
        ]);
        return true;
      };
    },
    face: (point, slopes, pinned) => faceOf(budget, point, slopes, pinned),
    admit(point): void {
      point.forEach((value, k) => (point[k] = Math.sign(value) * share(Math.abs(value))));
      const spent = point.reduce((sum, value) => sum + Math.abs(value), 0);
      if (spent > budget) point.forEach((value, k) => (point[k] = (value * budget) / spent));
    },
  };
}
