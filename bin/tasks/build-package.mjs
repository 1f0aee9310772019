// Builds the library and the command. npm runs this when the package is packed or installed from
// git. It is plain JavaScript because it must then run on the machine's own Node.
import { execSync } from "node:child_process";
import { rmSync } from "node:fs";
import { isAbsolute } from "node:path";
import { build } from "rolldown";
import { presolve } from "./presolve.mjs";

/** The engine inlines a call best within one file, so the numerical code stays together. */
const HOT_CODE = { name: "core", test: /shared[\\/](numeric|pattern|reflector)[\\/]/ };

for (const folder of ["dist/lib", "dist/types"]) rmSync(folder, { recursive: true, force: true });
await presolve();
// Rolldown keeps a module's constants as `const`, which lets the JavaScript engine compile their
// values into the hot loops. esbuild would turn them into variables.
await build({
  input: { index: "./shared/index.ts", dishloss: "./bin/dishloss.ts" },
  external: (id) => !/^[.#]/.test(id) && !isAbsolute(id),
  transform: { target: "node20" },
  output: { dir: "dist/lib", format: "esm", codeSplitting: { groups: [HOT_CODE] } },
});
execSync("tsc --project bin/tasks/tsconfig.types.json", { stdio: "inherit" });
