import type { Affine, Term } from "./affine";
import { enter, noEntries } from "./sparse";

/** Something that a solver cannot do. Its message is for the user. */
export class SolverError extends Error {}

/** A solver could not cope with a program's numbers. Another scaling or another solver still may. */
export class NumericalError extends SolverError {}

/** Columns, and rows. Past this a program no longer fits the solver's 2 GB. */
export const LARGEST_PROGRAM = 3_000_000;

/** HiGHS refuses a coefficient from here on. */
const HUGE = 1e15;

export type Status = "optimal" | "infeasible" | "unbounded";

export interface Answer {
  readonly status: Status;
  /** Both are meaningless unless the status is optimal. */
  readonly objective: number;
  readonly values: ArrayLike<number>;
  /** Of an optimum without integers: one for each row, negative at its upper limit, then one for each form of each cone. */
  readonly duals?: ArrayLike<number>;
}

export interface ColumnKind {
  readonly lower: number;
  readonly upper: number;
  readonly integer?: boolean;
  readonly name?: string;
}

export const NONNEGATIVE: ColumnKind = { lower: 0, upper: Infinity };
export const FREE: ColumnKind = { lower: -Infinity, upper: Infinity };

export function checkProgramSize(count: number, noun: string): void {
  if (count <= LARGEST_PROGRAM) return;
  const limit = LARGEST_PROGRAM.toLocaleString("en-US");
  throw new SolverError(`This method needs too many ${noun}: a program has at most ${limit}. Try another method.`);
}

function checked(value: number): number {
  if (Math.abs(value) < HUGE) return value;
  throw new NumericalError("The model and the set give numbers of 1e15 or more, too large for a solver.");
}

/** A minimisation with linear rows and second-order cones. It only ever grows. */
export class Program {
  readonly columns: ColumnKind[] = [];
  objective: Affine = { constant: 0, terms: new Map() };
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];
  readonly rowNames = new Map<number, string>();
  readonly entries = noEntries();
  /** In each, the first form is at least the Euclidean length of the others. */
  readonly cones: Affine[][] = [];

  get rowCount(): number {
    return this.rowLower.length;
  }

  /** Without the rows' names. It shares the forms, which are never changed. */
  copy(): Program {
    const { columns, objective, rowLower, rowUpper, entries, cones } = this;
    return Object.assign(new Program(), {
      columns: [...columns],
      objective,
      rowLower: [...rowLower],
      rowUpper: [...rowUpper],
      entries: { row: [...entries.row], column: [...entries.column], value: [...entries.value] },
      cones: [...cones],
    });
  }

  /** `entries` are its coefficients in rows that exist. */
  addColumn(kind: ColumnKind, entries: readonly Term[] = []): number {
    const column = this.columns.push(kind) - 1;
    checkProgramSize(this.columns.length, "variables");
    for (const [row, value] of entries) enter(this.entries, row, column, checked(value));
    return column;
  }

  /** Requires that the form is at most 0, or exactly 0. */
  addRow({ constant, terms }: Affine, relation: "<=" | "=" = "<=", name?: string): number {
    const row = this.rowUpper.push(0 - checked(constant)) - 1;
    this.rowLower.push(relation === "=" ? 0 - constant : -Infinity);
    checkProgramSize(this.rowCount, "rows");
    if (name !== undefined) this.rowNames.set(row, name);
    for (const [column, value] of terms) enter(this.entries, row, column, checked(value));
    return row;
  }
}
