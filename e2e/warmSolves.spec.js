import { transshipmentScenario } from "../src/scenario/models/transshipment";
import { expect, test } from "./fixtures.js";

const VIEW = { workspace: "models", hidden: ["ellipsoid", "rotatedBox"] };

test("after a slider moves, a large model goes on from its last solve, to the optimum of a fresh page", async ({
  open,
  page,
}) => {
  const app = await open({ ...transshipmentScenario(25, 1), view: VIEW });
  const results = app.panel("Results");
  const costs = ["Smooth", "Box"].map((set) => app.result(set).nth(1));
  const rounds = async () => Number(/(\d+) rounds/.exec(await results.innerText())?.[1] ?? 1);
  for (const cost of costs) await expect(cost).toHaveText(/\d/);
  const [before, coldRounds] = [await costs[1].innerText(), await rounds()];
  expect(coldRounds).toBeGreaterThan(5);

  await app.type("Allowed risk p", "0.12");
  await expect(costs[1]).not.toHaveText(before);
  await expect(costs[1]).toHaveText(/\d/);
  await expect(results).not.toHaveAttribute("aria-busy", "true");
  expect(await rounds()).toBeLessThan(coldRounds / 2);
  await expect(results).toContainText("went on from the last solve");
  const warm = await Promise.all(costs.map((cost) => cost.innerText()));

  await app.expectScenario(({ calibration }) => calibration.p).toBe(0.12);
  await page.reload();
  for (const [k, cost] of costs.entries()) await expect(cost).toHaveText(warm[k]);
  expect(await rounds()).toBeGreaterThan(5);
  await expect(results).toContainText("with rules generated on demand");
  await expect(results).not.toContainText("went on from");
});
