import type { Basis, Highs, InterruptCallbackEvent, IndexSelection, Model, OptionValue } from "highs";
import { valueAt } from "./affine";
import { NumericalError, type Answer, type Program, type Status } from "./program";
import { compress } from "./sparse";

/**
 * Called often while HiGHS works, and may throw to end the solve. `gap` is the relative MIP gap, once there is an
 * incumbent.
 */
export type Watch = (gap?: number) => void;

export const DUAL_SIMPLEX = 1;
export const PRIMAL_SIMPLEX = 4;
const DEVEX = 1;

/** With this many rows and as many columns, the interior-point method beats a simplex method that has no basis yet. */
const LARGE = 5000;

const SETTINGS = {
  output_flag: false,
  mip_rel_gap: 1e-9,
  mip_abs_gap: 1e-9,
  mip_feasibility_tolerance: 1e-7,
  small_matrix_value: 1e-12,
};

export type { Basis };

export type Settings = Readonly<Record<string, OptionValue>>;

/** Tolerances far below the defaults, which cost time on a large program. */
export const STRICT: Settings = { primal_feasibility_tolerance: 1e-10, dual_feasibility_tolerance: 1e-10 };

/**
 * A linear or mixed-integer program, held in HiGHS. New rows and columns are passed on, so each solve is warm-started.
 */
export class LinearSolver {
  private readonly model: Model;
  private sent = { columns: 0, rows: 0, entries: 0 };
  private readonly integers: number[];
  private costWeight = 0;
  private integral = false;
  private cold = true;

  /** The integer columns, and those of the objective, are in the program by now. */
  constructor(
    private readonly highs: Highs,
    private readonly program: Program,
    private readonly watch?: Watch,
    settings: Settings = {},
  ) {
    this.model = highs.createModel();
    this.integers = program.columns.flatMap(({ integer }, column) => (integer ? [column] : []));
    try {
      this.set({ ...SETTINGS, ...settings });
      this.sync();
      this.scaleObjective(1);
      this.requireIntegers(true);
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  get hasIntegers(): boolean {
    return this.integers.length > 0;
  }

  set(options: Settings): void {
    this.model.options.set(options);
  }

  /** A weight of 0 makes it a feasibility problem. */
  scaleObjective(weight: number): void {
    const { terms } = this.program.objective;
    const columns = [...terms.keys()].sort((a, b) => a - b);
    const costs = columns.map((column) => weight * (terms.get(column) ?? 0));
    if (columns.length > 0) this.model.changeColsCost(selection(columns), costs);
    this.costWeight = weight;
  }

  requireIntegers(required: boolean): void {
    this.integral = required && this.hasIntegers;
    const kinds = this.integers.map(() => (required ? 1 : 0));
    if (this.hasIntegers) this.model.changeColsIntegrality(selection(this.integers), kinds);
  }

  /** Fixes the integer columns at these values, or restores their bounds. */
  fixIntegers(values?: ArrayLike<number>): void {
    for (const column of this.integers) {
      const { lower, upper } = this.program.columns[column];
      this.setBounds(column, values?.[column] ?? lower, values?.[column] ?? upper);
    }
  }

  /** In the solver only: the program keeps the column's own bounds. */
  setBounds(column: number, lower: number, upper: number): void {
    this.model.changeColBounds(column, lower, upper);
  }

  /** Of the last solve, which found an optimum without integers. */
  basis(): Basis {
    return this.model.getBasis();
  }

  /** Starts the next solve from the basis of a program with the same rows and columns. Any other is passed over. */
  startFrom(basis: Basis): void {
    this.sync();
    if (basis.colStatus.length !== this.sent.columns || basis.rowStatus.length !== this.sent.rows) return;
    this.model.setBasis(basis);
    // Steepest-edge weights would take a solve for each row of this basis, before the first pivot.
    this.set({ simplex_dual_edge_weight_strategy: DEVEX });
    this.cold = false;
  }

  solve(): Answer {
    this.sync();
    const status = this.solvesByInteriorPoint() ? "optimal" : this.run();
    if (status !== "optimal") return { status, objective: NaN, values: [] };
    const { colValue: values, rowDual } =
      this.sent.columns > 0 ? this.model.getSolution() : { colValue: [], rowDual: new Float64Array(this.sent.rows) };
    const duals = this.integral ? undefined : rowDual;
    return { status, objective: valueAt(this.program.objective, values), values, duals };
  }

  /** The Farkas certificate of an infeasible program, signed like the duals. */
  dualRay = (): ArrayLike<number> | undefined => this.model.getDualRay()?.values;

  /** The unbounded ray of an unbounded program. */
  primalRay = (): ArrayLike<number> | undefined => this.model.getPrimalRay()?.values;

  dispose(): void {
    this.model.dispose();
  }

  /**
   * Crossover leaves a basis for warm starts. If there is no optimum, the simplex method runs, as only it gives rays.
   */
  private solvesByInteriorPoint(): boolean {
    const suits = this.cold && !this.integral && Math.min(this.sent.rows, this.sent.columns) >= LARGE;
    this.cold = false;
    if (!suits) return false;
    this.set({ solver: "ipm" });
    const solved = this.attempt() === this.highs.constants.modelStatus.optimal;
    this.set({ solver: "choose" });
    if (!solved) this.model.clearSolver();
    return solved;
  }

  private run(): Status {
    const { modelStatus: codes } = this.highs.constants;
    let code = this.attempt();
    // Presolve now and then calls an unbounded program infeasible.
    if (code === codes.infeasible && this.integral) code = codes.unboundedOrInfeasible;
    else if (code === codes.infeasible && this.model.options.get("presolve") !== "off") {
      this.set({ presolve: "off" });
      this.model.clearSolver();
      code = this.attempt();
    }
    const verdicts: number[] = [
      codes.optimal,
      codes.infeasible,
      codes.unbounded,
      codes.unboundedOrInfeasible,
      codes.empty,
    ];
    // A warm start can end in numerical trouble that a fresh one avoids, or else the other simplex method does.
    for (const strategy of [DUAL_SIMPLEX, PRIMAL_SIMPLEX]) {
      if (verdicts.includes(code)) break;
      this.model.clearSolver();
      this.set({ solver: "choose", presolve: "off", simplex_strategy: strategy });
      code = this.attempt();
    }
    if (code === codes.optimal) return "optimal";
    if (code === codes.infeasible) return "infeasible";
    if (code === codes.unbounded) return "unbounded";
    if (code === codes.empty) {
      const { rowLower, rowUpper } = this.program;
      return rowLower.every((lower, row) => lower <= 1e-9 && rowUpper[row] >= -1e-9) ? "optimal" : "infeasible";
    }
    if (code !== codes.unboundedOrInfeasible) throw new NumericalError("HiGHS ended without an answer.");
    const weight = this.costWeight;
    if (weight === 0) return "infeasible";
    this.scaleObjective(0);
    const feasible = this.run() === "optimal";
    this.scaleObjective(weight);
    return feasible ? "unbounded" : "infeasible";
  }

  private attempt(): number {
    const { watch } = this;
    let stopped: { reason: unknown } | undefined;
    const check = (event: InterruptCallbackEvent): undefined => {
      const gap = event.data.mip_gap;
      try {
        watch?.(event.type === 6 && Number.isFinite(gap) ? gap : undefined);
      } catch (reason) {
        stopped = { reason };
        event.interrupt();
      }
    };
    watch?.();
    // A simplex method that cycles on bad numbers would otherwise never end.
    this.set({ simplex_iteration_limit: Math.min(2 ** 30, 10_000 + 200 * (this.sent.rows + this.sent.columns)) });
    try {
      this.model.run(watch && { 1: check, 2: check, 6: check });
    } catch (error) {
      // The library throws where HiGHS reports an error, and the model's status says which.
      if (!(error instanceof this.highs.errors.HighsError)) throw error;
    }
    if (stopped) throw stopped.reason;
    return this.model.getModelStatus();
  }

  private sync(): void {
    const { columns, rowLower, rowUpper, entries } = this.program;
    const { row, column, value } = entries;
    const sent = this.sent;
    const added = columns.slice(sent.columns);
    if (added.length > 0) {
      const matrix = compress(added.length, (visit) => {
        for (let k = sent.entries; k < row.length; k++)
          if (row[k] < sent.rows) visit(column[k] - sent.columns, row[k], value[k]);
      });
      this.model.addCols({
        cost: new Float64Array(added.length),
        lower: Float64Array.from(added, ({ lower }) => lower),
        upper: Float64Array.from(added, ({ upper }) => upper),
        matrix: { format: "csc", numRows: sent.rows, numCols: added.length, ...matrix },
      });
    }
    const numRows = rowLower.length - sent.rows;
    if (numRows > 0) {
      const matrix = compress(numRows, (visit) => {
        for (let k = sent.entries; k < row.length; k++)
          if (row[k] >= sent.rows) visit(row[k] - sent.rows, column[k], value[k]);
      });
      this.model.addRows({
        lower: Float64Array.from(rowLower.slice(sent.rows)),
        upper: Float64Array.from(rowUpper.slice(sent.rows)),
        matrix: { format: "csr", numRows, numCols: columns.length, ...matrix },
      });
    }
    this.sent = { columns: columns.length, rows: rowLower.length, entries: row.length };
  }
}

function selection(indices: readonly number[]): IndexSelection {
  return { kind: "set", indices };
}
