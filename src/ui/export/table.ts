import Papa from "papaparse";

function textOf(node: Node): string {
  if (node instanceof HTMLInputElement) return node.type === "text" ? node.value : "";
  if (node instanceof SVGElement) return "";
  if (node instanceof HTMLElement && node.matches(".unseen") && node.textContent !== "^") return "";
  return node instanceof Text ? node.data : [...node.childNodes].map(textOf).join("");
}

/** A table's cells as they are shown, with merged cells repeated or padded, and without columns that hold only controls. */
export function cellsOf(table: HTMLTableElement): string[][] {
  const grid: string[][] = [...table.rows].map(() => []);
  [...table.rows].forEach((row, r) => {
    let column = 0;
    for (const cell of row.cells) {
      while (grid[r][column] !== undefined) column++;
      const text = textOf(cell).replace(/\s+/g, " ").trim();
      for (let down = 0; down < cell.rowSpan && r + down < grid.length; down++) {
        for (let across = 0; across < cell.colSpan; across++)
          grid[r + down][column + across] = across === 0 && (down === 0 || cell.closest("tbody")) ? text : "";
      }
    }
  });
  const body = grid.slice(table.tHead?.rows.length ?? 0);
  const used = [...(grid.at(0) ?? []).keys()].filter((c) => body.length === 0 || body.some((cells) => cells[c]));
  // A title over a picture and its number belongs to the number.
  return grid.map((cells, r) =>
    used.map(
      (c) => cells[c] || (r < grid.length - body.length && c > 0 && !used.includes(c - 1) ? cells[c - 1] : "") || "",
    ),
  );
}

/** Gives the margins of estimates columns of their own, so that both parts are numbers. */
function withMarginsApart(rows: readonly (readonly string[])[]): string[][] {
  const ESTIMATE = /^([\d.,]+)(%?) ?± ?([\d.]+)$/;
  const split = new Set(rows.flatMap((cells) => [...cells.keys()].filter((c) => ESTIMATE.test(cells[c]))));
  return rows.map((cells, r) =>
    cells.flatMap((text, c) => {
      const parts = ESTIMATE.exec(text);
      if (!split.has(c)) return [text];
      return parts ? [parts[1] + parts[2], parts[3] + parts[2]] : [text, r === 0 ? `${text} ±` : ""];
    }),
  );
}

/** Numbers as a spreadsheet reads them. Text that it would run as a formula gets a leading apostrophe. */
export function toCsv(rows: readonly (readonly string[])[]): string {
  const plain = (text: string): string => {
    const number = text
      .replaceAll("−", "-")
      .replace(/ ?× ?10\^?(-?\d+|[⁻⁰¹²³⁴-⁹]+)$/, (_, power: string) => `e${power.normalize("NFKC").replace("−", "-")}`)
      .replace(/(?<=^\d{1,3}(,\d{3})*),(?=\d{3}(,|$))/g, "");
    return /^-?[\d.]+(e-?\d+)?%?$/.test(number) ? number : /^[=+\-@\t\r]/.test(text) ? `'${text}` : text;
  };
  return `\ufeff${Papa.unparse(withMarginsApart(rows).map((cells) => cells.map(plain)))}\r\n`;
}
