// A browser may evaluate an entry module a second time when another chunk imports it. WebKit does
// so for every Web Worker, and all browsers do for a script whose address has a query added.
import { globSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { expect, test } from "vitest";
import { PARAMETERS } from "../../shared/parameters/index.ts";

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

test("a parameter's help is in the scripts only if the core quotes it", () => {
  const code = SCRIPTS.map((script) => script.code).join();
  expect(code).not.toContain(PARAMETERS.meshSpacingMm.help);
  expect(code).toContain(PARAMETERS.hornLengthMm.help);
  // Any other use would get an empty text in a browser. See bin/tasks/browser-scripts.ts.
  const sources = globSync("{shared,site/engine,site/element}/**/*.ts");
  const uses = sources.flatMap(
    (path) => readFileSync(path, "utf8").match(/[\w[\]]+\.help\b/g) ?? [],
  );
  expect(uses).toEqual(["DIMENSIONS[name].help"]);
});
