/** An integer column whose value is not whole. */
export interface Fractional {
  readonly column: number;
  readonly value: number;
}

export type Side = 0 | 1;

/** How far a value has to move to be whole, down (0) or up (1). */
export const distanceTo = (side: Side, value: number): number =>
  side === 0 ? value - Math.floor(value) : Math.ceil(value) - value;

/** Keeps a side that costs nothing from hiding what the other side costs. */
const LEAST_RISE = 1e-6;

class Mean {
  sum = 0;
  count = 0;
}

/**
 * Pseudocost branching (Bénichou et al., 1971) with the product score: the mean rise of the bound per unit that a
 * column was pushed down or up predicts the next. A column with no history takes the mean of all, so the first choices
 * are the most fractional columns.
 */
export class Pseudocosts {
  private readonly own = [new Map<number, Mean>(), new Map<number, Mean>()];
  private readonly all = [new Mean(), new Mean()];

  learn({ column, value }: Fractional, side: Side, rise: number): void {
    const own = this.own[side].get(column) ?? new Mean();
    this.own[side].set(column, own);
    for (const mean of [own, this.all[side]]) {
      mean.sum += Math.max(0, rise) / Math.max(1e-3, distanceTo(side, value));
      mean.count++;
    }
  }

  rise({ column, value }: Fractional, side: Side): number {
    const { sum, count } = this.own[side].get(column) ?? this.all[side];
    return Math.max(LEAST_RISE, count > 0 ? sum / count : 1) * distanceTo(side, value);
  }

  choose(candidates: readonly Fractional[]): Fractional {
    const score = (each: Fractional): number => this.rise(each, 0) * this.rise(each, 1);
    return candidates.reduce((best, each) => (score(each) > score(best) ? each : best));
  }
}
