// Everything that `npm test` checks. Its arguments are passed on to Vitest, which makes the builds
// that the chosen tests need.
import { ensureChromium } from "./chromium.ts";
import { run } from "./run.ts";

ensureChromium();
run("biome ci --error-on-warnings .");
run("astro check");
run("tsc --project worker");
run(["vitest run", ...process.argv.slice(2).map((word) => JSON.stringify(word))].join(" "));
