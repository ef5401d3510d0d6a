import { expect, test, vi } from "vitest";
import { finish } from "@/core/task";
import { tabulate } from "@/core/vector";
import { worstCase } from "./worstCase";

const work = vi.hoisted(() => ({ steps: 0, solves: 0 }));

vi.mock("@/core/graph/minCostFlow", async (original) => {
  const actual = await original();
  function startFlow(...problem) {
    const run = actual.startFlow(...problem);
    return { ...run, augment: () => (work.steps++, run.augment()) };
  }
  return { ...actual, startFlow };
});

vi.mock("@/core/smooth/worstPoint", async (original) => {
  const { worstPoint } = await original();
  return { worstPoint: (...problem) => (work.solves++, worstPoint(...problem)) };
});

const chain = (size, gamma) => ({
  version: 1,
  parameters: tabulate(size, (k) => ({ name: `d${k}`, nominal: 0, radius: 1 + (k % 3) })),
  edges: tabulate(size - 1, (k) => ({ from: `d${k}`, to: `d${k + 1}`, gamma })),
  direction: tabulate(size, (k) => Math.sin(k * k + 1)),
});

/** The result at a step, and the work that it took. The scenario is a copy, as in a worker. */
function show(scenario, flowStep) {
  Object.assign(work, { steps: 0, solves: 0 });
  const { flow, sets } = finish(worstCase(structuredClone({ ...scenario, view: { flowStep } })));
  return { flow, value: sets[0].value, work: { ...work } };
}

test("the end of a large flow takes no step, and proves the worst value", () => {
  const { flow, value, work } = show(chain(200, 0.3));
  expect(work.steps).toBe(0);
  expect(flow).toMatchObject({ finished: true, dual: expect.closeTo(value, 9), primal: expect.closeTo(value, 9) });
});

test("steps are computed as far as they are shown, and stepping on repeats nothing", () => {
  const scenario = chain(200, 0.4);
  expect(show(scenario, 5)).toMatchObject({ work: { steps: 5 }, flow: { step: 5, steps: undefined, finished: false } });
  expect(show(scenario, 6).work).toEqual({ steps: 1, solves: 0 });
  expect(show(scenario, 6).work).toEqual({ steps: 0, solves: 0 });
  const { flow, value, work } = show(scenario, 1e9);
  expect(work.steps).toBe(flow.steps - 6);
  expect(flow).toMatchObject({ finished: true, dual: expect.closeTo(value, 9) });
  expect(show(scenario, 2)).toMatchObject({ work: { steps: 2 }, flow: { steps: flow.steps, finished: false } });
  expect(show(scenario)).toMatchObject({ work: { steps: 0 }, flow: { finished: true } });
});

test("another scenario starts its own flow", () => {
  const before = show(chain(200, 0.5), 5);
  const after = show(chain(200, 0.6), 6);
  expect(after.work.steps).toBe(6);
  expect(after.value).toBeGreaterThan(before.value);
});

test("a small flow knows the number of its steps from the first", () => {
  const { steps } = show(chain(8, 0.3), 0).flow;
  expect(steps).toBeGreaterThan(3);
  expect(show(chain(8, 0.3)).flow).toMatchObject({ step: steps, steps, finished: true });
});
