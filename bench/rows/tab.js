import { existsSync, readFileSync } from "node:fs";
import { Playground } from "../../e2e/playground.js";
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

/** From opening the link until the optimum stands in the table. */
function solveInTab(scenario) {
  return withPage(async (page, address) => {
    const began = performance.now();
    await page.goto(`${address}#${toFragment({ ...scenario, view: ONLY_SMOOTH })}`);
    const cell = new Playground(page).result("Smooth").nth(1);
    const text = await cell.filter({ hasText: /\w/ }).innerText({ timeout: 30 * 60_000 });
    const seconds = (performance.now() - began) / 1000;
    const objective = Number(text.replace(/[,\s]/g, ""));
    if (Number.isNaN(objective)) throw new Error(`The page shows no optimum: ${text}`);
    return { seconds, objective, megabytes: await peakMegabytes(page.context().browser()) };
  });
}

const scenarios = [40, 100].map(transshipment);
const [usual, large] = [await solveInTab(scenarios[0]), await solveInTab(scenarios[1])];
// The page shows five digits. Dualization does not fit at n = 100, so the check is a solve from the other start.
checkSame(usual.objective, solverOf(scenarios[0])({ method: "colgen" }).objective, 1e-4);
report("Transshipment in a tab: time at n = 100 over that at n = 40", {
  value: large.seconds / usual.seconds,
  detail: `${duration(large.seconds)} against ${duration(usual.seconds)}; the optimum is ${large.objective}`,
});
if (large.megabytes === undefined) console.log("This system does not tell the tab's peak memory.");
else report("Transshipment in a tab: peak memory at n = 100", { value: large.megabytes, unit: " MB", atMost: 2000 });
