import { describe, expect, test } from "vitest";
import { abandon, finish } from "@/core/task";
import { EXPANSION } from "./limits";
import { linesOf } from "./testing/program";
import { translateMathProg } from "./translate";

const translated = (text: string, names: string[] = []) => finish(translateMathProg(text, names));
const warningsOf = (text: string, names: string[] = []) =>
  translated(text, names).warnings.map(({ message }) => message);

function valueOf(expression: string, declarations = "", data = ""): number | string {
  const text = `${declarations} minimize o: ${expression}; data; ${data}`;
  return translated(text).model?.objective.base.constant ?? linesOf(text)[0];
}

test.each([
  ["-2 ^ 2 + 2 ** 3 ** 2 + 2 ^ -1", 508.5],
  ["-7 div 2 + 10 * (-7 mod 3) + 100 * (7 mod -3) + 7 mod 0", -176],
  ["3 less 5 + 1", 1],
  ["round(-2.5) + round(1234.5, -2) + trunc(-2.75, 1)", 1195.3],
  ["sum{i in 1..3} i * 2 + 1", 13],
  ["prod{i in 1..4} i + max{i in 1..3, j in i..3: i < j} (i * j) + min(4, 2, 3)", 32],
  ["if 1 > 2 then 5", 0],
  ["card(1..10 by 3 union {2, 4} diff {1}) + card({1, 2} cross {'a', 'b', 'c'})", 10],
  ["card(setof{i in -2..2} i * i) + card({1, 2, 3} symdiff {3, 4})", 6],
  ["sum{(2, j) in {(1, 5), (2, 6), (2, 7)}} j", 13],
  ["length(1 / 3 & '') + length(1e-5 & '') + substr('a42', 2)", 64],
  ["if 1 <> '1' and 9 < 'a' and 'B' < 'a' then 1", 1],
  ["if forall{i in 1..3} exists{j in 1..3} j >= i and (i, j) not in {(3, 1)} then 1", 1],
  ["if (5e8, 2) in 1..1e9 cross 1..1e9 then 1", 1],
])("%s is %d", (expression, value) => expect(valueOf(expression)).toBeCloseTo(value, 10));

test.each([
  ":= 1 a 1, 1 b 2, 2 a 3, 2 b 4",
  ": a b := 1 1 2 2 3 4",
  ": a := 1 1 2 3 : b := 1 2 2 4",
  "(tr) : 1 2 := a 1 3 b 2 4",
  ":= [1,*] a 1 b 2 [*,a] 2 3 [2,'b'] 4",
  "default 3 : a b := 1 1 2 2 . 4",
])("a param's data may be written %s", (data) => {
  const digits = "1000 * p[1,'a'] + 100 * p[1,'b'] + 10 * p[2,'a'] + p[2,'b']";
  expect(valueOf(digits, "param p{1..2, {'a', 'b'}};", `param p ${data};`)).toBe(1234);
});

test.each([
  "set E := (1,2) (3,1);",
  "set E := 1 2, 3 1;",
  "set E := (1,*) 2 (*,1) 3;",
  "set E : 1 2 := 1 - + 3 + -;",
  "set E (tr) : 1 3 := 1 - + 2 + -;",
  "param : E : w := 1 2 9 3 1 .;",
])("a set's data may be written %s", (data) => {
  expect(valueOf("sum{(i, j) in E} (10 * i + j) ^ 2", "set E dimen 2; param w{E};", data)).toBe(12 ** 2 + 31 ** 2);
});

test("a model gives named rows, and leaves out variables that no row holds", () => {
  const text = `set S; param need{S}; var spare; var x{S} >= 0, <= 9; var on binary; var y integer;
    maximize gain: sum{s in S} x[s] - 2 * (on - y) / 4 + 1;
    s.t. low{s in S: need[s] > 0}: x[s] >= need[s];
    band: 5 >= x['New York'] - y >= -5;
    subject to open: -Infinity <= y <= 3;
    same: on = 1;
    solve; display x, low[7].dual; for {s in S} { printf "%g", x[s] > "out.txt"; check x[s] < 0; }
    data; set S := 'New York' 7; param need := 'New York' 2 7 0; end;`;
  expect(linesOf(text)).toEqual([
    "max 1 x[New York] + 1 x[7] + -0.5 on + 0.5 y + 1",
    "low[New York]: -1 x[New York] + 2 <= 0",
    "band (≥): -1 x[New York] + 1 y + -5 <= 0",
    "band (≤): 1 x[New York] + -1 y + -5 <= 0",
    "open (≤): 1 y + -3 <= 0",
    "same: 1 on + -1 = 0",
  ]);
  expect(translated(text).model?.variables.slice(1)).toEqual([
    { name: "x[7]", lower: 0, upper: 9, integer: false },
    { name: "on", lower: 0, upper: 1, integer: true },
    { name: "y", lower: -Infinity, upper: Infinity, integer: true },
  ]);
});

test("a model's file and its data's file may be pasted one after the other", () => {
  expect(linesOf("param p; minimize o: p; end;\ndata; param p := 4; end;")).toEqual(["min 4"]);
  expect(warningsOf("var x; minimize o: x; end; c: x >= 1;")).toEqual(["What follows “end;” is not read."]);
});

test("a recursion may be as long as the horizon, in either direction", () => {
  expect(valueOf("s[5000]", "param s{t in 0..5000} := if t > 0 then s[t - 1] + t;")).toBe(12_502_500);
  expect(valueOf("f[30]", "param f{n in 0..30} := 1 + sum{k in 0..n - 1} f[k] + 0 * n;")).toBe(2 ** 30);
  expect(valueOf("card(R[1])", "set R{k in 1..200} := if k = 200 then {0} else R[k + 1] union {k};")).toBe(200);
  const chain = Array.from({ length: 2000 }, (_, k) => `param p${k + 1} := p${k} + 1;`).join("");
  expect(valueOf("p2000", `param p0 := 0; ${chain}`)).toBe(2000);
});

describe("a condition that picks from a sparse set", () => {
  const SETS = `set N := 6..1 by -1; set K := {2, 9, 'a'};
    set A := {(2, 5), (4, 2), (2, 1), (2, 'a'), (2, 2), (7, 2), (2, 6), (3, 3)};
    set B := setof{(i, j) in A, h in 1..2} (h, i, j); var x{N union K, N union K union {7}};`;

  test.each([
    ["(i, j) in A", "i = k"],
    ["(i, j) in A, t in 1..2", "k = i and j <> t"],
    ["(i, j) in A", "i = j and i = 3"],
    ["(1, i, j) in B", "i = 2"],
    ["i in N, (h, j) in A", "h = i"],
    ["(h, j) in A, i in N", "h = i"],
    ["j in N, i in K", "(k, j) in A"],
    ["i in K, j in N", "(j, k) in A and i <> 9"],
    ["i in N, j in N", "(i, j) in A"],
    ["i in N, j in {6, 1}", "(2, i, j) in B"],
    ["i in K, j in N", "(j, j) in A"],
    ["i in N, j in N", "(i, j) in A or i = j"],
  ])("{%s: %s} gives what a full scan does, in the same order", (entries, condition) => {
    const [picked, scanned] = [condition, `not (not (${condition}))`].map((test) => {
      const { model } = translated(`${SETS} c{k in K, ${entries}: ${test}}: x[i, j] >= 0;
        d{k in K}: sum{${entries}: ${test}} x[i, j] >= 0;`);
      return model.constraints.map(({ name, body }) => `${name} ${[...body.base.terms]}`);
    });
    expect(picked.length).toBeGreaterThan(3);
    expect(picked).toEqual(scanned);
  });

  test("takes steps for the members that it picks, and not for all", () => {
    const text = `set N := 1..2000; set A := setof{i in N} (i, 1 + i mod 2000); var f{i in N, j in N: (i, j) in A};
      c{k in N}: sum{(i, j) in A: i = k} f[i, j] = sum{j in N: (j, k) in A} f[j, k];`;
    const { model } = finish(translateMathProg(text, [], { ...EXPANSION, steps: 1e6 }));
    expect(model?.constraints.map(({ body }) => body.base.terms.size)).toEqual(new Array(2000).fill(2));
  });

  test("does not hide a fault in a set that depends on a skipped member", () => {
    const declarations = "set A := {(1, 2), (3, 4)}; set S{i in {1}} := {5};";
    expect(valueOf("sum{(i, j) in A, s in S[i]: i = 1} s", declarations)).toContain("“S[3]” does not exist");
  });
});

test("a long sum is not a deep one", () => {
  expect(valueOf("1 + ".repeat(20_000) + "1")).toBe(20_001);
});

describe("uncertain elements", () => {
  const MODEL = `param d{1..3} >= 0; param price; param total := sum{t in 1..3} d[t] / 2; var x; var y <= 2 * price;
    minimize o: price * (x + 1); c: x + y >= total; data; param d := 1 10 2 20 3 30;`;

  test("replace the model's values, and pass through computed params and bounds", () => {
    expect(linesOf(MODEL, ["d[3]", "price", "other"])).toEqual([
      "min price (1 x + 1)",
      "c: -1 x + -1 y + 15 + d[3] (0.5) <= 0",
      "y (upper bound): 1 y + price (-2) <= 0",
    ]);
  });

  test("are named without quotes, and spaces do not matter", () => {
    const text = "param g{{'New York'}, 1..2} default 1; minimize o: g['New York', 1] + g['New York', 2];";
    for (const name of ["g[New York,2]", "g[NewYork,2]", "g['New York', 2]"])
      expect(linesOf(text, [name])).toEqual([`min 1 + ${name} (1)`]);
  });

  test("PARAMETERS and delta serve any table, unless the model declares them", () => {
    const text = "var x{PARAMETERS}; maximize o: sum{i in PARAMETERS} delta[i] * x[i];";
    expect(linesOf(text, ["gold", "2020"])).toEqual(["max gold (1 x[gold]) + 2020 (1 x[2020])"]);
    expect(linesOf("minimize o: delta[2];", ["a", "b"])).toEqual(["min b (1)"]);
    expect(linesOf("param delta := 3; minimize o: delta;", ["a"])).toEqual(["min 3"]);
  });

  test("a parameter that matches no element, and a check that cannot be made, are warned of", () => {
    expect(warningsOf(MODEL, ["price", "d[4]"])).toEqual([expect.stringContaining("“d[4]” has no effect")]);
    expect(warningsOf("param d; check d > 0; minimize o: d;", ["d"])).toEqual([
      expect.stringContaining("check is skipped"),
    ]);
  });
});

test("not within means what it does in glpsol, with a warning where the manual differs", () => {
  const text = (set: string) => `minimize o: if ${set} not within 1..2 then 1;`;
  expect([linesOf(text("{5}")), warningsOf(text("{5}"))]).toEqual([["min 1"], []]);
  expect([linesOf(text("{1, 5}")), warningsOf(text("{1, 5}"))]).toEqual([
    ["min 0"],
    [expect.stringContaining("glpsol")],
  ]);
});

describe("errors stand at their place", () => {
  // The mark § shows where, and is taken out. The scenario has the parameters u and v.
  test.each([
    ["param p{1..2}; minimize o: §p[2]; data; param p := 1 5;", "“p[2]” has no value"],
    ["param p{1..2} default 0; minimize o: §p[3];", "“p[3]” does not exist"],
    ["var x{1..2}; c{t in 1..2}: §x[t - 1] >= 0;", "“x[0]” does not exist"],
    ["param p{1..2}; minimize o: p[1];\ndata;\nparam p := 1 5\n 3 §6;", "“p[3]” does not exist"],
    ["param p{1..2} >= 0; minimize o: p[1]; data; param p := 1 5 2 §-6;", "“p[2]” is -6, but it must be >= 0"],
    ["param p integer := §1 / 2; minimize o: p;", "must be an integer"],
    ["set S within 1..2; minimize o: card(S); data; set S := 1 §3;", "“3” cannot be in “S”"],
    ["set S; var x{§S}; minimize o: x[1];", "The set “S” has no data"],
    ["param p{1..2, 1..2}; data; param p : 1 2 := 1 5 6 2 7 §;", "a value for “p[2,2]”"],
    ["param p{1..2}; data; param p := 1 §five;", "needs a number"],
    ["param p{1..2}; data; param p := 1 5 1 §6;", "“p[1]” twice"],
    ["set S; param p; data; set S := a §b param p := 1;", "semicolon is missing"],
    ["set S; data; set S := §1..5;", "no ranges"],
    ["param p := 1; data; param §p := 2;", "takes no data"],
    ["data; param §q := 2;", "declares no param “q”"],
    ["check{i in 1..3}: §i < 3;", "fails for “3”"],
    ["param p{i in 1..2} := §p[3 - i]; minimize o: p[1];", "in terms of itself"],
    ["param u; param v; param w := §u * v; minimize o: w;", "not affine"],
    ["param u; param v; var x; minimize o: u * §(v * x);", "multiplies “u” by “v”"],
    ["param u; param w := u + 1; minimize o: sqrt(§w);", "“u”, so it cannot be used in “sqrt”"],
    ["param u; var x; minimize o: x / §u;", "cannot be a divisor"],
    ["param u; minimize o: card(1..§u);", "cannot define a set"],
    ["param u; var x{1..2}; minimize o: x[§u];", "cannot be a subscript"],
    ["param u; minimize o: if §u > 0 then 1;", "cannot decide a condition"],
    ["minimize o: §delta['w'];", "no parameter “w”"],
    ["var x; var y; minimize o: §x * y;", "not linear"],
    ["var x; minimize o: abs(§x);", "must be a number"],
    ["var x; c: 2 §x >= 1;", "an operator such as *"],
    ["var x; c: x §< 1;", "Write <="],
    ["var x >= §0\nvar y;", "semicolon is missing"],
    ["var x; display x\n§c: x >= 1;", "a semicolon"],
    ["var x; solve; §c: x >= 1;", "before “solve”"],
    ["minimize o: §y;", "“y” is not declared"],
    ["minimize o: 1 / §(2 - 2);", "divisor is 0"],
    ["minimize o: §log(0);", "not defined"],
    ["var x; minimize §o: 1e31 * x;", "beyond the limit"],
    ["var x; §/* open", "never closed"],
    ["set S §ordered;", "“ordered” belongs to AMPL"],
    ["set S; minimize o: §first(S);", "“first” belongs to AMPL"],
    ["param p; §let p := 1;", "“let” belongs to AMPL"],
    ["var x; minimize o: §<<1; 2, 3>> x;", "“<<” belongs to AMPL"],
    ["var x §:= 1;", "belongs to AMPL"],
    ["param n §= 3; minimize o: n;", "Write :="],
    ["set S; §table t IN 'CSV' 'f.csv': S <- [A];", "“table”"],
    ["minimize o: §Uniform(0, 1);", "“Uniform” draws random numbers"],
    ["minimize o: §gmtime();", "“gmtime” works with the clock"],
    ["var x§{1..1e5, 1..1e5};", "10,000,000,000 variables. The limit is 500,000"],
    ["var x; c§{1..1e9}: x >= 0;", "1,000,000,000 constraints"],
    ["minimize o: sum§{i in 1..1e6, j in 1..1e6} i;", "steps to expand"],
    ["set S := §1..1e5 cross 1..1e5; minimize o: card(S);", "members in one set"],
    [`minimize o: ${"(".repeat(200)}§${"(".repeat(900)}1;`, "nested too deeply"],
    [`minimize o: §${"2 * ".repeat(900)}1;`, "nested too deeply"],
  ])("case %#", (marked, message) => {
    const [first] = translated(marked.replace("§", ""), ["u", "v"]).errors;
    expect(first.message).toContain(message);
    expect(first.from).toBe(marked.indexOf("§"));
  });

  test("one error neither hides the next nor causes another", () => {
    expect(linesOf("param p{;\nvar x;\nc: x >= p;\nd: x >= q;").map((line) => line.slice(0, 6))).toEqual([
      "Line 1",
      "Line 4",
    ]);
  });

  test("random numbers do no harm in a default that the data replace", () => {
    expect(valueOf("p", "param p default Uniform01();", "param p := 2;")).toBe(2);
  });
});

test("the terms are counted as the rows are made", () => {
  const text = "var x{1..10}; c{1..10}: sum{j in 1..10} x[j] >= 0;";
  expect(finish(translateMathProg(text, [], { ...EXPANSION, terms: 100 })).errors).toEqual([]);
  expect(finish(translateMathProg(text, [], { ...EXPANSION, terms: 99 })).errors[0].message).toContain("100 terms");
});

test("a translation pauses within a statement, and can be stopped there", () => {
  const task = translateMathProg("var x{1..100}; c{1..10000}: sum{j in 1..100} x[j] >= 0;", []);
  const { done, value } = task.next();
  abandon(task);
  expect(done).toBe(false);
  expect(value).toBeLessThan(0.55);
  expect(task.next()).toEqual({ done: true, value: undefined });
});
