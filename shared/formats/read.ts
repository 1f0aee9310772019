import { InputError } from "../errors.ts";
import { checkLimit, type Tier } from "../limits.ts";
import type { Parameters } from "../parameters/index.ts";
import { turnPattern } from "../pattern/boresight.ts";
import type { Grid, Pattern } from "../pattern/pattern.ts";
import { unpack } from "./archive/unpack.ts";
import { fold } from "./fold/fold.ts";
import { fits, type Plan, planFold } from "./fold/plan.ts";
import { merge, type Part, partsOf } from "./merge.ts";
import { readContents } from "./readers/index.ts";
import { type Reading, Source } from "./source.ts";

/** A file in memory, or one that is loaded when its turn comes, as a browser's `File` is. */
export type PatternFile =
  | { name: string; bytes: Uint8Array | ArrayBuffer }
  | { name: string; size: number; arrayBuffer(): Promise<ArrayBuffer> };

export interface ReadSettings {
  tier?: Tier;
  /** Called before each file, with the share of all bytes read so far. */
  onProgress?: (share: number, name: string) => void;
}

/** A browser's `File` has a method called `bytes`, so that name cannot tell the two kinds apart. */
const sizeOf = (file: PatternFile): number =>
  "arrayBuffer" in file ? file.size : file.bytes.byteLength;

async function load(file: PatternFile, source: Source): Promise<Uint8Array> {
  if (!("arrayBuffer" in file))
    return ArrayBuffer.isView(file.bytes) ? file.bytes : new Uint8Array(file.bytes);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw source.refusal(
      "could not be opened. Check that it is a file and has not moved, and give it again.",
    );
  }
}

/** Empties `parts` as it goes, so that a frequency is never held twice for long. */
function foldAll(parts: Part[]): Grid[] {
  const grids: Grid[] = [];
  let plan: Plan | undefined;
  for (let part = parts.shift(); part; part = parts.shift()) {
    const { block, source, frequencyFrom } = part;
    if (!plan || !fits(plan, block.cuts)) plan = planFold(block.cuts, source);
    grids.push({ ...fold(block, plan, source), frequencyFrom });
  }
  return grids;
}

/** Reads files of any known format into one pattern. `parameters` are already validated. */
export async function readFiles(
  files: readonly PatternFile[],
  parameters: Parameters,
  { tier = "local", onProgress }: ReadSettings = {},
): Promise<Pattern> {
  if (files.length === 0)
    throw new InputError("bad-file", "No file came. Give at least one far-field file.");
  const total = files.reduce((sum, file) => sum + sizeOf(file), 0);
  checkLimit("files", tier, files.length, "The upload");
  checkLimit("bytes", tier, total, "The upload");
  const reading: Reading = { parameters, tier, spent: {}, warnings: [] };
  const read: Pattern["files"] = [];
  const parts: Part[] = [];
  const frequencies = new Set<number>();
  let done = 0;
  for (const file of files) {
    const outer = new Source(file.name, reading);
    const report = (share: number, name: string): void =>
      onProgress?.((done + share * sizeOf(file)) / (total || 1), name);
    report(0, file.name);
    for await (const { source, bytes, share } of unpack(outer, await load(file, outer))) {
      if (share > 0) report(share, source.name);
      const { format, readAs, blocks } = readContents(source, bytes);
      read.push({ name: source.name, format, readAs: `${readAs}.` });
      parts.push(...partsOf(blocks, source));
      for (const { frequencyHz } of blocks) if (frequencyHz !== null) frequencies.add(frequencyHz);
      source.check("frequencies", frequencies.size);
    }
    done += sizeOf(file);
  }
  const merged = merge(parts.splice(0));
  checkLimit("frequencies", tier, merged.length, "The upload");
  const pattern: Pattern = {
    files: read,
    grids: foldAll(merged),
    boresight: "+z",
    warnings: reading.warnings,
  };
  return turnPattern(pattern, parameters.boresight ?? "+z");
}
