// The built Worker and the built site, in the Workers runtime, set up by wrangler.toml.
import { createServer } from "node:http";
import { convertV4MiniflareOptions, Miniflare } from "miniflare";
import { unstable_getMiniflareWorkerOptions } from "wrangler";

export async function startServer(options = {}) {
  const { modulesRules: _, ...workerOptions } =
    unstable_getMiniflareWorkerOptions("wrangler.toml").workerOptions;
  const miniflare = new Miniflare(
    convertV4MiniflareOptions({
      ...workerOptions,
      modules: true,
      scriptPath: "dist/worker/index.js",
      cf: false,
      port: 0,
      ...options,
    }),
  );
  const { origin } = await miniflare.ready;
  return { miniflare, origin, stop: () => miniflare.dispose() };
}

/** Serves these files on loopback, as another site that embeds our charts. */
export async function startOtherSite(files) {
  const server = createServer((request, response) => {
    const body = files[request.url];
    response.writeHead(body === undefined ? 404 : 200, {
      "content-type": request.url.endsWith(".html") ? "text/html" : "text/plain",
    });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return { origin: `http://localhost:${server.address().port}`, stop: () => server.close() };
}
