import { readFileSync } from "node:fs";
import { EXAMPLES } from "../src/content/examples";
import { BLANK_NETWORK } from "../src/scenario/blank";
import { cityScenario, LARGEST_CITY } from "../src/scenario/roads/build";
import { expect, test } from "./fixtures.js";
import { between, centre, shifted } from "./playground.js";

const example = (title) => EXAMPLES.find(({ scenario }) => scenario.title === title).scenario;
const [WAYS, CITY] = [example("Three ways to work"), example("A simulated city")];

const roadsOf = ({ network }) => network.arcs.map(({ from, to }) => from + to);

test("a scenario without roads offers a start, and the small network shows what its link is worth", async ({
  open,
  page,
}) => {
  const app = await open();
  await app.choice("Routes").click();
  await app.button("Three ways to work").click();
  await expect(app.route("Nominal").first()).toHaveText("10.0");
  await expect(app.route("Smooth").nth(1)).toHaveText("14.8");
  await expect(app.route("Box").nth(2)).toHaveText("16.5");

  const { Mill, Work } = await app.junctions();
  await page.mouse.move(...Object.values(between(Mill, Work)));
  await expect(app.panel("Map")).toContainText("Alone it could take 16, but a link ties it to bridge");
  await expect(app.map.locator(".road-halo.cap")).toBeAttached();

  const thumb = await centre(app.slider("All links γ"));
  await app.drag(thumb, shifted(thumb, 60, 0), async () => {
    await expect(app.route("Smooth").first()).toHaveText("15.0");
    await expect(app.panel("Routes")).toContainText("Smooth and box coincide: no link limits any road's delay");
  });
  expect(await app.routeLine("smooth").getAttribute("d")).not.toBe(await app.routeLine("box").getAttribute("d"));
});

test("two clicks pick a trip, and one that cannot be made says why", async ({ open }) => {
  const app = await open(WAYS);
  const { Home, Mill, Ramp } = await app.junctions();
  await app.click(Mill);
  await app.click(Mill);
  await expect(app.alert).toContainText("The origin and the destination are both “Mill”");
  await app.select("Destination").selectOption("Ramp");
  await expect(app.alert).toContainText("“Ramp” is unreachable from “Mill”");
  await app.drag(Mill, Home);
  await app.expectScenario(({ network }) => [network.source, network.target]).toEqual(["Home", "Ramp"]);
  await expect(app.route("Nominal").first()).toHaveText("5.00");

  await app.click(between(Home, Ramp));
  await app.type("Nominal δ", "-1");
  await expect(app.alert).toContainText(/worst-case time .* road 1 \(“Home” → “Ramp”\) is negative/);
});

test("a network is drawn, linked and edited, and Sets projects its set on two roads", async ({ open, page }) => {
  const app = await open(BLANK_NETWORK);
  const start = shifted(await centre(app.map), -180, 0);
  const [top, end] = [shifted(start, 170, -140), shifted(start, 340, 0)];
  await app.click(start);
  await app.drag(start, end);
  await app.drag(start, top);
  await app.drag(top, end);
  await app.expectScenario(roadsOf).toEqual(["AB", "AC", "CB"]);
  await app.type("Time", "1");
  await app.type("Radius", "0.1");

  await app.choice("Link").click();
  await app.click(between(start, top));
  await app.click(between(top, end));
  await app.expectScenario(({ edges }) => edges).toMatchObject([{ from: "A→C", to: "C→B" }]);
  await app.click(between(start, top));
  await app.type("To C→B γ", "0.1");
  await app.type("Time", "10");
  await expect(app.route("Smooth").nth(1)).toHaveText("13.1");

  await app.button("Show in Sets").click();
  await expect(app.plot.getByRole("group", { name: "Projection on A→C and C→B" })).toBeVisible();
  await app.choice("Routes").click();
  await page.getByText(/^Links:/).click();
  await app.button("Touching").click();
  await app.expectScenario(({ edges }) => edges.length).toBe(3);
});

test("the map stays put while a slow result shows its progress", async ({ open, context }) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await context.route(/\/routes-[^/]*\.js$/, (route) => released.then(() => route.continue()));
  const app = await open(BLANK_NETWORK);
  const progress = app.panel("Map").getByRole("progressbar");
  await expect(progress).toBeVisible();
  const { y } = await app.map.boundingBox();
  const start = await centre(app.map);
  await app.click(start);
  await app.drag(start, shifted(start, 150, 0));
  release();
  await expect(progress).toBeHidden();
  expect((await app.map.boundingBox()).y).toBe(y);
});

test("a network is built without the pointer", async ({ open, page }) => {
  const app = await open(BLANK_NETWORK);
  await page.getByText("Roads and junctions by name").press("Enter");
  for (const name of ["Port", "Depot"]) {
    await app.button("Add a junction").press("Enter");
    await app.type("Name", name);
  }
  await app.select("End of a new road").selectOption("Port");
  await app.button("Add road").press("Enter");
  await app.button("Travel the other way").press("Enter");
  await app.expectScenario(roadsOf).toEqual(["DepotPort"]);
  await expect(app.routeLine("nominal")).toBeAttached();
});

test("the city shows all seven routes, follows its fit, replays days and projects in Sets", async ({ open, page }) => {
  const app = await open(CITY);
  await expect(app.map.locator("[data-series]")).toHaveCount(7);
  await app.type("Radii λ", "0");
  await expect(app.panel("Routes")).toContainText("Nominal, smooth, box and budgeted coincide");

  const colours = () =>
    app.map.locator(".roads").evaluateAll((all) => all.map((path) => path.getAttribute("d")).join("|"));
  await app.button("Replay").click();
  await app.button("Pause").click();
  await app.type("Replayed day", "40");
  await expect(app.panel("Map")).toContainText("Delay on simulated day 40");
  await app.type("Replayed day", "1");
  const first = await colours();
  await app.type("Replayed day", "7");
  await expect.poll(colours).not.toBe(first);
  await expect(app.panel("Test days").locator(".day-ring")).toHaveCount(7);

  await app.type("Radii λ", "0.5");
  await app.choice("Sets").click();
  await expect(app.outline("smooth")).toBeVisible();
  await expect(page.getByRole("checkbox", { name: "Test days" })).toBeChecked();
});

test("on the largest city, both searches end with a proof", async ({ open }) => {
  const city = cityScenario(LARGEST_CITY);
  const app = await open({ ...city, view: { ...city.view, timeLimit: 600 } });
  for (const set of ["Ellipsoid", "Rotated box"])
    await expect(app.route(set).last()).toHaveText(/^[\d.]+\s*m?s$/, { timeout: 60_000 });
});

test("a hard route shows its gap, can be stopped and keeps to its limit, while the others are done", async ({
  open,
  page,
}) => {
  // Few days leave many ways to hedge one road with another, and a large box makes them pay.
  const city = cityScenario({ ...LARGEST_CITY, days: 20 });
  const app = await open({ ...city, fit: { ...city.fit, rotatedRadius: 2 } });
  await expect(app.panel("Routes").getByRole("progressbar")).toHaveAttribute("value", /^0\.\d/);
  await page.getByText(/^Time limit/).click();
  await app.type("Seconds for each search", "600");
  await expect(app.route("Rotated box").last()).toHaveText(/gap [\d.]+%/);
  await expect(app.route("Smooth").last()).toHaveText(/ms/);
  await app.panel("Routes").getByRole("button", { name: "Stop" }).click();
  await expect(app.panel("Routes")).toContainText("Stopped.");
  await expect(app.routeLine("rotatedBox")).toBeVisible();

  await app.type("Seconds for each search", "0.2");
  await expect(app.panel("Routes").getByRole("button", { name: /Stop|Start again/ })).toHaveCount(0);
  await expect(app.route("Rotated box").last()).toHaveText(/gap/);
});

test("a study streams in and can be stopped; a point applies its sizes; the results export", async ({ open, page }) => {
  const app = await open({ ...CITY, study: { pairs: 50, splits: 1000 }, view: { ...CITY.view, evidence: "study" } });
  const study = app.panel("Study");
  await app.button("Run").click();
  await expect(study).toContainText(/So far: Robustness pays.* of 1,000 splits, simulated days/);
  await study.getByRole("button", { name: "Stop" }).click();

  const point = study.getByRole("button", { name: /^Smooth \(deviation fit\)/ }).last();
  const [, lambda, lambdaPrime] = /λ\s=\s([\d.]+), λ′\s=\s([\d.]+)/.exec(await point.getAttribute("aria-label"));
  await point.press("Enter");
  await app
    .expectScenario(({ fit }) => fit)
    .toMatchObject({ scheme: "deviation", lambda: +lambda, lambdaPrime: +lambdaPrime });

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    app.button("Export the results as CSV").click(),
  ]);
  const lines = readFileSync(await download.path(), "utf8")
    .trim()
    .split("\r\n");
  expect(lines[1]).toMatch(/^nominal,,,,,,1,\d\.\d+,0,0,true,50,/);
  expect(new Set(lines.map((line) => line.split(",").length))).toEqual(new Set([13]));

  await app.select("Origin–destination pairs").selectOption("200 pairs");
  await expect(study).toContainText("changed since this study");
});

test("a network's files are dropped one by one, and a faulty table names its place", async ({ open }) => {
  const app = await open(BLANK_NETWORK);
  await app.dropFile("roads.csv", "1;2\n2;3\n1;3\n");
  await expect(app.alert).toContainText("roads.csv has no times");
  await app.dropFile("days.csv", "1.5,2,4\n3,,6\n2,2,5\n2,2,5\n9,2,9\n");
  await expect(app.select("What days.csv holds")).toHaveValue("times");
  await app.button("Open").click();
  await expect(app.alert).toContainText("days.csv: Line 2, column 2: the time of road 2 (“2” → “3”) is missing");
  await app.dropFile("days.csv", "1.5,2,4\n2.5,2,6\n2,2,5\n2,2,5\n9,2,9\n");
  await expect(app.alert).toHaveCount(0);
  await app.button("Open").click();
  await expect(app.route("Nominal").first()).toHaveText("4.00");

  await app.dropFile("places.csv", "node,x,y\n1,0,0\n2,1,1\n3,2,0\n");
  await app.expectScenario(({ network }) => network.nodes[2].x).toBeGreaterThan(0);
});
