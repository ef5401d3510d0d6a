import { DUAL_SIMPLEX, type LinearSolver } from "@/core/solvers/linear";
import type { Answer } from "@/core/solvers/program";
import { part, type Task } from "@/core/task";
import { priceOut, type ColumnPools } from "../columnPools";
import type { Entry, MasterProblem } from "../rounds";
import { Domain } from "./domain";
import { distanceTo, Pseudocosts, type Fractional, type Side } from "./pseudocosts";
import { Tree, type OpenNode } from "./tree";
import { gapBetween, LOGGED_NODES, type Visit } from "./visit";

/** Where a search gives up. */
export interface Limits {
  readonly nodes: number;
  readonly open: number;
  readonly depth: number;
}

const INFEASIBLE: Answer = { status: "infeasible", objective: NaN, values: [] };
const UNBOUNDED: Answer = { ...INFEASIBLE, status: "unbounded" };

/**
 * New bounds leave an optimal basis dual feasible, and presolve would discard it. Nearly all columns cost nothing, so
 * perturbing the costs would reroute every flow at every node.
 */
const BELOW_ROOT = { simplex_strategy: DUAL_SIMPLEX, presolve: "off", dual_simplex_cost_perturbation_multiplier: 0 };

type Outcome = Pick<Visit, "fate" | "unpriced" | "bound" | "split">;

/**
 * Branch and bound on one warm linear program. Branching only bounds the model's own variables, so every column is valid
 * at every node, and the nodes share the pools. A restricted master is too cautious: its optimum bounds nothing, and its
 * infeasibility proves nothing. So a node is judged only once pricing has no column left for it.
 */
export class Search {
  private readonly domain: Domain;
  private readonly tree: Tree;
  private readonly pseudocosts = new Pseudocosts();
  /** Since the last round that was logged. */
  private entered: Entry[];
  private visited = 0;
  private logged = 0;

  constructor(
    private readonly master: MasterProblem,
    private readonly pools: ColumnPools,
    private readonly solver: LinearSolver,
  ) {
    solver.requireIntegers(false);
    this.domain = new Domain(master.program, solver);
    this.tree = new Tree(master.program);
    this.entered = [...pools.initial];
  }

  /** Nothing if a limit is reached. "Unbounded" is said of the relaxation. */
  *run(limits: Limits): Task<Answer | undefined> {
    const { tree, master } = this;
    for (let node; (node = tree.next()); this.visited++) {
      if (this.visited >= limits.nodes || tree.open >= limits.open || node.depth >= limits.depth) return undefined;
      const columns = master.program.columns.length;
      const outcome = yield* this.explore(node);
      this.log(node, outcome, master.program.columns.length - columns);
      if (outcome.fate === "unbounded") return UNBOUNDED;
      const gap =
        tree.incumbent && gapBetween(master.objectiveOf(tree.incumbent.objective), master.objectiveOf(tree.proved));
      master.watch?.(Number.isFinite(gap) ? gap : undefined);
      yield this.visited / (this.visited + 200);
    }
    return tree.incumbent ?? INFEASIBLE;
  }

  private *explore(node: OpenNode): Task<Outcome> {
    const { tree, domain, solver, master } = this;
    if (node.bound >= tree.cutoff) return { fate: "skipped" };
    if (node.depth === 0 && domain.isEmpty) return { fate: "infeasible" };
    domain.moveTo(node.narrowing);
    if (node.depth > 0) solver.set(BELOW_ROOT);
    let first: Answer | undefined;
    const solve = (entered: readonly Entry[]): Answer => {
      for (const entry of entered) this.entered.push(entry);
      const answer = solver.solve();
      first ??= answer;
      return answer;
    };
    const answer = yield* part(priceOut(this.pools, solver, solve), this.visited, this.visited + 200);
    const unpriced = first?.status === "optimal" ? master.objectiveOf(first.objective) : undefined;
    if (answer.status !== "optimal") return { fate: answer.status, unpriced };

    const values = { unpriced, bound: master.objectiveOf(answer.objective) };
    if (node.origin) this.pseudocosts.learn(node.origin.on, node.origin.side, answer.objective - node.bound);
    if (answer.objective >= tree.cutoff) return { fate: "pruned", ...values };
    const candidates = domain.fractional(answer.values);
    if (candidates.length > 0)
      return { fate: "branched", ...values, split: this.branch(node, answer, this.pseudocosts.choose(candidates)) };
    tree.accept(answer);
    return { fate: "incumbent", ...values };
  }

  private branch(node: OpenNode, { objective }: Answer, on: Fractional): Visit["split"] {
    const { column, value } = on;
    const { name = "" } = this.master.program.columns[column];
    const now = this.domain.boundsOf(column);
    const child = (side: Side): Required<OpenNode> => {
      const limit = side === 0 ? Math.floor(value) : Math.ceil(value) + 0;
      const [lower, upper] = side === 0 ? [now.lower, limit] : [limit, now.upper];
      const branch = { name, side: side === 0 ? "down" : "up", limit, fixes: lower === upper } as const;
      return {
        bound: Math.max(node.bound, objective),
        depth: node.depth + 1,
        narrowing: { column, lower, upper, earlier: node.narrowing },
        origin: { parent: this.visited, on, side, branch },
      };
    };
    const [down, up] = [child(0), child(1)];
    if (distanceTo(0, value) < 0.5) this.tree.add(down, up);
    else this.tree.add(up, down);
    return { value, branches: [down.origin.branch, up.origin.branch] };
  }

  /** Past the first nodes, the log has the incumbents, the last node, and one for each 2% that the search grows. */
  private log({ origin }: OpenNode, outcome: Outcome, priced: number): void {
    const { tree, master, visited: id } = this;
    const { open, proved, incumbent } = tree;
    if (id >= LOGGED_NODES && id < 1.02 * this.logged && open > 0 && outcome.fate !== "incumbent") return;
    const visit = {
      id,
      parent: origin?.parent,
      branch: origin?.branch,
      ...outcome,
      priced,
      open,
      proved: Number.isFinite(proved) ? master.objectiveOf(proved) : undefined,
    };
    master.note(outcome.fate === "unbounded" ? UNBOUNDED : (incumbent ?? INFEASIBLE), this.entered, true, visit);
    this.entered = [];
    this.logged = id;
  }
}
