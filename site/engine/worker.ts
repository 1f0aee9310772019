// The Web Worker: it keeps the pattern, so that the main thread only shows what comes back.
import { loadSupplies, sampleShelf } from "../../shared/answers/open.ts";
import type { Supplies } from "../../shared/answers/request.ts";
import { parseParameters } from "../../shared/parameters/index.ts";
import { readingKey } from "../../shared/parameters/reading.ts";
import { faultOf, type Inputs } from "./inputs.ts";
import { JOBS } from "./jobs.ts";
import type { FromWorker, ToWorker } from "./protocol.ts";

const shelf = sampleShelf();
const reply = (message: FromWorker): void => postMessage(message);

let files: File[] = [];
let kept: { key: string; supplies: Promise<Supplies> } | undefined;

/** Files are read again only when they, or the way to read them, change. A refusal is kept too. */
function suppliesFor({ id, state }: ToWorker): Promise<Supplies> {
  const parameters = parseParameters(Object.entries(state));
  if (parameters.feed) return loadSupplies(parameters, [], shelf);
  const key = readingKey(parameters);
  const onProgress = (share: number, name: string): void =>
    reply({ id, progress: { share, name } });
  if (kept?.key !== key)
    kept = { key, supplies: loadSupplies(parameters, files, shelf, { onProgress }) };
  return kept.supplies;
}

addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
  const { id, kind, order, state } = data;
  if (data.files) [files, kept] = [data.files, undefined];
  try {
    const run = JOBS[kind] as (inputs: Inputs, order: ToWorker["order"]) => unknown;
    reply({ id, result: await run({ state, supplies: await suppliesFor(data) }, order) });
  } catch (error) {
    reply({ id, fault: faultOf(error) });
  }
});
