// Builds the library and the command. npm runs this when the package is packed or installed from
// git. It is plain JavaScript because it must then run on the machine's own Node.
import { execSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { build, transform } from "esbuild";
import { presolve } from "./presolve.mjs";

const BUNDLE = {
  outdir: "dist/lib",
  bundle: true,
  format: "esm",
  target: "node20",
  packages: "external",
  charset: "utf8",
};

/**
 * esbuild turns each module's `const` into `var`. Only for a `const` does the JavaScript engine
 * compile the value into the hot loops, so this turns them back.
 * @param {string} path
 */
async function restoreConstants(path) {
  const code = readFileSync(path, "utf8").replace(/^var (?=[\w$]+ = )/gm, "const ");
  // Parsing it again fails the build if any of them is assigned to.
  await transform(code, { logOverride: { "assign-to-constant": "error" } });
  writeFileSync(path, code);
}

for (const folder of ["dist/lib", "dist/types"]) rmSync(folder, { recursive: true, force: true });
await presolve();
// The library is one file, which runs fastest. The command is split, and loads only what it needs.
await build({ ...BUNDLE, entryPoints: { index: "shared/index.ts" } });
await restoreConstants("dist/lib/index.js");
await build({ ...BUNDLE, entryPoints: { dishloss: "bin/dishloss.ts" }, splitting: true });
execSync("tsc --project bin/tasks/tsconfig.types.json", { stdio: "inherit" });
