import { existsSync, readFileSync } from "node:fs";
import { toFragment } from "../../src/scenario/link";
import { withPage } from "../browser.js";
import { checkSame, duration, report } from "../harness.js";
import { transshipment } from "../instances.js";
import { solverOf } from "../solving.js";

const ONLY_SMOOTH = { workspace: "models", hidden: ["ellipsoid", "box", "rotatedBox", "budgeted"] };

/** The most that the tab's process, with its workers, has held in memory. Only Linux tells. */
async function peakMegabytes(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const files = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => `/proc/${id}/status`);
  const peaks = files.filter(existsSync).map((file) => /VmHWM:\s*(\d+)/.exec(readFileSync(file, "utf8"))[1] / 1024);
  return peaks.length > 0 ? Math.max(...peaks) : undefined;
}

/** `seconds` is the solve's own time as the page shows it, and `waited` runs from opening the link. */
function solveInTab(scenario) {
  return withPage(async (page, address) => {
    const began = performance.now();
    await page.goto(`${address}#${toFragment({ ...scenario, view: ONLY_SMOOTH })}`);
    // A search by role is slow enough to take a core from the solver.
    const cells = page.locator('[aria-label="Results"] tr', { hasText: "Smooth" }).locator("td");
    await cells
      .filter({ hasText: /\w/ })
      .last()
      .waitFor({ timeout: 30 * 60_000 });
    const waited = (performance.now() - began) / 1000;
    const texts = await cells.allInnerTexts();
    const [objective, time] = [texts[1], texts.at(-1)].map((text) => parseFloat(text.replaceAll(",", "")));
    if (Number.isNaN(objective + time)) throw new Error(`The page shows no optimum: ${texts.join(" ")}`);
    const seconds = texts.at(-1).endsWith("ms") ? time / 1000 : time;
    return { seconds, waited, objective, megabytes: await peakMegabytes(page.context().browser()) };
  });
}

const scenarios = [40, 100].map(transshipment);
const [usual, large] = [await solveInTab(scenarios[0]), await solveInTab(scenarios[1])];
// The page shows five digits. No other method fits at n = 100, so only the smaller optimum has a check.
checkSame(usual.objective, solverOf(scenarios[0])({ method: "colgen" }).objective, 1e-4);
report("Transshipment in a tab: time at n = 100 over that at n = 40", {
  value: large.seconds / usual.seconds,
  detail: `${duration(large.seconds)} against ${duration(usual.seconds)}; the optimum, ${large.objective}, shows after ${duration(large.waited)}`,
});
if (large.megabytes === undefined) console.log("This system does not tell the tab's peak memory.");
else report("Transshipment in a tab: peak memory at n = 100", { value: large.megabytes, unit: " MB", atMost: 2000 });
