import { extent, hierarchy, max, tree, type HierarchyPointNode } from "d3";
import type { SearchedNode } from "@/analysis/models/treeStep";
import type { Branch } from "@/core/models/branchAndPrice/visit";

/** A node of the drawn tree. One that has not been visited yet is open. */
interface Twig {
  readonly key: string;
  readonly branch?: Branch;
  readonly parent?: Twig;
  node?: SearchedNode;
  readonly children: Twig[];
}

export interface Placed {
  readonly key: string;
  /** In slots from the left, and in levels from the top. */
  readonly x: number;
  readonly y: number;
  readonly parentX?: number;
  readonly branch?: Branch;
  /** Nothing while it is open. */
  readonly node?: SearchedNode;
  /** Whether it is the current node, or one above it. */
  readonly onPath: boolean;
  /** How many nodes below it are not drawn. */
  readonly folded: number;
}

export interface TreeLayout {
  readonly placed: readonly Placed[];
  readonly slots: number;
  readonly levels: number;
  /** How many levels lie above the top one. */
  readonly above: number;
}

export interface Capacity {
  readonly slots: number;
  readonly levels: number;
}

/** The twigs of the visited nodes, in their order. */
function grow(nodes: readonly SearchedNode[]): Twig[] {
  const twigs: Twig[] = [];
  for (const node of nodes) {
    const twig: Twig =
      node.parent === undefined
        ? { key: "root", children: [] }
        : twigs[node.parent].children[node.branch?.side === "up" ? 1 : 0];
    twig.node = node;
    for (const branch of node.split?.branches ?? [])
      twig.children.push({ key: `${node.id} ${branch.side}`, branch, parent: twig, children: [] });
    twigs.push(twig);
  }
  return twigs;
}

const pathTo = (twig?: Twig): Twig[] => (twig ? [...pathTo(twig.parent), twig] : []);

const countBelow = ({ children }: Twig): number => children.reduce((sum, child) => sum + 1 + countBelow(child), 0);

/** A tidy tree (Reingold and Tilford) from `top` down, through the twigs that are unfolded. */
function arrange(top: Twig, unfolded: ReadonlySet<Twig>): Capacity & { points: HierarchyPointNode<Twig>[] } {
  const points = tree<Twig>()
    .nodeSize([1, 1])
    .separation(() => 1)(hierarchy(top, (twig) => (unfolded.has(twig) ? twig.children : [])))
    .descendants();
  const [left = 0, right = 0] = extent(points, ({ x }) => x);
  for (const point of points) point.x += 0.5 - left;
  return { points, slots: right - left + 1, levels: (max(points, ({ depth }) => depth) ?? 0) + 1 };
}

/**
 * The tree after node `at`. If the whole search fits, each node has its final place from the start. Otherwise the
 * picture keeps to the way down to that node, and unfolds the latest nodes beside it while there is room.
 */
export function layOutTree(nodes: readonly SearchedNode[], at: number, room: Capacity): TreeLayout {
  const fits = ({ slots, levels }: Capacity): boolean => slots <= room.slots && levels <= room.levels;
  const all = grow(nodes);
  const isWhole = fits(arrange(all[0], new Set(all)));
  const twigs = isWhole ? all : grow(nodes.slice(0, at + 1));
  const path = pathTo(twigs[at]);
  const unfolded = new Set(isWhole ? all : path);
  let above = Math.max(0, path.length - room.levels);
  while (above < path.length - 1 && !fits(arrange(path[above], unfolded))) above++;
  const top = path[above];
  for (let tried = new Set(unfolded); ;) {
    const waiting = arrange(top, unfolded).points.filter(({ data }) => data.children.length > 0 && !tried.has(data));
    const next = waiting.sort((a, b) => (b.data.node?.id ?? 0) - (a.data.node?.id ?? 0)).at(0)?.data;
    if (!next) break;
    tried.add(next);
    if (!fits(arrange(top, unfolded.add(next)))) unfolded.delete(next);
  }

  const { points, slots, levels } = arrange(top, unfolded);
  const isVisited = (twig: Twig): boolean => !!twig.node && twig.node.id <= at;
  const placed = points
    .filter(({ data: { parent } }) => !parent || isVisited(parent))
    .map(({ data, x, depth, parent }): Placed => ({
      key: data.key,
      x,
      y: depth,
      parentX: parent?.x,
      branch: data.branch,
      node: isVisited(data) ? data.node : undefined,
      onPath: path.includes(data),
      folded: unfolded.has(data) ? 0 : countBelow(data),
    }));
  return { placed, slots, levels, above };
}
