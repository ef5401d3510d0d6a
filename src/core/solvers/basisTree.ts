/** A constraint x[from] − x[to] ≤ cost, which is also an arc of the dual flow. */
export interface BasisArc {
  readonly from: number;
  readonly to: number;
  readonly cost: number;
}

/**
 * A basis of the network simplex method, without capacities: a spanning tree whose root is numbered last. Each other
 * node holds the arc to its parent. The tree is strongly feasible (Cunningham, 1976): arcs without flow point towards
 * the root, which rules out cycling.
 */
export class BasisTree {
  /** Every arc of the tree is tight at these values, and the root's is 0. */
  readonly potential: Float64Array;
  /** A bound on the round-off in each potential. */
  readonly noise: Float64Array;
  private readonly cost: Float64Array;
  private readonly flow: Float64Array;
  private readonly upwards: Uint8Array;
  private readonly parent: Int32Array;
  private readonly depth: Int32Array;
  private readonly firstChild: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;

  /** Starts as a star. `costOf` prices the arc that takes a node's supply to the root, or brings its demand. */
  constructor(supply: readonly number[], costOf: (node: number, upwards: boolean) => number) {
    const root = supply.length;
    const reals = (): Float64Array => new Float64Array(root + 1);
    const nodes = (): Int32Array => new Int32Array(root + 1).fill(-1);
    [this.potential, this.noise, this.cost, this.flow] = [reals(), reals(), reals(), reals()];
    [this.parent, this.firstChild, this.next, this.previous] = [nodes(), nodes(), nodes(), nodes()];
    this.depth = new Int32Array(root + 1);
    this.upwards = new Uint8Array(root + 1);
    supply.forEach((amount, node) => {
      this.attach(node, root, Number(amount >= 0), costOf(node, amount >= 0), Math.abs(amount));
      this.refresh(node);
    });
  }

  /**
   * Brings an arc into the basis. Flow goes round the cycle that it closes, until the flow of another arc reaches 0 and
   * that one leaves. False if no arc blocks, which means that the cycle is negative.
   */
  pivot({ from, to, cost }: BasisArc): boolean {
    const { parent, depth, upwards, flow } = this;
    let [behind, ahead] = [from, to];
    let [blockingBehind, blockingAhead] = [-1, -1];
    while (behind !== ahead) {
      if (depth[behind] > depth[ahead]) {
        if (upwards[behind] && (blockingBehind < 0 || flow[behind] < flow[blockingBehind])) blockingBehind = behind;
        behind = parent[behind];
      } else {
        if (!upwards[ahead] && (blockingAhead < 0 || flow[ahead] <= flow[blockingAhead])) blockingAhead = ahead;
        ahead = parent[ahead];
      }
    }
    // Cunningham's rule: of several blocking arcs, the last on the way round from the apex leaves.
    const leaving =
      blockingAhead >= 0 && (blockingBehind < 0 || flow[blockingAhead] <= flow[blockingBehind])
        ? blockingAhead
        : blockingBehind;
    if (leaving < 0) return false;
    const amount = flow[leaving];
    for (let node = from; node !== ahead; node = parent[node]) flow[node] += upwards[node] ? -amount : amount;
    for (let node = to; node !== ahead; node = parent[node]) flow[node] += upwards[node] ? amount : -amount;
    const top = leaving === blockingBehind ? from : to;
    this.rehang(top, leaving, from + to - top, Number(top === from), cost, amount);
    this.refresh(top);
    return true;
  }

  /** The tree's arcs. No other arc carries flow. */
  flows(): { from: number; to: number; amount: number }[] {
    return Array.from(this.parent.subarray(0, -1), (above, node) => {
      const [from, to] = this.upwards[node] ? [node, above] : [above, node];
      return { from, to, amount: this.flow[node] };
    });
  }

  /** Attaches `node` by a new arc, and reverses the parent links on the path from it up to `last`. */
  private rehang(node: number, last: number, onto: number, upwards: number, cost: number, flow: number): void {
    for (;;) {
      const old = {
        parent: this.parent[node],
        upwards: this.upwards[node],
        cost: this.cost[node],
        flow: this.flow[node],
      };
      this.detach(node);
      this.attach(node, onto, upwards, cost, flow);
      if (node === last) return;
      onto = node;
      node = old.parent;
      upwards = 1 - old.upwards;
      ({ cost, flow } = old);
    }
  }

  private attach(node: number, onto: number, upwards: number, cost: number, flow: number): void {
    const sibling = this.firstChild[onto];
    if (sibling >= 0) this.previous[sibling] = node;
    this.next[node] = sibling;
    this.previous[node] = -1;
    this.firstChild[onto] = node;
    this.parent[node] = onto;
    this.upwards[node] = upwards;
    this.cost[node] = cost;
    this.flow[node] = flow;
  }

  private detach(node: number): void {
    const { next, previous } = this;
    if (next[node] >= 0) previous[next[node]] = previous[node];
    if (previous[node] >= 0) next[previous[node]] = next[node];
    else this.firstChild[this.parent[node]] = next[node];
  }

  /** Derives a subtree's potentials from its parent's afresh, so that errors do not pile up over the pivots. */
  private refresh(top: number): void {
    const { potential, noise, depth, parent, upwards, cost, firstChild, next } = this;
    for (let node = top; ;) {
      const above = parent[node];
      potential[node] = potential[above] + (upwards[node] ? cost[node] : -cost[node]);
      noise[node] = noise[above] + Number.EPSILON * Math.abs(potential[node]);
      depth[node] = depth[above] + 1;
      if (firstChild[node] >= 0) node = firstChild[node];
      else {
        while (node !== top && next[node] < 0) node = parent[node];
        if (node === top) return;
        node = next[node];
      }
    }
  }
}
