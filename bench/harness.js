import { median } from "d3";
import { execFileSync } from "node:child_process";

/** Work that is quicker than this is repeated within one sample, to rise above the clock's noise. */
const SAMPLE_SECONDS = 0.05;

function sample(work) {
  const began = performance.now();
  for (let count = 1; ; count++) {
    const answer = work();
    const seconds = (performance.now() - began) / 1000;
    if (seconds >= SAMPLE_SECONDS) return { answer, seconds: seconds / count };
  }
}

/** The answer and median time of each function. They take turns, so that a busy spell slows them alike. */
export function measure(works, { samples = 7, warm = true } = {}) {
  if (warm) for (let round = 0; round < 2; round++) works.forEach(sample);
  const rounds = Array.from({ length: samples }, () => works.map(sample));
  return works.map((_, k) => ({ answer: rounds[0][k].answer, seconds: median(rounds, (round) => round[k].seconds) }));
}

/** The answer and time of a single run, for work that is slow or that a repeat would change. */
export function once(work) {
  const began = performance.now();
  return { answer: work(), seconds: (performance.now() - began) / 1000 };
}

/** Runs the present row again in a new process, with these arguments, and returns the JSON that it prints. */
export function runApart(...args) {
  return JSON.parse(
    execFileSync(process.execPath, [...process.execArgv, process.argv[1], ...args], { encoding: "utf8" }),
  );
}

/** Throws unless two numbers, or two lists of them, agree. */
export function checkSame(found, wanted, tolerance = 1e-7) {
  const [a, b] = [found, wanted].map((each) => (typeof each === "object" ? Array.from(each) : [each]));
  if (a.length !== b.length) throw new Error(`The answers differ: ${a.length} numbers against ${b.length}.`);
  const at = a.findIndex((value, k) => !(Math.abs(value - b[k]) <= tolerance * (1 + Math.abs(b[k]))));
  if (at >= 0) throw new Error(`The answers differ: ${a[at]} against ${b[at]}, in place ${at}.`);
}

export const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en-US", { maximumFractionDigits: 6 });

export const duration = (seconds) => (seconds < 1 ? `${figure(1000 * seconds)} ms` : `${figure(seconds)} s`);

/** Prints a figure, and whether it meets its target of `atLeast` or `atMost`. A miss is not a failure of the run. */
export function report(title, { value, unit = "×", atLeast, atMost, detail }) {
  const met = value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
  const target = atLeast === undefined ? atMost && `≤ ${figure(atMost)}` : `≥ ${figure(atLeast)}`;
  const verdict = target ? `  target ${target}${unit}: ${met ? "met" : "MISSED"}` : "";
  console.log(`${title.padEnd(64)}${`${figure(value)}${unit}`.padStart(10)}${verdict}`);
  if (detail) console.log(`    ${detail}`);
}

/** Times two ways to one answer, checks that they agree, and reports how many times faster the product is. */
export function compare(title, { product, baseline, atLeast, tolerance, ...options }) {
  const [ours, theirs] = measure([product, baseline], options);
  checkSame(ours.answer, theirs.answer, tolerance);
  const detail = `${duration(ours.seconds)} against ${duration(theirs.seconds)}`;
  report(title, { value: theirs.seconds / ours.seconds, atLeast, detail });
}
