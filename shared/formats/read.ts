import { InputError, type TablePreview } from "../errors.ts";
import { checkLimit, Meter } from "../limits.ts";
import type { Parameters } from "../parameters/index.ts";
import type { Pattern } from "../pattern/pattern.ts";
import type { Match } from "../station/match.ts";
import { unpack } from "./archive/unpack.ts";
import { Interruption, refuseOnError } from "./faults.ts";
import type { Finding } from "./findings.ts";
import { gridsOf } from "./fold/grids.ts";
import { merge, type Part, partsOf } from "./merge.ts";
import { readContents, scannerOf } from "./readers/index.ts";
import { type Reading, Source } from "./source.ts";
import type { Scanner } from "./text/scanner.ts";
import { isTouchstone, readTouchstone } from "./touchstone.ts";

/** A file in memory, or one that is loaded only when it is needed, such as a browser's `File`. */
export type PatternFile =
  | { name: string; bytes: Uint8Array | ArrayBuffer }
  | { name: string; size: number; arrayBuffer(): Promise<ArrayBuffer | Uint8Array> };

export interface ReadSettings {
  /** The request's work meter, which also decides whether the API's or the local limits apply. */
  meter?: Meter;
  /** Called before each file and about every megabyte, with the share of all bytes read so far. */
  onProgress?: (share: number, name: string) => void;
  /**
   * Called before a file is read as a pattern, so that a request that takes no pattern can refuse
   * it.
   */
  beforePattern?: () => void;
}

/**
 * A pattern whose warnings are still findings, not yet sentences. A Touchstone file alone gives no
 * grids.
 */
export interface FilesRead extends Omit<Pattern, "warnings"> {
  findings: Finding[];
  match?: Match;
}

/** What has been read so far. */
interface Collected {
  files: Pattern["files"];
  parts: Part[];
  frequencies: Set<number>;
  match?: Match;
  beforePattern: ReadSettings["beforePattern"];
}

const PREVIEW_LINES = 8;

/**
 * A file's size. It tests for `arrayBuffer` because a browser's `File` also has a member called
 * `bytes`.
 */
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

function addMatch(collected: Collected, scanner: Scanner): void {
  const { source } = scanner;
  if (collected.match)
    throw source.refusal("is a second Touchstone file. Give only the feed's own.");
  collected.match = readTouchstone(scanner);
  collected.files.push({ name: source.name, format: "Touchstone", readAs: collected.match.readAs });
}

function addPattern(collected: Collected, scanner: Scanner): void {
  const { source } = scanner;
  collected.beforePattern?.();
  const { format, readAs, blocks } = readContents(scanner);
  collected.files.push({ name: source.name, format, readAs: `${readAs}.` });
  collected.parts.push(...partsOf(blocks, source, previewOf(scanner)));
  for (const { frequencyHz } of blocks) {
    if (frequencyHz !== null) collected.frequencies.add(frequencyHz);
  }
  source.check("frequencies", collected.frequencies.size);
}

/**
 * Reads one file. This is a separate function so that the file's bytes can be freed when it
 * returns.
 */
async function addFile(collected: Collected, file: PatternFile, outer: Source): Promise<void> {
  outer.report(0);
  for await (const { source, bytes } of unpack(outer, await load(file, outer))) {
    source.report(0);
    await refuseOnError(source, () => {
      const scanner = scannerOf(source, bytes);
      if (isTouchstone(scanner)) addMatch(collected, scanner);
      else addPattern(collected, scanner);
    });
  }
}

/**
 * Wraps `onProgress` so that it never goes backward, although a reader may pass over a file twice.
 */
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
    throw new InputError("bad-file", "No file was received. Give at least one far-field file.");
  }
  const total = files.reduce((sum, file) => sum + sizeOf(file), 0);
  checkLimit("files", meter.tier, files.length, "The upload");
  checkLimit("bytes", meter.tier, total, "The upload");
  const findings: Finding[] = [];
  const reading = { parameters, meter, spent: {}, findings, onProgress: rising(onProgress) };
  const collected: Collected = { files: [], parts: [], frequencies: new Set(), beforePattern };
  let done = 0;
  for (const file of files) {
    const from = done / (total || 1);
    done += sizeOf(file);
    const source = new Source(file.name, reading, [from, done / (total || 1)]);
    try {
      await refuseOnError(source, () => addFile(collected, file, source));
    } catch (error) {
      throw error instanceof Interruption ? error.thrown : error;
    }
  }
  const merged = merge(collected.parts.splice(0));
  checkLimit("frequencies", meter.tier, merged.length, "The upload");
  const { boresight = "+z" } = parameters;
  const emptyPlaces = merged.flatMap(({ isEmpty }, place) => (isEmpty ? [place] : []));
  const grids = await gridsOf(
    merged.filter(({ isEmpty }) => !isEmpty),
    boresight,
  );
  const read: FilesRead = { files: collected.files, grids, boresight, findings };
  if (emptyPlaces.length > 0) read.emptyPlaces = emptyPlaces;
  if (collected.match) read.match = collected.match;
  return read;
}
