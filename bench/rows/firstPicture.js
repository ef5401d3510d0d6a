import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { withPage } from "../browser.js";
import { report } from "../harness.js";

/** The offline copy is fetched after the first picture, but may begin before this script has seen that. */
const WITHOUT_OFFLINE_COPY = { serviceWorkers: "block" };

for (const [screen, visited, series] of [
  ["story", false, "nominal"],
  ["workbench", true, "smooth"],
])
  await withPage(async (page, address) => {
    if (visited) await page.addInitScript('localStorage.setItem("smoothset:visited", "true")');
    const paths = new Set();
    page.context().on("request", (request) => paths.add(new URL(request.url()).pathname));
    await page.goto(address);
    await page.locator(`[data-series="${series}"]`).waitFor();
    const scripts = [...paths].filter((path) => path.endsWith(".js"));
    const size = scripts.reduce((sum, path) => sum + gzipSync(readFileSync(`dist/app${path}`), { level: 9 }).length, 0);
    report(`First picture of the ${screen}: script, gzipped`, {
      value: size / 1000,
      unit: " kB",
      atMost: 250,
      detail: `${scripts.length} files${visited ? ", the worker's among them" : ""}`,
    });
    const solvers = [...paths].filter((path) => /highs|scs/.test(path));
    if (solvers.length > 0) throw new Error(`A solver was fetched before the first picture: ${solvers.join(", ")}`);
  }, WITHOUT_OFFLINE_COPY);
