// The comparison with NumPy alone, as ranges over several runs, each in a new process:
//   npm run bench:numpy -- [--runs 5] [--node PATH]... [--package FOLDER] [FILE.ffd]
// Each --node adds another Node to the tools' own. --package times an installed copy of dishloss
// in place of the one built here. It fails if any run misses a target.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { buildSync } from "esbuild";
import { ensureBuilt, PACKAGE } from "../../bin/tasks/builds.ts";
import { vivaldiFfd } from "../support/feeds.ts";
import { printTable } from "./timing.ts";

const { values, positionals } = parseArgs({
  options: {
    runs: { type: "string", default: "5" },
    node: { type: "string", multiple: true, default: [] },
    package: { type: "string" },
  },
  allowPositionals: true,
});
if (!values.package) await ensureBuilt(PACKAGE);
const library = pathToFileURL(resolve(values.package ?? ".", "dist/lib/index.js")).href;

const folder = mkdtempSync(join(tmpdir(), "dishloss-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const sample = positionals[0] ?? join(folder, "vivaldi.ffd");
if (!positionals[0]) writeFileSync(sample, await vivaldiFfd());

// Node 20 cannot run TypeScript, so one run is bundled as plain JavaScript.
const ONE_RUN = `
  import { compare } from "./compare.ts";
  const { times } = await compare(await import(process.argv[2]), process.argv[3]);
  console.log(JSON.stringify(times));`;
const script = join(folder, "run.mjs");
buildSync({
  stdin: { contents: ONE_RUN, resolveDir: import.meta.dirname },
  outfile: script,
  bundle: true,
  platform: "node",
  format: "esm",
});

const outputOf = (node, ...words) =>
  execFileSync(node, words, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

const rangeOf = (numbers) =>
  [Math.min(...numbers), Math.max(...numbers)].map((each) => each.toFixed(1)).join(" to ");

function rowsFor(node) {
  const version = outputOf(node, "--version").trim();
  const runs = Array.from({ length: Number(values.runs) }, () =>
    JSON.parse(outputOf(node, script, library, sample)),
  );
  return runs[0].map(({ name, target }, n) => {
    const theirs = runs.map((times) => times[n].numpyMs);
    const ours = runs.map((times) => times[n].ourMs);
    const ratios = theirs.map((each, run) => each / ours[run]);
    const misses = ratios.filter((ratio) => ratio < target).length;
    if (misses > 0) process.exitCode = 1;
    const verdict = misses > 0 ? `${target}, missed in ${misses}` : `${target}`;
    return [name, version, rangeOf(theirs), rangeOf(ours), rangeOf(ratios), verdict];
  });
}

console.log(`\n${cpus()[0]?.model}, ${cpus().length} cores, ${values.runs} runs`);
printTable(
  ["Work", "Node", "NumPy (ms)", "dishloss (ms)", "Times as fast", "Target"],
  [process.execPath, ...values.node].flatMap(rowsFor),
);
