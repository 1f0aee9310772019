import { InputError, type TablePreview } from "../errors.ts";
import { checkLimit, Meter } from "../limits.ts";
import type { Parameters } from "../parameters/index.ts";
import type { Pattern } from "../pattern/pattern.ts";
import type { Match } from "../station/match.ts";
import { unpack } from "./archive/unpack.ts";
import { Interruption, unlessFaulty } from "./faults.ts";
import type { Finding } from "./findings.ts";
import { gridsOf } from "./fold/grids.ts";
import { merge, type Part, partsOf } from "./merge.ts";
import { readContents, scannerOf } from "./readers/index.ts";
import { type Reading, Source } from "./source.ts";
import type { Scanner } from "./text/scanner.ts";
import { isTouchstone, readTouchstone } from "./touchstone.ts";

/** A file in memory, or one that is loaded when its turn comes, as a browser's `File` is. */
export type PatternFile =
  | { name: string; bytes: Uint8Array | ArrayBuffer }
  | { name: string; size: number; arrayBuffer(): Promise<ArrayBuffer | Uint8Array> };

export interface ReadSettings {
  /** The request's own, which also says whose limits hold. */
  meter?: Meter;
  /** Called before each file and about every megabyte, with the share of all bytes read so far. */
  onProgress?: (share: number, name: string) => void;
  /** Called before a file is read as a pattern, so that a request that wants none can refuse. */
  beforePattern?: () => void;
}

/** A pattern with facts in place of warnings. A Touchstone file alone gives no grids. */
export interface FilesRead extends Omit<Pattern, "warnings"> {
  findings: Finding[];
  match?: Match;
}

/** What has been read so far. */
interface Haul {
  files: Pattern["files"];
  parts: Part[];
  frequencies: Set<number>;
  match?: Match;
  beforePattern: ReadSettings["beforePattern"];
}

const PREVIEW_LINES = 8;

/** A browser's `File` has a method called `bytes`, so that name cannot tell the two kinds apart. */
const sizeOf = (file: PatternFile): number =>
  "arrayBuffer" in file ? file.size : file.bytes.byteLength;

const viewOf = (bytes: Uint8Array | ArrayBuffer): Uint8Array =>
  ArrayBuffer.isView(bytes) ? bytes : new Uint8Array(bytes);

async function load(file: PatternFile, source: Source): Promise<Uint8Array> {
  if (!("arrayBuffer" in file)) return viewOf(file.bytes);
  try {
    return viewOf(await file.arrayBuffer());
  } catch {
    throw source.refusal(
      "could not be opened. Check that it is a file and has not moved, and give it again.",
    );
  }
}

function previewOf({ source, head }: Scanner): TablePreview {
  const rows = head.split("\n", PREVIEW_LINES).map((line) => [line.slice(0, 160)]);
  return { file: source.name, titles: null, rows, roles: [] };
}

function addMatch(haul: Haul, scanner: Scanner): void {
  const { source } = scanner;
  if (haul.match) throw source.refusal("is a second Touchstone file. Give only the feed's own.");
  haul.match = readTouchstone(scanner);
  haul.files.push({ name: source.name, format: "Touchstone", readAs: haul.match.readAs });
}

function addPattern(haul: Haul, scanner: Scanner): void {
  const { source } = scanner;
  haul.beforePattern?.();
  const { format, readAs, blocks } = readContents(scanner);
  haul.files.push({ name: source.name, format, readAs: `${readAs}.` });
  haul.parts.push(...partsOf(blocks, source, previewOf(scanner)));
  for (const { frequencyHz } of blocks) {
    if (frequencyHz !== null) haul.frequencies.add(frequencyHz);
  }
  source.check("frequencies", haul.frequencies.size);
}

/** A function of its own, so that nothing holds the file's bytes once it returns. */
async function addFile(haul: Haul, file: PatternFile, outer: Source): Promise<void> {
  outer.report(0);
  for await (const { source, bytes } of unpack(outer, await load(file, outer))) {
    source.report(0);
    await unlessFaulty(source, () => {
      const scanner = scannerOf(source, bytes);
      if (isTouchstone(scanner)) addMatch(haul, scanner);
      else addPattern(haul, scanner);
    });
  }
}

/** A reader may pass over its text twice, but progress only rises. */
function rising(onProgress: ReadSettings["onProgress"]): Reading["onProgress"] {
  let last = -1;
  return (share, name) => {
    if (share <= last) return;
    last = share;
    try {
      onProgress?.(share, name);
    } catch (cause) {
      throw new Interruption(cause);
    }
  };
}

/** Reads files of any known format into one pattern. `parameters` are already validated. */
export async function readFiles(
  files: readonly PatternFile[],
  parameters: Parameters,
  { meter = new Meter("local"), onProgress, beforePattern }: ReadSettings = {},
): Promise<FilesRead> {
  if (files.length === 0) {
    throw new InputError("bad-file", "No file came. Give at least one far-field file.");
  }
  const total = files.reduce((sum, file) => sum + sizeOf(file), 0);
  checkLimit("files", meter.tier, files.length, "The upload");
  checkLimit("bytes", meter.tier, total, "The upload");
  const findings: Finding[] = [];
  const reading = { parameters, meter, spent: {}, findings, onProgress: rising(onProgress) };
  const haul: Haul = { files: [], parts: [], frequencies: new Set(), beforePattern };
  let done = 0;
  for (const file of files) {
    const from = done / (total || 1);
    done += sizeOf(file);
    const source = new Source(file.name, reading, [from, done / (total || 1)]);
    try {
      await unlessFaulty(source, () => addFile(haul, file, source));
    } catch (error) {
      throw error instanceof Interruption ? error.thrown : error;
    }
  }
  const merged = merge(haul.parts.splice(0));
  checkLimit("frequencies", meter.tier, merged.length, "The upload");
  const { boresight = "+z" } = parameters;
  const emptyPlaces = merged.flatMap(({ isEmpty }, place) => (isEmpty ? [place] : []));
  const grids = await gridsOf(
    merged.filter(({ isEmpty }) => !isEmpty),
    boresight,
  );
  const read: FilesRead = { files: haul.files, grids, boresight, findings };
  if (emptyPlaces.length > 0) read.emptyPlaces = emptyPlaces;
  if (haul.match) read.match = haul.match;
  return read;
}
