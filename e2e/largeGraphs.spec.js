import { expect, test } from "./fixtures.js";
import { between, shifted } from "./playground.js";

const SIDE = 20;
const nodes = [...Array(SIDE * SIDE).keys()];
const edge = (from, to) => ({ from: `d${from}`, to: `d${to}`, gamma: 0.5 });

const GRID = {
  parameters: nodes.map((k) => ({
    name: `d${k}`,
    nominal: 0,
    radius: 1,
    x: 130 * (k % SIDE),
    y: 130 * Math.floor(k / SIDE),
  })),
  edges: nodes.flatMap((k) => [...(k % SIDE > 0 ? [edge(k - 1, k)] : []), ...(k >= SIDE ? [edge(k - SIDE, k)] : [])]),
};

/** Opens the grid. The two plotted nodes have elements, and they give the places of the painted ones. */
async function openGrid(open) {
  const app = await open(GRID);
  await expect(app.row("Smooth")).toBeVisible();
  const [first, second] = [await app.placeOf("d0"), await app.placeOf("d1")];
  const gap = second.x - first.x;
  return { app, at: (k) => shifted(first, gap * (k % SIDE), gap * Math.floor(k / SIDE)) };
}

/** Red, green, blue and opacity of the lowest canvas at a place on the screen. */
const colourAt = (page, place) =>
  page
    .locator("canvas.painted")
    .first()
    .evaluate((canvas, { x, y }) => {
      const box = canvas.getBoundingClientRect();
      const scale = canvas.width / box.width;
      return [...canvas.getContext("2d").getImageData(scale * (x - box.x), scale * (y - box.y), 1, 1).data];
    }, place);

const [INK, LIGHT_INK, ACCENT, CLEAR] = [
  [23, 32, 44, 255],
  [232, 236, 242, 255],
  [0, 104, 166, 255],
  [0, 0, 0, 0],
];

test.use({ deviceScaleFactor: 2 });

test("a large graph is painted at the screen's density, in the theme's colours", async ({ open, page }) => {
  const { app, at } = await openGrid(open);
  await expect(app.graph.locator(".node, .edge")).toHaveCount(2);
  await expect(page.locator("canvas.painted")).toHaveJSProperty("width", 2 * (await app.graph.boundingBox()).width);
  await expect.poll(() => colourAt(page, at(210))).toEqual(INK);
  expect(await colourAt(page, between(at(210), at(231)))).toEqual(CLEAR);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(() => colourAt(page, at(210))).toEqual(LIGHT_INK);
  await page.emulateMedia({ colorScheme: "light" });
  await expect.poll(() => colourAt(page, at(210))).toEqual(INK);
  await app.button("Use the dark theme").click();
  await expect.poll(() => colourAt(page, at(210))).toEqual(LIGHT_INK);
});

test("painted parts can be pointed at, selected and walked through, and get their names when zoomed", async ({
  open,
  page,
}) => {
  const { app, at } = await openGrid(open);
  await page.mouse.move(at(210).x, at(210).y);
  await expect(app.node("d210")).toHaveAttribute("data-lit");
  await app.click(at(210));
  await page.mouse.move(0, 0);
  await expect(app.node("d210")).toHaveAttribute("aria-pressed", "true");
  await app.keys("ArrowLeft", "ArrowDown");
  await expect(app.edge("d398–d399")).toHaveId(await app.graph.getAttribute("aria-activedescendant"));
  await app.keys("Control+a");
  await expect.poll(() => colourAt(page, at(100))).toEqual(ACCENT);
  await app.keys("Escape", ...Array(8).fill("+"));
  await expect(app.node("d210")).toContainText("d210");
  await expect(app.node("d19")).toHaveCount(0);
});

test("a dragged node is painted apart from the rest, and joins it again when it is dropped", async ({ open, page }) => {
  const { app, at } = await openGrid(open);
  const [from, to] = [at(19), shifted(at(19), 20, -20)];
  await app.drag(from, to, async () => {
    await expect(page.locator("canvas.painted")).toHaveCount(2);
    expect(await colourAt(page, from)).toEqual(CLEAR);
    await page.evaluate(
      `document.querySelector("canvas.painted").getContext("2d").clearRect = () => (window.repainted = true)`,
    );
    await page.mouse.move(to.x + 9, to.y, { steps: 3 });
    await page.mouse.move(to.x, to.y, { steps: 3 });
    expect(await page.evaluate("window.repainted")).toBeUndefined();
  });
  await expect.poll(() => page.evaluate("window.repainted")).toBe(true);
  await expect.poll(() => colourAt(page, to)).toEqual(INK);
  await app.drag(at(210), at(252));
  await app.expectEdges().toContain("d210d252");
});

test("a large flow opens on its end, and its steps are counted once the last is reached", async ({ open }) => {
  const direction = nodes.map((k) => (k % 2) - 0.5);
  const app = await open({ ...GRID, direction, view: { workspace: "worst" } });
  const status = app.panel("Flow").locator(".stepper").getByRole("status");
  // Each of 200 pairs of neighbours differs by γ, which gives 0.5 × 0.5.
  const proof = /reaches 50 \(primal\).*≤ 50 \(dual\)/;
  await expect(status).toHaveText("the end");
  await expect(app.panel("Certificate")).toContainText(proof);
  await app.button("First step").click();
  await app.button("Next step").click();
  await expect(status).toHaveText("step 1");
  await expect(app.panel("Certificate")).toContainText("gives a bound only once everything is sent");
  await app.button("Last step").click();
  await expect(status).toHaveText("step 200 of 200");
  await expect(app.panel("Certificate")).toContainText(proof);
  await app.button("Previous step").click();
  await expect(status).toHaveText("step 199 of 200");
});

test("a painted graph is exported as a vector drawing, in the light theme", async ({ open, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  const { app } = await openGrid(open);
  await app.button("Save a picture or a table from Uncertainty graph").click();
  const svg = await app.downloaded(() => app.button("SVG").click());
  expect(svg).not.toContain("<image");
  expect(svg.match(/<path d="M[\d.,]+L/g)).toHaveLength(GRID.edges.length);
  expect(svg.match(/<path d="M[\d.,]+A/g)).toHaveLength(nodes.length);
  expect(svg).toContain('fill="rgb(23, 32, 44)"');
});
