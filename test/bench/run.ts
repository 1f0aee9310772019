// npm run bench [-- --large] [-- FILE.ffd]
// Without a file, it uses the bundled Vivaldi, written out in its solver's format.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { ensureBuilt, PACKAGE, SITE, WORKER } from "../../bin/tasks/builds.ts";
import { ensureChromium } from "../../bin/tasks/chromium.ts";
import { vivaldiFfd } from "../support/feeds.ts";

const { values, positionals } = parseArgs({
  options: { large: { type: "boolean" } },
  allowPositionals: true,
});
await ensureBuilt(PACKAGE, SITE, WORKER);

// These import what was just built.
const [{ ratios }, { requests }, { fiftyFiles, growth }, { solver }, { sky }] = await Promise.all([
  import("./ratios.ts"),
  import("./requests.ts"),
  import("./scale.ts"),
  import("./solver.ts"),
  import("./sky.ts"),
]);
const folder = mkdtempSync(join(tmpdir(), "dishloss-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

const sample = join(folder, "vivaldi.ffd");
writeFileSync(sample, await vivaldiFfd());
console.log(`\n${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.versions.node}`);
await ratios(positionals[0] ?? sample);
await (await import("./reading.ts")).reading(folder);
await sky();
await solver(folder);
await (await import("./surface-solver.ts")).surfaceSolver(folder);
await (await import("./tuning.ts")).tuning(folder);
await requests(folder);
await (await import("./cost.ts")).cost();
await (await import("./extremes.ts")).extremes(values.large ? 3 : 1);
await growth(folder);
if (values.large) {
  const { fullWaveSizes, offsetSizes } = await import("./full-wave.ts");
  fullWaveSizes([300]);
  offsetSizes([12]);
  ensureChromium();
  await fiftyFiles(folder);
}
