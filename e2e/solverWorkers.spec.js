import { transshipmentScenario } from "../src/scenario/models/transshipment";
import { CHAIN, expect, test } from "./fixtures.js";

const WITH_MODEL = { ...CHAIN, model: "maximize 3 x + y\nsubject to\nwood: (2 + a - b) x + y <= 10\ny <= 1" };

/** Gives the page a machine, and notes which job goes to which worker. */
function onMachine(page, machine) {
  return page.addInitScript((fields) => {
    for (const [key, value] of Object.entries(fields)) Object.defineProperty(navigator, key, { value });
    const [workers, { postMessage }] = [[], globalThis.Worker.prototype];
    globalThis.jobs = [];
    globalThis.Worker.prototype.postMessage = function (request) {
      if (!workers.includes(this)) workers.push(this);
      const entry = { worker: workers.indexOf(this), job: request.job, only: request.input?.only };
      globalThis.jobs.push(entry);
      this.addEventListener("message", ({ data }) => data.id === request.id && (entry.kind = data.kind));
      postMessage.call(this, request);
    };
  }, machine);
}

const jobsOf = async (page, name) => (await page.evaluate(() => globalThis.jobs)).filter(({ job }) => job === name);

function solverRequests(context) {
  const urls = [];
  context.on("request", (request) => /highs|scs/.test(request.url()) && urls.push(request.url()));
  return urls;
}

test.use({ serviceWorkers: "block" });

test("with a core to spare, two workers share the sets and give the results of one", async ({ open, page }) => {
  const costs = [];
  await onMachine(page, { deviceMemory: 8 });
  await page.addInitScript(() =>
    Object.defineProperty(navigator, "hardwareConcurrency", { value: Number(sessionStorage.cores ?? 2) }),
  );
  const app = await open({ ...transshipmentScenario(8, 1), view: { workspace: "models" } });
  for (const workers of [1, 2]) {
    const cells = ["Nominal", "Smooth", "Ellipsoid", "Box"].map((set) => app.result(set).nth(1));
    for (const cell of cells) await expect(cell).toHaveText(/\d/);
    costs.push(await Promise.all(cells.map((cell) => cell.textContent())));
    const halves = (await jobsOf(page, "someSolutions")).filter(({ only }) => only);
    expect(new Set(halves.map(({ worker }) => worker)).size).toBe(workers === 2 ? 2 : 0);
    if (workers === 2) break;
    await page.evaluate(() => (sessionStorage.cores = 4));
    await page.reload();
  }
  expect(costs[1]).toEqual(costs[0]);
  await expect
    .poll(async () => (await jobsOf(page, "someSolutions")).at(-1))
    .toMatchObject({ only: undefined, kind: "done" });
});

test("an idle page with a model warms the solver, which Models then uses", async ({ open, page, context }) => {
  await onMachine(page, { hardwareConcurrency: 2 });
  const requests = solverRequests(context);
  const app = await open(WITH_MODEL);
  await expect.poll(() => jobsOf(page, "rehearsal"), { timeout: 30_000 }).toMatchObject([{ kind: "done" }]);
  const fetched = requests.length;
  expect(fetched).toBeGreaterThan(0);
  await app.choice("Models").click();
  await expect(app.result("Smooth").nth(1)).toHaveText("12");
  expect(requests).toHaveLength(fetched);
});

for (const [when, scenario, saveData] of [
  ["under Save-Data", WITH_MODEL, true],
  ["without a model", CHAIN, false],
])
  test(`no solver is warmed ${when}`, async ({ open, page }) => {
    await onMachine(page, { connection: { saveData } });
    await page.clock.install();
    await open(scenario);
    await expect
      .poll(async () => (await page.evaluate(() => globalThis.jobs)).map(({ kind }) => kind).join())
      .toMatch(/^(done,?)+$/);
    await page.clock.runFor(10_000);
    expect(await jobsOf(page, "rehearsal")).toEqual([]);
  });
