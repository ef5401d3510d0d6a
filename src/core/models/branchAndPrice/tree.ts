import FlatQueue from "flatqueue";
import type { Answer, Program } from "@/core/solvers/program";
import type { Narrowing } from "./domain";
import type { Fractional, Side } from "./pseudocosts";
import type { Branch } from "./visit";

export interface OpenNode {
  /** Its parent's, which holds for it too. */
  readonly bound: number;
  readonly depth: number;
  readonly narrowing?: Narrowing;
  readonly origin?: { readonly parent: number; readonly on: Fractional; readonly side: Side; readonly branch: Branch };
}

/** HiGHS's own search stops at the same gap. */
const GAP = 1e-9;

/** A dive goes on while its bound is within this share of the way from the best bound to the incumbent. */
const PLUNGE = 0.5;

/** With costs on integer columns only, two plans differ by a multiple of the costs' greatest common divisor. */
function objectiveStep({ columns, objective }: Program): number {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  const terms = [...objective.terms];
  if (terms.some(([column]) => !columns[column].integer)) return 0;
  return terms.reduce((step, [, cost]) => divisor(Math.abs(cost), step), 0);
}

/**
 * The open nodes and the incumbent of a minimisation. The search is depth-first until it has an incumbent. From then on
 * it takes the best bound, and dives from there while that stays promising, since a child starts from a near basis.
 */
export class Tree {
  incumbent?: Answer;
  /** A node with this bound or more holds no better plan. */
  cutoff = Infinity;
  private readonly step: number;
  private readonly dive: OpenNode[] = [{ bound: -Infinity, depth: 0 }];
  private readonly queue = new FlatQueue<OpenNode>();

  constructor(program: Program) {
    this.step = objectiveStep(program);
  }

  get open(): number {
    return this.dive.length + this.queue.length;
  }

  /** No plan costs less. A dive's first node has its least bound. */
  get proved(): number {
    const bound = Math.min(this.dive.at(0)?.bound ?? Infinity, this.queue.peekValue() ?? Infinity);
    return bound < this.cutoff ? bound : (this.incumbent?.objective ?? Infinity);
  }

  accept(answer: Answer): void {
    const size = 1 + Math.abs(answer.objective);
    this.incumbent = answer;
    this.cutoff = answer.objective - Math.max(GAP * size, 0.99 * this.step - 1e-6 * size);
    for (const node of this.dive.splice(0)) this.queue.push(node, node.bound);
  }

  add(first: OpenNode, second: OpenNode): void {
    const { incumbent, queue } = this;
    if (!incumbent) return void this.dive.push(second, first);
    queue.push(second, second.bound);
    const { proved } = this;
    if (first.bound <= proved + PLUNGE * (incumbent.objective - proved)) this.dive.push(first);
    else queue.push(first, first.bound);
  }

  next(): OpenNode | undefined {
    return this.dive.pop() ?? this.queue.pop();
  }
}
