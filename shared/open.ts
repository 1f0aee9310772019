import type { PatternFile, ReadSettings } from "./formats/read.ts";
import type { Parameters } from "./parameters/index.ts";
import { checkSource, isSample, type Source } from "./request.ts";
import type { Shelf } from "./samples/shelf.ts";

/** The pattern that a request is about, if it has one. The readers and the samples load only when they are needed. */
export async function openSource(
  parameters: Parameters,
  files: readonly PatternFile[],
  shelf: Shelf,
  settings?: ReadSettings,
): Promise<Source | undefined> {
  const { feed } = parameters;
  checkSource(parameters, files.length > 0);
  if (!isSample(feed) && files.length === 0) return undefined;
  const pattern = isSample(feed)
    ? await shelf(feed)
    : await (await import("./formats/read.ts")).readFiles(files, parameters, settings);
  return (await import("./feed/sampled.ts")).sourceOf(pattern);
}
