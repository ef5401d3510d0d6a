import { ParseError } from "@/language/diagnostics";
import type { Span } from "@/language/tokens";
import type { Expansion } from "../limits";

/** Ends the whole translation, where another error ends one statement. */
export class LimitError extends ParseError {}

type Resource = keyof Expansion;

const NOUNS: Readonly<Record<Resource, string>> = {
  variables: "variables",
  constraints: "constraints",
  coefficients: "coefficients of decision rules",
  terms: "terms in the constraints",
  members: "members in one set",
  stored: "computed values",
  steps: "steps to expand",
};

const written = (count: number): string => (count < 1e15 ? count.toLocaleString("en-US") : count.toExponential(0));

/** Counts what a translation has used of its limits. */
export class Budget {
  readonly used: Record<Resource, number> = {
    variables: 0,
    constraints: 0,
    coefficients: 0,
    terms: 0,
    members: 0,
    stored: 0,
    steps: 0,
  };
  private readonly limits: Expansion;

  constructor(limits: Expansion) {
    this.limits = limits;
  }

  /** Refuses work whose size is known before it starts. */
  expect(resource: Resource, count: number, span: Span): void {
    const total = this.used[resource] + count;
    const limit = this.limits[resource];
    if (total <= limit) return;
    throw new LimitError(
      `This takes the model to at least ${written(total)} ${NOUNS[resource]}. The limit is ${written(limit)}.`,
      span,
    );
  }

  spend(resource: Resource, count: number, span: Span): void {
    this.expect(resource, count, span);
    this.used[resource] += count;
  }

  /** The same as spending steps, for the innermost loops. */
  step(count: number, span: Span): void {
    if ((this.used.steps += count) > this.limits.steps) this.expect("steps", 0, span);
  }
}
