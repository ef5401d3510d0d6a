// Uses Node alone, since it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = join(dirname(fileURLToPath(import.meta.url)), "..");

const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), "utf8"));

/** Runs a command in the project's root, and ends this process if it fails. */
export function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: "inherit", ...options });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** Runs the command of an installed package. */
export function runTool(name, args, options) {
  const { bin } = readJson("node_modules", name, "package.json");
  run(process.execPath, [join(root, "node_modules", name, Object.values(bin)[0]), ...args], options);
}

export function installPackages() {
  const { devDependencies } = readJson("package.json");
  const locked = readJson("package-lock.json").packages;
  const isCurrent = (name) =>
    existsSync(join(root, "node_modules", name, "package.json")) &&
    readJson("node_modules", name, "package.json").version === locked[`node_modules/${name}`]?.version;
  if (Object.keys(devDependencies).every(isCurrent)) return;

  // An outer `npm install --global` or `npm pack --dry-run` passes its settings down, and they must not apply here.
  const inherited = /^npm_config_(global|location|prefix|local_prefix|global_prefix|dry_run|json|omit)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !inherited.test(key)));
  run("npm ci --include=dev --ignore-scripts", [], { env, shell: true, stdio: ["ignore", 2, 2] });
}
