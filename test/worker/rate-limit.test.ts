import { readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { afterAll, expect, test } from "vitest";
import { unstable_readConfig } from "wrangler";
import app from "../../worker/index.ts";
import { PAPER, query } from "../support/feeds.ts";
import { startServer } from "../support/server.ts";
import { DISH, FILE } from "./routes.ts";

const LIGHT = `charts/losses.svg?${query({ ...DISH, ...PAPER })}`;
const costly = (sweep) => `beam?${query({ ...DISH, ...PAPER, sweep })}`;

/** What one request adds to the two counts. */
async function chargesOf(route, init) {
  const charges = { requests: 0, work: 0 };
  const limiter = (name) => ({
    async limit({ delta }) {
      charges[name] += delta;
      return { success: true };
    },
  });
  const bindings = { RATE_LIMITER: limiter("requests"), WORK_LIMITER: limiter("work") };
  const response = await app.request(`http://dishloss.example/api/v1/${route}`, init, bindings);
  expect(response.status, await response.text()).toBe(200);
  return charges;
}

test("the manual's charts are light, but for the one that solves a probe over a band", async () => {
  const manual = readFileSync("site/docs/embedding.md", "utf8");
  const routes = [...manual.matchAll(/example\/api\/v1\/(charts[^)]+)\)/g)].map(([, url]) => url);
  expect(routes.length).toBeGreaterThan(10);
  for (const route of routes) {
    const { requests, work } = await chargesOf(route);
    expect([requests, work > 0], route).toEqual([1, route.startsWith("charts/match.svg")]);
  }
});

test("a costly request is charged in proportion to its work, and an upload to its size", async () => {
  const [some, twice] = [await chargesOf(costly(100)), await chargesOf(costly(200))];
  expect(twice.work / some.work).toBeCloseTo(2, 0);
  const upload = (lines) =>
    chargesOf("pattern", { method: "POST", body: FILE + `${" ".repeat(999)}\n`.repeat(lines) });
  const [small, large] = [await upload(0), await upload(29_000)];
  expect(small.work).toBeGreaterThan(0);
  expect(large.work).toBeGreaterThan(small.work);
});

test("with the real bindings, spent work stops costly requests and leaves light ones", async () => {
  // The bindings of wrangler.toml, with room for 12 requests, and for two costly ones at most.
  const limits = { RATE_LIMITER: 12, WORK_LIMITER: 101 };
  const ratelimits = Object.fromEntries(
    unstable_readConfig({ config: "wrangler.toml" }).ratelimits.map(({ name, ...binding }) => [
      name,
      { ...binding, simple: { ...binding.simple, limit: limits[name] } },
    ]),
  );
  const { miniflare, stop } = await startServer({ ratelimits });
  afterAll(stop);
  const ask = async (route, address, host = "dishloss.example") => {
    const headers = { "cf-connecting-ip": address };
    const response = await miniflare.dispatchFetch(`http://${host}/api/v1/${route}`, { headers });
    const text = await response.text();
    return { status: response.status, wait: response.headers.get("retry-after"), text };
  };
  const unlimited = await ask(costly(60), "192.0.2.1", "localhost");
  // The counts are reset every minute by the clock, which must not happen during this test.
  const left = 60_000 - (Date.now() % 60_000);
  if (left < 15_000) await setTimeout(left);

  const burst = await Promise.all([1, 2, 3, 4].map(() => ask(costly(60), "192.0.2.1")));
  const refusal = (cause) => ({
    status: 429,
    wait: String(ratelimits.WORK_LIMITER.simple.period),
    text: expect.stringContaining(cause),
  });
  const answered = burst.filter(({ status }) => status === 200);
  expect(answered.length).toBeLessThanOrEqual(2);
  expect(answered[0]).toEqual(unlimited);
  expect(await ask(costly(60), "192.0.2.1")).toEqual(refusal("Too many costly requests"));
  expect(await ask(costly(60), "192.0.2.2")).toEqual(unlimited);
  for (let n = 5; n < 12; n++) expect((await ask(LIGHT, "192.0.2.1")).status).toBe(200);
  expect(await ask("losses", "192.0.2.1")).toEqual(refusal("Too many requests"));
  expect((await ask(LIGHT, "192.0.2.1", "localhost")).status).toBe(200);
});
