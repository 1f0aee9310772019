import { type PatternFile, type ReadSettings, readFiles } from "../../formats/read.ts";
import type { Parameters } from "../../parameters/index.ts";
import type { Pattern } from "../../pattern/pattern.ts";
import { readingWarnings } from "../warnings/reading.ts";

export type { PatternFile, ReadSettings };

/** Files as a pattern, with what the readers noticed put into words. This loads all the readers. */
export async function patternOfFiles(
  files: readonly PatternFile[],
  parameters: Parameters,
  settings?: ReadSettings,
): Promise<Pattern> {
  const { findings, ...read } = await readFiles(files, parameters, settings);
  return { ...read, warnings: readingWarnings(findings) };
}
