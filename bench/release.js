import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "../scripts/tools.js";

const COMMIT = "41c77ce";

/** Builds release 1 from git's history, with its own packages, and returns its command. Nothing without that history. */
export function firstRelease() {
  const folder = join(root, "node_modules/.cache", `release-${COMMIT}`);
  const archive = spawnSync("git", ["archive", COMMIT], { cwd: root, maxBuffer: 2 ** 30 });
  if (archive.status !== 0) return void console.log(`This copy has no commit ${COMMIT}, so release 1 is skipped.`);
  mkdirSync(folder, { recursive: true });
  run("tar", ["-x"], { cwd: folder, input: archive.stdout, stdio: "pipe" });
  const command = join(folder, JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).bin.smoothset);
  if (!existsSync(command)) run(process.execPath, ["scripts/build.js"], { cwd: folder });
  return command;
}
