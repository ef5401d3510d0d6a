import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { DEAF_MS, JobClient } from "./client";
import { hostJobs } from "./host";
import { newestWins, PATIENCE_MS } from "./newest";

const jobs = {
  /** Takes `steps` steps of 100 ms on the mock clock. */
  *count(steps, show) {
    for (let step = 0; step < steps; step++) {
      vi.setSystemTime(Date.now() + 100);
      show(step);
      yield step / steps;
    }
    return steps;
  },
  *echo(input) {
    yield 1;
    return input;
  },
  *fail() {
    yield 0;
    throw new Error("no memory");
  },
};

let workers;
let client;

/** A worker in this thread, with messages that take a millisecond. A `stuck` one hears nothing. */
function spawn() {
  const worker = { stuck: false, started: [], terminate: vi.fn(() => (worker.stuck = true)) };
  const receive = hostJobs(jobs, (data) => setTimeout(() => worker.stuck || worker.onmessage({ data }), 1));
  worker.postMessage = (request) => {
    if (request.kind === "start") worker.started.push(request.input);
    setTimeout(() => worker.stuck || receive(request), 1);
  };
  workers.push(worker);
  return worker;
}

beforeEach(() => {
  vi.useFakeTimers();
  workers = [];
  client = new JobClient(spawn);
});
afterEach(() => vi.useRealTimers());

const kinds = (hear) => hear.mock.calls.map(([news]) => news.kind);

test("a long job reports progress and partial results, then its result", async () => {
  const hear = vi.fn();
  client.start("count", 2, hear);
  await vi.runAllTimersAsync();
  expect(hear.mock.calls.map(([news]) => news)).toMatchObject([
    { kind: "progress", share: 0, partial: 0 },
    { kind: "progress", share: 0.5, partial: 1 },
    { kind: "done", output: 2 },
  ]);
});

test("a cancelled job stops, and the same worker does the next", async () => {
  const [first, second] = [vi.fn(), vi.fn()];
  client.start("count", 1e9, first)();
  client.start("count", 0, second);
  await vi.runAllTimersAsync();
  expect([kinds(first).at(-1), kinds(second), workers.length]).toEqual(["cancelled", ["done"], 1]);
});

test("a field that has not changed is not sent again, but to a new worker it is", async () => {
  const [table, hear] = [[1, 2], vi.fn()];
  for (const size of [1, 2, 3]) {
    client.start("echo", { table, size }, hear);
    await vi.runAllTimersAsync();
    if (size === 2) workers[0].onerror({ message: "gone" });
  }
  expect(workers.map(({ started }) => started)).toEqual([[{ table, size: 1 }, { size: 2 }], [{ table, size: 3 }]]);
  expect(hear.mock.calls.map(([{ output }]) => output)).toEqual([1, 2, 3].map((size) => ({ table, size })));
});

test("of a list only the replaced items are sent again, and earlier inputs stay as they were", async () => {
  const first = Array.from({ length: 12 }, (_, value) => ({ value }));
  const second = first.with(3, { value: -1 });
  const lists = [first, second, second.with(11, { value: -2 }), first.slice(1), first.slice(1).toReversed()];
  const hear = vi.fn();
  for (const list of lists) client.start("echo", { list }, hear);
  await vi.runAllTimersAsync();
  expect(workers[0].started.map((input) => "list" in input)).toEqual([true, false, false, true, true]);
  expect(hear.mock.calls.map(([{ output }]) => output.list)).toEqual(lists);
});

test("a job that throws fails with its message", async () => {
  const hear = vi.fn();
  client.start("fail", 0, hear);
  await vi.runAllTimersAsync();
  expect(hear).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ kind: "failed", message: "no memory" }));
});

test("a worker that ignores a cancellation is replaced, and its other jobs start again", async () => {
  const [unwanted, wanted] = [vi.fn(), vi.fn()];
  const cancel = client.start("count", 5, unwanted);
  client.start("count", 0, wanted);
  workers[0].stuck = true;
  cancel();
  await vi.advanceTimersByTimeAsync(DEAF_MS + 10);
  expect(workers[0].terminate).toHaveBeenCalled();
  expect([kinds(unwanted), kinds(wanted), workers[1].started]).toEqual([["cancelled"], ["done"], [0]]);
});

test("after a crash the job fails, and a new worker does the next", async () => {
  const [lost, next] = [vi.fn(), vi.fn()];
  client.start("count", 5, lost);
  workers[0].onerror({ message: "out of memory" });
  client.start("count", 0, next);
  await vi.runAllTimersAsync();
  expect([kinds(lost), kinds(next), workers.length]).toEqual([["failed"], ["done"], 2]);
});

test("of many requests only the first and the newest run, and only the newest is told that it is", async () => {
  const queue = newestWins(client, "count");
  const done = [];
  for (const steps of [0, 7, 8, 1])
    queue.ask(steps, (news, newest) => news.kind === "done" && done.push([steps, newest]));
  await vi.runAllTimersAsync();
  expect(workers[0].started).toEqual([0, 1]);
  expect(done).toEqual([
    [0, false],
    [1, true],
  ]);
});

test("a slow job gives way to a newer request", async () => {
  const queue = newestWins(client, "count");
  const [slow, quick] = [vi.fn(), vi.fn()];
  queue.ask(1e9, slow);
  queue.ask(0, quick);
  await vi.advanceTimersByTimeAsync(PATIENCE_MS + 20);
  expect([kinds(slow).at(-1), kinds(quick)]).toEqual(["cancelled", ["done"]]);
});
