import { afterAll, expect, test } from "vitest";
import app from "../../worker/index.ts";
import { query } from "../support/feeds.ts";
import { startServer } from "../support/server.ts";
import { DISH, MODEL, NEEDS, routesOf } from "./routes.ts";

const { origin, stop } = await startServer();
afterAll(stop);

const document = await (await fetch(`${origin}/api/v1/openapi.json`)).json();
const pathOf = (route, more) =>
  `/api/v1/${route}?${query({ ...DISH, ...MODEL, ...NEEDS[route], ...more })}`;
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
