import { components, type Graph } from "../graph/graph";
import { pathsFrom, type PathTree } from "../graph/shortestPaths";
import { PRIMAL_SIMPLEX, type LinearSolver } from "../solvers/linear";
import { checkProgramSize, type Answer } from "../solvers/program";
import type { Task } from "../task";
import { largest } from "../vector";
import { cutCount, dualFormOf, type ListedBody } from "./dualForm";
import { addFlowRows } from "./dualization";
import type { Start } from "./methods";
import type { Entry, MasterProblem } from "./rounds";

/** HiGHS's tolerance on a reduced cost is 1e-7, so a column that gains less than this would not enter its basis. */
const LEAST_GAIN = 1e-8;

/** A ray has no natural scale, and any column that breaks it may make the master feasible. Only round-off is ignored. */
const LEAST_RAY_GAIN = 1e-13;

/** The edges of the shortest-path tree from the centre of each component. */
function* centreForest(graph: Graph): Task<number[]> {
  const edges: number[] = [];
  for (const group of components(graph).filter(({ length }) => length > 1)) {
    let best: { tree?: PathTree; reach: number } = { reach: Infinity };
    for (const node of group) {
      const tree = pathsFrom(graph, node);
      const reach = largest(group.map((other) => tree.distance[other]));
      if (reach < best.reach) best = { tree, reach };
      yield 0;
    }
    for (const node of group) if (best.tree && best.tree.via[node] >= 0) edges.push(best.tree.via[node]);
  }
  return edges;
}

/** The cuts with which every pool starts. Only a graph has a tree. */
function* firstCuts(body: ListedBody, start: Start): Task<number[]> {
  switch (body.kind) {
    case "graph":
      return start === "tree"
        ? (yield* centreForest(body.system.graph)).flatMap((edge) => [2 * edge, 2 * edge + 1])
        : [];
    case "polyhedron":
      return [];
  }
}

function normalisedRay(ray: ArrayLike<number> | undefined): ArrayLike<number> | undefined {
  const values = Array.from(ray ?? []);
  const size = largest(values.map(Math.abs), 0);
  return size > 0 ? values.map((value) => value / size) : undefined;
}

/** For each robust inequality, the dual variables that the master has so far. */
export interface ColumnPools {
  /** The cuts that they start with. */
  readonly initial: readonly Entry[];
  /** Adds the columns that gain more than `leastGain` under these duals. Without duals, it adds all that are missing. */
  price(duals: ArrayLike<number> | undefined, leastGain: number): Entry[];
}

/** Gives the master the rows of each robust inequality, and its first columns. */
export function* startPools(
  { program, robust, recalled }: MasterProblem,
  body: ListedBody,
  start: Start,
): Task<ColumnPools> {
  const [form, cuts] = [dualFormOf(body), cutCount(body)];
  const initial = yield* firstCuts(body, start);
  checkProgramSize(robust.length * (form.columns - cuts + initial.length), "variables");
  const firsts = robust.map((row) => addFlowRows(program, row, form));
  const pools = robust.map(() => new Uint8Array(cuts));
  const admit = (row: number, entering: readonly number[]): Entry[] => {
    for (const column of entering) {
      pools[row][column] = 1;
      form.addColumn(program, firsts[row], column);
    }
    return entering.length > 0 ? [{ row, arcs: entering }] : [];
  };
  for (const first of firsts)
    for (let column = cuts; column < form.columns; column++) form.addColumn(program, first, column);
  return {
    initial: (recalled.length > 0 ? recalled : robust.map((_, row): Entry => ({ row, arcs: initial })))
      .flatMap(({ row, arcs = [] }) => admit(row, arcs))
      .map((entry) => ({ ...entry, initial: true })),
    price: (duals, leastGain) =>
      pools.flatMap((pool, row) =>
        admit(
          row,
          duals ? form.price(pool, duals, firsts[row], leastGain) : [...pool.keys()].filter((arc) => !pool[arc]),
        ),
      ),
  };
}

/**
 * Solves and prices in turn until no column helps, so that the answer holds for the whole set. An infeasible master is
 * priced from its dual ray (Farkas pricing). `solve` is told what has entered since its last call.
 */
export function* priceOut(
  pools: ColumnPools,
  solver: LinearSolver,
  solve: (entered: readonly Entry[]) => Answer,
  entered: readonly Entry[] = [],
): Task<Answer> {
  for (let round = 1; ; round++) {
    const answer = solve(entered);
    // With columns missing, the master protects against too large a set. So if it is unbounded, the model is too, but
    // if it is infeasible, more columns may mend that.
    if (answer.status === "unbounded") return answer;
    entered =
      answer.status === "optimal"
        ? pools.price(answer.duals, LEAST_GAIN)
        : pools.price(normalisedRay(solver.dualRay()), LEAST_RAY_GAIN);
    if (entered.length === 0) return answer;
    // New columns leave an optimal basis primal feasible.
    if (answer.status === "optimal") solver.set({ simplex_strategy: PRIMAL_SIMPLEX });
    yield round / (round + 5);
  }
}
