// Searches random requests for the most time per counted step of work, and for the most memory.
// Alone: node test/bench/cost.ts [COUNT] [SEED]
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { InputError } from "../../shared/errors.ts";
import { LIMITS } from "../../shared/limits.ts";
import { respond } from "../support/faults.ts";
import { heldMb, measure, WatchingMeter } from "./measure.ts";
import { randomRequests } from "./random-requests.ts";
import { printTable } from "./timing.ts";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");
const SHOWN = Number(process.env.SHOWN ?? 3);

/** In a shorter request, the fixed costs hide the cost of a step. */
const SHORTEST_MS = 100;

async function timeOf(url) {
  collectGarbage();
  const run = await measure(url);
  if (run.faults.length > 0) throw new Error(`${url}: ${run.faults.join("; ")}`);
  const steps = Math.min(run.steps, LIMITS.work.api);
  return { ...run, steps, nsPerStep: (1e6 * run.ms) / steps };
}

/** Measures the memory again, with the garbage collected before each look. */
async function withLiveMemory(run) {
  collectGarbage();
  const idle = heldMb();
  let mb = 0;
  const meter = new WatchingMeter(run.steps / 12, () => {
    collectGarbage();
    mb = Math.max(mb, heldMb() - idle);
  });
  try {
    const response = await respond(run.url, meter);
    meter.look();
    return { ...run, mb, bytes: response.body.length };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return { ...run, mb };
}

const worstBy = (runs, key, count) => runs.toSorted((a, b) => b[key] - a[key]).slice(0, count);

async function each(items, work) {
  const results = [];
  for (const item of items) results.push(await work(item));
  return results;
}

export async function cost(count = 300, seed = 2026) {
  const runs = await each(await randomRequests(count, seed), timeOf);
  // The first run of a path also compiles it, so the worst are run again.
  const again = (some) => each(some, ({ url }) => timeOf(url));
  const longEnough = runs.filter(({ ms }) => ms > SHORTEST_MS);
  const costliest = worstBy(
    await again(worstBy(longEnough, "nsPerStep", 2 * SHOWN)),
    "nsPerStep",
    SHOWN,
  );
  const longest = worstBy(await again(worstBy(runs, "ms", SHOWN)), "ms", SHOWN);
  const largest = worstBy(await each(worstBy(runs, "mb", 2 * SHOWN), withLiveMemory), "mb", SHOWN);
  const answered = runs.filter(({ isAnswered }) => isAnswered).length;
  const print = (title, some, key) =>
    printTable(
      [title, "Time (ms)", "Steps (millions)", "Outcome", "Request"],
      some.map((run) => [
        run[key],
        run.ms,
        run.steps / 1e6,
        run.isAnswered ? "answered" : "refused",
        run.url,
      ]),
    );
  console.log(
    `\n${count} random requests from the seed ${seed}, of which ${answered} were answered.`,
  );
  print("Most ns a step", costliest, "nsPerStep");
  print("Most ms (target: 3000)", longest, "ms");
  print("Most MB held (target: 100)", largest, "mb");
}

if (import.meta.main) await cost(...process.argv.slice(2).map(Number));
