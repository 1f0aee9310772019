// The Web Worker's work. It keeps the pattern that it has read, and sends back only what to show.
import { loadResources, newResourceCache } from "../../shared/answers/request/open.ts";
import type { Resources } from "../../shared/answers/request/request.ts";
import { type Parameters, parseParameters } from "../../shared/parameters/index.ts";
import { READING, readingKey } from "../../shared/parameters/reading.ts";
import { signatureOf } from "../lib/signature.ts";
import { faultOf, type Inputs } from "./inputs.ts";
import { JOBS } from "./jobs.ts";
import { withProposed } from "./proposal.ts";
import type { FromWorker, ToWorker } from "./protocol.ts";

const cache = newResourceCache();
const reply = (message: FromWorker): void => postMessage(message);
const onProgress = (share: number, fileName = ""): void => reply({ progress: { share, fileName } });
const onBest: Inputs["onBest"] = (best) => reply({ best });

/** The jobs that solve a feed with other dimensions than the given ones. */
const SEARCHING: ToWorker["kind"][] = ["advice", "tuneFeed", "buildSheet"];

let lastRead: { key: string; resources: Promise<Resources> } | undefined;

/** Files are read again only when they or their reading settings change, even after a refusal. */
function readFiles(files: File[], parameters: Parameters): Promise<Resources> {
  const key = JSON.stringify([signatureOf(files), readingKey(parameters)]);
  if (lastRead?.key === key) return lastRead.resources;
  const settings = Object.entries(parameters).filter(([name]) => name in READING);
  const resources = loadResources(Object.fromEntries(settings), files, cache, { onProgress });
  lastRead = { key, resources };
  return resources;
}

async function resourcesFor({ kind, state, files }: ToWorker): Promise<Resources> {
  const parameters = parseParameters(Object.entries(state));
  const printsAdvice =
    kind === "designSheet" && Boolean(state.measuredSunDb || state.measuredGroundDb);
  const read = files.length > 0 ? await readFiles(files, parameters) : {};
  // A search solves many feeds, and reports its own progress.
  const maySearch = SEARCHING.includes(kind) || printsAdvice;
  const settings = { maySearch, onSolveProgress: maySearch ? undefined : onProgress };
  return { ...(await loadResources(parameters, [], cache, settings)), ...read };
}

export async function serve(job: ToWorker): Promise<void> {
  try {
    const run = JOBS[job.kind] as (inputs: Inputs, order: ToWorker["order"]) => unknown;
    const inputs = { state: job.state, resources: await resourcesFor(job), onProgress, onBest };
    reply({ isLoaded: true });
    reply({ result: await run(await withProposed(inputs), job.order) });
  } catch (error) {
    reply({ fault: faultOf(error) });
  }
}
