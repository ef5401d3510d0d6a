import axe from "axe-core";
import { MODEL_EXAMPLES } from "../src/content/examples/models";
import { expect, test } from "./fixtures.js";

const { scenario: FURNITURE } = MODEL_EXAMPLES.find(({ scenario }) => scenario.title === "Whole pieces of furniture");

test("the tree of branch and price is stepped through by button, key and click", async ({ open, page }) => {
  const app = await open(FURNITURE);
  const [panel, tree] = [app.panel("Steps"), page.getByRole("slider", { name: "The search tree" })];
  await expect(panel).toContainText("At the root, pricing adds 3 columns");
  await expect(tree.locator(".twig.open")).toHaveCount(2);
  await expect(panel.locator(".link.new")).toHaveCount(3);
  await expect(app.panel("Results")).toContainText("branch and price");

  await app.button("Next node").click();
  await expect(panel).toContainText("no column helps");
  await expect(panel.locator(".link.new")).toHaveCount(0);
  await tree.press("ArrowRight");
  await expect(panel).toContainText("no missing column can mend that");
  await tree.press("End");
  await expect(panel).toContainText("No node is open, so the optimum is 325.");
  await expect(tree.locator(".twig")).toHaveCount(11);
  await expect(tree.locator(".twig.best")).toContainText("325");
  await expect(panel).not.toHaveAttribute("aria-busy", "true");
  expect((await page.evaluate(`${axe.source}; axe.run(".panel.stage")`)).violations).toEqual([]);

  await tree.locator(".twig", { hasText: "was best" }).click();
  await expect(panel).toContainText("this plan is the new incumbent");
  await app.expectScenario(({ view }) => view.round).toBe(3);
  await app.select("Method to step through").selectOption("cutgen");
  await expect(panel).toContainText("starts with one point of the set");
});

test("branch and price races the other methods to one optimum", async ({ open }) => {
  const app = await open({ ...FURNITURE, view: { workspace: "models", exhibit: "race" } });
  await expect(app.button("Race again")).toBeVisible();
  await expect(app.panel("Race").getByRole("row", { name: /^Branch and price/ })).toContainText("11 nodes");
  expect(new Set(await app.panel("Race").locator("td b").allTextContents())).toEqual(new Set(["325"]));
  await expect(app.panel("Race").locator('[data-series="proved"]')).toHaveCount(2);
});

test("a search that does not end shows its gap, meets its time limit in Steps, and can be stopped", async ({
  open,
}) => {
  // Any 20 of the 41 are optimal, and no bound shows that before about 20 are fixed.
  const names = Array.from({ length: 41 }, (_, k) => `y${k}`);
  const model = [
    `maximize z + ${names.join(" + ")}`,
    `${names.map((name) => `2 ${name}`).join(" + ")} <= 41`,
    "(2 + oak - ash) z <= 5",
    `binary ${names.join(" ")}`,
  ].join("\n");
  const app = await open({ ...FURNITURE, model, view: { ...FURNITURE.view, timeLimit: 1, round: 1e6 } });
  await expect(app.panel("Steps")).toContainText("The time limit was reached here.");
  await expect(app.panel("Results")).toContainText(/searching, within 2\.2\d% of the optimum/);
  await app.panel("Results").getByRole("button", { name: "Stop" }).click();
  await expect(app.panel("Results")).toContainText("stopped, within");
});
