import type { MiddlewareHandler } from "hono";
import type { Environment } from "./environment.ts";

/** Replaces the build's id where that binding is missing. Its tags last as long as the process. */
let processId: string | undefined;

/** An answer depends only on its URL and on the build, so its tag needs no calculation. */
async function tagOf(url: string, build: string): Promise<string> {
  const { pathname, search } = new URL(url);
  const text = new TextEncoder().encode(`${build} ${pathname}${search}`);
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", text), 0, 16);
  const digits = Array.from(digest, (byte) => byte.toString(16).padStart(2, "0"));
  return `"${digits.join("")}"`;
}

/**
 * The tags that an If-None-Match header lists. That header is compared weakly (RFC 9110, 13.1.2),
 * so the prefix `W/`, which a compressing proxy adds, is left out.
 */
const listedTags = (header: string): string[] => header.match(/"[^"]*"/g) ?? [];

/** Gives every successful GET an ETag, and answers If-None-Match. Errors have no tag. */
export const etag: MiddlewareHandler<Environment> = async (c, next) => {
  if (c.req.method === "POST") return next();
  processId ??= crypto.randomUUID();
  const tag = await tagOf(c.req.url, c.env?.BUILD?.id ?? processId);
  const condition = c.req.header("if-none-match") ?? "";
  if (listedTags(condition).includes(tag)) return c.body(null, 304, { ETag: tag });
  await next();
  if (c.error) return;
  // `*` matches any answer that exists, and only the calculation can show that there is one.
  if (condition.trim() === "*") {
    c.res = c.body(null, 304);
    c.header("Content-Type", undefined);
    c.header("Content-Disposition", undefined);
  }
  c.header("ETag", tag);
};
