import { quantile } from "d3";
import { alike, numbered } from "../../src/content/examples/parts";
import { toFragment } from "../../src/scenario/link";
import { cityScenario, LARGEST_CITY } from "../../src/scenario/roads/build";
import { withPage } from "../browser.js";
import { figure, report } from "../harness.js";
import { completeSystem, sparseSystem } from "../instances.js";

const SECONDS = 4;

/** In the page: notes which frame's value each job was started with, and which of those has come back. */
function watchJobs() {
  const probe = (globalThis.probe = { frame: 0, answered: {}, running: {}, started: {} });
  const post = globalThis.Worker.prototype.postMessage;
  globalThis.Worker.prototype.postMessage = function (request) {
    const { frame } = probe;
    const hear = ({ data }) => {
      if (data.id !== request.id || data.kind === "progress") return;
      probe.running[request.job]--;
      if (data.kind === "done") probe.answered[request.job] = frame;
      this.removeEventListener("message", hear);
    };
    if (request.kind === "start") {
      for (const counts of [probe.running, probe.started]) counts[request.job] = (counts[request.job] ?? 0) + 1;
      this.addEventListener("message", hear);
    }
    post.call(this, request);
  };
}

/**
 * In the page: holds a slider or a handle, or a drawing at `place`, and moves it to and fro once a frame. Without a job
 * it only counts frames.
 */
async function drag(held, { seconds, job, place }) {
  const { probe, PointerEvent, HTMLInputElement, requestAnimationFrame } = globalThis;
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set;
  const [lags, spots] = [[], new Set()];
  const { x, y, width, height } = place ?? held.getBoundingClientRect();
  const point = (type, by = 0) => {
    const at = { clientX: x + width / 2 + by, clientY: y + height / 2 + by };
    held.dispatchEvent(new PointerEvent(type, { bubbles: true, isPrimary: true, pointerType: "mouse", ...at }));
  };
  if (job) point("pointerdown");
  probe.started[job] = 0;
  const began = performance.now();
  while (performance.now() - began < 1000 * seconds) {
    await new Promise((resolve) => requestAnimationFrame(resolve));
    // A side that has reached its limit gives no new value, and a result that is whole then is not behind.
    if (!probe.running[job]) probe.answered[job] = probe.frame;
    lags.push(++probe.frame - probe.answered[job]);
    if (!job) continue;
    if (place) spots.add(held.querySelector(".node[data-lit]")?.getAttribute("transform"));
    const swing = Math.abs(((probe.frame / 15) % 2) - 1);
    if (held instanceof HTMLInputElement) {
      setValue.call(held, 0.2 + 0.6 * swing);
      held.dispatchEvent(new Event("input", { bubbles: true }));
    } else point("pointermove", 60 * swing - 30);
  }
  const rate = (1000 * lags.length) / (performance.now() - began);
  if (job) point("pointerup");
  return { rate, lags, changes: place ? spots.size : probe.started[job] };
}

function drawn({ centre, radius, graph }, more) {
  const names = numbered("d", graph.size);
  const parameters = names.map((name, k) => ({ name, nominal: centre[k], radius: radius[k], ...more?.(k) }));
  const edges = graph.edges.map(({ from, to, gamma }) => ({ from: names[from], to: names[to], gamma }));
  return { version: 1, parameters, edges };
}

const slider = (name) => (page) => page.getByRole("slider", { name });
const side = (page) => page.locator(".side").first();
const large = drawn(sparseSystem(1000, 5000), (k) => ({ x: 130 * (k % 32), y: 130 * Math.floor(k / 32) }));

/** A node on the canvas has no element. The two plotted ones have, and they give the grid. */
async function placeOfNode(page, node) {
  const [first, second] = await Promise.all([0, 1].map((k) => page.locator(`#graph-nodes-${k} .body`).boundingBox()));
  const gap = second.x - first.x;
  return { ...first, x: first.x + gap * (node % 32), y: first.y + gap * Math.floor(node / 32) };
}

// Moving a node computes nothing.
const largeGraph = { scenario: large, handle: (page) => page.locator(".drawing"), job: "none", atLeast: 85 };

const CASES = [
  {
    title: "Sets, 30 parameters, p",
    scenario: {
      ...alike(numbered("d", 30), 0, 1, { kind: "ar1", rho: 0.7 }),
      calibration: { rule: "normal", p: 0.05 },
    },
    handle: slider(/^Allowed risk/),
    job: "picture",
  },
  { title: "Sets, 30 parameters, a side", scenario: drawn(completeSystem(30)), handle: side, job: "picture" },
  { title: "Routes, the largest city", scenario: cityScenario(LARGEST_CITY), handle: slider(/λ′$/), job: "routes" },
  { title: "1,000 nodes, a side", scenario: large, handle: side, job: "picture", atLeast: 85, mostLag: null },
  // Amid the others, a node is mostly over one that it would be joined to. At the corner it moves at every frame.
  { title: "1,000 nodes, a node", ...largeGraph, node: 500 },
  { title: "1,000 nodes, a corner node", ...largeGraph, node: 31 },
];

await withPage(async (page, address) => {
  await page.addInitScript(watchJobs);
  for (const { title, scenario, handle, job, node, atLeast = 90, mostLag = 2 } of CASES) {
    await page.goto("about:blank");
    await page.goto(`${address}#${toFragment(scenario)}`);
    await page.locator('[data-series="smooth"]').first().waitFor({ state: "attached" });
    await page.waitForFunction("navigator.serviceWorker.controller && !document.querySelector('progress')", undefined, {
      timeout: 120_000,
    });
    const held = handle(page);
    const idle = await held.evaluate(drag, { seconds: SECONDS / 2 });
    // A dragged node does not stay in its place, so another one warms the page.
    await held.evaluate(drag, { seconds: SECONDS / 2, job, place: node && (await placeOfNode(page, node + 320)) });
    const place = node && (await placeOfNode(page, node));
    const { rate, lags, changes } = await held.evaluate(drag, { seconds: SECONDS, job, place });
    if (changes < (place ? 5 : 10)) throw new Error(`${title}: the drag changed nothing.`);
    report(`${title}: frame rate, of the idle page's`, {
      value: (100 * rate) / idle.rate,
      unit: "%",
      atLeast,
      detail: `${figure(rate)} against ${figure(idle.rate)} frames a second`,
    });
    if (job === "none") continue;
    report(`${title}: lag, 95th percentile`, {
      value: quantile(lags, 0.95),
      unit: " frames",
      atMost: mostLag ?? undefined,
      detail: `median ${quantile(lags, 0.5)}; ${changes} results in ${lags.length} frames`,
    });
  }
});
