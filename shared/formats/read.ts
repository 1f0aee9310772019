import type { Tier } from "../limits.ts";
import type { Parameters } from "../parameters/index.ts";
import type { Pattern } from "../pattern/pattern.ts";
import { fold } from "./fold/fold.ts";
import { fits, type Plan, planFold } from "./fold/plan.ts";
import { hfssFfd } from "./readers/hfss-ffd.ts";
import { type Reading, Source } from "./source.ts";
import { narrowText } from "./text/decode.ts";
import { Scanner } from "./text/scanner.ts";

/** A file in memory, or one that is loaded when its turn comes, as a browser's `File` is. */
export type PatternFile =
  | { name: string; bytes: Uint8Array | ArrayBuffer }
  | { name: string; size: number; arrayBuffer(): Promise<ArrayBuffer> };

export interface ReadSettings {
  tier?: Tier;
  /** Called before each file, with the share of all bytes read so far. */
  onProgress?: (share: number, name: string) => void;
}

/** Reads files of any known format into one pattern. `parameters` are already validated. */
export async function readFiles(
  files: readonly PatternFile[],
  parameters: Parameters,
  { tier = "local" }: ReadSettings = {},
): Promise<Pattern> {
  const reading: Reading = { parameters, tier, spent: {}, warnings: [] };
  const pattern: Pattern = { files: [], grids: [], boresight: "+z", warnings: reading.warnings };
  let plan: Plan | undefined;
  for (const file of files) {
    const source = new Source(file.name, reading);
    const bytes = "bytes" in file ? file.bytes : await file.arrayBuffer();
    const text = narrowText(bytes instanceof Uint8Array ? bytes : new Uint8Array(bytes));
    const { format, readAs, blocks } = hfssFfd.read(new Scanner(source, text));
    pattern.files.push({ name: file.name, format, readAs });
    for (const block of blocks) {
      if (!plan || !fits(plan, block.cuts)) plan = planFold(block.cuts, source);
      pattern.grids.push({ ...fold(block, plan, source), frequencyFrom: block.frequencyHz === null ? null : "file" });
    }
  }
  return pattern;
}
