// Prints an answer's report as plain text.
import { fixed } from "../shared/answers/output/format.ts";
import type { Block, Report, Table } from "../shared/answers/output/report.ts";
import type { Change } from "../shared/answers/request/change.ts";
import { messageOf, spell, spellingOf } from "../shared/message.ts";
import { flagOf } from "./arguments.ts";
import { wrap } from "./text.ts";

const WIDTH = 100;

function indented(text: string, spaces: number): string {
  return wrap(text, WIDTH - spaces).replace(/^/gm, " ".repeat(spaces));
}

function flagsText(settings: Change): string {
  const flags = Object.entries(settings).map(([name, value]) =>
    value === null ? `(no ${flagOf(name)})` : `${flagOf(name)}=${value}`,
  );
  return flags.join(" ");
}

/** Right-aligned columns under their titles and units. An unknown value is a dash. */
function tableText({ labels, columns }: Table): string {
  const cell = (value: number | null, decimals: number): string =>
    value === null ? "-" : fixed(value, decimals).replace("−", "-");
  const texts = [
    [labels.title, labels.unit, ...labels.texts],
    ...columns.map(({ title, unit, decimals, values }) => {
      return [title, unit, ...values.map((value) => cell(value, decimals))];
    }),
  ];
  const widths = texts.map((column) => Math.max(...column.map((text) => text.length)));
  const lineAt = (line: number): string =>
    texts.map((column, n) => column[line].padStart(widths[n])).join("  ");
  return texts[0].map((_, line) => lineAt(line).trimEnd()).join("\n");
}

function blockText(block: Block): string {
  if (block.kind === "table") return tableText(block);
  const indent = block.isIndented ? 2 : 0;
  if (block.kind === "settings") return indented(flagsText(block.settings), indent + 2);
  return indented(spell(messageOf(block.text), spellingOf(flagOf)), indent);
}

export function reportText(report: Report): string {
  const sections = report.map((section) => section.map(blockText).join("\n"));
  return `${sections.join("\n\n")}\n`;
}
