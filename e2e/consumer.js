// A project outside the checkout that depends on the library, and what its author would do with it.
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import sirv from "sirv";
import { root } from "../scripts/tools.js";
import { expect } from "./fixtures.js";

const MANUAL = readFileSync(join(root, "docs/library.md"), "utf8");

/** Each example of the manual, with the output that follows it. */
export const EXAMPLES = Array.from(MANUAL.matchAll(/```js\n(.*?)```\s*(?:```text\n(.*?)```)?/gs), (match) => ({
  heading: MANUAL.slice(0, match.index)
    .match(/(?<=^#+ ).*/gm)
    .at(-1),
  code: match[1],
  output: match[2],
}));

export function node(folder, ...args) {
  const env = { ...process.env, FORCE_COLOR: undefined };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", env });
  return { status, stdout, stderr };
}

export function expectExampleRuns(folder, { code, output }) {
  writeFileSync(join(folder, "example.mjs"), code);
  expect(node(folder, "example.mjs")).toEqual({ status: 0, stdout: output, stderr: "" });
}

/** If the types were `any`, the compiler would find none of these errors, and fail for that. */
const MISUSES = `import { buildSet, report, solve, type Scenario } from "smoothset";
  declare const scenario: Scenario;
  // @ts-expect-error
  (await report(scenario)).sets;
  // @ts-expect-error
  (await solve(scenario)).objective;
  // @ts-expect-error
  buildSet(scenario).contains("a");
  // @ts-expect-error
  buildSet(scenario, { sets: "box" });`;

/** Compiles the examples with the package's own declarations checked too, and with neither Node's types nor the DOM's. */
export function expectTypesCheck(folder, moduleResolution) {
  const sources = [...EXAMPLES.map(({ code }) => code), MISUSES];
  const files = sources.map((_, k) => `typed${k}.mts`);
  sources.forEach((code, k) => writeFileSync(join(folder, files[k]), code));
  writeFileSync(join(folder, "console.d.ts"), "declare const console: { log(...values: unknown[]): void };");
  const module = moduleResolution === "bundler" ? "esnext" : moduleResolution;
  const strictness = { strict: true, skipLibCheck: false, lib: ["es2020"], types: [] };
  const compilerOptions = { module, moduleResolution, target: "es2022", noEmit: true, ...strictness };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: [...files, "console.d.ts"] }));
  expect(node(folder, join(root, "node_modules/typescript/bin/tsc"))).toEqual({ status: 0, stdout: "", stderr: "" });
}

/** With a and b independent, of variance 1, and two deviations of room, the optima are 12/(4 + 2√2) and 12/8. */
export const SOLVABLE = {
  version: 1,
  parameters: ["a", "b"].map((name) => ({ name, nominal: 2 })),
  edges: [],
  covariance: [
    [1, 0],
    [0, 1],
  ],
  calibration: { rule: "chebyshev", p: 0.5 },
  model: "maximize x\nsubject to\n(a + b) x <= 12",
};

/** Writes main.js for a bundler, and a page that loads `script`. */
export function writePage(folder, script) {
  writeFileSync(join(folder, "main.js"), 'import * as smoothset from "smoothset";\nglobalThis.smoothset = smoothset;');
  const html = `<!doctype html><link rel="icon" href="data:," /><script type="module" src="${script}"></script>`;
  writeFileSync(join(folder, "index.html"), html);
}

/** The page reports on a scenario without fetching a solver, and then solves with each of the two. */
export async function expectPageSolves(page, address) {
  const [requests, errors] = [[], []];
  page.on("request", (request) => requests.push(request.url()));
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => /error|warning/.test(message.type()) && errors.push(message.text()));
  const solvers = () => new Set(requests.flatMap((url) => /\/(highs|scs)-/.exec(url)?.[1] ?? []));
  const report = (scenario) => page.evaluate((each) => globalThis.smoothset.report(each), scenario);

  await page.goto(address);
  expect((await report({ ...SOLVABLE, model: undefined })).sets.smooth.upper).toEqual([4, 4]);
  expect(solvers()).toEqual(new Set());

  const { smooth, ellipsoid } = (await report(SOLVABLE)).sets;
  expect(smooth.modelObjective).toBeCloseTo(12 / 8, 6);
  expect(ellipsoid.modelObjective).toBeCloseTo(12 / (4 + 2 * Math.SQRT2), 6);
  // Had the cone solvers failed, HiGHS would have solved it by outer approximation.
  expect(ellipsoid.modelMethod).toBe("cone");
  expect(solvers()).toEqual(new Set(["highs", "scs"]));
  expect(errors).toEqual([]);
}

export async function expectBuiltPageSolves(page, folder) {
  const server = createServer(sirv(folder, { dev: true }));
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    await expectPageSolves(page, `http://127.0.0.1:${server.address().port}/`);
  } finally {
    server.close().closeAllConnections();
  }
}
