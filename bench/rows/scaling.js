import { median } from "d3";
import { duration, figure, report, runApart } from "../harness.js";
import { JOBS } from "../scalingJobs.js";

/** Sorting, caches and the garbage collector add this much to a growth that is as it should be. */
const ALLOWANCE = 1.5;

const WARMING_SECONDS = 0.4;
const TIMING_SECONDS = 0.6;

const peakMegabytes = () => process.resourceUsage().maxRSS / 1024;

/** The time of each run, for at least so many seconds. */
async function timesOf(work, seconds) {
  const [times, end] = [[], performance.now() + 1000 * seconds];
  do {
    const began = performance.now();
    await work();
    times.push((performance.now() - began) / 1000);
  } while (performance.now() < end);
  return times;
}

/** Memory is that of the input and the first run. Two inputs then take turns, so that no run is remembered. */
async function measureJob({ prepare }, size) {
  const idle = peakMegabytes();
  const works = [prepare(size, 1)];
  const [first] = await timesOf(works[0], 0);
  const peak = peakMegabytes();
  works.push(prepare(size, 2));
  let runs = 1;
  const next = () => works[runs++ % 2]();
  if (first < WARMING_SECONDS) await timesOf(next, WARMING_SECONDS);
  return { seconds: median(await timesOf(next, TIMING_SECONDS)), peak, added: peak - idle };
}

if (process.argv.length > 2) {
  const [job, size] = process.argv.slice(2).map(Number);
  console.log(JSON.stringify(await measureJob(JOBS[job], size)));
} else {
  JOBS.forEach(({ work, of, usual, time }, job) => {
    // Each size has a process of its own, since neither the solver's memory nor the peak ever shrinks.
    const [small, large] = [usual, 10 * usual].map((size) => runApart(job, size));
    const both = (words) => [small, large].map(words).join(", then ");
    report(`${work}, ${figure(usual)} and ${figure(10 * usual)} ${of}`, {
      value: large.seconds / small.seconds,
      atMost: time && ALLOWANCE * time,
      detail: both(({ seconds, peak }) => `${duration(seconds)} in ${figure(peak)} MB`),
    });
    if (time)
      report(`    The memory that it adds: ${both(({ added }) => `${figure(added)} MB`)}`, {
        value: large.added / small.added,
        atMost: ALLOWANCE * 10,
      });
  });
}
