import { expect, test } from "vitest";
import { fitDomain, spanOf } from "./chart/frame";
import { formatPercent, formatSize, formatWithin, parseNumber } from "./format";

test("typed numbers are read as people write them, and doubtful ones are asked about", () => {
  expect([" 0,5", "−2", ".25", "1e-3", "5 %", "0,125"].map(parseNumber)).toEqual([0.5, -2, 0.25, 0.001, 0.05, 0.125]);
  expect(parseNumber("1,234")).toContain("Write 1234 or 1.234.");
  for (const text of ["abc", "1.2.3", "Infinity", "0x10"]) expect(parseNumber(text)).toMatch(/not a number/);
});

test("a size may be beyond a double, and carries into its power", () => {
  const plain = (log) => formatSize(log).replaceAll("\u202f", "");
  expect([400.5 * Math.LN10, Math.log(99999), Math.log(603.06), -Infinity].map(plain)).toEqual([
    "3.16×10⁴⁰⁰",
    "1.00×10⁵",
    "603.06",
    "0",
  ]);
});

test("a share never rounds to certainty, and a promise rounds to its safe side", () => {
  expect([0.99996, 1, 0.00002].map((share) => formatPercent(share))).toEqual(["99.996%", "100%", "0.002%"]);
  expect([
    formatPercent(0.86956, 2, "down"),
    formatPercent(0.1304, 1, "up"),
    formatPercent(1 - 0.07, 2, "down"),
  ]).toEqual(["86.95%", "13.1%", "93%"]);
});

test("close values far from 0 stay apart", () => {
  expect([1000000.01, 1000000.02].map((value) => formatWithin(value, 0.05))).toEqual(["1000000.01", "1000000.02"]);
});

test("alike ranges get equal scales, unlike ones fill the plot, and a point gets room", () => {
  const units = (domain) => {
    const { x, y } = fitDomain(domain, 400, 200, 0);
    return [spanOf(x) / 400, spanOf(y) / 200];
  };
  expect(units({ x: [0, 4], y: [0, 4] })).toEqual([0.02, 0.02]);
  expect(units({ x: [0, 400], y: [0, 2] })).toEqual([1, 0.01]);
  expect(units({ x: [1, 1], y: [0, 0] })).toEqual([0.01, 0.01]);
});
