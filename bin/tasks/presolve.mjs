// Solves the named feeds and writes their patterns to dist/. In a bundle, the imports "#presolved"
// and "#presolved-circular" resolve to those files (see package.json).
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

async function writeTable(name) {
  // The machine's own Node may not run TypeScript, so the solver is bundled first.
  const solver = `dist/${name}-${process.pid}.mjs`;
  const entryPoints = [`shared/feed/built/${name}.ts`];
  await build({ entryPoints, outfile: solver, bundle: true, format: "esm", target: "node20" });
  const { presolved, NAMES } = await import(pathToFileURL(solver).href);
  const table = Object.fromEntries(NAMES.map((feed) => [feed, presolved(feed)]));
  const module = `const TABLE = ${JSON.stringify(table)};
export const presolved = (name) => TABLE[name];
`;
  writeFileSync(`dist/${name}.js`, module);
  rmSync(solver);
}

export async function presolve() {
  mkdirSync("dist", { recursive: true });
  await writeTable("presolved");
  await writeTable("presolved-circular");
}
