const COMMANDS: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "[": "{[}",
  "*": "{*}",
  "–": "--",
  "—": "---",
  "…": "\\dots{}",
};

const SYMBOLS: Readonly<Record<string, string>> = {
  "−": "-",
  "≤": "\\le",
  "≥": "\\ge",
  "±": "\\pm",
  "×": "\\times",
  "·": "\\cdot",
  "≈": "\\approx",
  "∞": "\\infty",
  "→": "\\to",
  "√": "\\surd",
  "′": "'",
  α: "\\alpha",
  β: "\\beta",
  γ: "\\gamma",
  δ: "\\delta",
  λ: "\\lambda",
  μ: "\\mu",
  ρ: "\\rho",
  σ: "\\sigma",
  Γ: "\\Gamma",
  Ω: "\\Omega",
};

const letter = (char: string): string =>
  Object.hasOwn(SYMBOLS, char)
    ? `$${SYMBOLS[char]}$`
    : Object.hasOwn(COMMANDS, char)
      ? COMMANDS[char]
      : "&%$#_{}".includes(char)
        ? `\\${char}`
        : char;

/** Text that LaTeX prints as it is, with the page's symbols and powers of ten set as mathematics. */
export function latexText(text: string): string {
  return text
    .replace(/\s+/g, " ")
    .split(/(?<=× 10)\^?([−-]?\d+|[⁻⁰¹²³⁴-⁹]+)/)
    .map((piece, k) =>
      k % 2 === 0 ? [...piece].map(letter).join("") : `$^{${piece.normalize("NFKC").replace("−", "-")}}$`,
    )
    .join("");
}

export function toLatex(rows: readonly (readonly string[])[], headRows: number): string {
  const width = Math.max(1, ...rows.slice(0, 100).map(({ length }) => length));
  const lines = rows.map(
    (cells, r) => `  ${cells.map(latexText).join(" & ")} \\\\${r === headRows - 1 ? "\n  \\hline" : ""}\n`,
  );
  return `\\begin{tabular}{l${"r".repeat(width - 1)}}\n  \\hline\n${lines.join("")}  \\hline\n\\end{tabular}\n`;
}
