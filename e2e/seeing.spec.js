import { calibrated, CHAIN, expect, test } from "./fixtures.js";
import { centre, shifted } from "./playground.js";

test("dragging a side changes the γ behind it by as much as the pointer moved, while the axes hold still", async ({
  open,
}) => {
  const app = await open(CHAIN);
  const grip = await centre(app.slider("Upper left side: γ of a–b"));
  const unit = (await app.outline("box").evaluate((path) => path.getBBox().height)) / 4;
  const axes = await app.plot.locator(".axes").innerHTML();
  await app.drag(grip, shifted(grip, 0, -0.75 * unit), async () => {
    await expect(app.plot).toContainText(/now 1\.2[456]/);
    expect(await app.plot.locator(".axes").innerHTML()).toBe(axes);
  });
  await app.button("Undo").click();
  await app.expectScenario(({ edges }) => edges).toEqual(CHAIN.edges);
});

test("a side that a radius places changes that radius, by keyboard too", async ({ open }) => {
  const app = await open({ ...CHAIN, plane: ["c", "b"] });
  await app.slider("Left side: the radius of c").press("ArrowLeft");
  await app.expectScenario(({ parameters }) => parameters[2].radius).toBeGreaterThan(0.5);
});

test("pointing at a bound lights its path, and pointing at an edge lights its side, cell and bounds", async ({
  open,
  page,
}) => {
  const app = await open(CHAIN);
  await app.button("Upper bound of b: 1.5").hover();
  await expect(app.graph.locator(".edge[data-lit]")).toHaveAttribute("aria-label", /b–c/);
  await expect(app.panel("Bounds")).toContainText("b is at most 1.5 = 0.5 + 1");

  await app.button("Add a covariance").click();
  const { x, y } = await centre(app.edge("a–b"));
  await page.mouse.move(x, y);
  await expect(app.plot.locator(".side[data-lit]")).toHaveCount(2);
  await expect(app.panel("Covariance").locator("rect.lit")).toHaveCount(2);
  await page.mouse.move(...Object.values(await centre(app.edge("b–c"))));
  await expect(app.panel("Bounds").locator("[data-lit]")).toHaveCount(2);
});

test("a drawn set shows the box and the budgeted set, and a covariance adds the rest and a guarantee", async ({
  open,
  page,
}) => {
  const app = await open(CHAIN);
  await expect(app.plot.locator(".legend label")).toHaveText(["Smooth", "Box", "Budgeted"]);
  await app.button("Add a covariance").click();
  await expect(app.plot.locator("[data-series]")).toHaveCount(5);
  await expect(app.panel("Guarantee")).toContainText(/largest ellipsoid inside reaches R = [\d.]+/);
  await page.getByRole("checkbox", { name: "Ellipsoid" }).uncheck();
  await expect(app.outline("ellipsoid")).toHaveCount(0);
});

test("a slice moves with the held value, and a small projection opens its pair", async ({ open }) => {
  const app = await open(CHAIN);
  await app.choice("Slice").click();
  await expect(app.plot).toContainText("slice is 67% of the area");
  await app.type("c", "0.6");
  await expect(app.plot).toContainText("its slice is empty");
  await app.choice("All pairs").click();
  await app.button("Project on b and c").click();
  await expect(app.plot.getByRole("group", { name: "Projection on b and c" })).toBeVisible();
});

test("each rule states its promise and its β", async ({ open }) => {
  const app = await open(
    calibrated([
      [1, 0.5],
      [0.5, 1],
    ]),
  );
  const promises = {
    normal: /normal.*95%.*β = 2\.39/,
    union: /normal.*95%.*β = 2\.39/,
    "chi-square": /normal.*95%.*β = 2\.45/,
    chebyshev: /any distribution.*95%.*β = 6\.32/,
    cantelli: /any distribution.*constraint holds.*β = 4\.36/,
  };
  for (const [rule, promise] of Object.entries(promises)) {
    await app.select("Rule").selectOption(rule);
    await expect(app.panel("Rule")).toContainText(promise);
  }
});

test("families and the heat map edit the covariance, and kept values give the same volume", async ({ open, page }) => {
  const app = await open();
  await app.select("Source of the correlations").selectOption("Equal correlation");
  await app.type("Correlation ρ", "0.3");
  await page.getByRole("application", { name: "Correlation matrix" }).press("Enter");
  await app.type("Correlation", "0.6", app.popup);
  await app.expectScenario(({ covariance }) => covariance[1]).toEqual([60, 100, 30, 30, 30]);

  await expect(app.plot).toContainText("69% of the box's area");
  const volume = app.row("Smooth").getByRole("cell").first();
  await app.picture();
  const before = await volume.textContent();
  await app.button("Keep these as hand-set values").click();
  await expect(app.row("Smooth")).toContainText("none*");
  await expect(volume).toHaveText(before);
});

// Volume, its ratio to the ellipsoid's, and diameter, as printed by Goldberg, Poss and Shtern.
const TABLE_1 = [
  ["Chebyshev", "Ellipsoid", "2.71×10^7(1.00)|52.89", "3.81×10^6(1.00)|85.27"],
  ["Chebyshev", "Smooth", "8.27×10^7(3.05)|100.00", "1.25×10^7(3.28)|100.00"],
  ["Chebyshev", "Box", "1.79×10^8(6.60)|100.00", "1.79×10^8(46.91)|100.00"],
  ["Chebyshev", "Rotated box", "1.65×10^8(6.08)|117.26", "2.32×10^7(6.08)|190.30"],
  ["Chi-square", "Ellipsoid", "4.29×10^3(1.00)|9.19", "603.06(1.00)|14.81"],
  ["Chi-square", "Smooth", "1.31×10^4(3.05)|17.37", "1.98×10^3(3.28)|17.37"],
  ["Union bound", "Smooth", "6.75×10^3(1.58)|15.22", "1.02×10^3(1.69)|15.22"],
  ["Chi-square", "Box", "2.83×10^4(6.60)|17.37", "2.83×10^4(46.91)|17.37"],
  ["Union bound", "Rotated box", "8.31×10^3(1.94)|16.21", "1.17×10^3(1.94)|26.30"],
];

test("the page computes every figure of the paper's Table 1", async ({ open }) => {
  const app = await open();
  await app.example("The paper's Table 1");
  const shown = async ([rule, set]) => {
    const column = 2 * ["Smooth", "Ellipsoid", "Box", "Rotated box"].indexOf(set);
    const cells = await app.row(rule).getByRole("cell").allTextContents();
    return cells
      .slice(column, column + 2)
      .join("|")
      .replace(/\s/g, "");
  };
  for (const [half, rho] of ["0.2", "0.8"].entries()) {
    await app.type("Neighbours' correlation ρ", rho);
    await expect.poll(() => Promise.all(TABLE_1.map(shown))).toEqual(TABLE_1.map((row) => row[2 + half]));
  }
});

test("a volume is exact at 8 parameters and an estimate with an interval at 30", async ({ open }) => {
  const ar1 = (length) => Array.from({ length }, (_, i) => Array.from({ length }, (_, j) => 0.7 ** Math.abs(i - j)));
  const volume = (app) => app.row("Smooth").getByRole("cell").first();
  await expect(volume(await open(calibrated(ar1(8))))).toHaveText(/^[\d.]+\s×\s10\^\d$/);
  await expect(volume(await open(calibrated(ar1(30))))).toHaveText(/10\^\d+ ± \d+%$/);
});

test("a long comparison is stopped and started again, and never holds up the picture", async ({ open }) => {
  const length = 60;
  const equal = Array.from({ length }, (_, i) => Array.from({ length }, (_, j) => (i === j ? 1 : 0.8)));
  const app = await open({ ...calibrated(equal), view: { comparison: "rules" } });
  await app.panel("Comparison").getByRole("button", { name: "Stop" }).click();
  await app.button("Start again").click();
  await app.select("Rule").selectOption("cantelli");
  await expect(app.panel("Rule")).toContainText("β = 4.36");
  await expect(app.panel("Comparison").getByRole("progressbar")).toBeVisible();
});
