import { readFileSync } from "node:fs";
import { calibrated, CHAIN, expect, test } from "./fixtures.js";
import { centre, Playground, shifted } from "./playground.js";

const WEATHER = "rownames,cov.rain,cov.wind,cov.sun,n.obs\nrain,4,1.2,-1,50\nwind,1.2,9,0.3,50\nsun,-1,0.3,1,50\n";

const frozen = (name) => readFileSync(new URL(`../src/scenario/fixtures/v1/${name}`, import.meta.url), "utf8");

test("a dropped covariance, a drag of p and a copied link give the same picture in another profile", async ({
  open,
  page,
  context,
  browser,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const app = await open();
  await app.dropFile("weather.csv", WEATHER);
  await expect(page.getByRole("status")).toContainText("Left out 1 column");
  await expect(app.plot.locator("[data-series]")).toHaveCount(5);
  const track = await centre(app.slider("Allowed risk p"));
  await app.drag(shifted(track, 25, 0), shifted(track, -40, 0));
  await app.expectScenario(({ calibration }) => calibration.p).toBeLessThan(0.01);
  await app.select("Vertical axis").selectOption("sun");
  await app.select("Distribution of the samples").selectOption("heavy");
  await page.getByRole("checkbox", { name: "Budgeted" }).uncheck();
  await app.button("Share").click();
  await app.button("Copy link").click();
  await expect(app.button("Copied")).toBeVisible();

  const other = new Playground(await (await browser.newContext({ viewport: page.viewportSize() })).newPage());
  await other.page.goto(await page.evaluate("navigator.clipboard.readText()"));
  await expect(async () => expect(await other.picture()).toEqual(await app.picture())).toPass();
  await expect(other.select("Vertical axis")).toHaveValue("2");
  await other.page.context().close();
});

test("a saved file opens whole", async ({ open, page }) => {
  const scenario = JSON.parse(frozen("drawn.json"));
  const app = await open(scenario);
  const [download] = await Promise.all([page.waitForEvent("download"), app.button("Export").click()]);
  expect(download.suggestedFilename()).toBe("pegel-b-wehr-b.json");
  await app.button("New").click();
  await app.button("Import").click();
  await page.locator("input[type=file]").setInputFiles(await download.path());
  await app.expectScenario().toEqual(scenario);
});

test("a pasted matrix can go onto the graph that was open", async ({ open, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const app = await open(CHAIN);
  await page.evaluate((text) => navigator.clipboard.writeText(text), "4\t1\t0\n1\t9\t0\n0\t0\t1");
  await app.keys("Control+v");
  await app.button("Put it on the graph I had open").click();
  await app.expectScenario().toMatchObject({
    ...CHAIN,
    covariance: [
      [4, 1, 0],
      [1, 9, 0],
      [0, 0, 1],
    ],
  });
});

test("work is saved as it goes, and neither a link nor a second tab writes over it", async ({
  open,
  page,
  context,
  site,
}) => {
  const app = await open(CHAIN);
  await app.type("Title", "Mine");
  await app.expectScenario(({ title }) => title).toBe("Mine");
  await page.reload();
  await app.type("Title", "Still mine");
  await app.expectScenario(({ title }) => title).toBe("Still mine");

  const second = new Playground(await context.newPage());
  await second.page.goto(site);
  await expect(second.field("Title")).toHaveValue("Still mine");
  await second.type("Title", "Second tab");
  await second.expectScenario(({ title }) => title).toBe("Second tab");
  await second.page.goto(page.url());
  await expect(second.field("Title")).toHaveValue("Still mine");
  await second.type("Title", "From the link");
  await second.button("Recent").click();
  await expect(second.popup.locator("li b")).toHaveText(["From the link", "Second tab", "Still mine"]);
  await second.popup.getByRole("button", { name: /^Second tab/ }).click();
  await expect(second.field("Title")).toHaveValue("Second tab");
});

test("the frozen storage of format 1 is found at the bare address", async ({ open, page }) => {
  await page.addInitScript(`Object.assign(localStorage, ${frozen("storage.json")})`);
  const app = await open();
  await app.expectScenario().toEqual(JSON.parse(frozen("drawn.json")));
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("the frozen lessons of format 1 are listed, the finished and the saved", async ({ open, page }) => {
  await page.addInitScript(`Object.assign(localStorage, ${frozen("storage.lessons.json")})`);
  const app = await open(CHAIN);
  await app.button("Lessons").click();
  const finished = app.popup.getByRole("listitem").filter({ has: page.getByLabel("Finished") });
  await expect(finished).toContainText("Why a box is too cautious");
  await app.button("Week 3").click();
  await expect(app.field("Note of step 1")).toHaveValue("Look at $\\gamma$.");
});

test("with storage blocked the page works, and says that it cannot save", async ({ open, page }) => {
  await page.addInitScript(`for (const name of ["localStorage", "sessionStorage"])
    Object.defineProperty(window, name, { get() { throw new Error("blocked"); } })`);
  const app = await open(CHAIN);
  await expect(app.outline("smooth")).toBeVisible();
  await expect(page.getByRole("status")).toContainText("Not saved");
});

test("a long link comes with a warning and the offer of a file", async ({ open }) => {
  const length = 30;
  const rows = Array.from({ length }, (_, i) => Array.from({ length }, (_, j) => (i === j ? 40 : Math.sin(1 + i * j))));
  const app = await open(calibrated(rows));
  await app.button("Share").click();
  await expect(app.alert).toContainText(/This link has [\d,]+ characters/);
  await expect(app.alert.getByRole("button")).toHaveText("Save as a file");
});

for (const [name, damage, message] of [
  ["cut", (link) => link.slice(0, -30), /cut short/],
  ["damaged", (link) => link.replace(/-.{5}/, "-AAAAA"), /cut short or changed/],
  ["newer", (link) => link.replace("#v1", "#v9"), /newer version/],
]) {
  test(`a ${name} link says so, keeps its address and shows no scenario`, async ({ open, page }) => {
    const app = await open(CHAIN);
    const link = damage(page.url());
    await page.goto(link);
    await expect(app.alert).toContainText(message);
    await page.reload();
    await expect(app.alert).toContainText(message);
    await expect(app.plot).toHaveCount(0);
    expect(page.url()).toBe(link);
    await app.button("Go on without it").click();
    await expect(app.field("Title")).toHaveValue("Chain");
  });
}
