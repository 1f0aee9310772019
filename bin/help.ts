import { CALCULATION_NAMES, CALCULATIONS } from "../shared/answers/index.ts";
import { CHART_NAMES } from "../shared/charts/names.ts";
import { GROUPS } from "../shared/parameters/index.ts";
import type { Parameter } from "../shared/parameters/kinds.ts";
import { flagOf, withFlags } from "./arguments.ts";
import { wrap } from "./text.ts";

const USAGE = `dishloss: what a feed loses on a parabolic dish, why, and what to change.

Usage: dishloss COMMAND [FILE…] [FLAGS]     (a FILE of - is standard input)`;

const EXAMPLES = `Examples:
  dishloss losses feed.ffd --diameter-m 3 --f-over-d 0.8
  dishloss losses --feed cosHalf --beamwidth-deg 65 --beamwidth-level-db 3 \\
      --frequency-ghz 2.4 --diameter-m 3 --depth-m 0.45
  dishloss optimum --feed vivaldi --diameter-m 3 --objective worst
  dishloss tradeoff --feed cos --exponent 2 --frequency-ghz 10 --format csv
  dishloss pattern horn.cut --frequency-ghz 10,11,12
  dishloss chart losses feed.ffd --diameter-m 3 --f-over-d 0.8 --output losses.svg`;

const INDENT = 28;
const entry = (name: string, text: string): string =>
  `  ${name}`.padEnd(INDENT) + wrap(text, 100 - INDENT).replaceAll("\n", `\n${" ".repeat(INDENT)}`);

function flagEntry([name, { label, help, choices, fallback }]: [string, Parameter]): string {
  const extras = [
    choices && name !== "feed" && `(${choices.join(", ")})`,
    fallback !== undefined && `Default: ${fallback}.`,
  ];
  return entry(flagOf(name), [`${label}.`, withFlags(help), ...extras].filter(Boolean).join(" "));
}

export function helpText(): string {
  const commands = [
    ...CALCULATION_NAMES.map((name) => entry(`${name} [FILE…]`, CALCULATIONS[name].summary)),
    entry("chart NAME [FILE…]", `Writes NAME.svg: ${CHART_NAMES.join(", ")}`),
  ];
  const groups = Object.entries(GROUPS).map(([title, group]) => {
    const flags = Object.entries<Parameter>(group).filter(([name]) => name !== "format");
    return `${title}:\n${flags.map(flagEntry).join("\n")}`;
  });
  const own = [
    entry("--format", "table (the default), json or csv."),
    entry("--output, -o", "The file to write, never an input, or - for standard output."),
    entry("--help, --version", "This text, or the version."),
  ];
  const sections = [USAGE, `Commands:\n${commands.join("\n")}`, EXAMPLES, ...groups];
  return `${sections.join("\n\n")}\n${own.join("\n")}\n`;
}
