// The Web Worker: it keeps the pattern, so that the main thread only shows what comes back.
import { loadResources, newResourceCache } from "../../shared/answers/request/open.ts";
import type { Resources } from "../../shared/answers/request/request.ts";
import { type Parameters, parseParameters } from "../../shared/parameters/index.ts";
import { READING, readingKey } from "../../shared/parameters/reading.ts";
import { faultOf, type Inputs } from "./inputs.ts";
import { JOBS } from "./jobs.ts";
import type { FromWorker, ToWorker } from "./protocol.ts";

const cache = newResourceCache();
const reply = (message: FromWorker): void => postMessage(message);

let files: File[] = [];
let kept: { key: string; resources: Promise<Resources> } | undefined;

/** Files are read again only when they, or the way to read them, change. A refusal is kept too. */
function readFiles(id: number, parameters: Parameters): Promise<Resources> {
  const key = readingKey(parameters);
  const reading = Object.entries(parameters).filter(([name]) => name in READING);
  const onProgress = (share: number, name: string): void =>
    reply({ id, progress: { share, name } });
  if (kept?.key !== key)
    kept = {
      key,
      resources: loadResources(Object.fromEntries(reading), files, cache, { onProgress }),
    };
  return kept.resources;
}

async function resourcesFor({ id, state }: ToWorker): Promise<Resources> {
  const parameters = parseParameters(Object.entries(state));
  const read = files.length > 0 ? await readFiles(id, parameters) : {};
  return { ...(await loadResources(parameters, [], cache)), ...read };
}

addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
  const { id, kind, order, state } = data;
  if (data.files) {
    files = data.files;
    kept = undefined;
  }
  try {
    const run = JOBS[kind] as (inputs: Inputs, order: ToWorker["order"]) => unknown;
    const onProgress = (share: number): void => reply({ id, progress: { share, name: "" } });
    const inputs = { state, resources: await resourcesFor(data), onProgress };
    reply({ id, result: await run(inputs, order) });
  } catch (error) {
    reply({ id, fault: faultOf(error) });
  }
});
