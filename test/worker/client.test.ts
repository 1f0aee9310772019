// A client generated from the served document, in a program that is type-checked and then run.
import { execFile } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import openapiTS, { astToString } from "openapi-typescript";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";
import { query } from "../support/feeds.ts";
import { startServer } from "../support/server.ts";
import { DISH, FILE, feedFor, MODEL, NEEDS, routesOf } from "./routes.ts";

const { origin, stop } = await startServer();
afterAll(stop);

const document = await (await fetch(`${origin}/api/v1/openapi.json`)).json();
const routes = routesOf(document);

/** Types an uploaded file as a Blob, as openapi-typescript's manual recommends. */
function transform({ format }) {
  return format === "binary" ? ts.factory.createTypeReferenceNode("Blob") : undefined;
}

const HEAD = `
import createClient from "openapi-fetch";
import type { paths } from "./api.ts";

const client = createClient<paths>({ baseUrl: "${origin}" });
const file = new File([${JSON.stringify(FILE)}], "feed.ffd");

function bodySerializer(body: object = {}): FormData {
  const form = new FormData();
  for (const [name, value] of Object.entries(body)) {
    for (const item of [value].flat()) form.append(name, item);
  }
  return form;
}

export async function typed(): Promise<number | undefined> {
  // @ts-expect-error: an unknown name
  await client.GET("/api/v1/losses", { params: { query: { diamterM: 3 } } });
  // @ts-expect-error: an unknown choice
  await client.POST("/api/v1/losses", { body: { feed: "no such feed" } });
  const { data } = await client.GET("/api/v1/losses");
  return typeof data === "object" ? data.results[0].efficiency.aperture : undefined;
}

export const openapi = await client.GET("/api/v1/openapi.json");
export const calls: Record<string, object> = {};
`;

function callsOf({ path, name, route }) {
  const dish = { ...DISH, ...NEEDS[route] };
  const model = JSON.stringify({ ...feedFor(route), ...dish });
  const fields = JSON.stringify({ ...dish, frequencyGHz: MODEL.frequencyGHz });
  const inPath = name ? `path: { name: "${name}" },` : "";
  const call = (method, inQuery, rest = "") =>
    `await client.${method}("${path}", { params: { ${inPath} ${inQuery} }, parseAs: "text", ${rest} })`;
  return `calls["${route}"] = {
    get: ${call("GET", `query: ${model}`)},
    json: ${call("POST", "", `body: ${model}`)},
    upload: ${call("POST", "", `body: { pattern: [file], ...${fields} }, bodySerializer`)},
  };`;
}

// Inside the project, where openapi-fetch is found.
const folder = resolve("dist/client");
mkdirSync(folder, { recursive: true });
writeFileSync(`${folder}/api.ts`, astToString(await openapiTS(document, { transform })));
writeFileSync(`${folder}/program.ts`, [HEAD, ...routes.map(callsOf)].join("\n"));
const { calls, openapi } = await import(pathToFileURL(`${folder}/program.ts`).href);

test("the program's types hold, with no default spelt out, and a wrong call is a type error", async () => {
  const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --module preserve".split(" ");
  const tsc = ["node_modules/typescript/bin/tsc", ...flags, `${folder}/program.ts`];
  // A synchronous run would keep this process from noticing that its idle connections had closed.
  const checked = await new Promise((resolve) =>
    execFile(process.execPath, tsc, (error, stdout) => resolve([stdout, error])),
  );
  expect(checked).toEqual(["", null]);
});

test("the client has called every path of the document", () => {
  const called = new Set([...routes.map(({ path }) => path), "/api/v1/openapi.json"]);
  expect(called).toEqual(new Set(Object.keys(document.paths)));
  expect(openapi.data).toEqual(document);
});

test.for(routes)("$route answers the client as it answers a plain request", async ({ route }) => {
  const url = `${origin}/api/v1/${route}?${query({ ...DISH, ...NEEDS[route] })}`;
  const { get, json, upload } = calls[route];
  const feed = feedFor(route);
  expect([get.error, json.error]).toEqual([undefined, undefined]);
  expect(get.response.url).toContain(feed.frequencyGHz.map((it) => `frequencyGHz=${it}`).join("&"));
  const modelled = await (await fetch(`${url}&${query(feed)}`)).text();
  expect([get.data, json.data]).toEqual([modelled, modelled]);
  if (feed !== MODEL) return expect(upload.error.detail).toContain("A pattern file has none");
  expect(upload.error).toBeUndefined();

  const body = new FormData();
  body.append("pattern", new Blob([FILE]), "feed.ffd");
  const uploaded = await fetch(`${url}&frequencyGHz=1,1.5`, { method: "POST", body });
  expect(upload.data).toBe(await uploaded.text());
});
