// Searches random requests for the most time that a counted step takes, and for the most memory.
// Alone: node test/bench/cost.ts [COUNT] [SEED]
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { answerCsv, CALCULATIONS } from "../../shared/answers/index.ts";
import { loadResources, newResourceCache } from "../../shared/answers/request/open.ts";
import { requestOf } from "../../shared/answers/request/request.ts";
import { drawChart } from "../../shared/charts/index.ts";
import { InputError } from "../../shared/errors.ts";
import { LIMITS, Meter } from "../../shared/limits.ts";
import { parseParameters } from "../../shared/parameters/index.ts";
import { randomRequests } from "./random-requests.ts";
import { printTable } from "./timing.ts";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");
const cache = newResourceCache();
const SHOWN = Number(process.env.SHOWN ?? 3);

/** Under this, a request's fixed costs hide what its steps cost. */
const TELLING_MS = 100;

function heldMb() {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

/** The API's meter, which also calls `look` after every so many steps. */
class WatchingMeter extends Meter {
  constructor(everySteps, look) {
    super("api");
    Object.assign(this, { everySteps, look, next: everySteps });
  }

  spend(steps) {
    if (this.spent >= this.next) {
      this.next = this.spent + this.everySteps;
      this.look();
    }
    super.spend(steps);
  }
}

/** What the Worker does for a GET. Returns whether it was answered. */
async function respond(url, meter) {
  const [route, query] = url.split("?");
  cache.solutions.clear();
  try {
    const parameters = parseParameters(new URLSearchParams(query));
    const request = requestOf(
      parameters,
      await loadResources(parameters, [], cache, { meter }),
      meter,
    );
    const chart = /^charts\/(.*)\.svg$/.exec(route)?.[1];
    const answer = chart ? drawChart(chart, request) : CALCULATIONS[route].run(request);
    const write = () =>
      parameters.format === "csv" ? answerCsv(route, answer) : JSON.stringify(answer);
    const body = new TextEncoder().encode(chart ? answer.svg : write());
    meter.look();
    return body.length > 0;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw new Error(url, { cause: error });
  }
}

/** Its processor time, and its memory with the garbage still in it. */
async function timeOf(url) {
  collectGarbage();
  const idle = heldMb();
  let mb = 0;
  const meter = new WatchingMeter(5e7, () => {
    mb = Math.max(mb, heldMb() - idle);
  });
  const start = process.threadCpuUsage();
  const isAnswered = await respond(url, meter);
  const { user, system } = process.threadCpuUsage(start);
  const ms = (user + system) / 1e3;
  const steps = Math.min(meter.spent, LIMITS.work.api);
  return { url, isAnswered, ms, steps, mb, nsPerStep: (1e6 * ms) / steps };
}

async function withLiveMemory(run) {
  collectGarbage();
  const idle = heldMb();
  let mb = 0;
  const meter = new WatchingMeter(run.steps / 12, () => {
    collectGarbage();
    mb = Math.max(mb, heldMb() - idle);
  });
  await respond(run.url, meter);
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
  const telling = runs.filter(({ ms }) => ms > TELLING_MS);
  const dearest = worstBy(
    await again(worstBy(telling, "nsPerStep", 2 * SHOWN)),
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
  print("Most ns a step", dearest, "nsPerStep");
  print("Most ms (target: 3000)", longest, "ms");
  print("Most MB held (target: 100)", largest, "mb");
}

if (import.meta.main) await cost(...process.argv.slice(2).map(Number));
