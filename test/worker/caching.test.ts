import { readdirSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import app from "../../worker/index.ts";
import { query } from "../support/feeds.ts";
import { startServer } from "../support/server.ts";
import { DISH, feedFor, NEEDS, routesOf } from "./routes.ts";

const { origin, stop } = await startServer();
afterAll(stop);

const document = await (await fetch(`${origin}/api/v1/openapi.json`)).json();
const pathOf = (route, more) =>
  `/api/v1/${route}?${query({ ...DISH, ...feedFor(route), ...NEEDS[route], ...more })}`;
const get = (path, tag, method = "GET") =>
  fetch(origin + path, { method, headers: tag && { "if-none-match": tag } });
const tagOf = async (response) => (await response).headers.get("etag");

const KEPT = /^(etag|cache-control|access-control-|cross-origin-)/;
const keptHeaders = ({ headers }) => [...headers].filter(([name]) => KEPT.test(name));

test.for([...routesOf(document), { route: "openapi.json" }])(
  "$route has an ETag, and its 304 keeps the headers for caches and other origins",
  async ({ route }) => {
    const first = await get(pathOf(route));
    const again = await get(pathOf(route), await tagOf(first));
    expect([first.status, again.status, await again.text()]).toEqual([200, 304, ""]);
    expect(again.headers.get("access-control-allow-origin")).toBe("*");
    expect(keptHeaders(again)).toEqual(keptHeaders(first));
  },
);

test("a tag holds when weakened or listed, and for HEAD, but for no other request", async () => {
  const path = pathOf("losses");
  const tag = await tagOf(get(path));
  expect((await get(path, `"other", W/${tag}`)).status).toBe(304);
  expect((await get(path, tag, "HEAD")).status).toBe(304);
  for (const other of [pathOf("beam"), pathOf("losses", { format: "csv" })]) {
    expect((await get(other, tag)).status).toBe(200);
  }
  const posted = await get(path, tag, "POST");
  expect([posted.status, await tagOf(posted)]).toEqual([200, null]);
  const refused = await get(pathOf("losses", { diameterM: -1 }), tag);
  expect([refused.status, await tagOf(refused)]).toEqual([400, null]);
});

test("a tag that only resembles ours does not match", async () => {
  const path = pathOf("losses");
  const tag = await tagOf(get(path));
  for (const header of [tag.slice(1, -1), `"x${tag.slice(1)}`, '"*"', 'W/"a", "b"']) {
    expect((await get(path, header)).status, header).toBe(200);
  }
});

test("`If-None-Match: *` matches every answer, and no refusal", async () => {
  const paths = [pathOf("losses", { format: "csv" }), pathOf("charts/budget.svg")];
  for (const path of [...paths, "/api/v1/openapi.json"]) {
    const first = await get(path);
    const again = await get(path, "*");
    expect([again.status, await again.text()]).toEqual([304, ""]);
    expect(keptHeaders(again)).toEqual(keptHeaders(first));
  }
  expect((await get(pathOf("losses"), "*", "HEAD")).status).toBe(304);
  expect((await get(pathOf("losses", { diameterM: -1 }), "*")).status).toBe(400);
});

test("a file with a hashed name is cached for a year, and a missing file is not cached", async () => {
  const cachingOf = async (path) => {
    const { status, headers } = await get(path, undefined, "HEAD");
    return [status, headers.get("cache-control") ?? ""];
  };
  const files = readdirSync("dist/site/_astro");
  const [script] = files;
  for (const file of files) {
    expect(await cachingOf(`/_astro/${file}`)).toEqual([200, expect.stringMatching(/immutable/)]);
  }
  for (const path of ["/_astro/gone-12345678.js", `/_astro/${script}.map`, "/element/gone.js"]) {
    expect(await cachingOf(path)).toEqual([404, expect.not.stringMatching(/max-age=[1-9]/)]);
  }
});

test("another build has other tags, and a 304 does no work", async () => {
  const charges = [];
  const WORK_LIMITER = { limit: async ({ delta }) => ({ success: charges.push(delta) > 0 }) };
  const costly = `http://dishloss.example${pathOf("beam", { sweep: 200 })}`;
  const ask = (id, tag = "") =>
    app.request(costly, { headers: { "if-none-match": tag } }, { BUILD: { id }, WORK_LIMITER });
  const tag = await tagOf(ask("one"));
  expect(charges.splice(0)).not.toEqual([]);
  expect([(await ask("one", tag)).status, charges]).toEqual([304, []]);
  expect((await ask("two", tag)).status).toBe(200);
});
