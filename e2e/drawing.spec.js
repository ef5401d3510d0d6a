import { BLANK, CHAIN, expect, test } from "./fixtures.js";
import { centre, shifted } from "./playground.js";

test("a graph is drawn, edited and deleted with the mouse", async ({ open, page }) => {
  const app = await open(BLANK);
  const middle = await centre(app.graph);
  await page.mouse.click(middle.x - 100, middle.y - 80);
  await page.mouse.dblclick(middle.x + 100, middle.y - 80);
  await app.drag(await app.placeOf("a"), await app.placeOf("b"));
  await app.expectEdges().toEqual(["ab"]);
  expect((await app.placeOf("a")).x).toBeCloseTo(middle.x - 100, -0.5);

  await app.choice("Draw").click();
  await app.drag(await app.placeOf("b"), shifted(middle, 60, 20));
  await app.expectEdges().toEqual(["ab", "bc"]);

  await app.choice("Move").click();
  await app.node("c").dblclick();
  await app.field("Name", app.popup).fill("sea");
  await app.field("Nominal", app.popup).fill("0.25");
  await app.type("Radius", "3", app.popup);
  await app.graph.locator(".chip").first().click();
  await app.type("Largest difference γ", "0,2", app.popup);
  await app.expectScenario().toMatchObject({
    parameters: [{ name: "a" }, { name: "b" }, { name: "sea", nominal: 0.25, radius: 3 }],
    edges: [{ gamma: 0.2 }, { from: "b", to: "sea" }],
  });
  await expect(app.button("Upper bound of sea: 1.5")).toBeVisible();

  await app.node("a").click();
  await app.keys("Delete");
  await app.expectEdges().toEqual(["bsea"]);
});

test("a graph is drawn, edited and deleted with the keyboard alone", async ({ open, page }) => {
  const app = await open(BLANK);
  await app.button("Lay out automatically").focus();
  await app.keys("Tab", "n", "Space", "n", "e", "n", "e", "Enter");
  await expect(app.field("Largest difference γ", app.popup)).toBeFocused();
  await page.keyboard.type("0.125");
  await app.keys("Enter", "ArrowRight", "Enter");
  await expect(app.field("Name", app.popup)).toBeFocused();
  await page.keyboard.type("first");
  await app.keys("Enter");
  await app
    .expectScenario(({ edges }) => edges)
    .toEqual([
      { from: "first", to: "b", gamma: 0.5 },
      { from: "b", to: "c", gamma: 0.125 },
    ]);

  const { y } = (await app.scenario()).parameters[0];
  await app.keys("Shift+ArrowDown");
  await app.expectScenario(({ parameters }) => parameters[0].y).toBe(y + 10);
  await app.keys("ArrowDown", "Delete");
  await app.expectEdges().toEqual(["bc"]);
  await app.keys("Control+z");
  await app.expectEdges().toEqual(["firstb", "bc"]);
});

test("a move is one step, and Escape takes it back", async ({ open }) => {
  const app = await open(CHAIN);
  const start = await app.placeOf("a");
  await app.drag(start, shifted(start, 20, 90), () => app.keys("Escape"));
  await expect(app.button("Undo")).toBeDisabled();
  await app.drag(start, shifted(start, 20, 90));
  expect((await app.placeOf("a")).y).toBeCloseTo(start.y + 90, -0.5);
  await app.button("Undo").click();
  await app.expectScenario(({ parameters }) => parameters).toEqual(CHAIN.parameters);
  await expect(app.button("Undo")).toBeDisabled();
});

test("several parts are framed and edited together", async ({ open, page }) => {
  const app = await open(CHAIN);
  await page.keyboard.down("Shift");
  await app.drag(shifted(await app.placeOf("b"), -40, -30), shifted(await app.placeOf("c"), 30, 30));
  await page.keyboard.up("Shift");
  await expect(app.panel("Selection")).toContainText("2 parameters and 1 edge");
  await app.type("Radius", "4", app.panel("Selection"));
  await app.expectScenario(({ parameters }) => parameters.map(({ radius }) => radius)).toEqual([2, 4, 4]);
});

test("panning and zooming move the view, not the nodes, and survive a reload", async ({ open, page }) => {
  const app = await open(CHAIN);
  const gap = async () => (await app.placeOf("b")).x - (await app.placeOf("a")).x;
  const [start, wide] = [await app.placeOf("a"), await gap()];
  await app.drag(shifted(start, 0, 120), shifted(start, 15, 150));
  expect((await app.placeOf("a")).y).toBeCloseTo(start.y + 30, 0);
  await page.mouse.wheel(0, 200);
  await expect.poll(gap).toBeLessThan(0.9 * wide);
  const narrow = await gap();
  const { width } = await app.graph.boundingBox();
  await app.expectScenario(({ view }) => (150 * width) / view?.camera?.width).toBeCloseTo(narrow, 0);
  await page.reload();
  expect(await gap()).toBeCloseTo(narrow, 1);
  expect((await app.scenario()).parameters).toEqual(CHAIN.parameters);
});

test("each generator makes its graph", async ({ open }) => {
  const app = await open(BLANK);
  const edgeCounts = { Path: 5, Cycle: 6, Star: 5, Grid: 7, Complete: 15, "Nearest neighbours": 6 };
  for (const [shape, count] of Object.entries(edgeCounts)) {
    await app.button("Generate a graph").click();
    await app.button(shape).click();
    await expect(app.graph.locator(".edge")).toHaveCount(count);
  }
});

test("the table edits the same graph, and a redundant edge looks it in both", async ({ open, page }) => {
  const app = await open(CHAIN);
  await app.choice("Table").click();
  await app.select("To").selectOption("c");
  await app.button("Add edge").click();
  await app.type("γ of a–c", "1.5");
  await expect(page.getByRole("row", { name: "redundant" })).toHaveText(/a–c/);
  await app.choice("Graph").click();
  await expect(app.edge("a–c").locator(".wire")).not.toHaveCSS("stroke-dasharray", "none");
  await expect(app.edge("a–b").locator(".wire")).toHaveCSS("stroke-dasharray", "none");
});

test.describe("on a tablet", () => {
  test.use({ viewport: { width: 820, height: 1180 }, hasTouch: true, isMobile: true });

  /** Each finger is a pair of places. */
  async function swipe(page, ...fingers) {
    const session = await page.context().newCDPSession(page);
    for (let step = 0; step <= 5; step++) {
      const touchPoints = fingers.map(([a, b], id) => ({
        id,
        ...shifted(a, ((b.x - a.x) * step) / 5, ((b.y - a.y) * step) / 5),
      }));
      await session.send("Input.dispatchTouchEvent", { type: step === 0 ? "touchStart" : "touchMove", touchPoints });
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }

  test("fingers add and join nodes, drag a side and pinch", async ({ open, page }) => {
    const app = await open(BLANK);
    await app.choice("Draw").tap();
    const middle = await centre(app.graph);
    for (const dx of [-90, 90]) await page.touchscreen.tap(middle.x + dx, middle.y);
    await swipe(page, [await app.placeOf("a"), await app.placeOf("b")]);
    await app.expectEdges().toEqual(["ab"]);

    const grip = await centre(app.slider("Upper left side"));
    await swipe(page, [grip, shifted(grip, 0, -40)]);
    await app.expectScenario(({ edges }) => edges[0].gamma).toBeGreaterThan(0.6);

    const above = shifted(middle, 0, -70);
    await swipe(page, ...[-1, 1].map((side) => [shifted(above, 40 * side, 0), shifted(above, 80 * side, 0)]));
    await expect.poll(async () => (await app.placeOf("b")).x - (await app.placeOf("a")).x).toBeGreaterThan(300);
  });
});
