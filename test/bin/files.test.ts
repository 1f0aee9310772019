import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { bor1, ffd } from "../support/feeds.ts";

const cwd = fs.mkdtempSync(join(tmpdir(), "dishloss-"));
afterAll(() => fs.rmSync(cwd, { recursive: true }));

function put(path, contents) {
  fs.mkdirSync(dirname(join(cwd, path)), { recursive: true });
  fs.writeFileSync(join(cwd, path), contents);
}
const contentsOf = (path) => fs.readFileSync(join(cwd, path), "utf8");

/** Through a shell, for its pipes and redirections. */
function run(line, before = "") {
  const command = `${before} "${process.execPath}" "${resolve("dist/lib/dishloss.js")}" ${line}`;
  return spawnSync("sh", ["-c", command], { cwd, encoding: "utf8" });
}

const DISH = "--diameter-m 3 --f-over-d 0.8";
const FILE = ffd(bor1({ e: 90 }), { ghz: [4, 8] });
put("feed.ffd", FILE);
put("losses.svg", FILE);
fs.symlinkSync("feed.ffd", join(cwd, "soft.ffd"));
fs.linkSync(join(cwd, "feed.ffd"), join(cwd, "hard.ffd"));

test.each([
  "losses feed.ffd -o feed.ffd",
  `losses feed.ffd -o ${cwd}/./feed.ffd`,
  "losses feed.ffd -o soft.ffd",
  "losses soft.ffd --output=hard.ffd",
  "losses - -o feed.ffd < feed.ffd",
  "chart losses feed.ffd -o feed.ffd",
  "chart losses losses.svg",
])("`%s` leaves its input as it was", (line) => {
  expect(run(`${line} ${DISH}`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/would overwrite an input/),
  });
  expect([contentsOf("feed.ffd"), contentsOf("losses.svg")]).toEqual([FILE, FILE]);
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

test.runIf(fs.existsSync("/dev/full")).each([
  ["-o /dev/full", /Cannot write "\/dev\/full": the disk is full/],
  ["> /dev/full", /Cannot write standard output: the disk is full/],
  ["-o .", /Cannot write ".": it is a folder/],
  ["-o feed.ffd/a.txt", /a file stands where its folder should/],
  ["> part.txt", /Cannot write standard output: the file would be larger/, "ulimit -f 1;"],
])("a write to `%s` fails with a message", (where, message, before) => {
  const { status, stderr } = run(`losses feed.ffd ${DISH} --format json ${where}`, before);
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test("a reader that stops early is no fault", () => {
  const line = "tradeoff --feed cos --exponent 2 --frequency-ghz 2,12 --sweep 50 --format json";
  expect(run(`${line} | head -c 1`)).toMatchObject({ stdout: "{", stderr: "" });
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
  expect(widthsOf(`${cwd}/2GHz/p.csv`)).toEqual([[2, 120]]);
  expect(widthsOf("2GHz/p.csv 3GHz/p.csv --frequency-ghz 3")).toEqual([[3, 80]]);
  expect(run(`pattern 2GHz/p.csv ${deep}`).stderr).toContain('/4GHz/p.csv"');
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
