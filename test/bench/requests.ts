// The time that a GET takes. The Worker's bundle runs in this process, because in the Workers
// runtime the clock does not advance during a calculation.
import { execFileSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PAPER, query } from "../support/feeds.ts";
import { printTable, timed } from "./timing.ts";

const FEEDS = [PAPER, { feed: "vivaldi" }, { feed: "superVe4ma", frequencyGHz: 1.42 }];
const ROUTES = [
  "losses",
  "tradeoff",
  "charts/losses.svg",
  "charts/tradeoff.svg",
  "optimum",
  "advice",
  "feeds",
  "beam",
];

const STATION = {
  feed: "cosHalf",
  edgeTaperDb: 12,
  noiseFigureDb: 0.5,
  sky: "clear",
  elevationDeg: 30,
  solarIndexSfu: 150,
};
const STRUTS = { blockageDiameterMm: 450, struts: 4, strutWidthMm: 20 };
const NOISY = {
  "Prime focus, 1.296 GHz": { frequencyGHz: 1.296 },
  "Struts, 47 GHz": { ...STRUTS, strutFootM: 1, frequencyGHz: 47 },
  "Offset, 47 GHz": { offsetM: 1.6, frequencyGHz: 47 },
  "Cassegrain with struts, 10.368 GHz": {
    ...STRUTS,
    magnification: 3,
    subreflector: "cassegrain",
    frequencyGHz: 10.368,
  },
  "Gregorian, 122 GHz": {
    blockageDiameterMm: 450,
    magnification: 3,
    subreflector: "gregorian",
    frequencyGHz: 122,
  },
};

/** The mean CPU time of 40 runs, after 20 that warm the code up. */
async function meanCpuMs(run) {
  for (let n = 0; n < 20; n++) await run(n);
  const before = process.threadCpuUsage();
  for (let n = 0; n < 40; n++) await run(n);
  const { user, system } = process.threadCpuUsage(before);
  return (user + system) / 40 / 1e3;
}

/** `losses` with noise at one frequency: as a prediction, and with a reading that is 1.5 dB short. */
async function withNoise(worker) {
  const get = async (given, n) => {
    const response = await worker.fetch(new Request(urlOf("losses", given, n)), {});
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  };
  const rows = [];
  for (const [name, dish] of Object.entries(NOISY)) {
    const given = { ...STATION, ...dish };
    const { sunDb } = (await get(given, 0)).results[0].noise;
    const row = [name];
    for (const each of [given, { ...given, measuredSunDb: sunDb - 1.5 }]) {
      row.push((await meanCpuMs((n) => get(each, n))).toFixed(1));
    }
    rows.push(row);
  }
  printTable(["GET `losses` with noise (mean CPU ms)", "A prediction", "With a verdict"], rows);
}

/** The dish varies with `n`, so that nothing is cached. The named feeds use one frequency. */
function urlOf(route, feed, n) {
  const shape = route === "optimum" ? {} : { fOverD: 0.7 + (n % 20) / 100 };
  const given = route === "feeds" ? { frequencyGHz: 1.42 } : feed;
  return `http://localhost/api/v1/${route}?${query({ ...given, diameterM: 3, ...shape })}`;
}

/** The time that the Worker takes to start in a new process, and to answer its first request. */
function fromCold(bundle, url) {
  const script = `
    const request = new Request("${url}");
    await new Response("Node loads its own fetch only now").text();
    const begun = performance.now();
    const { default: worker } = await import("${bundle}");
    const started = performance.now();
    await (await worker.fetch(request, {})).text();
    console.log(JSON.stringify([started - begun, performance.now() - started]));`;
  const run = () =>
    JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", script]));
  const runs = [run(), run(), run()];
  return [0, 1].map((n) => Math.min(...runs.map((times) => times[n])));
}

export async function requests(folder) {
  const bundle = pathToFileURL(join(folder, "worker.mjs"));
  copyFileSync("dist/worker/index.js", bundle);
  const { default: worker } = await import(bundle.href);
  const cost = async (route, feed) => {
    if (route === "feeds" && feed !== FEEDS[2]) return "";
    const get = async (n) => {
      const response = await worker.fetch(new Request(urlOf(route, feed, n)), {});
      if (!response.ok) throw new Error(await response.text());
      await response.arrayBuffer();
    };
    const { best, median } = await timed(get, route === "beam" ? 30 : 100);
    return `${best.toFixed(1)}, ${median.toFixed(1)}`;
  };
  const rows = [];
  for (const route of ROUTES) {
    const row = [`\`${route}\``];
    for (const feed of FEEDS) row.push(await cost(route, feed));
    rows.push(row);
  }
  const cold = FEEDS.map((feed) => fromCold(bundle, urlOf("losses", feed, 0)));
  printTable(
    ["GET (best, median ms)", "A model, 21 frequencies", "The Vivaldi, 21", "A named feed, 1"],
    [
      ...rows,
      ["Starting", ...cold.map(([start]) => start)],
      ["The first `losses` after that", ...cold.map(([, first]) => first)],
    ],
  );
  await withNoise(worker);
}
