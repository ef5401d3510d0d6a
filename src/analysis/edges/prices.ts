import { shadowPrices } from "@/core/edges/shadowPrices";
import { buildGraph } from "@/core/graph/graph";
import type { Counterpart, SmoothBody } from "@/core/models/counterpart";
import { hasIntegers } from "@/core/models/model";
import { solveRobust } from "@/core/models/solve";
import { tightenBounds } from "@/core/smooth/bounds";
import type { Solvers } from "@/core/solvers/load";
import { SolverError, type Status } from "@/core/solvers/program";
import { part, type Show, type Task } from "@/core/task";
import { viewOf } from "@/scenario/edits/view";
import { differencesOf } from "@/scenario/ownSets";
import type { Scenario } from "@/scenario/schema";
import { settingOf, smoothIn } from "../models/setting";
import { prepareModel } from "../models/typedModel";
import { withSolvers } from "../models/withSolvers";

/** An edge or a radius that has a price. Gains are improvements of the objective, whichever its sense. */
export interface Priced {
  readonly kind: "edge" | "radius";
  readonly index: number;
  /** The γ or the radius, as the page shows it. */
  readonly limit: number;
  /** The gain for each unit by which the limit is lowered. */
  readonly price: number;
  /** The gain at that rate from a limit 1% lower. */
  readonly perCent: number;
  /** What solving the model with that lower limit gained in fact, or why it gave no figure. */
  readonly resolved?: number | "empty" | "unsolved" | Exclude<Status, "optimal">;
}

export interface EdgePrices {
  readonly status: Status;
  readonly sense: 1 | -1;
  readonly integers: boolean;
  /** The largest `perCent` comes first. */
  readonly priced: readonly Priced[];
  readonly idle: readonly number[];
}

const STEP = 0.01;

/** So many of the highest prices are tried out. */
const MOST_RESOLVED = 10;

type Smooth = Counterpart & { readonly body: SmoothBody };

function tightened({ units, body }: Smooth, { kind, index }: Priced, relative: boolean): Smooth {
  const lower = (value: number, k: number): number => (k === index ? (1 - STEP) * value : value);
  if (kind === "radius" && relative) return { body, units: { ...units, scale: units.scale.map(lower) } };
  const { centre, radius, graph } = body.system;
  const edges = graph.edges.map((edge, k) => (kind === "edge" ? { ...edge, gamma: lower(edge.gamma, k) } : edge));
  const system = {
    centre,
    radius: kind === "radius" ? radius.map(lower) : radius,
    graph: buildGraph(graph.size, edges),
  };
  return { units, body: { kind: "graph", system, bounds: tightenBounds(system) } };
}

/** The shadow prices of the smooth set's edges and radii, in the model that is shown. */
export function* pricesIn(solvers: Solvers, scenario: Scenario, show: Show<EdgePrices>): Task<EdgePrices> {
  yield* prepareModel(scenario);
  const setting = settingOf(scenario);
  const { problem, sizing } = setting;
  const smooth = smoothIn(setting).counterpart as Smooth;
  const { method, start } = viewOf(scenario);
  const relative = differencesOf(scenario) === "relative";
  const found = yield* part(shadowPrices(solvers, problem, smooth, { method, start, relative }), 0, 2);
  const { sense } = problem.model;
  const about = { status: found.status, sense, integers: hasIntegers(problem.model) };
  if (found.status !== "optimal") return { ...about, priced: [], idle: [] };

  const { graph, radius } = sizing.system;
  const entry = (kind: Priced["kind"], index: number, limit: number, price: number): Priced[] =>
    price === 0 ? [] : [{ kind, index, limit, price, perCent: STEP * limit * price }];
  const priced = [
    ...found.edges.flatMap((price, edge) => entry("edge", edge, graph.edges[edge].gamma, price)),
    ...found.radii.flatMap((price, node) => entry("radius", node, (relative ? sizing.boxRadius : radius)[node], price)),
  ].sort((a, b) => b.perCent - a.perCent);
  const result = { ...about, priced, idle: found.idle };
  const [best, memory] = [found.objective, {}];

  function* gainOf(each: Priced): Task<Priced["resolved"]> {
    const set = tightened(smooth, each, relative);
    if (set.body.bounds.conflict) return "empty";
    try {
      const { status, objective = NaN } = yield* solveRobust(solvers, problem, set, { method, start, memory });
      if (status !== "optimal") return status;
      return Math.abs(best - objective) > 1e-4 * Math.abs(each.perCent) ? sense * (best - objective) : 0;
    } catch (error) {
      if (error instanceof SolverError) return "unsolved";
      throw error;
    }
  }
  const tried = priced.slice(0, MOST_RESOLVED);
  for (const [k, each] of tried.entries()) {
    show(result);
    yield (tried.length + k) / (2 * tried.length);
    priced[k] = { ...each, resolved: yield* part(gainOf(each), tried.length + k, 2 * tried.length) };
  }
  return result;
}

export const edgePrices = withSolvers(pricesIn);
