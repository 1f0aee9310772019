import * as fc from "fast-check";
import { expect, test } from "vitest";
import { readArguments } from "../../bin/arguments.ts";
import { reportText } from "../../bin/report.ts";
import { withFlags } from "../../bin/spelling.ts";
import { tableText } from "../../bin/table.ts";
import { printable } from "../../bin/text.ts";
import { settingsBlock } from "../../shared/answers/output/report.ts";
import { advice } from "../../shared/index.ts";
import { say } from "../../shared/message.ts";
import { nameOf, setting, valueFor } from "../../shared/parameters/mention.ts";
import { holds, real } from "../support/checks.ts";
import { wordsOf } from "../support/shell.ts";
import { commandInFolder, wideLines } from "./command.ts";

const { run } = commandInFolder();

const word = fc.stringMatching(/^[A-Z]{1,12}$/);
const column = fc.record({
  title: fc.array(word, { minLength: 1, maxLength: 4 }).map((words) => words.join(" ")),
  unit: fc.constantFrom("", "dB", "K"),
  decimals: fc.constant(2),
  values: fc.tuple(fc.option(real(-1e6, 1e6)), real(0, 100)),
});

test("a table of any number of columns fits 100, and keeps every title and value in order", () =>
  holds(
    fc.array(column, { minLength: 1, maxLength: 40, size: "max" }),
    (columns) => {
      const labels = { title: "Row", unit: "", texts: ["first", "second"] };
      const text = tableText({ labels, columns });
      expect(wideLines(text)).toEqual([]);
      labels.texts.forEach((label, row) => {
        const lines = text.split("\n").filter((line) => line.trim().startsWith(label));
        const cells = lines.flatMap((line) => line.trim().split(/ +/).slice(1));
        expect(cells).toEqual(columns.map(({ values }) => values[row]?.toFixed(2) ?? "-"));
      });
      const titleWords = columns.flatMap(({ title }) => title.split(" "));
      expect(text.split(/\s+/)).toEqual(expect.arrayContaining(titleWords));
    },
    60,
  ));

const STATION =
  "--noise-figure-db 0.4 --feed-loss-db 0.2 --vswr 1.5 --sky clear --elevation-deg 2 " +
  "--measured-sun-db 9 --mesh-spacing-mm 6 --mesh-wire-mm 1 --surface-rms-mm 2";
const STRUTS = "--struts 4 --strut-width-mm 25 --strut-foot-m 0.7 --blockage-diameter-mm 300";
const CAN = "--feed can --frequency-ghz 1.42 --diameter-m 2 --f-over-d 0.4";

test.each([
  `losses --feed lpda --diameter-m 3 --f-over-d 0.4 ${STRUTS} ${STATION}`,
  `optimum --feed cosHalf --beamwidth-deg 30 --frequency-ghz 8.123456,10.654321 --diameter-m 3
    --magnification 4 --subreflector cassegrain --blockage-diameter-mm 300 --objective sensitivity ${STATION}`,
  `full-wave ${CAN} ${STRUTS} ${STATION}`,
  `feeds --frequency-ghz 1.3,1.35 --design-ghz 1.3 --diameter-m 3 --f-over-d 0.4 ${STATION}`,
  `beam ${CAN} --focus-at-x-mm 150 --focus-at-mm 100`,
  `tradeoff ${CAN}`,
])("every line fits 100 columns: %s", (line) => {
  const { stdout, stderr, status } = run(line);
  expect([status, wideLines(stdout + stderr)], stderr).toEqual([0, []]);
});

test("a message's parameters become flags, and the user's own text is left alone", () => {
  const message = say`"fOverD.csv": give ${nameOf("fOverD")}, ${setting("feed", "w2imuLarge")},
    ${setting("focusAtMm", -30)} or ${valueFor("polarization", "rhcp")}.`;
  expect(printable(withFlags(message))).toBe(
    '"fOverD.csv": give --f-over-d, --feed w2imuLarge, --focus-at-mm -30 or rhcp.',
  );
});

const parametersIn = (flags) => readArguments(wordsOf(flags)).parameters;

test("printed flags can be pasted back, and those to leave out are on a line of their own", () => {
  const settings = {
    feed: "horn",
    hornDiameterMm: [150.25, 150.25, 300.5],
    chokeSetbackMm: -12.5,
    focusAtXMm: -1e-7,
    phaseCenterMm: [-5, -6],
    boresight: "-y",
    title: "My dish; $5 & more",
  };
  const block = settingsBlock({ ...settings, fOverD: null, depthM: null });
  const lines = printable(reportText([[block]]))
    .trimEnd()
    .split("\n");
  expect(lines.pop()).toBe("  Leave out --f-over-d and --depth-m.");
  expect(lines.slice(0, -1).map((line) => line.at(-1))).toEqual(["\\"]);
  expect(parametersIn(lines.join("\n"))).toEqual(settings);
});

test("the advice is printed as the flags that make its changes", () => {
  const flags = "--feed can --frequency-ghz 2.3 --diameter-m 3 --f-over-d 0.8 --focus-at-mm -300";
  const { stdout } = run(`advice ${flags}`);
  const printed = stdout.replaceAll("\\\n", "").match(/^ {4}--.*/gm);
  const changes = advice(parametersIn(flags)).advice.map(({ change }) =>
    Object.fromEntries(Object.entries(change).filter(([, value]) => value !== null)),
  );
  const wanted = changes.filter((change) => Object.keys(change).length > 0);
  expect(wanted.length).toBeGreaterThan(1);
  // A list of one value is parsed as a list, and is the same as that value.
  const inText = (parameters) => Object.entries(parameters).map(String).sort();
  expect(printed.map(parametersIn).map(inText)).toEqual(expect.arrayContaining(wanted.map(inText)));
  expect(stdout).not.toMatch(/ [a-z]\w*=/);
});
