// Serves the site and the API from their sources, and reloads either one when a file changes. Astro
// serves the site, and forwards /api to the Worker, which runs in the Workers runtime.
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { onStop, QUIET } from "./run.ts";

// Both tools read the environment as they are loaded.
Object.assign(process.env, QUIET);
const { dev } = await import("astro");
const { unstable_startWorker } = await import("wrangler");

const { values: flags } = parseArgs({ options: { port: { type: "string", default: "8787" } } });

/** The named feeds are solved on demand, so that an edit to the solver reaches them too. */
const alias = {
  "#presolved": resolve("shared/feed/built/presolved.ts"),
  "#presolved-circular": resolve("shared/feed/built/presolved-circular.ts"),
};

const worker = await unstable_startWorker({
  config: "wrangler.toml",
  // The Worker gets only the API's requests, but Wrangler needs a folder of assets that exists.
  assets: "site/public",
  build: { alias, minify: false },
  dev: { server: { hostname: "127.0.0.1", port: 0 }, inspector: false, logLevel: "warn" },
});

const site = await dev({
  server: { port: Number(flags.port) },
  redirects: {
    "/docs": "/docs/getting-started",
    // A browser would remember a permanent redirect, and follow it under `npm start` too.
    "/element/dishloss-chart.js": { status: 302, destination: "/site/element/dishloss-chart.ts" },
  },
  vite: {
    resolve: { alias },
    // The Worker sets its own CORS headers, and answers preflight requests itself.
    server: { cors: false, proxy: { "/api/": (await worker.url).origin } },
  },
});

onStop(async () => {
  await Promise.allSettled([site.stop(), worker.dispose()]);
  process.exit(0);
});
