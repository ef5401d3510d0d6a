import type { PathTree } from "../graph/shortestPaths";
import { optimalBasis } from "../solvers/networkSimplex";
import type { Vector } from "../vector";
import type { TightBounds } from "./bounds";
import { certify, type Certificate } from "./certificate";
import { constraintArcs } from "./network";
import type { SmoothSystem } from "./system";

/** The certificate of max direction · x from the network simplex method's basis, without any step of the flow. */
export function optimalFlow(system: SmoothSystem, bounds: TightBounds, direction: Vector): Certificate {
  const { graph } = system;
  const { size, edges, start, neighbour, edgeAt } = graph;
  const { tree, point } = optimalBasis(graph, bounds.lower, bounds.upper, direction);
  const arcs = constraintArcs(system);
  const flow = arcs.map(() => 0);
  const sendOn = (edge: number, from: number, amount: number): void => {
    flow[2 * edge + Number(edges[edge].from !== from)] += amount;
  };
  /** A tightened bound is no constraint of the set, so its flow takes the path that causes it. */
  const sendVia = ({ parent, via }: PathTree, node: number, upwards: boolean, amount: number): void => {
    for (; parent[node] >= 0; node = parent[node]) sendOn(via[node], upwards ? node : parent[node], amount);
    flow[2 * (edges.length + node) + Number(!upwards)] += amount;
  };
  for (const { from, to, amount } of tree.flows()) {
    if (to === size) sendVia(bounds.upperTree, from, true, amount);
    else if (from === size) sendVia(bounds.lowerTree, to, false, amount);
    else sendOn(edgeAt[neighbour.indexOf(to, start[from])], from, amount);
  }
  return certify(system, arcs, direction, flow, point);
}
