import { tabulate } from "../vector";
import { pairKey, type Pair } from "./graph";
import { gridColumns, onCircle, onGrid, type Position } from "./layout";

export const SHAPES = ["path", "cycle", "star", "grid", "complete", "nearest"] as const;
export type Shape = (typeof SHAPES)[number];

export interface Drawing {
  readonly pairs: Pair[];
  readonly positions: readonly Position[];
}

export function completePairs(size: number): Pair[] {
  const pairs: Pair[] = [];
  for (let from = 0; from < size; from++) for (let to = from + 1; to < size; to++) pairs.push({ from, to });
  return pairs;
}

export function pathPairs(size: number): Pair[] {
  return tabulate(size - 1, (from) => ({ from, to: from + 1 }));
}

function gridPairs(size: number): Pair[] {
  const columns = gridColumns(size);
  const across = pathPairs(size).filter(({ to }) => to % columns !== 0);
  return [...across, ...tabulate(size - columns, (from) => ({ from, to: from + columns }))];
}

/** Each node with its nearest few. Of equally near ones, the first in order count. */
export function nearestPairs(positions: readonly Position[], neighbours: number): Pair[] {
  const pairs = new Map<number, Pair>();
  positions.forEach((here, from) => {
    const nearest: { to: number; gap: number }[] = [];
    positions.forEach(({ x, y }, to) => {
      const gap = (x - here.x) ** 2 + (y - here.y) ** 2;
      if (to === from || (nearest.length === neighbours && gap >= nearest[neighbours - 1].gap)) return;
      nearest.splice(nearest.findLastIndex((other) => other.gap <= gap) + 1, 0, { to, gap });
      nearest.splice(neighbours);
    });
    for (const { to } of nearest)
      pairs.set(pairKey({ from, to }), { from: Math.min(from, to), to: Math.max(from, to) });
  });
  return [...pairs.values()];
}

/** Rows that run left to right and back, so that a long path stays compact and never crosses itself. */
function onSnake(size: number): Position[] {
  const columns = size <= 4 ? size : gridColumns(size);
  const cells = onGrid(columns * Math.ceil(size / columns), columns);
  return tabulate(size, (node) => {
    const row = Math.floor(node / columns);
    return cells[row % 2 === 0 ? node : (row + 1) * columns - 1 - (node % columns)];
  });
}

/** A standard graph on as many nodes as `positions` has. Only nearest neighbours keep those positions. */
export function generate(shape: Shape, positions: readonly Position[], neighbours: number): Drawing {
  const size = positions.length;
  switch (shape) {
    case "path":
      return { pairs: pathPairs(size), positions: onSnake(size) };
    case "cycle":
      return { pairs: pathPairs(size).concat(size > 2 ? { from: size - 1, to: 0 } : []), positions: onCircle(size) };
    case "star":
      return {
        pairs: tabulate(size - 1, (leaf) => ({ from: 0, to: leaf + 1 })),
        positions: [{ x: 0, y: 0 }, ...onCircle(size - 1)],
      };
    case "grid":
      return { pairs: gridPairs(size), positions: onGrid(size, gridColumns(size)) };
    case "complete":
      return { pairs: completePairs(size), positions: onCircle(size) };
    case "nearest":
      return { pairs: nearestPairs(positions, neighbours), positions };
  }
}
