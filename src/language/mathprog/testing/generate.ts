import { seededUniform } from "@/core/stats/random";

export interface Generated {
  /** The model, with these values as the data of the uncertain elements. */
  textAt(point: readonly number[]): string;
  readonly names: readonly string[];
}

/**
 * A random model that uses every operator and every form of data. Brackets are often left out, so that the text tests
 * precedence; it may then mean something else, or nothing, and two translators must agree on that too.
 */
export function generateModel(seed: number): Generated {
  const random = seededUniform(seed);
  const integer = (low: number, high: number): number => low + Math.floor(random() * (high - low + 1));
  const pick = <Item>(...items: Item[]): Item => items[integer(0, items.length - 1)];
  const choose = (...makers: (() => string)[]): string => pick(...makers)();
  const wrap = (text: string): string => (random() < 0.6 ? `(${text})` : text);
  const [I, C] = [
    [1, 2, 3],
    ["a", "b-1", "c.d"],
  ];
  let dummies = 0;

  /** `bound` are the dummy indices in scope, each a member of I. */
  const index = (bound: string[]): string => pick(String(integer(1, 3)), ...bound, ...bound);
  const colour = (): string => `'${pick(...C)}'`;
  function over(depth: number, bound: string[], body: (bound: string[]) => string): string {
    const [i, j] = [`i${dummies++}`, `j${dummies++}`];
    const [entries, ...fresh] = pick(
      [`${i} in I`, i],
      [`${i} in I, ${j} in ${i}..3`, i, j],
      [`(${i}, ${j}) in E`, i, j],
      [`(${index(bound)}, ${j}) in E`, j],
      [`C, ${i} in I inter (${set(depth - 1, bound, true)})`, i],
      [`${i} in N[${index(bound)}]`, i],
    );
    const inner = [...bound, ...fresh];
    const tests = [
      ...(random() < 0.2 ? [pick(`${index(inner)} = ${index(inner)}`, `(${index(inner)}, ${index(inner)}) in E`)] : []),
      ...(random() < 0.4 ? [condition(depth - 1, inner)] : []),
    ];
    return `{${entries}${tests.length > 0 ? `: ${tests.join(" and ")}` : ""}} ${body(inner)}`;
  }
  function number(depth: number, bound: string[]): string {
    if (depth <= 0)
      return pick(
        index(bound),
        pick("0.5", "2", "7", "1.25e1", ".25"),
        `a[${index(bound)}]`,
        `b[${index(bound)}, ${colour()}]`,
        `t[${index(bound)}, ${index(bound)}, ${colour()}]`,
        `f[${index(bound)}]`,
      );
    const next = (): string => number(depth - 1, bound);
    return choose(
      () => wrap(`${next()} ${pick("+", "-", "*", "less", "mod")} ${next()}`),
      () => wrap(`${next()} ${pick("/", "div", "mod")} ${pick("2", "4", "(-8)")}`),
      () => `(-${pick("2", "abs(3)")} ${pick("^", "**")} ${pick("2", "-1", "1 ^ 3")})`,
      () => `${pick("abs", "ceil", "floor", "round", "trunc")}(${next()} / 4)`,
      () => `${pick("round", "trunc")}(${next()} / 8, ${pick(0, -1)})`,
      () => `round(64 * ${pick("sin", "cos", "atan")}(${pick("sqrt", "log", "log10")}(2 + abs(${next()}))))`,
      () => `${pick("min", "max")}(${next()}, ${next()}, ${next()})`,
      () => wrap(`${pick("sum", "sum", "max", "min")}${over(depth, bound, (inner) => number(depth - 1, inner))}`),
      () => wrap(`prod${over(depth, bound, index)}`),
      () => wrap(`if ${condition(depth - 1, bound)} then ${next()}${pick("", ` else ${next()}`)}`),
      () => `card(${set(depth - 1, bound)})`,
      () => `length(substr(label[${index(bound)}] & ${next()} / 3, ${integer(1, 2)}))`,
    );
  }
  /** glpsol cannot test membership in a setof. */
  function set(depth: number, bound: string[], isTested = false): string {
    const next = (): string => set(depth - 1, bound, isTested);
    if (depth <= 0) return pick("I", `N[${index(bound)}]`, `${index(bound)}..4`, "5..0 by -2", "{2, 7}", "{}");
    return choose(
      () => wrap(`${next()} ${pick("union", "inter", "diff", "symdiff")} ${next()}`),
      () => (isTested ? next() : wrap(`setof${over(depth, bound, (inner) => `${index(inner)} + ${index(inner)}`)}`)),
      () => wrap(`if ${condition(depth - 1, bound)} then ${next()} else ${next()}`),
    );
  }
  function condition(depth: number, bound: string[]): string {
    const compared = (): string =>
      `${number(depth - 1, bound)} ${pick("<", "<=", "=", "==", ">=", ">", "<>", "!=")} ${number(depth - 1, bound)}`;
    if (depth <= 0) return compared();
    return choose(
      compared,
      () => wrap(`${condition(depth - 1, bound)} ${pick("and", "or", "&&", "||")} ${condition(depth - 1, bound)}`),
      () => `(${pick("not ", "!")}${wrap(compared())})`,
      () => `${index(bound)} ${pick("in", "not in", "!in")} ${set(depth - 1, bound, true)}`,
      () => `(${index(bound)}, ${index(bound)}) in ${pick("E", "I cross {2} union E", "I cross I diff E")}`,
      () => `(${set(depth - 1, bound)}) ${pick("within", "not within")} ${set(depth - 1, bound, true)}`,
      () => `label[${index(bound)}] ${pick("<", ">=", "=")} ${pick(colour(), "5", "'5'")}`,
      () => wrap(`${pick("forall", "exists")}${over(depth, bound, (inner) => condition(depth - 1, inner))}`),
    );
  }
  const variable = (bound: string[]): string => pick(`x[${index(bound)}]`, `y[${index(bound)}, ${colour()}]`, "z");
  function linear(depth: number, bound: string[]): string {
    const unsure = (): string => pick(`d[${index(bound)}]`, `total[${index(bound)}]`, "price");
    if (depth <= 0)
      return choose(
        () => variable(bound),
        () => `${number(0, bound)} * ${variable(bound)}`,
        () => `${unsure()} * (${variable(bound)} + 1)`,
        unsure,
      );
    return choose(
      () => wrap(`${linear(depth - 1, bound)} ${pick("+", "-")} ${linear(depth - 1, bound)}`),
      () => `(${number(depth - 1, bound)}) * ${wrap(linear(depth - 1, bound))}`,
      () => `(-(${linear(depth - 1, bound)})) / 4`,
      () => wrap(`sum${over(depth, bound, (inner) => linear(depth - 1, inner))}`),
      () =>
        wrap(
          `if ${condition(depth - 1, bound)} then ${linear(depth - 1, bound)}${pick("", ` else ${linear(0, bound)}`)}`,
        ),
    );
  }
  const constraint = (k: number): string =>
    `${pick("s.t. ", "subject to ", "subj to ", "")}c${k}${over(1, [], (bound) =>
      choose(
        () => `: ${linear(3, bound)} ${pick("<=", ">=", "=", ", ==")} ${linear(1, bound)}`,
        () => `: -1000 <= ${linear(2, bound)} <= 2000 + d[${index(bound)}]`,
        () => `: 1e4 >= ${linear(2, bound)} >= (${number(1, bound)})`,
      ),
    )};`;

  const value = (): string => String(integer(-20, 20) / 2);
  const table = (rows: unknown[], columns: unknown[], cell: () => string): string =>
    `: ${columns.join(" ")} :=\n${rows.map((row) => `  ${row} ${columns.map(cell).join(" ")}`).join("\n")}`;
  const orDot = (): string => pick(value(), value(), ".");
  const sign = (): string => pick("+", "-");
  const model = `set I; set C; set E within I cross I; set N{i in I} default {j in I: j <> i};
param a{I}; param g{I} integer, >= 0; param b{I, C}; param t{I, I, C} default 1.5; param label{I} symbolic;
param f{i in I} := g[i] + if i > 1 then 2 * f[i - 1];
param d{I}; param price >= 0; param total{i in I} := sum{j in 1..i} a[j] * d[j] / 2 - price;
var x{i in I} ${pick(">= 0", "integer, <= 9 + a[i]", "binary", "= a[i]", "")};
var y{i in I, C} >= -40, <= 40 + g[i]; var z 'an alias';
${pick("minimize", "maximize")} goal: ${linear(2, [])} + x[1] / 64;
${[1, 2, 3].map(constraint).join("\n")}
${pick("", "solve; display x, z; for {i in I} printf '%g', x[i].val;")}
data; /* every form */
set C := ${C.join(pick(" ", ", "))};
set E ${pick(":= (1,2) (2,3) (3,3)", ":= 1 2, 1 3, 2 1", ":= (1,*) 1 3 (*,2) 2 3", table(I, I, sign), `(tr) ${table(I, I, sign)}`)};
${pick("", "set N[2] := 3 2;")}
${pick(
  `set I := 3 1 2; param a := ${I.map((i) => `${i} ${value()}`).join(", ")}; param g default 2 := [1] 4;`,
  `param default 1 : I ${table(I, ["a", "g"], () => pick("3", "0", "."))};`,
  `set I 1 2 3; param ${table(I, ["g", "a"], () => pick("3", "+5"))};`,
)}
param b default -1 ${pick(table(I, C, orDot), `(tr) ${table(C, I, orDot)}`, `:= [*,a] 1 ${value()} 3 ${value()} [2,c.d] 4`)};
param t := [*,*,a] ${table(I, I, orDot)} [2,*,*] (tr) ${table(C.slice(1), I, orDot)} [1,*,'b-1'] 2 ${value()};
param label := 1 a 2 'it''s' 3 5;`;
  return {
    names: ["d[3]", "price", "d[1]"],
    textAt: ([d3, price, d1]) => `${model}\nparam d := 1 ${d1} 2 6 3 ${d3}; param price := ${price};\nend;\n`,
  };
}
