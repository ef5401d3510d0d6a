import { largestSize } from "@/core/solvers/cones/vectors";
import type { Task } from "@/core/task";
import { complete, type Completion } from "./completion";
import type { ActivePlan } from "./plan";
import type { Duals, RestrictedMaster } from "./restrictedMaster";
import type { Face } from "./shape";

/** Coefficients that enter for each coordinate in a round. The number doubles after each so many rounds. */
const [ENTERING, DOUBLING] = [6, 32];

/** A coefficient enters only with this share of the promise that the best tenth of the candidates have. */
const LEAST_PROMISE = 0.25;

/** A master that has stopped improving is likely to be optimal, so each such round adds these steps for the proof. */
const PATIENCE = 36;

/** Soft equations show better what should enter, and stiff ones converge sooner. */
const SOFTNESS = { searching: 4e-3, proving: 4e-5 };

/** After so many rounds without a gain, the proof is also sought with the master's own worst points. */
const MOST_STALLS = 3;

/** The search for a proof has cost so much that the whole program is the better bet. */
export class Unproved extends Error {}

/** Finds the coefficients that should enter a master, round after round. */
export class Pricing {
  /** A slope that holds other columns than coefficients keeps its coordinate, on which their reduced costs depend. */
  private readonly pinned: Uint8Array;
  private rounds = 0;
  private stalls = 0;
  private provingSteps = 0;
  private best = Infinity;

  /** `duals` are the completed ones of the last round, or of an earlier solve. */
  constructor(
    private readonly plan: ActivePlan,
    private readonly master: RestrictedMaster,
    private readonly tolerance: number,
    public duals?: Duals,
  ) {
    this.pinned = new Uint8Array(master.balanced.length);
    for (const [place, { terms }] of plan.slopes.rest) this.pinned[place] = Number(terms.size > 0);
  }

  /** If the master is `settled`, so that no limit enters it, an empty list means that `duals` prove it optimal. */
  *next(objective: number, values: Float64Array, given: Duals, settled: boolean): Task<number[]> {
    this.stalls = objective < this.best - 1e-9 * Math.abs(objective) ? 0 : this.stalls + 1;
    this.best = objective;
    const rates = this.master.slopesAt(values);
    const most = ENTERING * 2 ** (Math.floor(this.rounds++ / DOUBLING) + Math.max(0, this.stalls - MOST_STALLS));
    let completion = yield* this.complete(given, rates, this.pinned, PATIENCE * Math.min(this.stalls, MOST_STALLS));
    this.keep(completion);
    if (this.stalls > 0) this.provingSteps += completion.steps;
    if (!completion.balanced && this.provingSteps > this.plan.mostSteps) throw new Unproved();
    let columns = this.mostPromising(completion, most);
    // With all that the master has held as it is, its own coefficients are balanced, so only others can be off.
    if (settled && !completion.balanced && (columns.length === 0 || this.stalls > MOST_STALLS)) {
      completion = yield* this.complete(given, rates, this.master.balanced, 0);
      columns = this.mostPromising(completion, most);
      if (columns.length === 0) this.keep(completion);
    }
    return columns;
  }

  private complete(given: Duals, rates: Float64Array, pinned: Uint8Array, patience: number): Task<Completion> {
    const { slopes, shape } = this.plan;
    const faces = new Map<number, Face>();
    given.weights.forEach((weight, row) => {
      const at = [row * slopes.size, (row + 1) * slopes.size];
      if (weight > 0)
        faces.set(row, shape.face(given.points.subarray(...at), rates.subarray(...at), pinned.subarray(...at)));
    });
    const softness = patience > 0 ? SOFTNESS.proving : SOFTNESS.searching;
    return complete(slopes, this.guess(given), faces, { tolerance: this.tolerance, patience, softness });
  }

  private keep({ weights, points }: Completion): void {
    this.duals = { weights, points };
  }

  /**
   * A row starts from its last point, or else from that of the row that weighs most. If all rows had one point, the
   * reduced cost of a coefficient would be that of its rule's constant, which is 0.
   */
  private guess({ weights, points }: Duals): Duals {
    const [{ size }, last] = [this.plan.slopes, this.duals];
    const pointOf = (all: Float64Array, row: number): Float64Array => all.subarray(row * size, (row + 1) * size);
    const hefts = weights.map((weight, row) => weight * pointOf(points, row).reduce((sum, v) => sum + Math.abs(v), 0));
    const leader = pointOf(points, hefts.indexOf(largestSize(hefts)));
    const guess = new Float64Array(points.length);
    weights.forEach((weight, row) => {
      if (weight > 0) guess.set(last?.weights[row] ? pointOf(last.points, row) : leader, row * size);
    });
    return { weights, points: guess };
  }

  private mostPromising({ promises }: Completion, most: number): number[] {
    const best: number[] = [];
    for (const block of this.plan.slopes.blocks) {
      const first = best.length;
      for (const column of block) {
        if (promises[column] === 0 || this.master.has(column)) continue;
        let at = best.length;
        for (; at > first && promises[best[at - 1]] < promises[column]; at--) best[at] = best[at - 1];
        best[at] = column;
        if (best.length > first + most) best.pop();
      }
    }
    const sorted = Float64Array.from(best, (column) => promises[column]).sort();
    const bar = LEAST_PROMISE * sorted[Math.floor(0.9 * sorted.length)];
    return best.filter((column) => promises[column] >= bar);
  }
}
