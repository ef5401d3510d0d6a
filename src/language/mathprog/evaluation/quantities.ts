import { quoted } from "@/core/errors";
import { addTo, affine, times, type Affine } from "@/core/solvers/affine";
import { ParseError } from "@/language/diagnostics";
import type { Span } from "@/language/tokens";
import { firstParameter, type Environment, type Quantity } from "./scope";

/** Parameters that cancel leave a plain number. */
export const settled = (form: Affine): Quantity => (form.terms.size > 0 ? form : form.constant);

/** Infinity may be written and passed on, but finite numbers may not reach it. */
export function checked(result: number, a: number, b: number, span: Span): number {
  if (Number.isFinite(result)) return result;
  if (Number.isNaN(result))
    throw new ParseError("This has no value: it is like Infinity - Infinity or 0 * Infinity.", span);
  if (Number.isFinite(a) && Number.isFinite(b)) throw new ParseError("The result is too large for a number.", span);
  return result;
}

export function multiply(environment: Environment, a: Quantity, b: Quantity, span: Span): Quantity {
  if (typeof a === "number")
    return typeof b === "number" ? checked(a * b, a, b, span) : multiply(environment, b, a, span);
  if (typeof b === "number") {
    environment.budget.step(10 * a.terms.size, span);
    return b === 1 ? a : settled(times(a, b));
  }
  const [first, second] = [a, b].map((factor) => quoted(firstParameter(environment, factor)));
  throw new ParseError(
    `This multiplies ${first} by ${second}. Both are uncertain, so the result is not affine in the parameters.`,
    span,
  );
}

/** A running sum, which takes an uncertain term without copying those before it. */
export class Total {
  private known = 0;
  private uncertain?: Affine;

  add(environment: Environment, term: Quantity, span: Span): void {
    if (typeof term === "number") this.known = checked(this.known + term, this.known, term, span);
    else {
      environment.budget.step(10 * term.terms.size, span);
      addTo((this.uncertain ??= affine()), term);
    }
  }

  result(): Quantity {
    return this.uncertain ? settled(addTo(this.uncertain, affine(this.known))) : this.known;
  }
}
