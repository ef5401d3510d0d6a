import { expect, test } from "vitest";
import { latexText, toLatex } from "./latex";
import { toCsv } from "./table";

test("in CSV, numbers are plain and a name never runs as a formula", () => {
  const csv = toCsv([
    ["=cmd()", "@a", "-b", 'say "x", y'],
    ["−1.5", "2.4 × 10^−7", "12,345", "9.5%"],
  ]);
  expect(csv).toBe(`\ufeff'=cmd(),'@a,'-b,"say ""x"", y"\r\n-1.5,2.4e-7,12345,9.5%\r\n`);
});

test("in LaTeX, a name stays text and the page's symbols are set as mathematics", () => {
  expect(latexText("\\input{x} 5% a_b & $c$ #1 ~^")).toBe(
    "\\textbackslash{}input\\{x\\} 5\\% a\\_b \\& \\$c\\$ \\#1 \\textasciitilde{}\\textasciicircum{}",
  );
  expect(latexText("γ ≤ 2 × 10^−7")).toBe("$\\gamma$ $\\le$ 2 $\\times$ 10$^{-7}$");
  expect(
    toLatex(
      [
        ["Set", "n"],
        ["[a]", "1"],
      ],
      1,
    ),
  ).toBe("\\begin{tabular}{lr}\n  \\hline\n  Set & n \\\\\n  \\hline\n  {[}a] & 1 \\\\\n  \\hline\n\\end{tabular}\n");
});

test("an estimate and its margin are two numbers in CSV", () => {
  const rows = [
    ["Set", "Sampled"],
    ["Smooth", "99.2% ± 0.1"],
    ["Box", "—"],
  ];
  expect(toCsv(rows)).toBe("\ufeffSet,Sampled,Sampled ±\r\nSmooth,99.2%,0.1%\r\nBox,—,\r\n");
});
