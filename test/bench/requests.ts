// What a GET costs. The Worker's bundle runs in this process, since a Worker's own clock stands still.
import { execFileSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PAPER, query } from "../support/feeds.ts";
import { printTable, timed } from "./timing.ts";

const FEEDS = [PAPER, { feed: "vivaldi" }];
const ROUTES = [
  "losses",
  "tradeoff",
  "charts/losses.svg",
  "charts/tradeoff.svg",
  "optimum",
  "beam",
];
const urlOf = (route, feed, n) =>
  `http://localhost/api/v1/${route}?${query({ ...feed, diameterM: 3, ...(route !== "optimum" && { fOverD: 0.7 + (n % 20) / 100 }) })}`;

export async function requests(folder) {
  const bundle = pathToFileURL(join(folder, "worker.mjs"));
  copyFileSync("dist/worker/index.js", bundle);
  const { default: worker } = await import(bundle.href);
  const cost = async (route, feed) => {
    const get = async (n) => {
      const response = await worker.fetch(new Request(urlOf(route, feed, n)), {});
      if (!response.ok) throw new Error(await response.text());
      await response.arrayBuffer();
    };
    const { best, median } = await timed(get, route === "beam" ? 10 : 150);
    return `${best.toFixed(1)}, ${median.toFixed(1)}`;
  };
  const rows = [];
  for (const route of ROUTES)
    rows.push([`\`${route}\``, await cost(route, FEEDS[0]), await cost(route, FEEDS[1])]);
  const first = (feed) => {
    const script = `const { default: worker } = await import("${bundle}"); const request = new Request("${urlOf("losses", feed, 0)}");
      await new Response("warm").text(); const start = performance.now(); await (await worker.fetch(request, {})).text(); console.log(performance.now() - start);`;
    return Math.min(
      ...[0, 1, 2].map(() =>
        Number(execFileSync(process.execPath, ["--input-type=module", "-e", script])),
      ),
    );
  };
  printTable(
    ["GET, 21 frequencies (best, median ms)", "A model", "The bundled Vivaldi"],
    [...rows, ["The first `losses` after a start", ...FEEDS.map(first)]],
  );
}
