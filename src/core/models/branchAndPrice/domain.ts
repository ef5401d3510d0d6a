import type { LinearSolver } from "@/core/solvers/linear";
import type { Program } from "@/core/solvers/program";
import type { Fractional } from "./pseudocosts";

/** HiGHS's own search has the same tolerance, so `IntegerSearch` guards both alike. */
const INTEGRALITY = 1e-7;

/** New bounds on a column, on top of earlier ones. Nodes share these lists, so a node takes constant memory. */
export interface Narrowing {
  readonly column: number;
  readonly lower: number;
  readonly upper: number;
  readonly earlier?: Narrowing;
}

/** The bounds that the integer columns have at the current node. The solver gets only those that change. */
export class Domain {
  readonly integers: readonly number[];
  private narrowed = new Map<number, Narrowing>();
  private readonly root = new Map<number, Narrowing>();

  constructor(
    { columns }: Program,
    private readonly solver: LinearSolver,
  ) {
    this.integers = [...columns.keys()].filter((column) => columns[column].integer);
    for (const column of this.integers) {
      const [lower, upper] = [
        Math.ceil(columns[column].lower - INTEGRALITY) + 0,
        Math.floor(columns[column].upper + INTEGRALITY),
      ];
      this.root.set(column, { column, lower, upper });
      solver.setBounds(column, lower, upper);
    }
  }

  /** Whether some column's bounds hold no whole number. */
  get isEmpty(): boolean {
    return [...this.root.values()].some(({ lower, upper }) => lower > upper);
  }

  boundsOf(column: number): Narrowing {
    return this.narrowed.get(column) ?? (this.root.get(column) as Narrowing);
  }

  moveTo(narrowing?: Narrowing): void {
    const before = this.narrowed;
    this.narrowed = new Map();
    for (let each = narrowing; each; each = each.earlier)
      if (!this.narrowed.has(each.column)) this.narrowed.set(each.column, each);
    for (const column of new Set([...before.keys(), ...this.narrowed.keys()])) {
      const bounds = this.boundsOf(column);
      if (bounds !== before.get(column)) this.solver.setBounds(column, bounds.lower, bounds.upper);
    }
  }

  /** A value just outside its bounds is within the solver's tolerance, and counts as at the bound. */
  fractional(values: ArrayLike<number>): Fractional[] {
    return this.integers.flatMap((column) => {
      const value = values[column];
      if (Math.abs(value - Math.round(value)) <= INTEGRALITY) return [];
      const { lower, upper } = this.boundsOf(column);
      return lower < value && value < upper ? [{ column, value }] : [];
    });
  }
}
