import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { losses, readPattern } from "../../shared/index.ts";
import { bor1, ffd, fileOf } from "../support/feeds.ts";
import { commandInFolder } from "./command.ts";

const { cwd, run } = commandInFolder();

const FILE = ffd(bor1({ e: 90, h: 110, ze: -0.03 }), { ghz: [4, 8] });
writeFileSync(join(cwd, "feed.ffd"), FILE);
writeFileSync(join(cwd, "short.ffd"), FILE.slice(0, 4000));
const wanted = losses({
  pattern: await readPattern([fileOf("feed.ffd", FILE)]),
  diameterM: 3,
  fOverD: 0.8,
  focusAtMm: -20,
});

const DISH = "--diameter-m 3 --f-over-d 0.8 --focus-at-mm -20";

test("it prints the library's answer as a table, JSON or CSV, from a file or standard input", () => {
  expect(JSON.parse(run(`losses feed.ffd ${DISH} --format json`).stdout)).toEqual(wanted);
  expect(JSON.parse(run(`losses - ${DISH} --format=json`, { input: FILE }).stdout)).toEqual(wanted);
  expect(run(`losses feed.ffd ${DISH} --format csv`).stdout).toContain(
    `\r\n8,${wanted.results[1].directivityDbi},`,
  );
  const { stdout, stderr, status } = run(`losses feed.ffd ${DISH}`);
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(
    new RegExp(
      `\n +8 +${wanted.results[1].lossDb.spillover.toFixed(2)} .* ${wanted.results[1].directivityDbi.toFixed(2)} +-30.0\n`,
    ),
  );
});

test("a chart goes to a file, and a warning to standard error", () => {
  run(`chart budget feed.ffd ${DISH} --theme dark`);
  expect(readFileSync(join(cwd, "budget.svg"), "utf8")).toMatch(
    /^<svg[^>]*dishloss-dark[\s\S]*Pattern feed\.ffd/,
  );
  const { stdout, stderr } = run("losses feed.ffd --diameter-m 0.3 --f-over-d 0.5 --format csv");
  expect([stdout.startsWith("frequencyGHz,"), stderr.includes("small-dish")]).toEqual([true, true]);
});

test.each([
  ["", 2, /No command/],
  ["loses feed.ffd", 2, /"loses" is not a command/],
  ["losses feed.ffd --diameter-m 3", 2, /Give --f-over-d, --focal-length-m or --depth-m/],
  ["losses feed.ffd --diamter-m 3", 2, /"--diamter-m" is not a flag. Did you mean --diameter-m/],
  ["losses feed.ffd --diameter-m --f-over-d 1", 2, /--diameter-m needs a value/],
  ["chart --diameter-m 3", 2, /No chart is named/],
  ["loses --help", 2, /"loses" is not a command/],
  ["pattern --format xml", 2, /--format is "xml"/],
  ["chart pie", 2, /"pie" is not a chart/],
  [`losses missing.ffd ${DISH}`, 1, /Cannot read "missing.ffd": there is no such file/],
  [`losses . ${DISH}`, 1, /it is a folder/],
  [`losses short.ffd ${DISH}`, 1, /short\.ffd/],
  [`chart losses feed.ffd ${DISH} -o no/where.svg`, 1, /Cannot write/],
])("`%s` fails with a message and no stack", (line, status, message) => {
  const result = run(line);
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(message) });
  expect(result.stderr).not.toMatch(/\n\s+at /);
});

test("it writes a feed as a GRASP cut file, which it reads back", () => {
  const written = run("pattern feed.ffd --format cut --output feed.cut");
  expect([written.status, written.stderr]).toEqual([0, ""]);
  const { results } = JSON.parse(run(`losses feed.cut ${DISH} --format json`).stdout);
  expect(results[1].directivityDbi).toBeCloseTo(wanted.results[1].directivityDbi, 2);
  expect(run(`losses feed.ffd ${DISH} --format cut`).stderr).toContain("is for pattern");
});
