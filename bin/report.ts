// Prints an answer's report as plain text.
import type { Block, Report } from "../shared/answers/output/report.ts";
import type { Change } from "../shared/answers/request/change.ts";
import { listOf } from "../shared/message.ts";
import { flagOf, flagsOf, withFlags } from "./spelling.ts";
import { tableText } from "./table.ts";
import { wrap, wrapCommand } from "./text.ts";

const INDENT = 2;

/** The flags to give, on lines of their own so that they can be pasted; then those to leave out. */
function settingsText(settings: Change, indent: number): string {
  const flags = flagsOf(settings);
  const removed = Object.entries(settings).filter(([, value]) => value === null);
  const removedFlags = removed.map(([name]) => flagOf(name));
  const leaveOut = `Leave out ${listOf(removedFlags, "and").message}.`;
  const lines = [flags && wrapCommand(flags, indent), removed.length > 0 && wrap(leaveOut, indent)];
  return lines.filter(Boolean).join("\n");
}

function blockText(block: Block): string {
  if (block.kind === "table") return tableText(block);
  const indent = block.isIndented ? INDENT : 0;
  if (block.kind === "settings") return settingsText(block.settings, indent + INDENT);
  return wrap(withFlags(block.text), indent);
}

export function reportText(report: Report): string {
  const sections = report.map((section) => section.map(blockText).join("\n"));
  return `${sections.join("\n\n")}\n`;
}
