import { buildGraph, reweighted, type Adjacency, type Pair } from "../../core/graph/graph";
import { lazy } from "../../core/lazy";
import { fittedGammas, gapsOf, type Fit } from "../../core/routes/fit";
import { historyOf, type History } from "../../core/routes/history";
import type { Split } from "../../core/routes/study";
import { finish } from "../../core/task";
import { remember } from "../remember";
import type { Network, Scenario, Traffic } from "../schema";
import { pairsOf } from "../structure";
import { splitOf } from "./days";

/** What the training days say about the roads. It is dear, and does not depend on any slider of the fit. */
export interface Learning extends Split {
  readonly history: History;
  readonly gammas: (fit: Fit) => Float64Array;
  /** The uncertainty graph with those γ, until it is next asked for. */
  readonly links: (fit: Fit) => Adjacency;
}

const learnDays = remember((arcs: Network["arcs"], junctions: Network["nodes"], traffic: Traffic) => {
  const split = splitOf({ arcs, nodes: junctions, source: "", target: "" }, traffic);
  const history = historyOf(split.training);
  // The complete graph's pairs are always one array, which makes this comparison instant where it would be dearest.
  const overLinks = remember((pairs: readonly Pair[]) => {
    const gaps = lazy(() => finish(gapsOf(history, pairs)));
    const graph = lazy((): Adjacency =>
      buildGraph(
        arcs.length,
        pairs.map(({ from, to }) => ({ from, to, gamma: 0 })),
      ),
    );
    const gammas = remember((scheme: Fit["scheme"], lambdaPrime: number) =>
      fittedGammas(gaps(), { scheme, lambdaPrime }),
    );
    // γ is affine in λ′. With both parts in the graph's own order, a new λ′ is one pass, into the same memory.
    const parts = remember((scheme: Fit["scheme"]) => {
      const [base, slope] = [0, 1].map(
        (lambdaPrime) => reweighted(graph(), fittedGammas(gaps(), { scheme, lambdaPrime })).weight,
      );
      for (let slot = 0; slot < slope.length; slot++) slope[slot] -= base[slot];
      return { base, slope };
    });
    const links = remember((scheme: Fit["scheme"], lambdaPrime: number) => {
      const [{ weight }, { base, slope }] = [graph(), parts(scheme)];
      for (let slot = 0; slot < weight.length; slot++) weight[slot] = base[slot] + lambdaPrime * slope[slot];
      return graph();
    });
    return {
      gammas: ({ scheme, lambdaPrime }: Fit): Float64Array => gammas(scheme, lambdaPrime),
      links: ({ scheme, lambdaPrime }: Fit): Adjacency => links(scheme, lambdaPrime),
    };
  });
  return { ...split, history, overLinks };
});

export function learningOf(scenario: Scenario): Learning | undefined {
  const { network, traffic } = scenario;
  if (!network?.arcs.length || !traffic) return undefined;
  const { overLinks, ...days } = learnDays(
    network.arcs,
    network.nodes?.map(({ name }) => ({ name })),
    traffic,
  );
  return { ...days, ...overLinks(pairsOf(scenario)) };
}
