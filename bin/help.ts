// The command's help. It is made from the lists of routes, charts, feeds and parameters.
import { CALCULATION_NAMES, CALCULATIONS, type CalculationName } from "../shared/answers/index.ts";
import { CHART_NAMES, CHARTS } from "../shared/charts/names.ts";
import { FEED_NAMES, FEED_TITLES } from "../shared/parameters/feed-names.ts";
import { GROUPS, PARAMETER_NAMES, type ParameterName } from "../shared/parameters/index.ts";
import type { Parameter } from "../shared/parameters/kinds.ts";
import { flagOf, flagsOf } from "./spelling.ts";
import { definitionList, wrap, wrapCommand } from "./text.ts";

type Entry = [name: string, meaning: string];

const CHART_SUMMARY = "A chart as an SVG file. Without a NAME, it lists the charts";
const CHART_EXAMPLE = "chart losses feed.ffd --diameter-m 3 --f-over-d 0.8 --output losses.svg";

const FIRST_EXAMPLES = [
  "losses feed.ffd --diameter-m 3 --f-over-d 0.8",
  "losses --feed ve4ma --frequency-ghz 1.296 --diameter-m 3 --depth-m 0.45",
  CHART_EXAMPLE,
];

const ABOUT_FILES = "A FILE holds the feed's pattern, or its Touchstone data; - is standard input.";

const section = (title: string, body: string): string => `${title}:\n${body}`;
const page = (sections: readonly string[]): string => `${sections.join("\n\n")}\n`;

function examplesSection(commands: readonly string[]): string {
  const lines = commands.map((command) => wrapCommand(`dishloss ${command}`, 2));
  return section(commands.length > 1 ? "Examples" : "Example", lines.join("\n"));
}

/** What `dishloss --help` prints. It fits on one screen. */
export function overview(): string {
  const routes = CALCULATION_NAMES.map((name): Entry => [name, CALCULATIONS[name].summary]);
  return page([
    "dishloss: what a feed loses on a parabolic dish, why, and what to change.\n" +
      "Usage: dishloss COMMAND [FILE…] [FLAGS]",
    section("Commands", definitionList([...routes, ["chart NAME", CHART_SUMMARY]])),
    examplesSection(FIRST_EXAMPLES),
    wrap(
      `Named feeds: ${FEED_NAMES.join(", ")}.\n` +
        "dishloss COMMAND --help lists a command's flags. dishloss --version prints the version.",
    ),
  ]);
}

function flagEntry(name: string, { label, help, expects, fallback }: Parameter): Entry {
  const defaultValue = fallback === undefined ? "" : ` Default: ${fallback}.`;
  return [flagOf(name), `${label}. ${help}\nTakes ${expects}.${defaultValue}`];
}

/** The flags for these parameters under their groups' titles. `ownFlags` join the last group. */
function flagSections(names: readonly ParameterName[], ownFlags: readonly Entry[]): string[] {
  const groups = Object.entries(GROUPS).map(([title, group]) => {
    const parameters = Object.entries<Parameter>(group);
    const used = parameters.filter(([name]) => names.includes(name as ParameterName));
    const entries = used.map(([name, parameter]) => flagEntry(name, parameter));
    return { title, entries: group === GROUPS.Output ? [...entries, ...ownFlags] : entries };
  });
  return groups
    .filter(({ entries }) => entries.length > 0)
    .map(({ title, entries }) => section(title, definitionList(entries)));
}

function namedFeedsSection(): string {
  const entries = FEED_NAMES.map((name): Entry => [name, FEED_TITLES[name].description]);
  return section("Named feeds", definitionList(entries));
}

export function calculationHelp(name: CalculationName): string {
  const { summary, example, parameters } = CALCULATIONS[name];
  const formats = `table, json, csv${name === "pattern" ? ", cut (a GRASP cut file)" : ""}`;
  const ownFlags: Entry[] = [
    ["--format", `The form of the answer.\nTakes one of ${formats}. Default: table.`],
    ["--output, -o", "The file to write. Default: - (standard output)."],
  ];
  return page([
    `Usage: dishloss ${name} [FILE…] [FLAGS]`,
    wrap(`${summary}.\n${ABOUT_FILES}`),
    examplesSection([`${name} ${flagsOf(example)}`]),
    ...flagSections(parameters, ownFlags),
    namedFeedsSection(),
  ]);
}

function chartSections(): string[] {
  const entries = CHART_NAMES.map((name): Entry => [name, CHARTS[name].summary]);
  return [
    "Usage: dishloss chart NAME [FILE…] [FLAGS]",
    section("Charts", definitionList(entries)),
    examplesSection([CHART_EXAMPLE]),
  ];
}

/** What `dishloss chart` prints without a name. */
export const chartList = (): string =>
  page([...chartSections(), "dishloss chart --help lists the flags."]);

export function chartHelp(): string {
  const parameters = PARAMETER_NAMES.filter((name) => name !== "format");
  const output = "The file to write, or - for standard output. Default: NAME.svg.";
  return page([
    ...chartSections(),
    wrap(`${ABOUT_FILES}\nA chart ignores the flags that it does not need.`),
    ...flagSections(parameters, [["--output, -o", output]]),
    namedFeedsSection(),
  ]);
}
