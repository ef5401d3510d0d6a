import { compress, type Compressed } from "../sparse";

/** Where a symmetric matrix has entries beside its diagonal. Each pair is listed once. */
export interface Pattern {
  readonly size: number;
  readonly first: Int32Array;
  readonly second: Int32Array;
  /** For each node, −1 or a neighbour with a lower number that must be eliminated before it. */
  readonly after: Int32Array;
}

export function adjacencyOf({ size, first, second }: Pattern): Compressed {
  return compress(size, (visit) => {
    for (let k = 0; k < first.length; k++) {
      visit(first[k], second[k], 0);
      visit(second[k], first[k], 0);
    }
  });
}
