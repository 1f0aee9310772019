import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { bor1, ffd } from "../support/feeds.ts";
import { wordsOf } from "../support/shell.ts";
import { COMMAND, commandInFolder } from "./command.ts";

const { cwd, run } = commandInFolder();
const isPosix = process.platform !== "win32";

function put(path, contents) {
  fs.mkdirSync(dirname(join(cwd, path)), { recursive: true });
  fs.writeFileSync(join(cwd, path), contents);
}
const contentsOf = (path) => fs.readFileSync(join(cwd, path), "utf8");

/** A file descriptor, to stand for a shell's redirection. */
function opened(path, mode) {
  const descriptor = fs.openSync(path, mode);
  onTestFinished(() => fs.closeSync(descriptor));
  return descriptor;
}

const DISH = "--diameter-m 3 --f-over-d 0.8";
const FILE = ffd(bor1({ e: 90 }), { ghz: [4, 8] });
put("feed.ffd", FILE);
put("losses.svg", FILE);
fs.linkSync(join(cwd, "feed.ffd"), join(cwd, "hard.ffd"));

function expectInputKept(line, options) {
  expect(run(`${line} ${DISH}`, options)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/would overwrite an input/),
  });
  expect([contentsOf("feed.ffd"), contentsOf("losses.svg")]).toEqual([FILE, FILE]);
}

test.each([
  "losses feed.ffd -o feed.ffd",
  `losses feed.ffd -o "${cwd}/./feed.ffd"`,
  "losses feed.ffd --output=hard.ffd",
  "chart losses feed.ffd -o feed.ffd",
  "chart losses losses.svg",
])("`%s` leaves its input as it was", (line) => expectInputKept(line));

test("a file that is read as standard input is not overwritten", () => {
  const stdio = [opened(join(cwd, "feed.ffd"), "r"), "pipe", "pipe"];
  expectInputKept("losses - -o feed.ffd", { stdio });
});

// Windows lets only administrators and developers make symbolic links.
test.runIf(isPosix)("an input is not overwritten through a symbolic link", () => {
  fs.symlinkSync("feed.ffd", join(cwd, "soft.ffd"));
  expectInputKept("losses feed.ffd -o soft.ffd");
  expectInputKept("losses soft.ffd --output=hard.ffd");
});

test.each([
  [
    "losses",
    "a.csv",
    /Frequency +Spillover/,
    /"a.csv" holds a table of plain text.*\s--format csv/s,
  ],
  ["losses --format csv", "a.JSON", /^frequencyGHz,/, /holds CSV, .* says JSON/],
  ["chart losses", "a.png", /^<svg/, /holds SVG, .* says PNG/],
  ["losses --format json", "a.json", /^\{/, /^$/],
  ["losses --format csv", "a.txt", /^frequencyGHz,/, /^$/],
])("`%s -o %s` writes its format, and says if the name belies it", (line, path, holds, says) => {
  put(path, "an older answer");
  const { status, stderr } = run(`${line} feed.ffd ${DISH} -o ${path}`);
  expect([status, stderr, contentsOf(path)]).toEqual([
    0,
    expect.stringMatching(says),
    expect.stringMatching(holds),
  ]);
});

const AS_JSON = `losses feed.ffd ${DISH} --format json`;

function expectFailedWrite({ status, stderr }, message) {
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/\n\s+at /);
}

test("a write to a folder fails with a message", () => {
  expectFailedWrite(run(`${AS_JSON} -o .`), /Cannot write ".": it is a folder/);
});

test.runIf(isPosix)("a write below a file fails with a message", () => {
  expectFailedWrite(run(`${AS_JSON} -o feed.ffd/a.txt`), /part of the path is a file/);
});

test.runIf(fs.existsSync("/dev/full"))("a write to a full disk fails with a message", () => {
  expectFailedWrite(run(`${AS_JSON} -o /dev/full`), /Cannot write "\/dev\/full": the disk is full/);
  const stdio = ["pipe", opened("/dev/full", "w"), "pipe"];
  expectFailedWrite(run(AS_JSON, { stdio }), /Cannot write standard output: the disk is full/);
});

// Only a POSIX shell can limit the size of the files that a program writes.
test.runIf(isPosix)("a write that the disk takes only in part fails with a message", () => {
  const line = `ulimit -f 1; "${process.execPath}" "${COMMAND}" ${AS_JSON} > part.txt`;
  const result = spawnSync(line, { cwd, encoding: "utf8", shell: true });
  expectFailedWrite(result, /Cannot write standard output: the file would be larger/);
});

test("a reader that stops early is no fault", async () => {
  const line = "tradeoff --feed cos --exponent 2 --frequency-ghz 2,12 --sweep 50 --format json";
  const child = spawn(process.execPath, [COMMAND, ...wordsOf(line)]);
  const ended = Promise.all([text(child.stderr), once(child, "exit")]);
  const [start] = await once(child.stdout, "data");
  child.stdout.destroy();
  const [stderr, [status]] = await ended;
  expect([String(start)[0], stderr, status]).toEqual(["{", "", 0]);
});

const cut = (width) =>
  Array.from({ length: 37 }, (_, n) => `${5 * n},${-10 * ((10 * n) / width) ** 2}`).join("\n");
const table = (width) => `Angle (deg),Level (dB)\n${cut(width)}\n`;

function widthsOf(line) {
  const { stdout, stderr, status } = run(`pattern ${line} --format json`);
  expect(status, stderr).toBe(0);
  const { results } = JSON.parse(stdout);
  return results.map((row) => [row.frequencyGHz, Math.round(row.beamwidthDeg.e)]);
}

test("folders give frequencies, and an error says which of two files alike in name failed", () => {
  put("2GHz/p.csv", table(120));
  put("3GHz/p.csv", table(80));
  const deep = `${cwd}/${"a-long-name/".repeat(15)}4GHz/p.csv`;
  put(deep.slice(cwd.length), "no pattern");
  expect(widthsOf("3GHz/p.csv ./2GHz/p.csv")).toEqual([
    [2, 120],
    [3, 80],
  ]);
  expect(widthsOf(`"${cwd}/2GHz/p.csv"`)).toEqual([[2, 120]]);
  expect(widthsOf("2GHz/p.csv 3GHz/p.csv --frequency-ghz 3")).toEqual([[3, 80]]);
  expect(run(`pattern 2GHz/p.csv "${deep}"`).stderr).toContain('/4GHz/p.csv"');
});

test("the folder of a whole project does not stand against the frequencies that are given", () => {
  put("10GHz-horn/low.csv", table(120));
  put("10GHz-horn/high.csv", table(80));
  expect(widthsOf("10GHz-horn/low.csv 10GHz-horn/high.csv --frequency-ghz 10,11")).toEqual([
    [10, 120],
    [11, 80],
  ]);
});

test("progress moves within one large file, and within a packed one", () => {
  const [head, block] = ffd(bor1({}), { theta: [0, 180, 181] }).split(/Frequencies.*\nFreq.*\n/);
  const blocks = Array.from({ length: 200 }, (_, n) => `Frequency ${1e9 + 1e7 * n}\n${block}`);
  const large = `${head}Frequencies ${blocks.length}\n${blocks.join("")}`;
  put("large.ffd", large);
  put("large.ffd.gz", gzipSync(large, { level: 1 }));
  for (const path of ["large.ffd", "large.ffd.gz"]) {
    const { stderr, status } = run(`pattern ${path} --frequency-ghz 1`);
    const percents = [...stderr.matchAll(/^Reading large.* \((\d+)%\)$/gm)].map(([, n]) => +n);
    expect([status, percents]).toEqual([0, percents.toSorted((a, b) => a - b)]);
    expect(new Set(percents).size).toBeGreaterThan(3);
    expect(percents.length).toBeLessThan(15);
  }
});
