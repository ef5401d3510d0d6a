import { expect, test } from "vitest";
import { guarded, loadSolvers } from "../solvers/load";
import { abandon, finish } from "../task";
import { setsOf } from "../testing/instances";
import { modelOf } from "../testing/modelOracle";
import { one, pair, solve, solvers, WAYS } from "../testing/solving";
import { problemOf } from "./problem";
import { solveRobust } from "./solve";

const SMALL = one(
  -1,
  [
    [0, 3],
    [0, 1],
    [0, -1],
  ],
  [
    [-5, 2],
    [0, 1],
    [0, -1],
  ],
);

test("solver memory stays flat over 1,000 solves, finished or abandoned", () => {
  const sets = setsOf({
    ...pair(0.5),
    covariance: [
      [0.1, 0.05],
      [0.05, 0.1],
    ],
  });
  let open = 0;
  const createModel = () => {
    const model = solvers.highs.createModel();
    const dispose = model.dispose.bind(model);
    open++;
    return Object.assign(model, { dispose: () => (open--, dispose()) });
  };
  const counting = { ...solvers, highs: Object.create(solvers.highs, { createModel: { value: createModel } }) };
  const memory = () => [solvers.highs.memoryBytes, solvers.scs.HEAP8.length];
  let warm;
  for (let count = 0; count < 1000; count++) {
    solve(SMALL, sets.smooth, WAYS[count % WAYS.length], counting);
    solve(SMALL, sets.ellipsoid, {}, counting);
    const cut = solveRobust(counting, problemOf(modelOf(SMALL)), sets.smooth.counterpart, { method: "cutgen" });
    expect(cut.next().done).toBe(false);
    abandon(cut);
    if (count === 20) warm = memory();
  }
  expect([open, memory()]).toEqual([0, warm]);
});

test("after the solver aborts, the next solve gets a fresh one", async () => {
  const { smooth } = setsOf(pair(0.5));
  const watch = () => {
    throw new WebAssembly.RuntimeError("Aborted(OOM)");
  };
  const before = await loadSolvers();
  const doomed = { ...before, highs: Object.create(before.highs, { createModel: { value: watch } }) };
  expect(() => finish(guarded(solveRobust(doomed, problemOf(modelOf(SMALL)), smooth.counterpart)))).toThrow(
    "ran out of memory or aborted",
  );
  const after = await loadSolvers();
  expect(after.highs).not.toBe(before.highs);
  expect(solve(SMALL, smooth, {}, after).objective).toBeCloseTo(5, 9);
});
