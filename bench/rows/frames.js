import { quantile } from "d3";
import { alike, numbered } from "../../src/scenario/examples/parts";
import { toFragment } from "../../src/scenario/link";
import { cityScenario, LARGEST_CITY } from "../../src/scenario/roads/build";
import { withPage } from "../browser.js";
import { figure, report } from "../harness.js";

const SECONDS = 4;

/** In the page: notes which frame's value each job was started with, and which of those has come back. */
function watchJobs() {
  const probe = (globalThis.probe = { frame: 0, answered: {} });
  const post = globalThis.Worker.prototype.postMessage;
  globalThis.Worker.prototype.postMessage = function (request) {
    const { frame } = probe;
    const hear = ({ data }) => {
      if (data.id !== request.id || data.kind === "progress") return;
      if (data.kind === "done") probe.answered[request.job] = frame;
      this.removeEventListener("message", hear);
    };
    if (request.kind === "start") this.addEventListener("message", hear);
    post.call(this, request);
  };
}

/** In the page: holds the slider, and moves it to and fro once a frame. Without a job it only counts frames. */
async function drag(slider, { seconds, job }) {
  const { probe, PointerEvent, HTMLInputElement, requestAnimationFrame } = globalThis;
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set;
  const lags = [];
  if (job) slider.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true }));
  probe.answered[job] = probe.frame;
  const began = performance.now();
  while (performance.now() - began < 1000 * seconds) {
    await new Promise((resolve) => requestAnimationFrame(resolve));
    lags.push(++probe.frame - probe.answered[job]);
    if (!job) continue;
    // Each step is large enough to give a new value.
    setValue.call(slider, 0.2 + 0.6 * Math.abs(((probe.frame / 15) % 2) - 1));
    slider.dispatchEvent(new Event("input", { bubbles: true }));
  }
  const rate = (1000 * lags.length) / (performance.now() - began);
  if (job) slider.dispatchEvent(new PointerEvent("pointerup", { bubbles: true }));
  return { rate, lags };
}

const CASES = [
  [
    "Sets, 30 parameters",
    { ...alike(numbered("d", 30), 0, 1, { kind: "ar1", rho: 0.7 }), calibration: { rule: "normal", p: 0.05 } },
    /^Allowed risk/,
    "picture",
  ],
  ["Routes, the largest city", cityScenario(LARGEST_CITY), /λ′$/, "routes"],
];

await withPage(async (page, address) => {
  await page.addInitScript(watchJobs);
  for (const [title, scenario, name, job] of CASES) {
    await page.goto("about:blank");
    await page.goto(`${address}#${toFragment(scenario)}`);
    await page.locator('[data-series="smooth"]').first().waitFor({ state: "attached" });
    await page.waitForFunction("navigator.serviceWorker.controller && !document.querySelector('progress')", undefined, {
      timeout: 120_000,
    });
    const slider = page.getByRole("slider", { name });
    const idle = await slider.evaluate(drag, { seconds: SECONDS / 2 });
    await slider.evaluate(drag, { seconds: SECONDS / 2, job });
    const { rate, lags } = await slider.evaluate(drag, { seconds: SECONDS, job });
    report(`${title}: frame rate in a drag, of the idle page's`, {
      value: (100 * rate) / idle.rate,
      unit: "%",
      atLeast: 90,
      detail: `${figure(rate)} against ${figure(idle.rate)} frames a second`,
    });
    report(`${title}: the smooth result's lag, 95th percentile`, {
      value: quantile(lags, 0.95),
      unit: " frames",
      atMost: 2,
      detail: `median ${quantile(lags, 0.5)}`,
    });
  }
});
