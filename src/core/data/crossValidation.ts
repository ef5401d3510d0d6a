import { shuffler } from "d3";
import { completePairs } from "../graph/generators";
import type { Pair } from "../graph/graph";
import { seededUniform } from "../stats/random";
import { part, type Task } from "../task";
import { tabulate } from "../vector";
import { allMoments, covarianceAt, firstRows, type Moments, type DataMatrix } from "./dataMatrix";
import { leastBetas, type Links } from "./leastBeta";
import { gapOf, halfRange, leastAlpha, midrange, type Floors } from "./rangeFit";
import { leastOmegas, shrunkVariance } from "./shrunkEllipsoid";

export interface Protocol {
  readonly links: Links;
  readonly floors: Floors;
  readonly rho: number;
  readonly folds: number;
  readonly order: "random" | "blocks";
  readonly seed: number;
  /** About how many rows each fit may learn from. */
  readonly training: number;
}

/** The ellipsoid's surrogate size: its mean half-width in the units of α or β, which is base + slope × √Ω. */
export interface Surrogate {
  readonly base: number;
  readonly slope: number;
}

/** For each row, the least sizes that hold it while its fold is left out. The coverage of every setting follows. */
export interface Validation {
  readonly alpha: number[];
  readonly beta: number[];
  readonly omega: number[];
  readonly folds: number;
  /** On average over the folds. */
  readonly trainingRows: number;
  readonly surrogates: { readonly alpha: Surrogate; readonly beta: Surrogate };
  /** Whether the surrogate for β rests on a sample of the pairs. */
  readonly sampledPairs: boolean;
}

const MOST_PAIRS = 20_000;

/** Each row's fold, and the rows that may train. Those are spread evenly, so that every fold leaves out as many. */
export function foldsOf(
  rows: number,
  { folds: wanted, order, seed, training }: Protocol,
): { folds: number[]; pool: number[]; count: number } {
  const count = Math.min(wanted, rows);
  const sequence = order === "random" ? shuffler(seededUniform(seed))(firstRows(rows)) : firstRows(rows);
  const folds = new Array<number>(rows);
  sequence.forEach((row, place) => (folds[row] = Math.floor((place * count) / rows)));
  const size = Math.min(rows, Math.max(3, Math.round((training * count) / (count - 1))));
  return { folds, count, pool: tabulate(size, (k) => sequence[Math.floor(((k + 0.5) * rows) / size)]) };
}

function pairsToAverage(columns: number, { links, seed }: Protocol): { pairs: readonly Pair[]; sampled: boolean } {
  const count = links === "complete" ? (columns * (columns - 1)) / 2 : links.length;
  if (count <= MOST_PAIRS) return { pairs: links === "complete" ? completePairs(columns) : links, sampled: false };
  const random = seededUniform(seed);
  const below = (limit: number): number => Math.floor(random() * limit);
  const draw = (): Pair => {
    const from = below(columns);
    return links === "complete" ? { from, to: (from + 1 + below(columns - 1)) % columns } : links[below(count)];
  };
  return { pairs: tabulate(MOST_PAIRS, draw), sampled: true };
}

/** Sums of offset over width and of deviation over width. A width of 0 gives no unit to measure in. */
class Average {
  private readonly sums = { base: 0, slope: 0, count: 0 };

  add(offset: number, variance: number, width: number): void {
    if (width === 0) return;
    this.sums.base += Math.abs(offset) / width;
    this.sums.slope += Math.sqrt(Math.max(0, variance)) / width;
    this.sums.count++;
  }

  get value(): Surrogate {
    const { base, slope, count } = this.sums;
    return { base: base / (count || 1), slope: slope / (count || 1) };
  }
}

/** k-fold cross-validation of the range fit and the shrunk ellipsoid, as in the study of Goldberg, Poss and Shtern. */
export function* crossValidate(data: DataMatrix, protocol: Protocol): Task<Validation> {
  const { links, floors, rho } = protocol;
  const { folds, pool, count } = foldsOf(data.rows, protocol);
  const { pairs, sampled } = pairsToAverage(data.columns, protocol);
  const [alpha, omega] = [new Array<number>(data.rows), new Array<number>(data.rows)];
  const [byAlpha, byBeta] = [new Average(), new Average()];
  const variance = (moments: Moments): number => shrunkVariance(moments, rho, floors);
  // The pairs take nearly all the time where there are many.
  const shares = sampled ? 10 : 2;
  // In rising order, since jumping about in long columns would miss the processor's cache.
  const ordered = pool.toSorted((a, b) => a - b);
  for (let fold = 0; fold < count; fold++) {
    const training = ordered.filter((row) => folds[row] !== fold);
    const judged = firstRows(data.rows).filter((row) => folds[row] === fold);
    const moments = allMoments(data, training);
    const omegas = yield* part(leastOmegas(data, training, moments, judged, rho, floors), fold, shares * count);
    judged.forEach((row, k) => ([alpha[row], omega[row]] = [leastAlpha(data, row, moments, floors).alpha, omegas[k]]));
    for (const each of moments) byAlpha.add(each.mean - midrange(each), variance(each), halfRange(each, floors));
    for (const { from, to } of pairs) {
      const apart =
        variance(moments[from]) +
        variance(moments[to]) -
        2 * (1 - rho) * covarianceAt(data, training, moments, from, to);
      byBeta.add(moments[from].mean - moments[to].mean, apart, gapOf(data, training, from, to, floors));
    }
  }
  const { beta } = yield* part(
    leastBetas(data, { training: pool, folds }, links, floors.gap),
    1 / (shares - 1),
    shares / (shares - 1),
  );
  return {
    alpha,
    beta: Array.from(beta),
    omega,
    folds: count,
    trainingRows: Math.round((pool.length * (count - 1)) / count),
    surrogates: { alpha: byAlpha.value, beta: byBeta.value },
    sampledPairs: sampled,
  };
}
