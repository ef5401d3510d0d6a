import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { COMMAND } from "../../e2e/server.js";
import "../../scripts/build.js";
import { compare } from "../harness.js";
import { referenceModel } from "../instances.js";
import { solverOf, warmSolver } from "../solving.js";

function solveByCbc(file) {
  const log = execFileSync("cbc", [file, "solve"], { encoding: "utf8" });
  return Number(/Optimal objective (\S+)/.exec(log)?.[1]);
}

const inventory = referenceModel("inventory-24");
if (spawnSync("cbc", ["-quit"]).error) console.log("cbc is not installed, so inventory-24 is skipped.");
else if (inventory) {
  warmSolver();
  const folder = mkdtempSync(join(tmpdir(), "smoothset-"));
  try {
    const source = join(folder, "inventory.json");
    writeFileSync(source, JSON.stringify(inventory.scenario));
    for (const set of ["smooth", "box", "budgeted"]) {
      const [file, solve] = [join(folder, `${set}.lp`), solverOf(inventory.scenario, set)];
      writeFileSync(
        file,
        execFileSync(process.execPath, [COMMAND, "export", source, "--set", set, "--format", "lp"], {
          maxBuffer: 2 ** 28,
        }),
      );
      compare(`inventory-24, ${set}: against cbc on the exported counterpart`, {
        product: () => solve().objective,
        baseline: () => solveByCbc(file),
        atLeast: 3,
        samples: 5,
      });
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
