import { Matrix, SingularValueDecomposition } from "ml-matrix";

/**
 * The rotated box of some days, from their singular vectors: a route x takes means · x + ‖spread (factor x)‖₁ at worst.
 * The two matrices have far fewer entries than their product.
 */
export function rotatedBoxOf({ means, ratios, sigma }, radius) {
  const scale = Math.sqrt(ratios[0].length - 1);
  const z = ratios.map((row, arc) =>
    Array.from(row, (ratio) => (sigma[arc] > 0 ? (ratio - 1) / sigma[arc] / scale : 0)),
  );
  const { leftSingularVectors, diagonal } = new SingularValueDecomposition(new Matrix(z), { autoTranspose: true });
  const kept = [...diagonal.keys()].filter((k) => diagonal[k] > 1e-7);
  const spread = leftSingularVectors.to2DArray().map((row) => kept.map((k) => row[k] * Math.sqrt(diagonal[k])));
  const factor = kept.map((_, k) => spread.map((row, arc) => radius * means[arc] * sigma[arc] * row[k]));
  return { means, spread, factor };
}

/**
 * Bounds on the best route under a rotated box, from the textbook MILP in HiGHS: a unit of flow on binary arcs, and each
 * absolute value as two parts. It allows a cycle beside the route, which pays only under a very large box.
 */
export function routeByMilp(highs, { roads, source, target }, { means, spread, factor }, options = {}) {
  const [arcs, free, parts] = [means.length, factor.length, 2 * spread.length];
  const rows = [
    ...roads.leaving.map((leaving, node) => [
      ...leaving.map((arc) => [arc, 1]),
      ...roads.entering[node].map((arc) => [arc, -1]),
    ]),
    ...factor.map((row, k) => [...row.entries(), [arcs + k, -1]]),
    ...spread.map((row, i) => [
      ...row.map((value, k) => [arcs + k, value]),
      [arcs + free + 2 * i, -1],
      [arcs + free + 2 * i + 1, 1],
    ]),
  ];
  const sides = Float64Array.from(rows, (_, row) => Number(row === source) - Number(row === target));
  const starts = new Int32Array(rows.length + 1);
  rows.forEach((row, k) => (starts[k + 1] = starts[k] + row.length));
  const entries = rows.flat();
  const size = { numRows: rows.length, numCols: arcs + free + parts };
  const byKind = (onArcs, onFree, onParts) =>
    new Float64Array(size.numCols)
      .fill(onArcs)
      .fill(onFree, arcs)
      .fill(onParts, arcs + free);
  const program = {
    ...size,
    colCost: byKind(0, 0, 1).map((cost, column) => means[column] ?? cost),
    colLower: byKind(0, -Infinity, 0),
    colUpper: byKind(1, Infinity, Infinity),
    integrality: Int32Array.from(byKind(1, 0, 0)),
    rowLower: sides,
    rowUpper: sides,
    matrix: {
      ...size,
      format: "csr",
      starts,
      indices: Int32Array.from(entries, ([column]) => column),
      values: Float64Array.from(entries, ([, value]) => value),
    },
  };
  return highs.withModel(program, (model) => {
    model.options.set({ output_flag: false, ...options });
    model.run();
    const isFound = model.info.get("primal_solution_status") === 2;
    return {
      proven: model.getModelStatus() === highs.constants.modelStatus.optimal,
      bound: model.info.get("mip_dual_bound"),
      cost: isFound ? model.getObjectiveValue() : Infinity,
    };
  });
}
