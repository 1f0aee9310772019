import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CALCULATION_NAMES, CALCULATIONS } from "../../shared/answers/index.ts";
import { CHART_NAMES } from "../../shared/charts/names.ts";
import { FEED_NAMES } from "../../shared/parameters/feed-names.ts";
import { PARAMETER_NAMES } from "../../shared/parameters/index.ts";
import { kebabCase } from "../../shared/parameters/names.ts";
import { bor1, ffd } from "../support/feeds.ts";
import { commandInFolder, wideLines } from "./command.ts";

const { cwd, run } = commandInFolder();
writeFileSync(join(cwd, "feed.ffd"), ffd(bor1({ e: 90 })));

/** The text of a help page, once it has been found to fit the terminal and its examples to run. */
function checkedHelp(line) {
  const { stdout, stderr, status } = run(line);
  expect([status, stderr, wideLines(stdout)]).toEqual([0, "", []]);
  const examples = [...stdout.replaceAll("\\\n", "").matchAll(/^ {2}dishloss (.*)/gm)];
  expect(examples).not.toHaveLength(0);
  for (const [, example] of examples) {
    const result = run(example);
    expect([result.status, wideLines(result.stdout)], result.stderr).toEqual([0, []]);
  }
  return stdout;
}

const flagsIn = (text) => [...text.matchAll(/^ {2}--([\w-]+)/gm)].map(([, flag]) => flag).sort();
const expectNames = (text, names) =>
  expect(text.split(/[\s,.]+/)).toEqual(expect.arrayContaining(names));

test("--help is one screen, with every command and every named feed", () => {
  const text = checkedHelp("--help");
  expect(text.trimEnd().split("\n").length).toBeLessThanOrEqual(24);
  expectNames(text, [...CALCULATION_NAMES, "chart", ...FEED_NAMES]);
});

test.each(CALCULATION_NAMES)("the help of %s has its own flags and no others", (name) => {
  const text = checkedHelp(`${name} --help`);
  const flags = [...CALCULATIONS[name].parameters.map(kebabCase), "format", "output"];
  expect(flagsIn(text)).toEqual(flags.sort());
  expectNames(text, FEED_NAMES);
});

test("a flag's help has its allowed values and its default", () => {
  const text = run("help pattern").stdout;
  expect(text).toBe(run("pattern feed.ffd --no-such-flag -h").stdout);
  expect(text).toMatch(/--boresight [^-]*one of \+z, -z, \+x, -x, \+y, -y\. Default: \+z\./);
  expect(text).toMatch(/--beamwidth-level-db [\s\S]{0,250}from 0\.1 to 60 \(dB\)\. Default: 10\./);
  expect(flagsIn(text)).not.toContain("receiver-k");
});

test("`chart` alone lists the charts, and its help adds the flags", () => {
  const [list, help] = [checkedHelp("chart"), checkedHelp("chart --help")];
  expectNames(list, CHART_NAMES);
  expectNames(help, CHART_NAMES);
  expect(flagsIn(list)).toEqual([]);
  const flags = PARAMETER_NAMES.map((name) => (name === "format" ? "output" : kebabCase(name)));
  expect(flagsIn(help)).toEqual(flags.sort());
});
