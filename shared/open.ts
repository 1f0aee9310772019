import type { PatternFile, ReadSettings } from "./formats/read.ts";
import type { Parameters } from "./parameters/index.ts";
import type { Pattern } from "./pattern/pattern.ts";
import { checkSource, isSample } from "./request.ts";
import type { Shelf } from "./samples/shelf.ts";

/** The pattern that a request is about, if it has one. The readers and the samples load only when they are needed. */
export async function openPattern(
  parameters: Parameters,
  files: readonly PatternFile[],
  shelf: Shelf,
  settings?: ReadSettings,
): Promise<Pattern | undefined> {
  checkSource(parameters, files.length > 0);
  if (isSample(parameters.feed)) return shelf(parameters.feed);
  if (files.length === 0) return undefined;
  const { readFiles } = await import("./formats/read.ts");
  return readFiles(files, parameters, settings);
}
