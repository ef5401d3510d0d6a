import type { Variable } from "../../core/models/model";
import { quoted } from "../errors";
import type { Remark } from "./fault";
import type { Statement } from "./statements";

/** What is allowed, but probably not meant. */
export function slipsIn(
  statements: readonly Statement[],
  variables: readonly Variable[],
  parameters: readonly string[],
): Remark[] {
  const slips: Remark[] = [];
  const known = new Map(variables.map((variable) => [variable.name, variable]));
  // A single letter in two cases is ordinary mathematics, if one of them is a parameter.
  const spellings = new Map(parameters.filter(({ length }) => length > 1).map((name) => [name.toLowerCase(), name]));
  const seen = new Set<string>();
  for (const { keyword, tokens } of statements) {
    const declares = keyword === "integer" || keyword === "binary" || keyword === "free";
    for (const token of tokens) {
      const { kind, text } = token;
      const warn = (message: string): number => slips.push({ from: token.from, to: token.to, message });
      const exponent = kind === "number" && /e\d+$/i.exec(text)?.[0];
      if (exponent && known.has(exponent))
        warn(
          `${quoted(text)} is the number ${Number(text)}. To multiply by ${quoted(exponent)}, put a space before it.`,
        );
      if (kind !== "name" || seen.has(text)) continue;
      seen.add(text);
      if (!known.has(text)) {
        if (declares) warn(`${quoted(text)} appears nowhere else in the model.`);
        continue;
      }
      const twin = spellings.get(text.toLowerCase());
      const isName = (part: string): boolean => known.has(part) || parameters.includes(part);
      const split =
        text.length <= 8
          ? [...Array(text.length).keys()].find((k) => isName(text.slice(0, k)) && isName(text.slice(k)))
          : undefined;
      if (twin)
        warn(
          known.has(twin)
            ? `${quoted(text)} and ${quoted(twin)} are two variables.`
            : `${quoted(text)} is a variable. The parameter is ${quoted(twin)}.`,
        );
      else if (split)
        warn(
          `${quoted(text)} is a variable of its own, not ${quoted(text.slice(0, split))} times ${quoted(text.slice(split))}.`,
        );
      if (!twin) spellings.set(text.toLowerCase(), text);
    }
    const [name, relation, sign, number] = tokens;
    if (
      !keyword &&
      tokens.length === 4 &&
      known.get(name.text)?.lower === 0 &&
      relation.text === ">=" &&
      sign.text === "-" &&
      number.kind === "number"
    ) {
      slips.push({
        from: name.from,
        to: number.to,
        message: `${quoted(name.text)} stays nonnegative all the same, unless it is listed after free.`,
      });
    }
  }
  return slips;
}
