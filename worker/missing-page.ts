import type { MiddlewareHandler } from "hono";
import type { Environment } from "./environment.ts";

/**
 * Answers a request for a static file that does not exist with the site's 404 page. If Cloudflare
 * did that itself, it would add the year-long caching that `_headers` gives to `/_astro/*`.
 */
export const missingPage: MiddlewareHandler<Environment> = async (c, next) => {
  const assets = c.env?.ASSETS;
  if (!assets || new URL(c.req.url).pathname.startsWith("/api/")) return next();
  const page = await assets.fetch(new URL("/404", c.req.url));
  const response = new Response(page.body, { status: 404, headers: page.headers });
  response.headers.set("Cache-Control", "no-store");
  response.headers.delete("ETag");
  return response;
};
