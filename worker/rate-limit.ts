import type { MiddlewareHandler } from "hono";
import { HTTPException } from "hono/http-exception";

export interface Environment {
  Bindings: { RATE_LIMITER?: { limit(options: { key: string }): Promise<{ success: boolean }> } };
}

/** The binding's `period` in wrangler.toml. */
const PERIOD_SECONDS = 60;

/** Cloudflare routes by host name, so a deployed Worker never sees one of these. */
const LOCAL_HOST = /^(([^.]+\.)*localhost|\[[0-9a-f:]+\]|\d+\.\d+\.\d+\.\d+|[^.]+(\.local)?)$/;

export const rateLimit: MiddlewareHandler<Environment> = async (c, next) => {
  const limiter = LOCAL_HOST.test(new URL(c.req.url).hostname) ? undefined : c.env?.RATE_LIMITER;
  if (
    limiter &&
    !(await limiter.limit({ key: c.req.header("cf-connecting-ip") ?? "unknown" })).success
  ) {
    c.header("Retry-After", String(PERIOD_SECONDS));
    const message = `Too many requests from this address. Try again in ${PERIOD_SECONDS} seconds, or use the page or the dishloss command, which have no such limit.`;
    throw new HTTPException(429, { message });
  }
  await next();
};
