import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { request } from "node:http";
import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import {
  beam,
  describePattern,
  losses,
  optimum,
  readPattern,
  tradeoff,
} from "../../shared/index.ts";
import { LIMITS } from "../../shared/limits.ts";
import { expectAlike } from "../support/checks.ts";
import { bor1, ffd, fileOf, PAPER, query, workbook } from "../support/feeds.ts";
import { startServer } from "../support/server.ts";

const { origin, miniflare, stop } = await startServer();
afterAll(stop);

const DISH = { diameterM: 3, fOverD: 0.6 };
const FILE = ffd(bor1({ e: 90, h: 110, ze: 0.05, zh: 0.04 }), { ghz: [4, 8] });
const api = (route, parameters = {}, init = {}) =>
  fetch(`${origin}/api/v1/${route}?${query(parameters)}`, init);
const post = (route, parameters, body, headers = {}) =>
  api(route, parameters, { method: "POST", body, headers, duplex: "half" });

function form(fields, files) {
  const body = new FormData();
  for (const [name, value] of Object.entries(fields)) body.append(name, value);
  for (const [name, text] of files) body.append("pattern", new Blob([text]), name);
  return body;
}

async function expectProblem(response, status, detail) {
  expect([
    response.status,
    response.headers.get("content-type"),
    response.headers.get("access-control-allow-origin"),
  ]).toEqual([status, "application/problem+json", "*"]);
  expect(await response.json()).toMatchObject({
    status,
    title: expect.any(String),
    detail: expect.stringMatching(detail),
  });
}

test.each(Object.entries({ losses, optimum, tradeoff, beam, pattern: describePattern }))(
  "%s gives the library's answer, as JSON and as CSV",
  async (route, run) => {
    for (const options of [
      { ...PAPER, sweep: 3, ...DISH },
      { feed: "vivaldi", frequencyGHz: [3, 7], diameterM: 3, ...(route !== "optimum" && DISH) },
    ]) {
      // The two engines' sines may differ in the last bit. Nulls and searches magnify that.
      expectAlike(
        await (await api(route, options)).json(),
        run(options),
        route === "losses" ? 1e-9 : 1e-6,
      );
      const csv = await api(route, { ...options, format: "csv" });
      const lines = (await csv.text()).trimEnd().split("\r\n");
      expect([csv.headers.get("content-type"), lines[0].split(",")[0]]).toEqual([
        "text/csv; charset=utf-8",
        "frequencyGHz",
      ]);
      expect(new Set(lines.map((line) => line.split(",").length)).size).toBe(1);
    }
  },
);

test("a CSV column is the JSON field of that path", async () => {
  const [titles, values] = (
    await (await api("losses", { ...PAPER, ...DISH, format: "csv" })).text()
  )
    .split("\r\n")
    .map((line) => line.split(","));
  expectAlike(
    Number(values[titles.indexOf("planes.h.lossDb.taper")]),
    losses({ ...PAPER, ...DISH }).results[0].planes.h.lossDb.taper,
    1e-9,
  );
});

test("every kind of POST gives the same answer", async () => {
  const wanted = losses({ ...DISH, pattern: await readPattern([fileOf("feed.ffd", FILE)]) });
  const posts = [
    ...["application/x-www-form-urlencoded", "application/json", "text/plain"].map((type) =>
      post("losses", DISH, FILE, { "content-type": type }),
    ),
    post("losses", DISH, gzipSync(FILE)),
    post("losses", DISH, form({}, [["feed.ffd", FILE]])),
    post("losses", { diameterM: 3 }, form({ fOverD: 0.6 }, [["feed.ffd", FILE]])),
  ];
  for (const response of await Promise.all(posts)) expectAlike(await response.json(), wanted, 1e-9);
  for (const body of [JSON.stringify({ ...PAPER, ...DISH }), query({ ...PAPER, ...DISH })]) {
    expectAlike(await (await post("losses", {}, body)).json(), losses({ ...PAPER, ...DISH }), 1e-9);
  }
});

test("a workbook is read in the Worker", async () => {
  expectAlike(
    (await (await post("pattern", {}, workbook())).json()).results[0].beamwidthDeg,
    { e: 80, h: 80 },
    1e-6,
  );
});

test("errors are problem documents that name their cause", async () => {
  await expectProblem(await api("losses", { ...PAPER, diameterM: "" }), 400, /diameterM is empty/);
  await expectProblem(
    await fetch(`${origin}/api/v1/losses?fOverD=1&fOverD=2`),
    400,
    /fOverD is given twice/,
  );
  await expectProblem(
    await post("losses", {}, "{ diameterM", { "content-type": "application/json" }),
    400,
    /not valid JSON/,
  );
  await expectProblem(
    await post("losses", {}, "[1]", { "content-type": "application/json" }),
    400,
    /object of parameters/,
  );
  await expectProblem(
    await post("losses", {}, "junk", { "content-type": "multipart/form-data; boundary=x" }),
    400,
    /multipart/,
  );
  await expectProblem(
    await post("losses", { ...DISH, feed: "lpda" }, FILE),
    400,
    /feed=lpda and a pattern file/,
  );
  await expectProblem(
    await post("losses", DISH, form({}, [["cut.ffd", FILE.slice(0, 5000)]])),
    422,
    /cut\.ffd/,
  );
  await expectProblem(await api("nothing"), 404, /losses/);
  await expectProblem(await api("losses", {}, { method: "PUT" }), 405, /PUT/);
});

test("a problem document carries the parameters of its message as data", async () => {
  const response = await api("beam", { ...PAPER, ...DISH, sweep: 500, focusAtXMm: 6000 });
  const { detail, messageParts } = await response.json();
  expect(messageParts).toContainEqual({ parameter: "sweep" });
  expect(messageParts.map((part) => part.parameter ?? part).join("")).toBe(detail);
  const { components } = await (await api("openapi.json")).json();
  expect(components.schemas.Problem.properties).toHaveProperty("messageParts");
});

test("an API URL in the address bar gets JSON, and a preflight is answered", async () => {
  const navigated = await miniflare.dispatchFetch(`${origin}/api/v1/losses`, {
    headers: { "sec-fetch-mode": "navigate" },
  });
  expect(navigated.headers.get("content-type")).toBe("application/problem+json");
  const preflight = await api(
    "losses",
    {},
    {
      method: "OPTIONS",
      headers: {
        origin: "http://elsewhere.test",
        "access-control-request-method": "POST",
        "access-control-request-headers": "content-type",
      },
    },
  );
  expect([preflight.status, preflight.headers.get("access-control-allow-headers")]).toEqual([
    204,
    "content-type",
  ]);
});

test("a chart is cacheable, comes from an upload too, and draws its errors", async () => {
  const chart = await api("charts/tradeoff.svg", PAPER);
  expect([chart.headers.get("content-type"), chart.headers.get("cache-control")]).toEqual([
    "image/svg+xml; charset=utf-8",
    "public, max-age=3600",
  ]);
  expect(
    (
      await api("charts/tradeoff.svg", PAPER, {
        headers: { "if-none-match": chart.headers.get("etag") },
      })
    ).status,
  ).toBe(304);
  expect(
    await (await post("charts/losses.svg", DISH, form({}, [["<b>.ffd", FILE]]))).text(),
  ).toContain("Pattern &lt;b&gt;.ffd");
  for (const [name, agent, status, says] of [
    ["losses", "curl", 400, "diameterM is missing"],
    ["losses", "github-camo (1)", 200, "diameterM is missing"],
    ["pie", "curl", 400, "not a chart"],
  ]) {
    const bad = await api(
      `charts/${name}.svg`,
      { ...PAPER, width: 500 },
      { headers: { "user-agent": agent } },
    );
    expect([bad.status, bad.headers.get("content-type"), bad.headers.get("cache-control")]).toEqual(
      [status, "image/svg+xml; charset=utf-8", "no-store"],
    );
    expect(await bad.text()).toMatch(new RegExp(`^<svg[^>]*width="500"[^]*${says}`));
  }
});

test("a file's name cannot become a formula in a CSV", async () => {
  expect(
    await (await post("pattern", { format: "csv" }, form({}, [["=cmd().ffd", FILE]]))).text(),
  ).toContain(",'=cmd().ffd,");
});

test("a body is taken up to the limit and refused just over, with a length or without", async () => {
  const padded = (size) =>
    new Blob([
      FILE,
      `${" ".repeat(999)}\n`.repeat(Math.floor((size - FILE.length) / 1000)),
      "\n".repeat((size - FILE.length) % 1000),
    ]);
  expect((await post("losses", DISH, padded(LIMITS.bytes.api))).status).toBe(200);
  for (const send of [(blob) => blob.stream(), (blob) => form({}, [["big.ffd", blob]])]) {
    expect((await post("losses", DISH, send(padded(LIMITS.bytes.api)))).status).toBe(200);
    await expectProblem(
      await post("losses", DISH, send(padded(LIMITS.bytes.api + 1))),
      413,
      /30,000,000 bytes.*command/,
    );
  }
  // A stated length is refused before any of the body is sent.
  const announced = request(`${origin}/api/v1/losses`, {
    method: "POST",
    headers: { "content-length": LIMITS.bytes.api + 1 },
  });
  announced.flushHeaders();
  expect((await once(announced, "response"))[0].statusCode).toBe(413);
  announced.destroy();
  const json = (size) => JSON.stringify({ ...PAPER, ...DISH }).padEnd(size);
  expect((await post("losses", {}, json(LIMITS.parameterBytes.api))).status).toBe(200);
  await expectProblem(
    await post("losses", {}, json(LIMITS.parameterBytes.api + 1)),
    413,
    /bytes of parameters/,
  );
});

test("frequencies are taken up to the limit and refused just over, and endless work is refused", async () => {
  expect(
    (await (await api("optimum", { ...PAPER, diameterM: 3, sweep: 500 })).json()).results,
  ).toHaveLength(500);
  await expectProblem(
    await api("losses", { ...PAPER, ...DISH, sweep: 501 }),
    413,
    /sweep.*500 frequencies.*command/,
  );
  await expectProblem(
    await api("beam", { ...PAPER, ...DISH, sweep: 500, focusAtXMm: 6000 }),
    422,
    /steps of work/,
  );
});

test("the bundle and the site are within Cloudflare's limits", () => {
  expect(gzipSync(readFileSync("dist/worker/index.js")).length).toBeLessThan(3e6);
  const files = readdirSync("dist/site", { recursive: true });
  expect(files.length).toBeLessThan(20_000);
  expect(Math.max(...files.map((name) => statSync(`dist/site/${name}`).size))).toBeLessThan(
    25 * 2 ** 20,
  );
});
