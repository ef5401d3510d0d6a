import axe from "axe-core";
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import sirv from "sirv";
import { root } from "../scripts/tools.js";
import { EXAMPLES } from "../src/scenario/examples";
import { expect, test } from "./fixtures.js";

test("the first screen shows four different sets, and fits 1366 × 768", async ({ open, page }) => {
  const app = await open();
  await expect(app.plot.locator("[data-series]")).toHaveCount(4);
  const outlines = await app.plot
    .locator("[data-series]")
    .evaluateAll((all) => all.map((path) => path.getAttribute("d")));
  expect(new Set(outlines).size).toBe(4);
  for (const part of [app.graph, app.plot, app.slider("Allowed risk p"), app.row("Budgeted")]) {
    await expect(part).toBeInViewport({ ratio: 0.99 });
  }
  expect(await page.evaluate("document.documentElement.scrollHeight")).toBe(768);
});

test("a phone has nothing to scroll sideways", async ({ open, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const app = await open();
  await app.picture();
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
  for (const title of ["A simulated city", "A flow finds", "Transshipment"]) {
    await app.example(title);
    await expect(page.getByRole("row", { name: /^Box/ })).toBeVisible();
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
  }
});

test("every example has a thumbnail and opens", async ({ open }) => {
  const app = await open();
  await app.button("Examples").click();
  await expect(app.popup.locator("svg.thumbnail:has(.stroke)")).toHaveCount(EXAMPLES.length + 5);
  await app.keys("Escape");
  for (const { scenario } of EXAMPLES) {
    await app.example(scenario.title);
    await app.expectScenario().toEqual(scenario);
    if (scenario.network) await expect(app.routeLine("smooth")).toBeVisible();
    else if (scenario.view?.workspace === "models") await expect(app.result("Smooth").nth(1)).toHaveText(/\d/);
    else if (scenario.view?.workspace === "worst") await expect(app.panel("Certificate")).toContainText("They agree");
    else await expect(app.panel("Bounds").getByRole("listitem").first()).toContainText(scenario.parameters[0].name);
  }
});

test("the site works from a sub-path", async ({ open, page }) => {
  const files = sirv(join(root, "dist/app"));
  const server = createServer((request, response) => {
    request.url = request.url.startsWith("/course/week-3/") ? request.url.slice("/course/week-3".length) : "/missing";
    files(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const app = await open();
  await page.goto(`http://127.0.0.1:${server.address().port}/course/week-3/`);
  await app.picture();
  await app.button("Help").click();
  await expect(app.popup.locator(".katex")).toHaveCount(2);
  expect(page.url()).toContain("/course/week-3/#v1-");
  server.close();
});

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing serious in the ${colorScheme} theme`, async ({ open, page }) => {
    await page.emulateMedia({ colorScheme });
    const app = await open();
    for (const title of [
      "A week of demand",
      "An empty set",
      "The ellipsoid inside",
      "Three ways to work",
      "A flow finds",
      "Tables and chairs",
      "Transshipment",
    ]) {
      await app.example(title);
      await expect(page.getByRole("row", { name: /^Box/ })).toBeVisible();
      await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
      const { violations } = await page.evaluate(`${axe.source}; axe.run()`);
      const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
      expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    }
  });
}
