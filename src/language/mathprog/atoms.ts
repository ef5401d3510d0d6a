/** A member of a simple set, or one subscript. The number 1 and the symbol '1' differ. */
export type Atom = number | string;
export type Tuple = readonly Atom[];

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const AMBIGUOUS = new RegExp(`^$|^'|,|${NUMBER.source}`);

export const numberIn = (text: string): number | undefined => (NUMBER.test(text) ? Number(text) : undefined);

/** MathProg writes a number as C's %.15g does. */
export function textOf(atom: Atom): string {
  if (typeof atom === "string") return atom;
  if ((Number.isInteger(atom) && Math.abs(atom) < 1e15) || !Number.isFinite(atom)) return String(atom);
  const [digits, power] = atom.toExponential(14).split("e").map(Number);
  if (power >= -4 && power < 15) return String(Number(atom.toPrecision(15)));
  return `${digits}e${power < 0 ? "-" : "+"}${String(Math.abs(power)).padStart(2, "0")}`;
}

/** Numbers come before symbols. */
export function compare(a: Atom, b: Atom): number {
  if (typeof a !== typeof b) return typeof a === "number" ? -1 : 1;
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The name by which a scenario makes an element uncertain: grade[ore1,tin]. */
export const parameterName = (name: string, tuple: Tuple): string =>
  tuple.length === 0 ? name : `${name}[${tuple.map(textOf).join(",")}]`;

function distinctText(atom: Atom): string {
  if (typeof atom === "string") return AMBIGUOUS.test(atom) ? `'${atom.replaceAll("'", "''")}'` : atom;
  const text = textOf(atom);
  return Number(text) === atom ? text : String(atom);
}

/** The same, with quotes where two elements would otherwise have one name. */
export const elementName = (name: string, tuple: Tuple): string =>
  tuple.length === 0 ? name : `${name}[${tuple.map(distinctText).join(",")}]`;

export const tupleText = (tuple: Tuple): string =>
  tuple.length === 1 ? distinctText(tuple[0]) : `(${tuple.map(distinctText).join(",")})`;

/** The param that a scenario's parameter would be an element of. */
export const paramOf = (parameter: string): string => parameter.normalize().split("[")[0].trim();
