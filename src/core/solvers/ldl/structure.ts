import { compress, type Compressed } from "../sparse";
import { minimumDegree } from "./minimumDegree";
import { adjacencyOf, type Pattern } from "./pattern";

/**
 * The symbolic factorisation, in supernodes (Ng and Peyton, 1993). A supernode is a run of columns of L that are kept
 * as one dense panel, row by row. Its rows are its own columns, and then those below them.
 */
export interface Structure {
  /** The node of each column. */
  readonly order: Int32Array;
  /** Where each supernode starts: among the columns, in `rows`, and in the store of all panels. */
  readonly columnStarts: Int32Array;
  readonly rowStarts: Int32Array;
  readonly panelStarts: Int32Array;
  readonly rows: Int32Array;
  /** For each supernode, the earlier ones that update it, each with the first place in `rows` at which it does. */
  readonly updates: Compressed;
  /** The place in the store of each of the pattern's pairs. */
  readonly slots: Int32Array;
  /** The multiplications of one factorisation. */
  readonly work: number;
}

/** A wider panel would do more of its work outside the blocked kernel. */
export const WIDEST = 24;

/** A panel may hold this share of zeros. Rules give chains of columns that each differ from the last by a row or two. */
const MOST_ZEROS = 0.25;

function inverseOf(order: Int32Array): Int32Array {
  const inverse = new Int32Array(order.length);
  order.forEach((node, k) => (inverse[node] = k));
  return inverse;
}

/** Visits each entry of L below the diagonal, row by row, and returns the elimination tree (Liu, 1990). */
function walkRows(
  { starts, indices }: Compressed,
  order: Int32Array,
  visit: (column: number, row: number) => void,
): Int32Array {
  const [columnOf, parent, seen] = [inverseOf(order), order.map(() => -1), order.map(() => -1)];
  for (let row = 0; row < order.length; row++)
    for (let k = starts[order[row]]; k < starts[order[row] + 1]; k++)
      for (let column = columnOf[indices[k]]; column < row && seen[column] !== row; column = parent[column]) {
        if (parent[column] < 0) parent[column] = row;
        seen[column] = row;
        visit(column, row);
      }
  return parent;
}

/** The columns with each subtree in one run, and the longest child next to its parent, so that they can share a panel. */
function postorder(parent: Int32Array, counts: Int32Array): Int32Array {
  const size = parent.length;
  const [spans, longest] = [parent.map(() => 1), parent.map(() => -1)];
  parent.forEach((above, column) => {
    if (above < 0) return;
    spans[above] += spans[column];
    if (longest[above] < 0 || counts[column] >= counts[longest[above]]) longest[above] = column;
  });
  const [places, free] = [new Int32Array(size), new Int32Array(size + 1).fill(size - 1)];
  for (let column = size - 1; column >= 0; column--) {
    const above = parent[column] < 0 ? size : parent[column];
    if (above < size && longest[above] === column) places[column] = places[above] - 1;
    else {
      places[column] = free[above];
      free[above] -= spans[column];
    }
    free[column] = places[column] - 1 - (longest[column] < 0 ? 0 : spans[longest[column]]);
  }
  return inverseOf(places);
}

/** Relaxed supernodes (Ashcraft and Grimes, 1989): where each starts in the postorder, and where the last ends. */
function supernodesOf(columns: Int32Array, parent: Int32Array, counts: Int32Array): Int32Array {
  const starts: number[] = [];
  let [width, entries] = [0, 0];
  columns.forEach((column, k) => {
    const stored = (width + 1) * (counts[column] + width / 2);
    const follows = k > 0 && parent[columns[k - 1]] === column;
    if (!follows || width === WIDEST || entries + counts[column] < (1 - MOST_ZEROS) * stored) {
      starts.push(k);
      width = entries = 0;
    }
    width++;
    entries += counts[column];
  });
  return Int32Array.from([...starts, columns.length]);
}

function findRow(rows: Int32Array, row: number, from: number, to: number): number {
  while (from < to) {
    const middle = (from + to) >> 1;
    if (rows[middle] < row) from = middle + 1;
    else to = middle;
  }
  return from;
}

/** Nothing if a factorisation would take more than about `mostWork` multiplications. */
export function analyse(pattern: Pattern, mostWork: number): Structure | undefined {
  const adjacency = adjacencyOf(pattern);
  const byDegree = minimumDegree(adjacency, pattern.after, mostWork);
  if (!byDegree) return undefined;
  const counts = new Int32Array(pattern.size);
  const parent = walkRows(adjacency, byDegree, (column) => counts[column]++);
  const columns = postorder(parent, counts);
  const order = columns.map((column) => byDegree[column]);
  const columnStarts = supernodesOf(columns, parent, counts);

  const count = columnStarts.length - 1;
  const [rowStarts, panelStarts] = [new Int32Array(count + 1), new Int32Array(count + 1)];
  const owner = new Int32Array(pattern.size);
  let work = 0;
  for (let node = 0; node < count; node++) {
    const width = columnStarts[node + 1] - columnStarts[node];
    const height = width + counts[columns[columnStarts[node + 1] - 1]];
    rowStarts[node + 1] = rowStarts[node] + height;
    panelStarts[node + 1] = panelStarts[node] + width * height;
    owner.fill(node, columnStarts[node], columnStarts[node + 1]);
    work += (width * (height - width / 2) ** 2) / 2;
  }
  const [rows, next] = [new Int32Array(rowStarts[count]), rowStarts.slice()];
  owner.forEach((node, column) => (rows[next[node]++] = column));
  walkRows(adjacency, order, (column, row) => {
    if (column + 1 === columnStarts[owner[column] + 1]) rows[next[owner[column]]++] = row;
  });

  const updates = compress(count, (visit) => {
    for (let node = 0; node < count; node++)
      for (let k = rowStarts[node] + 1; k < rowStarts[node + 1]; k++)
        if (owner[rows[k]] !== owner[rows[k - 1]]) visit(owner[rows[k]], node, k);
  });
  const columnOf = inverseOf(order);
  const slots = pattern.first.map((one, k) => {
    const column = Math.min(columnOf[one], columnOf[pattern.second[k]]);
    const [node, row] = [owner[column], columnOf[one] + columnOf[pattern.second[k]] - column];
    const line = findRow(rows, row, rowStarts[node], rowStarts[node + 1]) - rowStarts[node];
    return panelStarts[node] + line * (columnStarts[node + 1] - columnStarts[node]) + column - columnStarts[node];
  });
  return { order, columnStarts, rowStarts, panelStarts, rows, updates, slots, work };
}
