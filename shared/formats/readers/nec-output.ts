import type { Block, Contents, Format } from "../format.ts";
import { inHertz } from "../frequency.ts";
import { Samples } from "../samples.ts";
import { MAY_BE_TRUNCATED, TRUNCATED } from "../text/lines.ts";
import type { Scanner } from "../text/scanner.ts";

const BANNER = /NUMERICAL ELECTROMAGNETICS? CODE/i;
const TABLE = /-\s?RADIATION PATTERNS\s?-/i;
/** The first line of column titles. In its CSV mode, nec2++ prints no heading above it. */
const TITLES = /ANGLES.*GAINS.*E ?\(THETA\)/i;
/** What follows the titles in place of rows when an RP card asks for the average gain only. */
const AFTER_EMPTY_TABLE = /AVERAGE POWER GAIN|DATA CARD|INPUT LINE|FREQUENCY|RUN TIME/i;
const MOST_TITLE_LINES = 8;
const FREQUENCY = /^\s{0,99}FREQUENCY\s*[=:]\s*(\S+)\s*MHZ/i;
const CARD = /(?:DATA CARD|INPUT LINE)[^\d]{1,12}\d+\s+(FR|RP|EN)\s+-?\d+\s+(\d+)/i;
/** The sense of polarisation, which is the one word in a row. It is blank at a null. */
const SENSE = /LINEAR|RIGHT|LEFT/i;
const ROW =
  "a row of the pattern: θ, φ, three gains, axial ratio, tilt, sense, and Eθ and Eφ with phases";

const numbersOfRow = (scanner: Scanner, text: string): number =>
  scanner.numbersIn(text.replace(SENSE, " "));

/** Skips a table's titles, and returns whether rows follow them. */
function skipTitles(scanner: Scanner): boolean {
  for (let line = 0; line < MOST_TITLE_LINES && scanner.more(); line++) {
    if (scanner.startsWithNumber()) break;
    const text = scanner.peek();
    if (AFTER_EMPTY_TABLE.test(text) || TABLE.test(text)) return false;
    scanner.skip();
  }
  return true;
}

/** The numbers in a row: θ, φ, three gains, axial ratio, tilt, and Eθ and Eφ with their phases. */
const ROW_NUMBERS = 11;

function readPattern(scanner: Scanner, frequencyHz: number | null): Block {
  const samples = new Samples(scanner.source);
  const firstLine = scanner.line;
  do {
    const { place } = scanner;
    if (scanner.numbersAmongWords() !== ROW_NUMBERS) {
      scanner.rewind(place);
      // Fortran's carriage control can put a digit before a heading.
      if (place.line > firstLine && !/^\s*-?\d+[.,]/.test(scanner.peek())) break;
      throw scanner.unexpected(ROW);
    }
    const row = scanner.values;
    samples.addPolar(row[0], row[1], row[7], row[8], row[9], row[10]);
  } while (scanner.more() && scanner.startsWithNumber());
  return { frequencyHz, basis: "thetaPhi", hasPhase: true, cuts: samples.regularCuts(scanner) };
}

function read(scanner: Scanner): Contents {
  const blocks: Block[] = [];
  const asked = { frequencies: 0, pattern: false, ended: false };
  let frequencyHz: number | null = null;
  let endsInTable = false;
  let emptyTables = 0;
  while (scanner.more()) {
    // Most of the output is tables of currents, whose rows start with a segment's number. They are
    // skipped quickly.
    if (blocks.length === 0 && scanner.startsWithNumber()) {
      scanner.skip();
      continue;
    }
    const text = scanner.peek().slice(0, 400);
    if (SENSE.test(text) && numbersOfRow(scanner, text) === ROW_NUMBERS) {
      throw scanner.refusal(
        "the pattern's table is interrupted by other text, on or above this line. " +
          "Run NEC again, and do not edit its output.",
      );
    }
    scanner.skip();
    const frequency = FREQUENCY.exec(text);
    const card = CARD.exec(text);
    if (frequency && scanner.numbersIn(frequency[1]) === 1)
      frequencyHz = inHertz(scanner.values[0], "MHz");
    if (card?.[1].toUpperCase() === "FR") asked.frequencies = Number(card[2]);
    if (card?.[1].toUpperCase() === "RP") asked.pattern = true;
    if (card?.[1].toUpperCase() === "EN") asked.ended = true;
    const opensTable = TABLE.test(text) || TITLES.test(text);
    const hasRows = opensTable && skipTitles(scanner);
    if (hasRows) blocks.push(readPattern(scanner, frequencyHz));
    else if (opensTable) emptyTables++;
    if (/[a-z]/i.test(text)) endsInTable = hasRows;
    scanner.source.check("frequencies", blocks.length);
  }
  if (blocks.length === 0) {
    const cause =
      emptyTables > 0
        ? "Its RP card asks for the average gain only: set the last digit of XNDA to 0 or 1."
        : "If the input deck has no RP card, add one.";
    throw scanner.source.refusal(
      `is NEC output without a radiation pattern. ${MAY_BE_TRUNCATED} ${cause}`,
    );
  }
  // Complete output that echoes its cards also echoes the EN card, so without that it may be
  // truncated.
  const tables = blocks.length + emptyTables;
  if (!asked.ended && (tables < asked.frequencies || (endsInTable && asked.pattern))) {
    throw scanner.refusal(
      `the file ends before all the patterns that its FR and RP cards ask for. ${TRUNCATED}`,
    );
  }
  return {
    format: "NEC output",
    readAs: "Eθ and Eφ, magnitude and phase, from the radiation patterns",
    blocks,
  };
}

export const necOutput: Format = {
  recognises: ({ head }) =>
    [BANNER, TABLE, TITLES, /- STRUCTURE SPECIFICATION -/i].some((mark) => mark.test(head)),
  read,
};
