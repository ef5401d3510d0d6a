import { quoted } from "@/core/errors";
import { LIMITS } from "@/core/limits";
import { uncertain, type Constraint, type Uncertain, type Variable } from "@/core/models/model";
import { ParseError } from "../diagnostics";
import { elementName } from "./atoms";
import { scopeIn } from "./evaluation/compile";
import { bind } from "./evaluation/domains";
import type { Block, Evaluation } from "./evaluation/environment";
import { addTerm } from "./evaluation/linear";
import { multiply } from "./evaluation/quantities";
import { quantityOf } from "./evaluation/scope";
import { checkRow } from "./rows";
import type { Expression } from "./syntax/tree";
import { tupleAt } from "./tuples";

/** The new number of each column, or −1. As in MathProg, a variable that no row holds is left out. */
export function numberColumns(count: number, bodies: readonly Uncertain[]): Int32Array {
  const numbers = new Int32Array(count).fill(-1);
  for (const { base, slopes } of bodies) {
    for (const column of base.terms.keys()) numbers[column] = 0;
    for (const { terms } of slopes.values()) for (const column of terms.keys()) numbers[column] = 0;
  }
  let next = 0;
  return numbers.map((mark) => (mark < 0 ? -1 : next++));
}

/** The variables of a block that are kept. A bound that is uncertain becomes a constraint, in the old numbers. */
export function variablesOf(
  evaluation: Evaluation,
  block: Block,
  numbers: Int32Array,
  constraints: Constraint[],
): Variable[] {
  const { declaration, first, elements } = block;
  const scope = scopeIn(evaluation);
  const boundOf = (expression: Expression | undefined, sign: 1 | -1): ((name: string, column: number) => number) => {
    if (!expression) return () => sign * Infinity;
    const evaluate = quantityOf(scope, expression);
    return (name, column) => {
      evaluation.budget.step(expression.size, expression);
      const bound = evaluate();
      if (typeof bound === "number") {
        if (Math.abs(bound) <= LIMITS.coefficient) return bound;
        if (sign * bound > 0) return sign * Infinity;
        throw new ParseError(`No number meets this bound on ${quoted(name)}.`, expression);
      }
      const body = uncertain();
      addTerm(body, column, sign);
      addTerm(body, undefined, multiply(evaluation, bound, -sign, expression));
      checkRow(evaluation.budget, body, name, expression);
      constraints.push({ name: `${name} (${sign > 0 ? "upper" : "lower"} bound)`, body, relation: "<=" });
      return sign * Infinity;
    };
  };
  const [lowest, highest] = [boundOf(declaration.lower, -1), boundOf(declaration.upper, 1)];
  const [floor, ceiling] = declaration.values === "binary" ? [0, 1] : [-Infinity, Infinity];
  const variables: Variable[] = [];
  for (let row = 0; row < elements.size; row++) {
    if (numbers[first + row] < 0) continue;
    const tuple = tupleAt(elements, row);
    const name = elementName(declaration.name, tuple);
    bind(scope, declaration.domain, tuple);
    const lower = Math.max(floor, lowest(name, first + row));
    const upper = Math.min(ceiling, highest(name, first + row));
    const observed = evaluation.observed.get(first + row);
    const variable = { name, lower, upper, integer: declaration.values !== undefined };
    const observes = observed && [...observed.values()].sort((a, b) => a.terms[0][0] - b.terms[0][0]);
    variables.push(observes ? { ...variable, observes } : variable);
  }
  return variables;
}
