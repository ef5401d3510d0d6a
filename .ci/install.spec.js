import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "../e2e/fixtures.js";
import { Playground } from "../e2e/playground.js";
import { serve } from "../e2e/server.js";
import { root } from "../scripts/tools.js";

test.describe.configure({ mode: "default", timeout: 600_000 });

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" }).trim();

/** Each installs the last commit into a folder, and returns the path of the command. */
const WAYS = {
  "from a packed clone": (folder) => {
    run(folder, "git", "clone", root, "clone");
    const archive = run(join(folder, "clone"), "npm", "pack", "--pack-destination", folder).split("\n").at(-1);
    rmSync(join(folder, "clone"), { recursive: true });
    run(folder, "npm", "install", `./${archive}`);
    return "node_modules/.bin/smoothset";
  },
  "from a git URL": (folder) => {
    run(folder, "npm", "install", `git+${pathToFileURL(root)}`);
    return "node_modules/.bin/smoothset";
  },
  "globally from a git URL": (folder) => {
    run(folder, "npm", "install", "--global", "--prefix", folder, `git+${pathToFileURL(root)}`);
    return "bin/smoothset";
  },
};

for (const [way, install] of Object.entries(WAYS)) {
  test(`installed ${way}, the command serves the working page`, async ({ page }) => {
    const folder = mkdtempSync(join(tmpdir(), "smoothset-"));
    writeFileSync(join(folder, "package.json"), "{}");
    const { address, stop } = await serve(join(folder, install(folder)));
    try {
      await page.goto(address);
      await expect(new Playground(page).outline("smooth")).toBeVisible();
    } finally {
      stop();
      rmSync(folder, { recursive: true });
    }
  });
}
