// The built command, run without a shell so that its tests work on every system.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll } from "vitest";
import { wordsOf } from "../support/shell.ts";

export const COMMAND = resolve("dist/lib/dishloss.js");

/** A temporary folder, and a function that runs the command in it with the given arguments. */
export function commandInFolder() {
  const cwd = mkdtempSync(join(tmpdir(), "dishloss-"));
  afterAll(() => rmSync(cwd, { recursive: true }));
  const run = (line, options) =>
    spawnSync(process.execPath, [COMMAND, ...wordsOf(line)], { cwd, encoding: "utf8", ...options });
  return { cwd, run };
}

export const wideLines = (text) => text.split("\n").filter((line) => line.length > 100);
