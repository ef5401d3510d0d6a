import { accumulate, scaled, type Constraint, type RobustModel, type Uncertain } from "../../core/models/model";
import { counted, quoted } from "../errors";
import { LIMITS } from "../limits";
import { readExpression, type Scope } from "./expression";
import { Fault, modelError, type Remark } from "./fault";
import { slipsIn } from "./slips";
import { statementsOf, type Statement } from "./statements";
import type { Token } from "./tokens";

export interface Parsed {
  /** There exactly when there are no errors. */
  readonly model?: RobustModel;
  readonly errors: readonly Remark[];
  readonly warnings: readonly Remark[];
}

const MOST_REMARKS = 50;
const NO_OBJECTIVE = "A model starts with maximize or minimize, and then its objective.";

/** A chain such as 0 <= x <= 5 is one constraint for each relation. */
function readConstraints({ label, tokens }: Statement, name: string, scope: Scope): Constraint[] {
  if (
    /^(\S+ , )+\S+ (>= 0|int\w*|bin\w*|free)$/.test(
      tokens
        .slice(0, 200)
        .map(({ text }) => text)
        .join(" "),
    )
  ) {
    const advice = "Variables are nonnegative unless listed after free. Others are declared like this: integer x, y.";
    throw new Fault(`This line is not needed, or not in this form. ${advice}`, tokens[0], tokens[tokens.length - 1]);
  }
  const places = tokens.flatMap(({ kind }, k) => (kind === "relation" ? [k] : []));
  const sides = [-1, ...places].map((place, k) =>
    readExpression(tokens.slice(place + 1, places[k]), tokens[place] ?? label ?? tokens[0], scope),
  );
  if (places.length === 0) throw new Fault("A constraint needs <=, >= or =.", tokens[0], tokens[tokens.length - 1]);
  return places.map((place, k) => {
    const { text } = tokens[place];
    const [less, more] = text === ">=" ? [sides[k + 1], sides[k]] : [sides[k], sides[k + 1]];
    const body = accumulate(scaled(less, 1), more, -1);
    return { name: places.length > 1 ? `${name} (${k + 1})` : name, body, relation: text === "=" ? "=" : "<=" };
  });
}

function declaredNames({ keyword, head, label, tokens }: Statement, { parameters }: Scope): Token[] {
  const names = tokens.filter(({ text }) => text !== ",");
  const odd = label ?? names.find(({ kind }) => kind !== "name") ?? (names.length === 0 ? head[0] : undefined);
  if (odd) throw new Fault(`After ${keyword} come the names of variables, and nothing else.`, odd);
  const parameter = names.find(({ text }) => parameters.has(text));
  if (parameter)
    throw new Fault(`${quoted(parameter.text)} is a parameter, so it cannot be declared ${keyword}.`, parameter);
  return names;
}

function scopeOf(names: readonly string[], columns: Map<string, number>): Scope {
  let spent = 0;
  return {
    parameters: new Map(names.map((name, node) => [name.normalize(), node])),
    columnOf: (name) => columns.get(name) ?? columns.set(name, columns.size).size - 1,
    spend(count, where): void {
      if ((spent += count) <= LIMITS.modelTerms) return;
      throw new Fault(
        `Multiplied out, the model has more than ${counted(LIMITS.modelTerms, "term")}, the limit.`,
        where,
      );
    },
  };
}

/** Reads every statement, so that one faulty line does not hide the next. `names` are the scenario's parameters. */
export function parseModel(text: string, names: readonly string[]): Parsed {
  const [errors, warnings]: Remark[][] = [[], []];
  if (text.length > LIMITS.modelLength) {
    const message = `The model is longer than the limit of ${counted(LIMITS.modelLength, "character")}.`;
    return { errors: [{ from: 0, to: 0, message }], warnings };
  }
  const columns = new Map<string, number>();
  const scope = scopeOf(names, columns);
  const declared = { integer: [] as Token[][], binary: [] as Token[][], free: [] as Token[][] };
  const constraints: Constraint[] = [];
  const labels = new Set<string>();
  let goal: { sense: 1 | -1; objective: Uncertain } | undefined;
  let count = 0;

  function read(statement: Statement, isFirst: boolean): void {
    const { keyword, head, label, tokens } = statement;
    const first = head.at(0) ?? label ?? tokens[0];
    if (keyword === "maximize" || keyword === "minimize") {
      if (!isFirst) throw new Fault("A model has one objective, and it comes first.", first);
      const relation = tokens.find(({ kind }) => kind === "relation");
      if (relation === tokens[1] && relation)
        throw new Fault(`An objective needs no name: leave out ${quoted(`${tokens[0].text} =`)}.`, tokens[0], relation);
      if (relation) throw new Fault("An objective has no relation. Put constraints after subject to.", relation);
      goal = { sense: keyword === "minimize" ? 1 : -1, objective: readExpression(tokens, label ?? first, scope) };
    } else if (isFirst) throw new Fault(NO_OBJECTIVE, first);
    else if (keyword === "subject to" || keyword === "end") {
      if (tokens.length > 0) throw new Fault(`Nothing follows ${quoted(first.text)} on its line.`, tokens[0]);
    } else if (keyword) declared[keyword].push(declaredNames(statement, scope));
    else {
      if (label && labels.has(label.text))
        warnings.push({ ...label, message: `Another constraint is called ${quoted(label.text)} too.` });
      if (label) labels.add(label.text);
      count++;
      constraints.push(...readConstraints(statement, label?.text ?? `constraint ${count}`, scope));
    }
  }

  const statements = statementsOf(text);
  for (const [index, statement] of statements.entries()) {
    try {
      read(statement, index === 0);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      if (errors.push(error.remark) >= MOST_REMARKS) break;
    }
  }
  if (errors.length > 0 || !goal)
    return { errors: errors.length > 0 ? errors : [{ from: 0, to: 0, message: NO_OBJECTIVE }], warnings };

  const [integer, binary, free] = Object.values(declared).map(
    (lists) => new Set(lists.flat().map((token) => token.text)),
  );
  const variables = [...columns.keys()].map((name) => ({
    name,
    lower: free.has(name) && !binary.has(name) ? -Infinity : 0,
    upper: binary.has(name) ? 1 : Infinity,
    integer: integer.has(name) || binary.has(name),
  }));
  return {
    model: { ...goal, variables, constraints },
    errors,
    warnings: [...warnings, ...slipsIn(statements, variables, names)].slice(0, MOST_REMARKS),
  };
}

/** The model, or an error with the line and column of its first fault. */
export function readModel(text: string, names: readonly string[]): RobustModel {
  const { model, errors } = parseModel(text, names);
  if (!model) throw modelError(text, errors[0]);
  return model;
}
