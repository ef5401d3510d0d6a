import { accumulate, addSlope, scaled, uncertain, type Uncertain } from "../../core/models/model";
import { addTo, affine } from "../../core/solvers/affine";
import { quoted } from "../errors";
import { LIMITS } from "../limits";
import { Fault } from "./fault";
import { isName, type Span, type Token } from "./tokens";

/** What the names of a model mean. */
export interface Scope {
  readonly parameters: ReadonlyMap<string, number>;
  /** The column of a variable, which its first mention creates. */
  readonly columnOf: (name: string) => number;
  /** Counts coefficients as brackets are multiplied out, and refuses too many. */
  readonly spend: (count: number, where: Span) => void;
}

/** An expression, with the first variable and the first parameter that are written in it. */
interface Value {
  readonly form: Uncertain;
  readonly variable?: Token;
  readonly parameter?: Token;
}

const DEEPEST = 200;

function strayMessage({ text }: Token): string {
  if (text === "<" || text === ">") return `Write ${text}= here: a linear model has no strict inequalities.`;
  if (text === "^" || text === "²") return "A power is not linear. A term is at most one parameter times one variable.";
  if (text === ",")
    return "A comma has no place in a formula. Write decimals with a point, and each constraint on its own line.";
  if (text === '"') return "This quotation mark is never closed.";
  if (text === ")") return "This bracket closes nothing.";
  return `${quoted(text)} has no meaning here.`;
}

function product(a: Value, b: Value, scope: Scope, span: Span): Value {
  if (a.variable && b.variable) {
    const names = `${quoted(a.variable.text)} and ${quoted(b.variable.text)}`;
    const twin = [...scope.parameters.keys()].find((name) =>
      [a, b].some(({ variable }) => variable?.text.toLowerCase() === name.toLowerCase()),
    );
    const advice = twin
      ? `The parameter is spelt ${quoted(twin)}.`
      : "A name is a variable unless the scenario has a parameter of that name.";
    throw new Fault(`This multiplies two variables, ${names}, which is not linear. ${advice}`, b.variable);
  }
  if (a.parameter && b.parameter) {
    const names = `${quoted(a.parameter.text)} and ${quoted(b.parameter.text)}`;
    throw new Fault(`This multiplies two parameters, ${names}. A term may have only one.`, b.parameter);
  }
  // The factor has no variable, so it is a number and a number for each parameter.
  const [factor, other] = a.variable ? [b.form, a.form] : [a.form, b.form];
  scope.spend((1 + factor.slopes.size + other.slopes.size) * other.base.terms.size, span);
  const form = scaled(other, factor.base.constant);
  for (const [node, { constant }] of factor.slopes) addSlope(form, node, other.base, constant);
  return { form, variable: a.variable ?? b.variable, parameter: a.parameter ?? b.parameter };
}

/** Reads all the tokens as one sum. `before` is what stands in front of them, to point at if there are none. */
export function readExpression(tokens: readonly Token[], before: Token, scope: Scope): Uncertain {
  let next = 0;
  const at = (text: string): boolean => tokens[next]?.text === text && tokens[next].kind !== "quoted";

  function atom(depth: number): Value {
    const [previous, token] = [tokens[next - 1] ?? before, tokens.at(next++)];
    if (!token) throw new Fault(`A number or a name is missing next to ${quoted(previous.text)}.`, previous);
    if (depth > DEEPEST) throw new Fault(`Brackets and signs are nested more than ${DEEPEST} deep.`, token);
    if (token.kind === "sign") {
      const value = atom(depth + 1);
      return token.text === "-" ? { ...value, form: scaled(value.form, -1) } : value;
    }
    if (token.kind === "number") {
      if (previous.to === token.from && (previous.kind === "number" || previous.kind === "name")) {
        throw new Fault(`${quoted(previous.text + token.text)} is neither a number nor a name.`, previous, token);
      }
      if (previous.kind === "number" && /^0\d/.test(token.text))
        throw new Fault("Write a number without spaces: a space multiplies.", previous, token);
      return { form: uncertain(affine(Number(token.text))) };
    }
    if (isName(token)) {
      const node = scope.parameters.get(token.text);
      if (node !== undefined) return { form: uncertain(affine(), [[node, affine(1)]]), parameter: token };
      if (token.kind === "quoted") throw new Fault(`The scenario has no parameter ${quoted(token.text)}.`, token);
      return { form: uncertain(affine(0, [[scope.columnOf(token.text), 1]])), variable: token };
    }
    if (token.text !== "(") {
      const missing = `A number or a name is missing before ${quoted(token.text)}.`;
      throw new Fault(/^[*/)]$/.test(token.text) ? missing : strayMessage(token), token);
    }
    const inner = sum(depth + 1);
    if (next >= tokens.length) throw new Fault("This bracket is never closed.", token);
    if (!at(")")) throw new Fault(strayMessage(tokens[next]), tokens[next]);
    next++;
    return inner;
  }

  function reciprocal(slash: Token, { form, variable, parameter }: Value): Value {
    const name = variable ?? parameter;
    if (name) throw new Fault(`Dividing by ${quoted(name.text)} is not linear. Only a number can divide.`, name);
    if (form.base.constant === 0) throw new Fault("This divides by zero.", slash, tokens[next - 1]);
    return { form: uncertain(affine(1 / form.base.constant)) };
  }

  function term(depth: number): Value {
    let value = atom(depth);
    while (at("*") || at("/") || at("(") || isName(tokens[next]) || tokens[next]?.kind === "number") {
      const [first, divides] = [tokens[next], at("/")];
      if (divides || at("*")) next++;
      const factor = atom(depth);
      value = product(value, divides ? reciprocal(first, factor) : factor, scope, first);
    }
    return value;
  }

  function sum(depth: number): Value {
    let value = term(depth);
    // The sign is read with the term's first factor.
    while (tokens[next]?.kind === "sign") {
      const { form, variable, parameter } = term(depth);
      value = {
        form: accumulate(value.form, form),
        variable: value.variable ?? variable,
        parameter: value.parameter ?? parameter,
      };
    }
    return value;
  }

  const { form } = sum(0);
  if (next < tokens.length) throw new Fault(strayMessage(tokens[next]), tokens[next]);
  for (const { constant, terms } of [form.base, ...form.slopes.values()]) {
    if ([constant, ...terms.values()].every((value) => Math.abs(value) < LIMITS.coefficient)) continue;
    const message = `A number here is ${LIMITS.coefficient.toExponential()} or more, too large to solve with. Use larger units.`;
    throw new Fault(message.replace("+", ""), tokens[0], tokens[tokens.length - 1]);
  }
  return { ...form, base: addTo(affine(), form.base) };
}
