// Builds the site into dist/site, with the chart element and the headers of its static files.
import { writeFileSync } from "node:fs";
import { build } from "rolldown";
import { ALIASES, apartFromEntry, withoutManualText } from "./browser-scripts.ts";
import { run } from "./run.ts";
import { HEADERS_FILE } from "./static-headers.ts";

run("astro build --silent");

const ELEMENT = "site/element/dishloss-chart.ts";

// Rolldown bundles the element, because esbuild would put every module that a folder's index.ts
// imports into the first chunk, whether it is used or not.
await build({
  input: ELEMENT,
  platform: "browser",
  resolve: { alias: ALIASES },
  plugins: [withoutManualText()],
  // None of the imported modules has side effects.
  treeshake: { moduleSideEffects: false },
  transform: { target: "es2022" },
  output: { dir: "dist/site/element", format: "esm", minify: true, ...apartFromEntry(ELEMENT) },
});

writeFileSync("dist/site/_headers", HEADERS_FILE);
