// A browser may evaluate an entry module a second time when another chunk imports it. WebKit does
// so for every Web Worker, and all browsers do for a script whose address has a query added.
import { globSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { expect, test } from "vitest";

const SCRIPTS = globSync("dist/site/{_astro,element}/*.js").map((path) => ({
  name: basename(path),
  code: readFileSync(path, "utf8"),
}));

const namesIn = (code, pattern) => [...code.matchAll(pattern)].map(([, name]) => name);
const STARTED = /new Worker\(new URL\(["'`][^"'`]*?([^"'`/]+\.js)["'`]/g;
const IMPORTED = /(?:from|import)\s*\(?["'`]\.\/([^"'`]+)["'`]/g;

test("no chunk imports the entry module of a Web Worker or of the element", () => {
  const workers = SCRIPTS.flatMap(({ code }) => namesIn(code, STARTED));
  const imported = new Set(SCRIPTS.flatMap(({ code }) => namesIn(code, IMPORTED)));
  expect(workers).not.toEqual([]);
  expect(imported.size).toBeGreaterThan(20);
  expect([...workers, "dishloss-chart.js"].filter((entry) => imported.has(entry))).toEqual([]);
});
