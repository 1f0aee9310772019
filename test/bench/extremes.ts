// Sends requests with parameters at the ends of their ranges, and reports every fault.
// Alone: node test/bench/extremes.ts [COUNT] [SEED]
import { fork } from "node:child_process";
import { once } from "node:events";
import { group, sort } from "d3-array";
import { PARAMETER_NAMES } from "../../shared/parameters/index.ts";
import { extremeRequests, ROUND } from "./extreme-requests.ts";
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

async function measureAll(requests) {
  const runs = [];
  let child = startChild();
  for (const { name, url } of requests) {
    const run = await measureIn(child, url);
    if (run.isStopped) child = startChild();
    runs.push({ ...run, name });
  }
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

export async function extremes(count = ROUND, seed = 2026) {
  const runs = await measureAll(await extremeRequests(count, seed));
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
