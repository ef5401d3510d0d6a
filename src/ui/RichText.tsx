import type { ReactNode } from "react";
import { Formula } from "./Formula";
import { Powers } from "./Powers";

/** Text with mathematics between $ signs, or on a line of its own between $$. A price such as "$5 or $6" stays text, and \$ is a plain sign. */
export function RichText({ text }: { readonly text: string }): ReactNode {
  return text
    .replace(
      /(?<!\\)\$\$\s*([^$]*[^$\s\\])\s*\$\$/g,
      (_, tex: string) => `\n$\\displaystyle ${tex.replaceAll("\n", " ")}$\n`,
    )
    .split(/(?<!\\)\$(?!\s)([^$\n]*[^$\s\\])\$(?!\d)/)
    .map((piece, k) =>
      k % 2 === 1 ? <Formula key={k} tex={piece} /> : <Powers key={k} text={piece.replaceAll("\\$", "$")} />,
    );
}
