import { COST } from "../costs.ts";
import type { Block, Contents } from "../format.ts";
import { planeOfName } from "../names.ts";
import { SampleStore } from "../sample-store.ts";
import * as checks from "../table/checks.ts";
import { askColumns, type Table, tableOf } from "../table/columns.ts";
import { describe } from "../table/describe.ts";
import { settleElevation } from "../table/elevation.ts";
import { inOneFrame } from "../table/frames.ts";
import { HEADING_KEYS, type Heading, headingOf, settingsOf } from "../table/heading.ts";
import { type Layout, type Line, layoutOf } from "../table/layout.ts";
import { RowConverter } from "../table/row-converter.ts";
import { observe, survey } from "../table/survey.ts";
import { type Meaning, meaningsOf } from "../table/titles.ts";
import { type Trace, tracesOf } from "../table/traces.ts";
import { type Break, walk } from "../table/walk.ts";
import type { Scanner } from "../text/scanner.ts";

const HFSS_TITLE = /^\w+\((rE|(Realized)?Gain|Dir)\w+\)\s*\[/i;

/**
 * If the titles state every role and unit, only this many rows are examined before the table is
 * read.
 */
const PREVIEW_ROWS = 20;

/** What has been read so far from a file's tables. */
interface Progress {
  store: SampleStore;
  heading: Heading;
  /** The headings so far, and the line of the first heading that repeated an earlier one. */
  seen: Set<string>;
  repeatedHeading?: Line | undefined;
  hasNamedPlanes: boolean;
}

/** The rows under one set of titles. */
interface Section {
  table: Table;
  traces: Trace[];
  next: Layout | undefined;
}

const isFullyTitled = ({ kind, unit }: Meaning): boolean =>
  kind !== undefined && (unit !== undefined || ["skip", "plane", "polarization"].includes(kind));

/** Examines a table's columns, and interprets the lines above its titles. */
function open(scanner: Scanner, layout: Layout, above: Heading | undefined): [Table, Heading] {
  const { source } = scanner;
  const { columns, angleUnit, phaseUnit } = source.reading.parameters;
  const titled = meaningsOf(layout.titles ?? new Array<string>(layout.width).fill(""));
  const settings = settingsOf(layout.preamble);
  const mentions = headingOf(layout.preamble);
  const isSettled =
    inOneFrame(titled, mentions).every(isFullyTitled) &&
    // Whether the circular components are used depends on their peaks.
    !titled.some(({ component }) => component === "right") &&
    !(columns ?? angleUnit ?? phaseUnit) &&
    HEADING_KEYS.every((key) => settings[key] === mentions[key]);
  let surveyed = survey(scanner, layout, isSettled ? PREVIEW_ROWS : Infinity);
  if (isSettled && surveyed.surveys.some(({ empty }) => empty)) surveyed = survey(scanner, layout);
  const isBlock = above !== undefined || surveyed.isHeaded || layout.matrix !== undefined;
  const plane = planeOfName(source.name);
  const named = plane === undefined ? {} : { plane };
  const heading = isBlock ? { ...named, ...above, ...mentions } : { ...settings, ...named };
  const meanings = inOneFrame(titled, heading);
  return [tableOf(source, layout, meanings, surveyed.surveys), heading];
}

function takeHeading(
  scanner: Scanner,
  progress: Progress,
  rows: RowConverter,
  between: Break,
): void {
  const { heading, first } = between;
  const isNewKind = (key: keyof Heading): boolean =>
    heading[key] !== undefined && progress.heading[key] === undefined && !rows.knows(key);
  if (first && HEADING_KEYS.some(isNewKind)) throw checks.standsAmongRows(scanner.source, first);
  progress.seen.add(JSON.stringify(progress.heading));
  progress.heading = { ...progress.heading, ...heading };
  if (progress.seen.has(JSON.stringify(progress.heading))) progress.repeatedHeading ??= first;
}

function readSection(
  scanner: Scanner,
  layout: Layout,
  progress: Progress,
  isFirst: boolean,
): Section {
  const [table, heading] = open(scanner, layout, isFirst ? undefined : progress.heading);
  const traces = tracesOf(table, heading.theta !== undefined);
  checks.fieldOf(table, traces);
  const rows = new RowConverter(scanner, table, traces, progress.store);
  progress.heading = heading;
  progress.seen.clear();
  const { next, footer } = walk(scanner, layout, {
    row(row) {
      observe(table.columns, row);
      rows.add(row, progress.heading);
      return true;
    },
    heading: (between) => takeHeading(scanner, progress, rows, between),
  });
  scanner.source.work(COST.title * layout.width);
  if (footer)
    scanner.source.note({ kind: "footer", line: footer.place.line, text: footer.text.trim() });
  checks.checkRanges(table, traces);
  progress.hasNamedPlanes ||= rows.hasNamedPlanes;
  return { table, traces, next };
}

function checkSameField(first: Section, other: Section): void {
  const [ours, theirs] = [first, other].map(({ table, traces }) => checks.fieldOf(table, traces));
  if (ours.basis === theirs.basis && ours.hasPhase === theirs.hasPhase) return;
  throw first.table.source.refusalAt(
    other.table.layout.start.line,
    "a table with other components or phases begins here. Give each table as a file of its own.",
  );
}

/**
 * Marks a block whose cuts are called E and H. These have no known φ, so components on fixed axes
 * are refused.
 */
function asPlanes(table: Table, block: Block): Block {
  if (block.basis === "circular") return block;
  if (block.basis !== "thetaPhi" && block.basis !== "ludwig3") return { ...block, basis: "planes" };
  throw askColumns(
    table,
    "has Eθ and Eφ, or x and y components, but not the φ of its cuts. Add a column Phi (deg).",
  );
}

/** At most this many different descriptions of a file's tables are reported. */
const MOST_DESCRIPTIONS = 3;

/**
 * Reads a chamber's table, a spreadsheet or a report. It may be long, wide or a matrix, in one or
 * several blocks.
 */
export function readTable(scanner: Scanner): Contents {
  const store = new SampleStore(scanner);
  const progress: Progress = { store, heading: {}, seen: new Set(), hasNamedPlanes: false };
  const first = readSection(scanner, layoutOf(scanner), progress, true);
  const { table, traces } = first;
  const notes = new Set([describe(table, traces)]);
  for (let { next } = first; next; ) {
    const section = readSection(scanner, next, progress, false);
    checkSameField(first, section);
    progress.repeatedHeading ??= next.firstTitles;
    if (notes.size < MOST_DESCRIPTIONS) notes.add(describe(section.table, section.traces));
    next = section.next;
  }
  const isReport = table.layout.titles?.some((title) => HFSS_TITLE.test(title)) ?? false;
  const blocks = store.blocks(checks.fieldOf(table, traces), isReport);
  if (blocks.length === 0 || blocks.some(({ cuts }) => cuts.length === 0)) {
    throw askColumns(table, "has no row with a level.");
  }
  if (progress.repeatedHeading)
    checks.checkHeadings(scanner.source, blocks, progress.repeatedHeading);
  checks.checkSign(table, traces[0], blocks[0].cuts);
  checks.checkUnlabelled(table, blocks[0].cuts);
  if (isReport && traces.length === 1) checks.checkAlike(scanner, blocks);
  if (store.isSummed) notes.add("the powers of its two polarisations added");
  const elevation = settleElevation(table, blocks);
  if (elevation) notes.add(elevation);
  return {
    format: isReport ? "HFSS report" : "Table",
    readAs: [...notes].join("; "),
    blocks: progress.hasNamedPlanes ? blocks.map((block) => asPlanes(table, block)) : blocks,
  };
}
