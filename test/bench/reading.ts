// Reading: a large CSV beside numpy.loadtxt, and the API's largest files and their counted work.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { patternOfFiles } from "../../shared/answers/request/read-files.ts";
import { Meter } from "../../shared/limits.ts";
import { hfssReport, LARGE_FILES } from "./large-files.ts";
import { printTable, timed } from "./timing.ts";

const ROUNDS = 3;

const LOADTXT = `
import sys, time, numpy
start = time.perf_counter()
numpy.loadtxt(sys.argv[1], delimiter=",", quotechar='"', skiprows=1)
print(1e3 * (time.perf_counter() - start))`;

async function besideNumpy(folder) {
  const path = join(folder, "report.csv");
  writeFileSync(path, hfssReport());
  const bytes = readFileSync(path);
  const theirs = [];
  const ours = [];
  for (let round = 0; round < ROUNDS; round++) {
    theirs.push(Number(execFileSync(process.env.PYTHON ?? "python3", ["-c", LOADTXT, path])));
    ours.push((await timed(() => patternOfFiles([{ name: "report.csv", bytes }], {}), 2, 1)).best);
  }
  const them = Math.min(...theirs);
  const us = Math.min(...ours);
  const work = `Read an HFSS report of ${(bytes.length / 1e6).toFixed(0)} MB`;
  printTable(
    ["Work", "numpy.loadtxt (ms)", "dishloss (ms)", "Times as fast", "Target"],
    [[work, them, us, them / us, them < us ? "1, missed" : "1"]],
  );
}

function heldBy(path, parameters) {
  const query = new URLSearchParams({ diameterM: 3, fOverD: 0.4, ...parameters });
  const words = ["--expose-gc", "test/bench/held.ts", path, String(query)];
  return JSON.parse(execFileSync(process.execPath, words, { encoding: "utf8" }));
}

async function largest(folder) {
  const rows = [];
  for (const [name, write, parameters] of LARGE_FILES) {
    const path = join(folder, "large");
    writeFileSync(path, write());
    const bytes = readFileSync(path);
    const meter = new Meter("api");
    const read = () => patternOfFiles([{ name: "large", bytes }], parameters, { meter });
    const { best } = await timed(read, 1, 0);
    const { status, megabytes } = heldBy(path, parameters);
    rows.push([name, bytes.length / 1e6, best, meter.spent / 1e6, String(status), megabytes]);
  }
  const titles = ["File", "MB", "Reading (ms)", "Million steps", "API's losses", "Held (MB)"];
  printTable(titles, rows);
}

export async function reading(folder) {
  await besideNumpy(folder);
  await largest(folder);
}
