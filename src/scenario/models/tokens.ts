export type TokenKind = "number" | "name" | "quoted" | "relation" | "sign" | "symbol" | "comment" | "newline" | "stray";

export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Token extends Span {
  readonly kind: TokenKind;
  /** Operators in their plain spelling, and names without quotes. */
  readonly text: string;
}

const NAME = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_]*`;

const PATTERNS: Readonly<Record<TokenKind, string>> = {
  comment: String.raw`#[^\r\n]*`,
  newline: String.raw`\r\n?|\n`,
  number: String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`,
  name: String.raw`[sS]\.[tT]\.|${NAME}`,
  quoted: String.raw`"(?:[^"\r\n]|"")*"`,
  relation: "<=|>=|==|=<|=>|[=≤≥]",
  sign: "[-+−–]",
  symbol: "[*×·/():,]",
  stray: String.raw`\S`,
};
const KINDS = Object.keys(PATTERNS) as TokenKind[];
const TOKEN = new RegExp(KINDS.map((kind) => `(${PATTERNS[kind]})`).join("|"), "gu");

const PLAIN = new Map(
  Object.entries({ "≤": "<=", "=<": "<=", "≥": ">=", "=>": ">=", "==": "=", "−": "-", "–": "-", "×": "*", "·": "*" }),
);

/** Never fails: a character that belongs to nothing is a stray. */
export function tokenize(text: string): Token[] {
  return Array.from(text.matchAll(TOKEN), (match) => {
    const [written] = match;
    const kind = KINDS[match.indexOf(written, 1) - 1];
    const plain = kind === "quoted" ? written.slice(1, -1).replaceAll('""', '"') : (PLAIN.get(written) ?? written);
    return { kind, text: plain.normalize(), from: match.index, to: match.index + written.length };
  });
}

export const isName = (token: Token | undefined): boolean => token?.kind === "name" || token?.kind === "quoted";

const WHOLE_NAME = new RegExp(`^${NAME}$`, "u");
const RESERVED = /^(max|min|maximi[sz]e|minimi[sz]e|subject|such|st|int|integers?|bin|binary|free|end)$/i;

/** A parameter's name as a model has to write it. */
export function writtenName(name: string): string {
  return WHOLE_NAME.test(name) && !RESERVED.test(name) ? name : `"${name.replaceAll('"', '""')}"`;
}

/** Where a model uses a name, other than as a label. */
export function mentionsOf(text: string, name: string): Token[] {
  const wanted = name.normalize();
  return tokenize(text).filter((token, k, all) => isName(token) && token.text === wanted && all[k + 1]?.text !== ":");
}

export function renamedIn(text: string, old: string, name: string): string {
  let [result, done] = ["", 0];
  for (const { from, to } of mentionsOf(text, old)) {
    // Straight after a number, a name such as e1 would read as its exponent.
    result += text.slice(done, from) + (/[\d.]/.test(text[from - 1] ?? "") ? " " : "") + writtenName(name);
    done = to;
  }
  return result + text.slice(done);
}
