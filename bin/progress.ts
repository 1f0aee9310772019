import type { PatternFile } from "../shared/answers/request/open.ts";
import { printable } from "./text.ts";

/** For input of at least this size, progress is shown from the start. */
const SLOW_BYTES = 40e6;
/** For other work, such as a compressed file, progress is shown after this much CPU time. */
export const SLOW_MICROSECONDS = 300_000;
const LONGEST_NAME = 60;

const sizeOf = (file: PatternFile): number =>
  "arrayBuffer" in file ? file.size : file.bytes.byteLength;

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write("\x1b[K");
}

/** On a terminal, progress is one line that is rewritten. In a log, it is a line every 10%. */
function progressLine(isSlow: boolean): (share: number, task: string) => void {
  const { isTTY } = process.stderr;
  const start = process.cpuUsage();
  let shown = "";
  return (share, task) => {
    const isQuick = process.cpuUsage(start).user < SLOW_MICROSECONDS || (share >= 1 && !shown);
    if (isQuick && !isSlow) return;
    const percent = Math.floor(100 * share);
    const shownStep = isTTY ? percent : Math.floor(percent / 10);
    const stage = `${task} ${shownStep}`;
    if (stage === shown) return;
    shown = stage;
    clearProgress();
    const lineEnd = isTTY ? "\r" : "\n";
    process.stderr.write(`${task} (${percent}%)${lineEnd}`);
  };
}

export function progressFor(files: readonly PatternFile[]): (share: number, name: string) => void {
  const show = progressLine(files.reduce((sum, file) => sum + sizeOf(file), 0) >= SLOW_BYTES);
  return (share, name) => show(share, `Reading ${printable(name).slice(-LONGEST_NAME)}`);
}

/** Shows the progress of a feed's solution, and removes the line when that is done. */
export function feedProgress(): (share: number) => void {
  const show = progressLine(false);
  return (share) => {
    show(share, "Solving the feed, Ctrl+C to cancel");
    if (share >= 1) clearProgress();
  };
}

/** Runs a calculation. Its progress is shown if it reports any, and if it is slow. */
export function withProgress<Answer>(run: (onProgress: (share: number) => void) => Answer): Answer {
  const show = progressLine(false);
  try {
    return run((share) => show(share, "Solving"));
  } finally {
    clearProgress();
  }
}
