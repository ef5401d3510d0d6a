import type { ReactNode } from "react";
import { Formula } from "./Formula";
import { Powers } from "./Powers";

const DISPLAYED = /(?<!\\)\$\$\s*([^$]*[^$\s\\])\s*\$\$/g;
const INLINE = /(?<!\\)\$(?!\s)([^$\n]*[^$\s\\])\$(?!\d)([.,;:]?)/;

/** Text with mathematics between $ signs, or on a line of its own between $$. A price such as "$5 or $6" stays text, and \$ is a plain sign. */
export function RichText({ text }: { readonly text: string }): ReactNode {
  const pieces = text
    .replace(DISPLAYED, (_, tex: string) => `\n$\\displaystyle ${tex.replaceAll("\n", " ")}$\n`)
    .split(INLINE);
  return pieces.map((piece, k) => {
    if (k % 3 === 0) return <Powers key={k} text={piece.replaceAll("\\$", "$")} />;
    // Punctuation is typeset with its formula, or it could start a line.
    return k % 3 === 1 && <Formula key={k} tex={pieces[k + 1] ? `${piece}\\text{${pieces[k + 1]}}` : piece} />;
  });
}
