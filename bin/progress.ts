import type { PatternFile } from "../shared/answers/open.ts";
import { printable } from "./text.ts";

/** Input this large takes long enough to report on from the start. */
const SLOW_BYTES = 40e6;
/** A packed file does not show its size, so it is reported on once it has taken this long. */
const SLOW_MICROSECONDS = 300_000;
const LONGEST_NAME = 60;

const sizeOf = (file: PatternFile): number =>
  "arrayBuffer" in file ? file.size : file.bytes.byteLength;

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write("\x1b[K");
}

/** On a terminal, one line that counts each per cent; in a log, a line for each file and tenth. */
export function progressFor(files: readonly PatternFile[]): (share: number, name: string) => void {
  const { isTTY } = process.stderr;
  const isLarge = files.reduce((sum, file) => sum + sizeOf(file), 0) >= SLOW_BYTES;
  const start = process.cpuUsage();
  let shown = "";
  return (share, name) => {
    if (!isLarge && process.cpuUsage(start).user < SLOW_MICROSECONDS) return;
    const percent = Math.floor(100 * share);
    const stage = `${name} ${isTTY ? percent : Math.floor(percent / 10)}`;
    if (stage === shown) return;
    shown = stage;
    clearProgress();
    const line = `Reading ${printable(name).slice(-LONGEST_NAME)} (${percent}%)`;
    process.stderr.write(line + (isTTY ? "\r" : "\n"));
  };
}
