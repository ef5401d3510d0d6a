import { quoted } from "@/core/errors";
import { ParseError } from "@/language/diagnostics";
import type { Span } from "@/language/tokens";

/** The depth of expressions, added up over the elements that wait for one another, that the stack surely holds. */
const DEEPEST = 600;

export interface Computation<Result = unknown> {
  readonly span: Span;
  readonly depth: number;
  name(): string;
  /** Keeps its result, so that it is not asked for again. */
  run(): Result;
}

class Postponed extends Error {
  readonly computation: Computation;

  constructor(computation: Computation) {
    super();
    this.computation = computation;
  }
}

const circular = (name: string, span: Span): ParseError =>
  new ParseError(`${quoted(name)} is defined in terms of itself.`, span);

/**
 * Lets stock[t] depend on stock[t - 1] for any number of periods. When the stack grows deep it is unwound, the element
 * that was reached is computed first, and the interrupted one starts again.
 */
export class Recursion {
  private depth = 0;

  compute<Result>(computation: Computation<Result>): Result {
    if (this.depth > DEEPEST) throw new Postponed(computation);
    if (this.depth > 0) return this.enter(computation);
    const waiting: Computation[] = [];
    let names: Set<string> | undefined;
    for (;;) {
      try {
        if (waiting.length === 0) return this.enter(computation);
        this.enter(waiting[waiting.length - 1]);
        const done = waiting.pop();
        if (done && names) names.delete(done.name());
      } catch (error) {
        if (!(error instanceof Postponed)) throw error;
        const name = error.computation.name();
        if ((names ??= new Set()).has(name)) throw circular(name, error.computation.span);
        names.add(name);
        waiting.push(error.computation);
      }
    }
  }

  private enter<Result>(computation: Computation<Result>): Result {
    this.depth += computation.depth;
    try {
      return computation.run();
    } finally {
      this.depth -= computation.depth;
    }
  }
}
