import { counted, quoted } from "@/core/errors";
import { ParseError } from "@/language/diagnostics";
import { LONGEST_STRING } from "../limits";
import type { Expression, Of, ParamDeclaration } from "../syntax/tree";
import { loopOf } from "./domains";
import { compileCall, compileNumeric, notAffine, textFrom } from "./functions";
import { checked, multiply, Total } from "./quantities";
import { cached, numberOf, quantityOf, subscriptsOf, type Quantity, type Scope, type Value } from "./scope";

export function divisorOf(scope: Scope, expression: Expression): () => number {
  const evaluate = numberOf(scope, expression, "be a divisor: the result would not be affine");
  return () => {
    const divisor = evaluate();
    if (divisor === 0) throw new ParseError("This divisor is 0.", expression);
    return divisor;
  };
}

function compileIterated(scope: Scope, expression: Of<"iterated">): () => Quantity {
  const { environment } = scope;
  const { operator, domain } = expression;
  const [body] = expression.operands;
  const loop = loopOf(scope, domain, body.size);
  if (operator === "sum") {
    const term = quantityOf(scope, body);
    return () => {
      const total = new Total();
      loop.run(() => (total.add(environment, term(), expression), false));
      return total.result();
    };
  }
  if (operator === "prod") {
    const factor = quantityOf(scope, body);
    return () => {
      let product: Quantity = 1;
      loop.run(() => ((product = multiply(environment, product, factor(), expression)), false));
      return product;
    };
  }
  const [next, better] = [numberOf(scope, body, notAffine(operator)), operator === "min" ? Math.min : Math.max];
  return () => {
    let best: number | undefined;
    loop.run(() => ((best = best === undefined ? next() : better(best, next())), false));
    if (best === undefined) throw new ParseError(`${quoted(operator)} over an empty set has no value.`, expression);
    return best;
  };
}

function compileOperation(scope: Scope, expression: Of<"operation">): () => Value {
  const { environment } = scope;
  const { operator, operands } = expression;
  switch (operator) {
    case "+": {
      const terms = operands.map((operand) => quantityOf(scope, operand));
      return () => {
        const total = new Total();
        for (const term of terms) total.add(environment, term(), expression);
        return total.result();
      };
    }
    case "negate": {
      const operand = quantityOf(scope, operands[0]);
      return () => multiply(environment, operand(), -1, expression);
    }
    case "*": {
      const [left, right] = operands.map((operand) => quantityOf(scope, operand));
      return () => multiply(environment, left(), right(), expression);
    }
    case "/": {
      const [left, right] = [quantityOf(scope, operands[0]), divisorOf(scope, operands[1])];
      return () => {
        const a = left();
        const b = right();
        return typeof a === "number" ? checked(a / b, a, b, expression) : multiply(environment, a, 1 / b, expression);
      };
    }
    case "&": {
      const [left, right] = operands.map((operand) => textFrom(scope, operand));
      return () => {
        const text = left() + right();
        if (text.length <= LONGEST_STRING) return text;
        throw new ParseError(
          `This text is longer than the limit of ${counted(LONGEST_STRING, "character")}.`,
          expression,
        );
      };
    }
    case "if": {
      const holds = scope.condition(operands[0]);
      const [yes, no = (): number => 0] = operands.slice(1).map((operand) => scope.value(operand));
      return () => (holds() ? yes() : no());
    }
    default:
      return compileNumeric(scope, operator, expression);
  }
}

/** For an expression that gives a number or a symbol. */
export function compileValue(scope: Scope, expression: Expression): () => Value {
  switch (expression.kind) {
    case "literal": {
      const { value } = expression;
      return () => value;
    }
    case "dummy": {
      const [{ frame }, { slot }] = [scope, expression];
      return () => frame[slot];
    }
    case "reference": {
      const [lookup, subscripts] = [
        scope.environment.param(expression.target as ParamDeclaration),
        subscriptsOf(scope, expression),
      ];
      return () => lookup(subscripts(), expression);
    }
    case "call":
      return compileCall(scope, expression);
    case "iterated":
      return cached(scope, expression, compileIterated(scope, expression));
    case "operation":
      return compileOperation(scope, expression);
  }
}
