// Solves the named feeds and writes their patterns to dist/presolved.js. In a bundle, the import
// "#presolved" resolves to that file (see package.json).
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

export async function presolve() {
  // The machine's own Node may not run TypeScript, so the solver is bundled first.
  const solver = `dist/presolve-${process.pid}.mjs`;
  const contents = `
    export { presolved } from "./shared/feed/built/presolved.ts";
    export { FEED_NAMES } from "./shared/parameters/feed-names.ts";`;
  mkdirSync("dist", { recursive: true });
  const stdin = { contents, resolveDir: "." };
  await build({ stdin, outfile: solver, bundle: true, format: "esm", target: "node20" });
  const { presolved, FEED_NAMES } = await import(pathToFileURL(solver).href);
  const table = Object.fromEntries(FEED_NAMES.map((name) => [name, presolved(name)]));
  const module = `const TABLE = ${JSON.stringify(table)};
export const presolved = (name) => TABLE[name];
`;
  writeFileSync("dist/presolved.js", module);
  rmSync(solver);
}
