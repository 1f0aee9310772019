// Builds the library and the command. npm runs this when the package is packed or installed from
// git. It is plain JavaScript because it must then run on the machine's own Node.
import { execSync } from "node:child_process";
import { rmSync } from "node:fs";
import { build } from "esbuild";
import { presolve } from "./presolve.mjs";

for (const folder of ["dist/lib", "dist/types"]) rmSync(folder, { recursive: true, force: true });
await presolve();
await build({
  entryPoints: { index: "shared/index.ts", dishloss: "bin/dishloss.ts" },
  outdir: "dist/lib",
  bundle: true,
  splitting: true,
  format: "esm",
  target: "node20",
  packages: "external",
  charset: "utf8",
});
execSync("tsc --project bin/tasks/tsconfig.types.json", { stdio: "inherit" });
