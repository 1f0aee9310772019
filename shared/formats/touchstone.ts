// Reads Touchstone versions 1 and 2 (IBIS Open Forum), as analysers and solvers save them. Only
// |S11| is kept.

import { quote } from "../errors.ts";
import type { Match } from "../station/match.ts";
import { HERTZ } from "../units.ts";
import { withoutPlaceholders } from "./empty.ts";
import { TRUNCATED } from "./text/lines.ts";
import type { Scanner } from "./text/scanner.ts";

const FORMS: Record<string, { words: string; size(first: number, second: number): number }> = {
  ri: { words: "real and imaginary parts", size: Math.hypot },
  ma: { words: "magnitude and angle", size: Math.abs },
  db: { words: "dB and angle", size: (level) => 10 ** (level / 20) },
};

const EXTENSION = /\.[syzgh](\d+)p$/i;
const OPTION = /^([kmgt]?hz|[syzgh]|ri|ma|db|r|\+?[\d.,]+(e[-+]?\d+)?)$/;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/;
const SAVE_S11 = "Save the S11 of the feed's port as .s1p.";

/** What the option line and version 2's keywords say. */
interface Header {
  hertz: number;
  form: string;
  ohms: number;
  /** Only version 2 states these three. */
  ports?: number;
  triangular?: boolean;
  frequencies?: number;
}

const withoutComment = (line: string): string => line.replace(/!.*/s, "").trim().toLowerCase();
const optionsIn = (line: string): string[] => line.slice(1).match(/[^\s=]+/g) ?? [];

/**
 * Splits a row into cells. A comma is a decimal mark only if something else separates the numbers.
 */
function cellsIn(line: string): string[] {
  const decimalComma = /[\s;]/.test(line) && !/\.|,\s/.test(line);
  return (decimalComma ? line.replaceAll(",", ".") : line).match(/[^\s,;]+/g) ?? [];
}

/**
 * Whether every row starts with a frequency and a reflection, which no table of angles and levels
 * does.
 */
function looksLikeSweep(rows: string[]): boolean {
  const isSample = (cells: string[]): boolean =>
    [3, 9].includes(cells.length) && Number(cells[0]) > 0 && Number(cells[1]) <= 1;
  return rows.length > 0 && rows.map(cellsIn).every(isSample);
}

/**
 * Recognises Touchstone. A table's comments also start with #, so a short option line counts only
 * together with suitable rows or a file name such as .s1p.
 */
export function isTouchstone({ source, head }: Scanner): boolean {
  if (EXTENSION.test(source.name) || /^\[number of ports\]/im.test(head)) return true;
  if (!/[#[]/.test(head)) return false;
  const [first = "", ...rows] = head.split("\n").map(withoutComment).filter(Boolean);
  if (/^\[version\]\s*2/.test(first)) return true;
  if (!first.startsWith("#")) return false;
  const options = optionsIn(first);
  if (!options.every((option) => OPTION.test(option))) return false;
  const words = options.filter((option) => /^[a-z]/.test(option));
  return words.length >= 3 || looksLikeSweep(rows);
}

/** Reads the next line that is more than a comment, in lower case. */
function nextLine(scanner: Scanner): string | undefined {
  while (scanner.more()) {
    const line = withoutComment(scanner.text());
    if (line !== "") return line;
  }
  return undefined;
}

function numbersIn(line: string, scanner: Scanner): number[] {
  return cellsIn(line).map((cell) => {
    // Some analysers write −∞ dB for a parameter that was not measured.
    if (/^-inf(inity)?$/.test(cell)) return -Infinity;
    if (NUMBER.test(cell)) return Number(cell);
    throw scanner.refusal(`expected a number, but found ${quote(cell)}. Save the file again.`);
  });
}

function readOptions(line: string, scanner: Scanner): Header {
  const header: Header = { hertz: HERTZ.ghz, form: "ma", ohms: 50 };
  const options = optionsIn(line);
  for (const [i, option] of options.entries()) {
    if (!OPTION.test(option)) {
      const example = "It should read like # MHz S DB R 50.";
      throw scanner.refusal(`the option line has ${quote(option)}, which is unknown. ${example}`);
    }
    if (/^[yzgh]$/.test(option)) {
      const kind = `${option.toUpperCase()}-parameters`;
      throw scanner.refusal(`the file holds ${kind}, but only S-parameters are read. ${SAVE_S11}`);
    }
    if (Object.hasOwn(HERTZ, option)) header.hertz = HERTZ[option];
    if (Object.hasOwn(FORMS, option)) header.form = option;
    if (option === "r") header.ohms = Number(options[i + 1]?.replace(",", ".")) || header.ohms;
  }
  return header;
}

function checkPorts(ports: number, scanner: Scanner): void {
  if (ports === 1 || ports === 2) return;
  throw scanner.source.refusal(`has ${ports} ports, and only one or two are read. ${SAVE_S11}`);
}

function readKeyword(line: string, header: Header, scanner: Scanner): void {
  const [, keyword, value] = /^\[([^\]]*)\]\s*(.*)$/.exec(line) ?? [];
  switch (keyword?.replace(/[\s_-]+/g, " ")) {
    case "number of ports":
      header.ports = scanner.count(Number(value), "ports");
      checkPorts(header.ports, scanner);
      break;
    case "number of frequencies":
      header.frequencies = scanner.count(Number(value), "frequencies");
      break;
    case "matrix format":
      header.triangular = value !== "full";
      break;
    case "reference": {
      // There is one impedance for each port, and they may be spread over several lines.
      const ohms = numbersIn(` ${value}`, scanner);
      while (ohms.length < (header.ports ?? 1) && scanner.more())
        ohms.push(...numbersIn(` ${nextLine(scanner) ?? ""}`, scanner));
      header.ohms = ohms[0] ?? header.ohms;
      break;
    }
    case "begin information":
      while (!/^\[end[ _]information/.test(nextLine(scanner) ?? "[end information"));
      break;
    // S11 comes first in either order of a two-port's data.
    case "version":
    case "two port data order":
    case "number of noise frequencies":
    case "network data":
      break;
    case "mixed mode order":
      throw scanner.refusal(`mixed-mode parameters are not supported. ${SAVE_S11}`);
    default:
      throw scanner.refusal(`the keyword ${quote(line)} is not supported. ${SAVE_S11}`);
  }
}

/** Reads everything before the data, and also returns the first row of data. */
function readHeader(scanner: Scanner): { header: Header; firstRow: string } {
  let header: Header | undefined;
  for (let line = nextLine(scanner); line !== undefined; line = nextLine(scanner)) {
    if (line.startsWith("[version]")) continue;
    if (line.startsWith("[end]")) break;
    if (line.startsWith("#")) header ??= readOptions(line, scanner);
    else if (!header) {
      const fix = "Put one before it, such as # MHz S DB R 50.";
      throw scanner.refusal(`the data has no option line above it to give its units. ${fix}`);
    } else if (line.startsWith("[")) readKeyword(line, header, scanner);
    else return { header, firstRow: line };
  }
  throw scanner.source.refusal(`is a Touchstone file with no data. ${TRUNCATED}`);
}

/**
 * How many numbers each frequency has. Version 1 does not state it, and the file's extension can be
 * wrong.
 */
function recordWidth({ ports, triangular }: Header, firstRow: string, scanner: Scanner): number {
  if (ports === 1) return 3;
  if (ports === 2) return triangular ? 7 : 9;
  const count = cellsIn(firstRow).length;
  if (count === 3 || count === 9) return count;
  // Some writers break a two-port's row after S21.
  if (count === 5) return 9;
  throw scanner.refusal(
    `a row has ${count} numbers, but one port needs 3 and two need 9. ${SAVE_S11}`,
  );
}

/** Yields each frequency's numbers, until the noise parameters or the end of the file. */
function* recordsOf(scanner: Scanner, firstRow: string, width: number): Generator<number[]> {
  let record: number[] = [];
  let lastFrequency = -Infinity;
  for (let line: string | undefined = firstRow; line !== undefined; line = nextLine(scanner)) {
    if (/^\[(noise[ _]data|end)\]/.test(line)) break;
    if (line.startsWith("#")) continue;
    const numbers = numbersIn(line, scanner);
    const startsNoise = record.length === 0 && numbers.length === 5 && numbers[0] <= lastFrequency;
    if (startsNoise && width === 9) break;
    record = record.concat(numbers);
    if (record.length > width) {
      const cause = "The file has more than two ports, or a broken row.";
      throw scanner.refusal(`a frequency should have ${width} numbers. ${cause} ${SAVE_S11}`);
    }
    if (record.length < width) continue;
    yield record;
    lastFrequency = record[0];
    record = [];
  }
  if (record.length > 0)
    throw scanner.refusal(`the file ends within one frequency's numbers. ${TRUNCATED}`);
}

export function readTouchstone(scanner: Scanner): Match {
  const { source } = scanner;
  checkPorts(Number(EXTENSION.exec(source.name)?.[1] ?? 1), scanner);
  const { header, firstRow } = readHeader(scanner);
  const form = FORMS[header.form];
  const width = recordWidth(header, firstRow, scanner);
  const frequenciesHz: number[] = [];
  const reflections: number[] = [];
  let records = 0;
  for (const [frequency, first, second] of recordsOf(scanner, firstRow, width)) {
    source.spend("samples", 1);
    records++;
    const frequencyHz = frequency * header.hertz;
    const reflection = form.size(first, second);
    const previousHz = frequenciesHz.at(-1);
    if (!Number.isFinite(frequencyHz + reflection))
      throw scanner.refusal("a number is too large to be valid. Save the file again.");
    if (frequencyHz < (previousHz ?? 0))
      throw scanner.refusal(
        `the frequencies must rise, but ${frequency} is lower than the last. Save one sweep.`,
      );
    // A segmented sweep repeats the frequency at which two segments meet.
    if (frequencyHz === previousHz) continue;
    frequenciesHz.push(frequencyHz);
    reflections.push(reflection);
  }
  scanner.checkCount("frequencies", header.frequencies ?? records, records);
  const readAs = `The feed's match: S11 as ${form.words}, against ${header.ohms} Ω`;
  const sweep = withoutPlaceholders(source, frequenciesHz, reflections);
  return { file: source.name, readAs, referenceOhms: header.ohms, ...sweep };
}
