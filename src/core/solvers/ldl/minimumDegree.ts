import FlatQueue from "flatqueue";
import type { Compressed } from "../sparse";

/** A node with more neighbours than this many times the root of the nodes' number would slow every step, so it goes last. */
const DENSE = 10;

/** A node that another waits for counts this many times its degree. Taken early, it joins blocks that are best kept apart. */
const RELUCTANCE = 8;

/**
 * An order of elimination with little fill: approximate minimum degree on the quotient graph, with aggressive
 * absorption and mass elimination (Amestoy, Davis and Duff, 1996). A node waits for the one that `after` names.
 * Nothing once a factorisation is seen to take more than `mostWork` multiplications.
 */
export function minimumDegree(
  { starts, indices }: Compressed,
  after: Int32Array,
  mostWork: number,
): Int32Array | undefined {
  const size = after.length;
  const score = after.map((_, node) => starts[node + 1] - starts[node]);
  const live = score.map((count) => Number(count <= DENSE * Math.sqrt(size)));
  // A node's stretch of `links` holds its cliques and then its other neighbours. It never grows, since a new clique
  // takes the place of its pivot or of a clique that it absorbs. A clique has the number of its pivot.
  const [links, ends, cliqueEnds] = [indices.slice(), starts.slice(1), starts.slice()];
  const cliques = new Array<number[] | undefined>(size).fill(undefined);
  const [seen, outside] = [new Int32Array(size).fill(-1), new Int32Array(size)];
  const [order, placed] = [new Int32Array(size), new Uint8Array(size)];
  const weights = after.map(() => 1);
  for (const node of after) if (node >= 0) weights[node] = RELUCTANCE;
  const queue = new FlatQueue<number>();
  let [count, work] = [0, 0];

  const isFree = (node: number): boolean => after[node] < 0 || placed[after[node]] === 1;

  /** Neighbours that are joined to each other already cause less fill (Rothberg and Eisenstat, 1998), and count half. */
  function offer(node: number, joined: number, others: number): void {
    score[node] = weights[node] * (joined + 2 * others);
    if (isFree(node)) queue.push(node, score[node]);
  }

  function place(node: number, neighbours: number): void {
    order[count++] = node;
    placed[node] = 1;
    live[node] = 0;
    work += (neighbours * neighbours) / 2;
  }

  function neighboursOf(pivot: number): number[] {
    const found: number[] = [];
    const add = (node: number): void => {
      if (live[node] && seen[node] !== pivot) found.push(node);
      seen[node] = pivot;
    };
    seen[pivot] = pivot;
    for (let k = starts[pivot]; k < cliqueEnds[pivot]; k++) {
      cliques[links[k]]?.forEach(add);
      cliques[links[k]] = undefined;
    }
    for (let k = cliqueEnds[pivot]; k < ends[pivot]; k++) add(links[k]);
    return found;
  }

  /** For each clique that meets the pivot's, how many of its members lie outside that. */
  function countOutside(pivot: number, members: readonly number[]): void {
    for (const node of members)
      for (let k = starts[node], end = cliqueEnds[node]; k < end; k++) {
        const clique = links[k];
        if (seen[clique] !== pivot) outside[clique] = cliques[clique]?.length ?? 0;
        seen[clique] = pivot;
        outside[clique]--;
      }
  }

  /** Puts the pivot's clique in place of the links that it covers. Returns a bound on the neighbours outside it. */
  function relink(node: number, pivot: number): number {
    let [next, beyond] = [starts[node], 0];
    for (let k = next, end = cliqueEnds[node]; k < end; k++) {
      const clique = links[k];
      if (outside[clique] > 0) beyond += outside[(links[next++] = clique)];
      else cliques[clique] = undefined;
    }
    const gap = next;
    for (let k = cliqueEnds[node], end = ends[node]; k < end; k++)
      if (live[links[k]] && seen[links[k]] !== pivot) links[next++] = links[k];
    links[next] = links[gap];
    links[gap] = pivot;
    cliqueEnds[node] = gap + 1;
    ends[node] = next + 1;
    return beyond + next - gap;
  }

  for (let node = 0; node < size; node++) if (live[node]) offer(node, 0, score[node]);
  while (queue.length > 0 && work <= mostWork) {
    const [queued, pivot] = [queue.peekValue(), queue.pop() ?? 0];
    if (!live[pivot] || queued !== score[pivot]) continue;
    const members = neighboursOf(pivot);
    place(pivot, members.length);
    countOutside(pivot, members);
    const kept: number[] = [];
    let left = members.length;
    for (const node of members) {
      score[node] = relink(node, pivot);
      if (score[node] === 0 && isFree(node)) place(node, --left);
      else kept.push(node);
    }
    cliques[pivot] = kept;
    for (const node of kept) offer(node, left - 1, Math.min(score[node], size - count - left));
  }
  for (let node = 0; node < size; node++) if (!placed[node]) place(node, size - count - 1);
  return work <= mostWork ? order : undefined;
}
