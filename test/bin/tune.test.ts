import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { COMMAND, commandInFolder, wideLines } from "./command.ts";

const { run } = commandInFolder();
const TUNE = "tune --diameter-m 3 --f-over-d 0.42 --frequency-ghz 1.296 --feed";

test("tune prints the flags of the tuned feed, and each tolerance", () => {
  const { stdout, status } = run(`${TUNE} ve4ma --vary chokeSetbackMm`);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Tuning gains [\d.]+ dB.*--choke-setback-mm.*Ring setback \(mm\) /s);
  expect(wideLines(stdout)).toEqual([]);
});

// Windows cannot send this signal to another process.
test.skipIf(process.platform === "win32")("Ctrl+C ends it at the best design so far", async () => {
  const child = spawn(process.execPath, [COMMAND, ...`${TUNE} ve4ma --format json`.split(" ")]);
  const output = child.stdout.toArray();
  child.stderr.on("data", (text) => {
    if (!child.killed && String(text).includes("best so far")) child.kill("SIGINT");
  });
  expect(await once(child, "close")).toEqual([0, null]);
  const { tuning, warnings } = JSON.parse(Buffer.concat(await output).toString());
  expect(tuning.converged).toBe(false);
  expect(tuning.gainDb).toBeGreaterThanOrEqual(0);
  expect(warnings.map(({ code }) => code)).toContain("search-cut-short");
});
