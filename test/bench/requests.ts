// What a GET costs. The Worker's bundle runs in this process, since a Worker's own clock stands still.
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

/** Another dish each time. The named feeds are ranked at one frequency. */
function urlOf(route, feed, n) {
  const shape = route === "optimum" ? {} : { fOverD: 0.7 + (n % 20) / 100 };
  const given = route === "feeds" ? { frequencyGHz: 1.42 } : feed;
  return `http://localhost/api/v1/${route}?${query({ ...given, diameterM: 3, ...shape })}`;
}

/** In a new process: the time to start, and then that of the first request. */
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
}
