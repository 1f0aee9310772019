// Everything that `npm test` checks. Its arguments go on to Vitest.
import { ensureChromium } from "./chromium.ts";
import { run } from "./run.ts";

ensureChromium();
run("biome ci --error-on-warnings .");
run("astro check");
run("tsc --project worker");
run("npm run --silent deploy -- --dry-run --outdir dist/worker");
run(["vitest run", ...process.argv.slice(2).map((word) => JSON.stringify(word))].join(" "));
