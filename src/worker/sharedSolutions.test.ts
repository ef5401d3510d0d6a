import { expect, test, vi } from "vitest";
import { sharedSolutions } from "./sharedSolutions";

const IDS = ["smooth", "ellipsoid"];
const solved = (...ids) => ({
  outcomes: IDS.map((id) => ({ style: { id }, ...(ids.includes(id) && { solution: id }) })),
});

/** Starts a job on two clients that answer only when told to, and has the first say how the sets are split. */
async function started(halves = [["smooth"], ["ellipsoid"]]) {
  const [first, second] = [[], []];
  const clients = [first, second].map((jobs) => ({
    start(job, input, hear) {
      const answer = (news) => new Promise((resume) => setTimeout(resume, 0, hear(news)));
      return jobs[jobs.push({ input, answer, cancel: vi.fn() }) - 1].cancel;
    },
  }));
  const heard = [];
  const cancel = sharedSolutions(...clients).start("solutions", {}, (news) => heard.push(news));
  await first[0].answer({ kind: "done", output: halves });
  return { first, second, heard, cancel, ends: () => heard.filter(({ kind }) => kind !== "progress") };
}

test("each worker solves its half, a slow job shows both halves so far, and the first gets the second's", async () => {
  const now = vi.spyOn(Date, "now").mockReturnValue(0);
  const { first, second, heard, ends } = await started();
  expect([first[1].input.only, second[0].input.only]).toEqual([["smooth"], ["ellipsoid"]]);
  await second[0].answer({ kind: "done", output: solved("ellipsoid") });
  expect(heard.at(-1)).toEqual({ kind: "progress", share: 0.5 });
  now.mockReturnValue(1000);
  await first[1].answer({ kind: "progress", share: 0.5, partial: solved("smooth") });
  now.mockRestore();
  expect(heard.at(-1)).toEqual({ kind: "progress", share: 0.75, partial: solved(...IDS) });
  await first[1].answer({ kind: "done", output: solved("smooth") });
  expect(first[2].input.given).toEqual([{ style: { id: "ellipsoid" }, solution: "ellipsoid" }]);
  await first[2].answer({ kind: "done", output: "all" });
  expect(ends()).toEqual([{ kind: "done", output: "all" }]);
});

test("a model that is not split leaves the second worker alone", async () => {
  const { first, second, ends } = await started([IDS, []]);
  await first[1].answer({ kind: "done", output: "all" });
  expect([second, ends()]).toEqual([[], [{ kind: "done", output: "all" }]]);
});

test("the first worker solves what the second has failed at", async () => {
  const { first, second, ends } = await started();
  await second[0].answer({ kind: "failed", message: "no memory" });
  await first[1].answer({ kind: "done", output: solved("smooth") });
  expect([first[2].input, ends()]).toEqual([{ scenario: {}, given: [] }, []]);
});

test("a failure of the first worker stops the second", async () => {
  const { first, second, ends } = await started();
  await first[1].answer({ kind: "failed", message: "no memory" });
  expect(second[0].cancel).toHaveBeenCalled();
  await second[0].answer({ kind: "cancelled" });
  expect(ends()).toEqual([{ kind: "failed", message: "no memory" }]);
});

test("a cancelled job ends once both workers have, and starts nothing more", async () => {
  const { first, second, cancel, ends } = await started();
  cancel();
  for (const job of [first[1], second[0]]) expect(job.cancel).toHaveBeenCalled();
  await first[1].answer({ kind: "done", output: solved("smooth") });
  expect(ends()).toEqual([]);
  await second[0].answer({ kind: "cancelled" });
  expect([first.length, ends()]).toEqual([2, [{ kind: "cancelled" }]]);
});
