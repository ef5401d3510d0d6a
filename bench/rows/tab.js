import { existsSync, readFileSync } from "node:fs";
import { toFragment } from "../../src/scenario/link";
import { withPage } from "../browser.js";
import { checkSame, duration, report } from "../harness.js";
import { transshipment } from "../instances.js";
import { firstRelease } from "../release.js";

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
function solveInTab(scenario, command) {
  return withPage(
    async (page, address) => {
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
    },
    { command },
  );
}

function reportMemory(size, { megabytes, objective, waited }) {
  if (megabytes === undefined) return console.log("This system does not tell the tab's peak memory.");
  const detail = `the optimum, ${objective}, shows ${duration(waited)} after the link is opened`;
  report(`Transshipment in a tab, n = ${size}: peak memory`, { value: megabytes, unit: " MB", atMost: 2000, detail });
}

/** The page shows five digits. */
const SHOWN = 1e-4;

const [large, release] = [await solveInTab(transshipment(100)), firstRelease()];
reportMemory(100, large);
if (release) {
  const before = await solveInTab(transshipment(100), release);
  checkSame(large.objective, before.objective, SHOWN);
  report("Transshipment in a tab, n = 100: against release 1", {
    value: before.seconds / large.seconds,
    atLeast: 5,
    detail: `${duration(large.seconds)} against ${duration(before.seconds)}`,
  });
}

// No other method fits at this size. The page shows an optimum only if its plan holds and a dual bound meets it.
const largest = await solveInTab(transshipment(150));
reportMemory(150, largest);
report("Transshipment in a tab: time at n = 150 over that at n = 100", {
  value: largest.seconds / large.seconds,
  detail: `${duration(largest.seconds)} against ${duration(large.seconds)}`,
});
