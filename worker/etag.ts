import type { MiddlewareHandler } from "hono";
import type { Environment } from "./environment.ts";

/** Stands in for the build's id where there is no binding: no tag then outlives the process. */
let startId: string | undefined;

/** An answer depends on nothing but its URL and the code, so its tag is known before it is. */
async function tagOf(url: string, build: string): Promise<string> {
  const { pathname, search } = new URL(url);
  const text = new TextEncoder().encode(`${build} ${pathname}${search}`);
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", text), 0, 16);
  const digits = Array.from(digest, (byte) => byte.toString(16).padStart(2, "0"));
  return `"${digits.join("")}"`;
}

/** Tags every answer to a GET, and gives a 304 without calling the route. Errors have no tag. */
export const etag: MiddlewareHandler<Environment> = async (c, next) => {
  if (c.req.method === "POST") return next();
  startId ??= crypto.randomUUID();
  const tag = await tagOf(c.req.url, c.env?.BUILD?.id ?? startId);
  // The header may list several tags, and a proxy that compresses marks them W/.
  if (c.req.header("if-none-match")?.includes(tag)) return c.body(null, 304, { ETag: tag });
  await next();
  if (!c.error) c.header("ETag", tag);
};
