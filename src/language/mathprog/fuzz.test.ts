import { expect, test } from "vitest";
import { seededUniform } from "@/core/stats/random";
import { finish } from "@/core/task";
import { highlightsOf } from "./highlights";
import { AMPL_ONLY, FUNCTIONS, INFIX, ITERATED, STATEMENTS } from "./lexicon";
import { EXPANSION } from "./limits";
import { generateModel } from "./testing/generate";
import { tokenize } from "./tokens";
import { translateMathProg } from "./translate";

const WORDS = [
  ...[INFIX, FUNCTIONS, AMPL_ONLY].flatMap((table) => [...table.keys()]),
  ...ITERATED,
  ...STATEMENTS,
  ..."( ) [ ] { } ; : := , . ' \" /* # 1e999 1e308 0 Infinity constructor __proto__ delta PARAMETERS 😀 \0".split(" "),
];
const NUMBERS = ["0", "1e308", "1e-320", "0.5", "Infinity", "1e9", "'a'", "price", "d[1]", "z"];

test("a damaged model gives a program of finite numbers, or clear errors within the text", () => {
  const random = seededUniform(1);
  const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)];
  const counts = { translated: 0, refused: 0 };
  for (let round = 0; round < 240; round++) {
    const { textAt, names } = generateModel(round % 40);
    let text = textAt([1, 2, 3]);
    const { tokens } = tokenize(text);
    const isGentle = round % 2 === 0;
    const [{ from, to }, other] = [
      pick(isGentle ? tokens.filter(({ kind }) => kind === "number") : tokens),
      pick(tokens),
    ];
    const insert = isGentle ? pick(NUMBERS) : pick(["", pick(WORDS), pick(WORDS), text.slice(other.from, other.to)]);
    text = `${text.slice(0, from)} ${insert} ${random() < 0.05 ? "" : text.slice(pick([from, to, to, to]))}`;

    const { model, errors } = finish(translateMathProg(text, names, { ...EXPANSION, steps: 1e6 }));
    counts[model ? "translated" : "refused"]++;
    expect(errors.length > 0, text).toBe(!model);
    for (const error of errors) {
      expect(error.message, text).toMatch(/^[A-Z“].*\.$/);
      expect(error.message, text).not.toMatch(/undefined|NaN|\[object /);
      expect(error.from >= 0 && error.from <= error.to && error.to <= text.length, text).toBe(true);
    }
    const bodies = model ? [model.objective, ...model.constraints.map(({ body }) => body)] : [];
    const forms = bodies.flatMap(({ base, slopes }) => [base, ...slopes.values()]);
    expect(
      forms.every(({ constant, terms }) => [constant, ...terms.values()].every(Number.isFinite)),
      text,
    ).toBe(true);
    expect(model?.variables.some(({ lower, upper }) => Number.isNaN(lower - upper)) ?? false, text).toBe(false);
    if (round % 10 === 1) expect(highlightsOf(text, names).every((each) => each.from < each.to)).toBe(true);
  }
  expect(Math.min(counts.translated, counts.refused)).toBeGreaterThan(30);
});
