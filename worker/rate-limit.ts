// An address may be a whole university or an image proxy. So it may send many light requests, and
// its costly ones draw on an allowance of their own, whose end stops no chart in a README.
import type { Context, MiddlewareHandler } from "hono";
import { HTTPException } from "hono/http-exception";
import { LIMITS, Meter } from "../shared/limits.ts";
import type { Environment } from "./environment.ts";

/** Both bindings' `period` in wrangler.toml. */
const PERIOD_SECONDS = 60;
/** WORK_LIMITER counts in these. */
const STEPS_A_UNIT = 1e6;
/** The most work of a light request. */
const LIGHT_STEPS = 30e6;
/** Taken before the work, so that costly requests sent all at once are not all let in. */
const DEPOSIT_UNITS = 100;

/** Cloudflare routes by host name, so a deployed Worker never sees one of these. */
const LOCAL_HOST = /^(([^.]+\.)*localhost|\[[0-9a-f:]+\]|\d+\.\d+\.\d+\.\d+|[^.]+(\.local)?)$/;

/** Adds to an address's count, and says whether that was under the limit before. */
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

/** Stops a calculation as soon as it proves not to be light. */
class LightMeter extends Meter {
  override spend(steps: number): void {
    super.spend(steps);
    if (this.spent > LIGHT_STEPS) throw new Error("This calculation is not light.");
  }
}

/**
 * Runs `work`, and charges its address for it if it is costly. The limiter cannot be asked in the
 * middle of a calculation, so one that outgrows a light request is begun again once it is let in.
 * An upload is costly from the start, and so is never read twice.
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
    refuse(c, "Too many costly requests from this address; light ones are still answered.");
  }
  const meter = new Meter("api");
  try {
    return await work(meter);
  } finally {
    // Steps past the limit were refused, not taken.
    const steps = Math.min(meter.spent, LIMITS.work.api);
    const owed = Math.ceil(steps / STEPS_A_UNIT) - DEPOSIT_UNITS;
    if (owed > 0) await charge(owed);
  }
}
