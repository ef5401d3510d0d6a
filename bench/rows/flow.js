import { tightenBounds } from "../../src/core/smooth/bounds";
import { worstPoint } from "../../src/core/smooth/worstPoint";
import { dot } from "../../src/core/vector";
import { compare } from "../harness.js";
import { randomDirections, sparseSystem } from "../instances.js";
import { solvers } from "../solving.js";

const system = sparseSystem(1000, 5000);
const directions = randomDirections(1000, 3);
const { centre, radius, graph } = system;
const { highs } = solvers;

/** Bounds on the columns and one ranged row for each edge, which is the smallest form of the program. */
const program = {
  numCols: graph.size,
  numRows: graph.edges.length,
  sense: highs.constants.objectiveSense.maximize,
  colLower: Float64Array.from(centre, (value, node) => value - radius[node]),
  colUpper: Float64Array.from(centre, (value, node) => value + radius[node]),
  rowLower: Float64Array.from(graph.edges, ({ gamma }) => -gamma),
  rowUpper: Float64Array.from(graph.edges, ({ gamma }) => gamma),
  matrix: {
    format: "csr",
    numRows: graph.edges.length,
    numCols: graph.size,
    starts: Int32Array.from({ length: graph.edges.length + 1 }, (_, row) => 2 * row),
    indices: Int32Array.from(graph.edges.flatMap(({ from, to }) => [from, to])),
    values: Float64Array.from(graph.edges.flatMap(() => [1, -1])),
  },
};

function byHighs(direction) {
  return highs.withModel({ ...program, colCost: direction }, (model) => {
    // Presolve only costs time here.
    model.options.set({ output_flag: false, presolve: "off" });
    model.run();
    return model.getObjectiveValue();
  });
}

compare("Worst case, 1,000 nodes and 5,000 edges: flow against HiGHS", {
  product: () => directions.map((direction) => dot(direction, worstPoint(system, tightenBounds(system), direction))),
  baseline: () => directions.map(byHighs),
  atLeast: 10,
});
