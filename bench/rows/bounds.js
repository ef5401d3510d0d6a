import { tightenBounds } from "../../src/core/smooth/bounds";
import { tabulate } from "../../src/core/vector";
import { compare } from "../harness.js";
import { completeSystem } from "../instances.js";

const SIZE = 1300;
const system = completeSystem(SIZE);
const gammas = tabulate(SIZE, (node) => new Float64Array(node + 1));
for (const { from, to, gamma } of system.graph.edges) gammas[Math.max(from, to)][Math.min(from, to)] = gamma;

/** Floyd–Warshall on one triangle of the symmetric matrix. */
function allPairs() {
  const rows = gammas.map((row) => row.slice());
  const through = new Float64Array(SIZE);
  for (let k = 0; k < SIZE; k++) {
    for (let i = 0; i < SIZE; i++) through[i] = i < k ? rows[k][i] : rows[i][k];
    for (let i = 0; i < SIZE; i++) shorten(rows[i], through[i], through);
  }
  return rows;
}

function shorten(row, first, onwards) {
  for (let j = 0; j < row.length; j++) if (first + onwards[j] < row[j]) row[j] = first + onwards[j];
}

function byAllPairs({ centre, radius }) {
  const [lower, upper] = [-Infinity, Infinity].map((value) => new Float64Array(SIZE).fill(value));
  const limit = (node, other, distance) => {
    lower[node] = Math.max(lower[node], centre[other] - radius[other] - distance);
    upper[node] = Math.min(upper[node], centre[other] + radius[other] + distance);
  };
  allPairs().forEach((row, i) => {
    for (let j = 0; j <= i; j++) {
      limit(i, j, row[j]);
      limit(j, i, row[j]);
    }
  });
  return [...lower, ...upper];
}

compare("Bounds, complete graph of 1,300 nodes: against all pairs", {
  product() {
    const { lower, upper } = tightenBounds(system);
    return lower.concat(upper);
  },
  baseline: () => byAllPairs(system),
  atLeast: 100,
  samples: 3,
});
