import loadHighs from "highs";

const highs = await loadHighs();

/** Maximises over columns [low, high, integer?] and rows { terms: [[column, coefficient]], low, high }. Nothing if infeasible. */
export function maximise(objective, columns, rows) {
  const starts = [0];
  for (const { terms } of rows) starts.push(starts.at(-1) + terms.length);
  const terms = rows.flatMap((row) => row.terms);
  const finite = (value) => Math.max(-highs.infinity, Math.min(highs.infinity, value));
  const model = highs.createModel({
    numCols: columns.length,
    numRows: rows.length,
    sense: highs.constants.objectiveSense.maximize,
    colCost: objective,
    colLower: columns.map(([low]) => finite(low)),
    colUpper: columns.map(([, high]) => finite(high)),
    integrality: columns.map(([, , integer]) => (integer ? 1 : 0)),
    rowLower: rows.map(({ low = -Infinity }) => finite(low)),
    rowUpper: rows.map(({ high = Infinity }) => finite(high)),
    matrix: {
      format: "csr",
      numRows: rows.length,
      numCols: columns.length,
      starts,
      indices: terms.map(([column]) => column),
      values: terms.map(([, value]) => value),
    },
  });
  try {
    model.options.set({ output_flag: false, mip_rel_gap: 0 });
    model.run();
    const status = model.getModelStatus();
    if (status === highs.constants.modelStatus.infeasible) return undefined;
    if (status !== highs.constants.modelStatus.optimal) throw new Error(`HiGHS ended with status ${status}`);
    return model.getObjectiveValue();
  } finally {
    model.dispose();
  }
}

/** The largest direction · δ over a hand-set smooth set as it is defined, with some coordinates held. */
export function maximiseOverSmooth({ nominal, radius, pairs, gamma }, direction, held = []) {
  const columns = nominal.map((value, i) => [value - radius[i], value + radius[i]]);
  const rows = pairs.map(({ from, to }, edge) => ({
    terms: [
      [from, 1],
      [to, -1],
    ],
    low: -gamma[edge],
    high: gamma[edge],
  }));
  const fixed = held.map(([node, value]) => ({ terms: [[node, 1]], low: value, high: value }));
  return maximise(direction, columns, [...rows, ...fixed]);
}
