// Sends requests with parameters at the ends of their ranges, and reports every fault.
// Alone: node test/bench/extremes.ts [PASSES] [SEED]
import { fork } from "node:child_process";
import { once } from "node:events";
import { group, sort } from "d3-array";
import { PARAMETER_NAMES } from "../../shared/parameters/index.ts";
import { extremeTrials, urlOf } from "./extreme-requests.ts";
import { printTable } from "./timing.ts";

const SHOWN = Number(process.env.SHOWN ?? 3);

/** A request that passes either of these is stopped, and reported as a fault. */
const MOST_HEAP_MB = 256;
const MOST_SECONDS = 30;

/** Requests run in a child process, so that one that never ends or takes gigabytes can be stopped. */
function startChild() {
  const execArgv = [`--max-old-space-size=${MOST_HEAP_MB}`];
  const child = fork(new URL("./measure.ts", import.meta.url), { execArgv, silent: true });
  child.stderr.resume();
  return child;
}

async function measureIn(child, url) {
  const timer = setTimeout(() => child.kill(), 1000 * MOST_SECONDS);
  const listening = new AbortController();
  const { signal } = listening;
  const stopped = () => {
    const fault = child.killed ? `over ${MOST_SECONDS} s` : `over ${MOST_HEAP_MB} MB of heap`;
    return { url, isStopped: true, ms: 0, mb: 0, steps: 0, faults: [fault] };
  };
  child.send(url);
  const run = await Promise.race([
    once(child, "message", { signal }).then(([measured]) => measured),
    once(child, "exit", { signal }).then(stopped),
  ]);
  listening.abort();
  clearTimeout(timer);
  return run;
}

/** How many times the search for the last accepted value halves its interval. */
const BISECTIONS = 4;

/**
 * Most values at the end of a range are refused, but the largest arrays and the oddest charts come
 * just before the refusal. So the search goes back toward the design's own value, by bisection.
 */
async function runsOf(trial, measure) {
  const { name, design, changes } = trial;
  const runs = [await measure(trial)];
  let [accepted, refused] = [design[name], changes[name]].map((value) => [value].flat().at(-1));
  const isSearchable = accepted * refused > 0 && Object.keys(changes).length === 1;
  if (runs[0].isAnswered || !isSearchable) return runs;
  for (let n = 0; n < BISECTIONS; n++) {
    const middle = Number((accepted * Math.sqrt(refused / accepted)).toPrecision(3));
    const run = await measure({ ...trial, changes: { [name]: middle } });
    runs.push(run);
    if (run.isAnswered) accepted = middle;
    else refused = middle;
  }
  return runs;
}

async function measureAll(trials) {
  let child = startChild();
  async function measure(trial) {
    const run = await measureIn(child, urlOf(trial));
    if (run.isStopped) child = startChild();
    return { ...run, name: trial.name };
  }
  const runs = [];
  for (const trial of trials) runs.push(...(await runsOf(trial, measure)));
  child.kill();
  return runs;
}

/** Faults are grouped by their route and their text without its numbers. */
function printFaults(faulty) {
  const kindOf = ({ url, faults }) => url.split("?")[0] + faults[0].replace(/[-\d.,]+/g, "");
  const rows = [...group(faulty, kindOf).values()].map((alike) => {
    const [shortest] = sort(alike, ({ url }) => url.length);
    return [alike.length, shortest.faults[0], shortest.url];
  });
  printTable(["Times", "Fault", "Shortest request"], rows);
}

export async function extremes(passes = 3, seed = 2026) {
  const runs = await measureAll(await extremeTrials(passes, seed));
  const answered = runs.filter(({ isAnswered }) => isAnswered);
  const faulty = runs.filter(({ faults }) => faults.length > 0);
  console.log(
    `\n${runs.length} requests at the ends of the ranges, from the seed ${seed}: ` +
      `${answered.length} were answered, and ${faulty.length} had a fault.`,
  );
  const unreached = PARAMETER_NAMES.filter((name) => !answered.some((run) => run.name === name));
  if (unreached.length > 0) console.log(`Always refused: ${unreached.join(", ")}.`);
  if (faulty.length > 0) printFaults(faulty);
  for (const [title, key] of [
    ["Most ms (target: 3000)", "ms"],
    ["Most MB, with garbage", "mb"],
  ]) {
    const worst = sort(runs, (run) => -run[key]).slice(0, SHOWN);
    const rows = worst.map((run) => [run[key], run.steps / 1e6, run.url]);
    printTable([title, "Steps (millions)", "Request"], rows);
  }
  if (faulty.length > 0) process.exitCode = 1;
}

if (import.meta.main) await extremes(...process.argv.slice(2).map(Number));
