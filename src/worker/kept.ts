export type Fields = Record<string, unknown>;

type Replaced = readonly (readonly [index: number, item: unknown])[];

/** The fields of an input that are those of the job's last one, each with the items that a list has had replaced. */
export type Kept = Readonly<Record<string, Replaced>>;

/** Nothing where the field is better sent whole. Edits share what they leave alone, so identity is enough. */
function replacedItems(now: unknown, last: unknown): Replaced | undefined {
  if (typeof now === "object" && now === last) return [];
  if (!Array.isArray(now) || !Array.isArray(last) || now.length !== last.length) return undefined;
  const replaced: [number, unknown][] = [];
  for (let index = 0; index < now.length; index++)
    if (!Object.is(now[index], last[index])) replaced.push([index, now[index]]);
  return replaced.length < now.length / 4 ? replaced : undefined;
}

export function withoutKept(whole: Fields, last: Fields): { input: Fields; kept: Kept } {
  const [input, kept]: [Fields, Record<string, Replaced>] = [{}, {}];
  for (const [key, value] of Object.entries(whole)) {
    const replaced = replacedItems(value, last[key]);
    if (replaced) kept[key] = replaced;
    else input[key] = value;
  }
  return { input, kept };
}

/** The inverse of `withoutKept`. It leaves `last` as it is, since a job may still be reading that. */
export function withKept(input: Fields, kept: Kept, last: Fields): Fields {
  const whole = { ...input };
  for (const [key, replaced] of Object.entries(kept)) {
    whole[key] =
      replaced.length > 0 ? Object.assign([...(last[key] as unknown[])], Object.fromEntries(replaced)) : last[key];
  }
  return whole;
}
