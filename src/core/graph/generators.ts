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

/**
 * Each node with its nearest few. Of equally near ones, the first in order count. The search goes both ways along the
 * axis with more distinct values, until that coordinate alone is too far off (Friedman, Baskett and Shustek, 1975).
 */
export function nearestPairs(positions: readonly Position[], neighbours: number): Pair[] {
  const [xs, ys] = [positions.map(({ x }) => x), positions.map(({ y }) => y)];
  const along = new Set(xs).size >= new Set(ys).size ? xs : ys;
  const order = [...positions.keys()].sort((a, b) => along[a] - along[b]);
  const found: { to: number; gap: number }[][] = [];
  order.forEach((from, place) => {
    const nearest: (typeof found)[number] = (found[from] = []);
    let reach = Infinity;
    const offer = (to: number | undefined): boolean => {
      if (to === undefined || (along[to] - along[from]) ** 2 > reach) return false;
      const gap = (xs[to] - xs[from]) ** 2 + (ys[to] - ys[from]) ** 2;
      if (gap > reach) return true;
      const before = nearest.findLastIndex((other) => other.gap < gap || (other.gap === gap && other.to < to));
      nearest.splice(before + 1, 0, { to, gap });
      nearest.splice(neighbours);
      reach = nearest.at(neighbours - 1)?.gap ?? Infinity;
      return true;
    };
    for (let step = 1, isOpen = true; isOpen; step++) {
      isOpen = step <= place && offer(order[place - step]);
      isOpen = offer(order[place + step]) || isOpen;
    }
  });
  const pairs = new Map<number, Pair>();
  found.forEach((nearest, from) => {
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
