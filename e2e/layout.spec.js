/* global document, MutationObserver */
import { CHAIN, expect, test } from "./fixtures.js";
import { layoutFaults } from "./layoutFaults.js";

const SCREENS = {
  "presenting at 1280 × 720": { viewport: { width: 1280, height: 720 } },
  "on a phone of 390 × 844": { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
};

const NOTE = [
  "Demand on five days moves together, so a box that lets each day go its own way is too cautious.",
  "Each edge says how far two days may differ: $|\\delta_i - \\delta_j| \\le \\gamma$.",
  "Watch the corners go as the correlation grows.",
  "Then compare the figures in the table.",
].join("\n");

/** Examples, each with the tabs and buttons to press in turn, and the choices of panels to present. */
const TOURS = {
  "A week of demand": {
    tabs: [
      "Slice",
      "All pairs",
      "Directions",
      "3-D",
      "Projection",
      "Table",
      "Graph",
      "Inequalities",
      "All rules",
      "Scores",
      "Sweep",
    ],
    choices: [
      ["Graph", "Plot", "Controls", "Comparison"],
      ["Plot", "Controls", "Comparison"],
      ["Graph", "Plot", "Bounds"],
      ["Plot"],
    ],
  },
  "One gauge on a river": {},
  "A flow finds": {
    choices: [
      ["Flow", "Worst points", "Controls", "Values"],
      ["Flow", "Certificate"],
    ],
  },
  "Tables and chairs": {
    tabs: ["Decisions", "Mathematics", "Methods", "Steps", "Trade-off"],
    choices: [
      ["Model", "Picture", "Controls", "Results"],
      ["Picture", "Results"],
    ],
  },
  "Transshipment among": { tabs: ["Trade-off"] },
  "Whole pieces of": { tabs: ["Race"], choices: [["Picture", "Results"], ["Picture"]] },
  "Boilers for Seattle": { tabs: ["Solution"] },
  "Three ways to work": { choices: [["Map", "Routes"]] },
  "A simulated city": { tabs: ["Study"], choices: [["Map", "Controls", "Days and study"]] },
  "Weeks of Seattle": {
    choices: [
      ["Profiles", "Projection", "Controls"],
      ["Projection", "Validation"],
    ],
  },
};

/** Runs in the page: the parts that still wait for a result, or else those that still change. */
async function unsettled() {
  const WAITING = [
    "[aria-busy=true], progress, .formula:empty, .tiles:not(:has(.panel))",
    // While a workspace loads, React keeps the last one on the page, hidden.
    '.tiles:has(> [style*="none !important"])',
    ".measured:empty, .panel:not(:has(.invitation)) > .caption:has(> span:empty)",
  ];
  await document.fonts.ready;
  const changed = [];
  const observer = new MutationObserver((records) => changed.push(records[0].target));
  observer.observe(document.documentElement, { subtree: true, childList: true, attributes: true });
  await new Promise((resolve) => setTimeout(resolve, 150));
  observer.disconnect();
  const waiting = [...document.querySelectorAll(WAITING.join())].filter((each) => each.checkVisibility());
  return [...waiting, ...changed].map((each) => each.outerHTML.slice(0, 80));
}

async function faultsOf(page, oneScreen) {
  await expect.poll(() => page.evaluate(unsettled), { intervals: [0] }).toEqual([]);
  return page.evaluate(layoutFaults, { oneScreen });
}

async function present(app) {
  await app.keys("Alt+KeyP");
  await app.button("Stop presenting").waitFor();
}

/** Ticks exactly the given panels, or all. Those to show come first, as the last tick cannot be removed. */
async function choose(page, labels) {
  const boxes = page.getByRole("group", { name: "Panels" }).locator("label");
  const all = await boxes.allTextContents();
  expect(all).toEqual(expect.arrayContaining(labels ?? []));
  for (const wanted of [true, false]) {
    for (const [k, label] of all.entries())
      if ((labels ?? all).includes(label) === wanted) await boxes.nth(k).locator("input").setChecked(wanted);
  }
}

for (const [screen, options] of Object.entries(SCREENS)) {
  test.describe(screen, () => {
    test.use(options);
    const presenting = !options.isMobile;
    const check = async (page, what) => expect.soft(await faultsOf(page, presenting), what).toEqual([]);

    for (const [title, { tabs = [], choices = [] }] of Object.entries(TOURS)) {
      test(`“${title}” can be read whole, under a note of four lines`, async ({ open, page }) => {
        const app = await open(CHAIN);
        await app.example(title);
        await app.expectScenario((scenario) => scenario.title).toContain(title);
        await open({ ...(await app.scenario()), note: NOTE });
        await expect(page.locator(".note")).toContainText("Watch the corners");
        if (presenting) {
          await present(app);
          for (const labels of choices) {
            await choose(page, labels);
            await check(page, labels.join(", "));
          }
          await choose(page);
        }
        await check(page, "all panels");
        const stage = page.locator(".tiles");
        for (const name of tabs) {
          const named = { name, exact: true };
          await stage.getByRole("radio", named).or(stage.getByRole("button", named)).click();
          await check(page, name);
        }
      });
    }

    for (const half of [0, 1]) {
      test(`every step of half ${half + 1} of the lessons can be read whole`, async ({ open, page }) => {
        test.slow();
        const app = await open(CHAIN);
        await app.button("Lessons").click();
        const lessons = app.popup.locator(".lesson-list").first().locator("li button:first-of-type");
        await lessons.first().waitFor();
        const count = await lessons.count();
        const [from, to] = [half, half + 1].map((k) => Math.round((k * count) / 2));
        await lessons.nth(from).click();
        const card = page.getByRole("complementary", { name: "Lesson" });
        await card.waitFor();
        if (presenting) await present(app);
        for (let lesson = from; lesson < to;) {
          const heading = card.getByRole("heading");
          const step = `${await heading.textContent()} ${await heading.getAttribute("data-step")}`;
          await check(page, step);
          if (!presenting) await expectTogether(app, card, step);
          const next = card.getByRole("button", { name: /^(Next|Next lesson|Finish)$/ });
          if ((await next.textContent()) !== "Next") lesson++;
          await next.click();
        }
      });
    }
  });
}

/** The step's task, the control that its hint names, and a picture are on the screen at once. */
async function expectTogether(app, card, step) {
  const [hint = ""] = await card.locator("details p").allTextContents();
  const [, field, button] = /^Try \S+ for “(.+)”|^Press “(.+)”/.exec(hint) ?? [];
  const control = field ? app.field(field) : button ? app.button(button) : hint ? app.graph : card.getByRole("group");
  const picture = app.page.locator(".panel:not([data-place=controls]) :is(.measured, .bound-rows)");
  await app.page.evaluate("scrollTo(0, 0)");
  const isInSight = async (parts) =>
    parts.evaluateAll((all) => all.some((part) => part.getBoundingClientRect().bottom <= 844));
  const seen = { task: await isInSight(card), control: await isInSight(control), picture: await isInSight(picture) };
  expect.soft(seen, step).toEqual({ task: true, control: true, picture: true });
}

test("four panels under a long note leave a large plot, and a graph with its numbers", async ({ open, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const app = await open(CHAIN);
  await app.example("A week of demand");
  await app.expectScenario(({ title }) => title).toBe("A week of demand");
  await open({ ...(await app.scenario()), note: NOTE, view: { panels: ["graph", "plot", "sizing", "comparison"] } });
  await expect(page.locator(".note")).toContainText("Watch the corners");
  await present(app);
  expect(await faultsOf(page, true)).toEqual([]);
  expect((await app.plot.locator(".measured").boundingBox()).height).toBeGreaterThan(330);
  await expect(app.graph.locator(".chip")).toHaveCount(10);
  await page.mouse.move(0, 0);
  await expect(app.choice("Slice").locator("..")).toHaveCSS("opacity", "0");
  await app.plot.hover();
  await expect(app.choice("Slice").locator("..")).toHaveCSS("opacity", "1");
});

test("long values at the graph's rim, and a comparison with every set, are shown whole", async ({ open, page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  const parameters = ["Acme", "Bolt", "Cog"].map((name) => ({ name, nominal: -0.000921, radius: 0.0279 }));
  const covariance = parameters.map((_, i) => parameters.map((__, j) => (i === j ? 1e-4 : 5e-5)));
  const custom = { within: ["box"], limits: "Acme + Bolt <= 0.02" };
  const app = await open({
    version: 2,
    parameters,
    edges: parameters.map(({ name }, k) => ({ from: name, to: parameters[(k + 1) % 3].name, gamma: 0.02 })),
    covariance,
    custom,
  });
  await app.picture();
  await expect(app.graph).toContainText("−0.000921 ± 0.0279");
  // The one small chart is the correlation matrix, which in the workbench is as high as its three rows.
  expect(await faultsOf(page, true)).toEqual([expect.stringMatching(/^Size: a chart is only \d+ × 8\d$/)]);
});

/** Each plants a fault, by a style or by markup in the plot, and gives the words that must report it. */
const PLANTED = [
  [{ style: ".plot .caption { height: 0.4em; min-height: 0; overflow: auto }" }, /The sets: “.*” is cut off/],
  [{ style: ".top-bar h1 { width: 2em }" }, /“Chain” is cut off/],
  [{ style: ".sizing .field { width: 1.5em }" }, /Size: “0\.5” is cut off/],
  [{ style: ".sizing { translate: 0 700px }" }, /Size: “.*” is cut off/],
  [
    { style: ".plot-side { overflow: visible } .legend label { position: absolute; top: 0 }" },
    /“Smooth” overlaps “Box”/,
  ],
  [{ style: ".sizing { translate: -400px }" }, /The sets: “.*” lies under section/],
  [{ style: ".plot .measured { max-height: 115px }" }, /The sets: a chart is only \d+ × 115/],
  [{ svg: '<text x="-20" y="50">Outside</text>' }, /“Outside” is cut off/],
  [
    {
      svg: '<clipPath id="c"><rect width="110" height="99"/></clipPath><text x="90" y="50" clip-path="url(#c)">Beyond</text>',
    },
    /“Beyond” is cut off/,
  ],
  [
    { svg: '<text x="90" y="90">Across</text><text transform="translate(100 110) rotate(-60)">Turned</text>' },
    /“Across” overlaps “Turned”/,
  ],
  [
    { svg: '<text x="90" y="90">Hidden</text><circle cx="110" cy="85" r="9" pointer-events="none"/>' },
    /“Hidden” lies under circle/,
  ],
];

test("the search for faults finds those that are planted", async ({ open, page }) => {
  const app = await open(CHAIN);
  await app.picture();
  await present(app);
  expect(await faultsOf(page, true)).toEqual([]);
  for (const [fault, words] of PLANTED) {
    const planted = await app.plot.locator(".measured > svg").evaluateHandle((chart, { style, svg }) => {
      chart.insertAdjacentHTML("beforeend", svg ? `<g>${svg}</g>` : `<style>${style}</style>`);
      return chart.lastElementChild;
    }, fault);
    expect.soft(await faultsOf(page, true)).toContainEqual(expect.stringMatching(words));
    await planted.evaluate((element) => element.remove());
  }
  expect(await faultsOf(page, true)).toEqual([]);
});
