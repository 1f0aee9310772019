// Runs a long search. It shows the best result so far, and Ctrl+C stops the search there.
import { setImmediate } from "node:timers/promises";
import type { Search } from "../shared/answers/route.ts";
import { clearProgress, SLOW_MICROSECONDS } from "./progress.ts";
import { printable, WIDTH } from "./text.ts";

const HOW_TO_STOP =
  "Searching. Ctrl+C stops at the best design so far, and again ends the program.";

/** On a terminal, one line is rewritten. A log gets a line for every tenth of the search. */
function progressLine(): (share: number, best: string) => void {
  const { isTTY, columns } = process.stderr;
  const start = process.cpuUsage();
  let shownTenth: number | undefined;
  return (share, best) => {
    const tenth = Math.floor(10 * share);
    if (process.cpuUsage(start).user < SLOW_MICROSECONDS || (!isTTY && tenth === shownTenth))
      return;
    if (shownTenth === undefined) console.error(HOW_TO_STOP);
    shownTenth = tenth;
    const line = printable(`${Math.floor(100 * share)}%, best so far ${best}`);
    clearProgress();
    process.stderr.write(isTTY ? `${line.slice(0, (columns || WIDTH) - 1)}\r` : `${line}\n`);
  };
}

export async function withBestSoFar<Answer>(search: Search<Answer>): Promise<Answer> {
  const show = progressLine();
  let isStopped = false;
  const stop = (): void => {
    isStopped = true;
  };
  let step = search.next();
  process.once("SIGINT", stop);
  try {
    while (!step.done) {
      show(step.value.share, step.value.best);
      // A signal is handled only between two turns of the event loop.
      await setImmediate();
      step = search.next(isStopped);
    }
    return step.value;
  } finally {
    process.off("SIGINT", stop);
    clearProgress();
  }
}
