import { Matrix, solve } from "ml-matrix";
import { ROUNDOFF } from "../tolerance";
import { addMultiple, inner } from "./cones/vectors";

/** How many steps are remembered, and how strongly their shares are drawn to 0. */
const [DEPTH, DAMPING] = [6, 1e-5];

/** Overwrites `last` with `now`, and `change` with the difference. */
function track(now: Float64Array, last: Float64Array, change: Float64Array): void {
  for (let k = 0; k < now.length; k++) change[k] = now[k] - last[k];
  last.set(now);
}

/** Anderson acceleration (1965) of an iteration x ← x + step(x), in the regularised form of Fu, Zhang and Boyd (2020). */
export class Anderson {
  /** From one call to the next: the changes of the step, and of the point that it leads to. */
  private readonly changes: { readonly step: Float64Array; readonly point: Float64Array }[] = [];
  private readonly gram: number[][] = [];
  private readonly last: { readonly step: Float64Array; readonly point: Float64Array };
  /** Of each change of the step with the last step. */
  private readonly overlaps: number[] = [];
  private calls = 0;

  constructor(size: number) {
    this.last = { step: new Float64Array(size), point: new Float64Array(size) };
  }

  /** Takes the step, and goes on to where the last few steps suggest that the next one is shortest. */
  advance(point: Float64Array, step: Float64Array): void {
    const { changes, gram, overlaps, last } = this;
    const size = point.length;
    const slot = Math.max(0, this.calls - 1) % DEPTH;
    const change = (changes[slot] ??= { step: new Float64Array(size), point: new Float64Array(size) });
    addMultiple(point, step, 1);
    track(step, last.step, change.step);
    track(point, last.point, change.point);
    const damping = DAMPING * inner(step, step) + ROUNDOFF ** 4;
    if (this.calls++ === 0) return;
    gram[slot] = changes.map((each) => inner(each.step, change.step));
    gram[slot].forEach((value, k) => {
      gram[k][slot] = value;
      overlaps[k] = k === slot ? inner(change.step, step) : overlaps[k] + value;
    });
    const damped = new Matrix(
      gram.map((row, i) => row.map((value, j) => (i === j ? value * (1 + ROUNDOFF) + damping : value))),
    );
    const shares = solve(damped, Matrix.columnVector(overlaps));
    changes.forEach((each, k) => addMultiple(point, each.point, -shares.get(k, 0)));
  }
}
