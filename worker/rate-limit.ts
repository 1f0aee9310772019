// One IP address may be a whole university or an image proxy, so it may send many light requests.
// Costly requests have a separate allowance. When that is used up, light requests such as the
// charts in a README are still answered.
import type { Context, MiddlewareHandler } from "hono";
import { HTTPException } from "hono/http-exception";
import { LIMITS, Meter } from "../shared/limits.ts";
import type { Environment } from "./environment.ts";

/** This must equal the `period` of both bindings in wrangler.toml. */
const PERIOD_SECONDS = 60;
/** WORK_LIMITER counts the steps of work in units of this size. */
const STEPS_PER_UNIT = 1e6;
/** A request that takes more steps than this is costly. */
const LIGHT_STEPS = 30e6;
/** Charged before the work, so that a burst of costly requests is not admitted all at once. */
const DEPOSIT_UNITS = 100;

/** Cloudflare routes by host name, so a deployed Worker never sees one of these. */
const LOCAL_HOST = /^(([^.]+\.)*localhost|\[[0-9a-f:]+\]|\d+\.\d+\.\d+\.\d+|[^.]+(\.local)?)$/;

/** Adds to an address's count, and returns whether the count was under the limit beforehand. */
type Charge = (units: number) => Promise<boolean>;

function accountOf(c: Context<Environment>, limiter: RateLimit | undefined): Charge | undefined {
  if (!limiter || LOCAL_HOST.test(new URL(c.req.url).hostname)) return undefined;
  const key = c.req.header("cf-connecting-ip") ?? "unknown";
  return async (delta) => (await limiter.limit({ key, delta })).success;
}

function refuse(c: Context<Environment>, cause: string): never {
  c.header("Retry-After", String(PERIOD_SECONDS));
  const message =
    `${cause} Try again in ${PERIOD_SECONDS} seconds, ` +
    "or use the page or the dishloss command, which have no such limit.";
  throw new HTTPException(429, { message });
}

export const rateLimit: MiddlewareHandler<Environment> = async (c, next) => {
  const charge = accountOf(c, c.env?.RATE_LIMITER);
  if (charge && !(await charge(1))) refuse(c, "Too many requests from this address.");
  await next();
};

/** Stops a calculation as soon as it exceeds the work of a light request. */
class LightMeter extends Meter {
  override spend(steps: number): void {
    super.spend(steps);
    if (this.spent > LIGHT_STEPS) throw new Error("This calculation is not light.");
  }
}

/**
 * Runs `work`, and charges the request's address if the work is costly. A calculation is
 * synchronous and cannot wait for the limiter. So one that turns out to be costly is stopped, and
 * started again once the limiter admits it. An upload always counts as costly, and is read once.
 */
export async function metered<Result>(
  c: Context<Environment>,
  isUpload: boolean,
  work: (meter: Meter) => Promise<Result>,
): Promise<Result> {
  const charge = accountOf(c, c.env?.WORK_LIMITER);
  if (!charge) return work(new Meter("api"));
  if (!isUpload) {
    const light = new LightMeter("api");
    const attempt = work(light);
    await Promise.allSettled([attempt]);
    if (light.spent <= LIGHT_STEPS) return attempt;
  }
  if (!(await charge(DEPOSIT_UNITS))) {
    refuse(c, "Too many costly requests from this address. Quick ones are still answered.");
  }
  const meter = new Meter("api");
  try {
    return await work(meter);
  } finally {
    // Steps beyond the limit were counted but never done, so they are not charged.
    const steps = Math.min(meter.spent, LIMITS.work.api);
    const owed = Math.ceil(steps / STEPS_PER_UNIT) - DEPOSIT_UNITS;
    if (owed > 0) await charge(owed);
  }
}
