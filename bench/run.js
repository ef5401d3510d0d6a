// Each file in `rows` is a script. It is bundled as the command is, and runs in a process of its own.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { join, parse } from "node:path";
import { installPackages, root } from "../scripts/tools.js";

const files = readdirSync(join(root, "bench/rows"));
const rows = Object.fromEntries(files.map((file) => [parse(file).name, join(root, "bench/rows", file)]));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(rows);
const unknown = chosen.filter((name) => !Object.hasOwn(rows, name));
if (unknown.length > 0) {
  console.error(`There is no row ${unknown.join(", ")}. The rows are ${Object.keys(rows).join(", ")}.`);
  process.exit(2);
}

installPackages();
const { build } = await import("vite");
const outDir = join(root, "test-results/bench");
await build({
  root,
  logLevel: "warn",
  build: {
    ssr: true,
    outDir,
    license: false,
    rolldownOptions: {
      input: Object.fromEntries(chosen.map((name) => [name, rows[name]])),
      // These find files by their own place on the disk.
      external: [/^(@playwright\/test|playwright)$/, /\/scripts\/\w+\.js$/, /\/e2e\/server\.js$/],
      output: { entryFileNames: "[name].js" },
    },
  },
});

console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.versions.node}`);
const failed = chosen.filter((name) => {
  const args = [join(outDir, `${name}.js`)];
  return spawnSync(process.execPath, args, { cwd: root, stdio: "inherit" }).status !== 0;
});
if (failed.length > 0) {
  console.error(`\nFailed: ${failed.join(", ")}`);
  process.exit(1);
}
