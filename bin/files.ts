import { createReadStream } from "node:fs";
import { access, constants, readFile, stat } from "node:fs/promises";
import { normalize, sep } from "node:path";
import type { PatternFile } from "../shared/answers/request/open.ts";
import { quote } from "../shared/errors.ts";
import { checkLimit, LIMITS } from "../shared/limits.ts";
import { cannot } from "./failure.ts";

/** Messages cut off the end of a longer name, so leading folders are dropped here instead. */
const LONGEST_NAME = 100;

function shortenedPath(parts: string[]): string {
  const name = parts.join("/");
  if (name.length <= LONGEST_NAME || parts.length === 1) return name;
  return shortenedPath(parts.slice(1));
}

/**
 * A file is named by its path, because a folder's name may give its frequency. If the user gives
 * the frequencies of several files, the folders that they all share are left out: a frequency in
 * the name of such a folder would otherwise apply to every file.
 */
function namesOf(paths: readonly string[], hasFrequencies: boolean): string[] {
  const split = paths.map((path) => normalize(path).split(sep));
  const isShared = (depth: number): boolean =>
    split.every((parts) => depth < parts.length - 1 && parts[depth] === split[0][depth]);
  let shared = 0;
  while (hasFrequencies && paths.length > 1 && isShared(shared)) shared++;
  return split.map((parts) => shortenedPath(parts.slice(shared)));
}

async function readStream(path: string, name: string): Promise<PatternFile> {
  const stream = path === "-" ? process.stdin : createReadStream(path);
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of stream) {
      size += chunk.length;
      if (size > LIMITS.bytes.local) break;
      chunks.push(chunk);
    }
  } catch (error) {
    cannot("read", path, error as NodeJS.ErrnoException);
  }
  checkLimit("bytes", "local", size, quote(name));
  return { name, bytes: Buffer.concat(chunks) };
}

/** A regular file is not read until it is parsed, so that only one at a time is in memory. */
async function openFile(path: string, name: string): Promise<PatternFile> {
  if (path === "-") return readStream(path, "standard input");
  const stats = await stat(path).catch((error) => cannot("read", path, error));
  if (stats.isDirectory()) cannot("read", path, { code: "EISDIR" });
  if (!stats.isFile()) return readStream(path, name);
  await access(path, constants.R_OK).catch((error) => cannot("read", path, error));
  return { name, size: stats.size, arrayBuffer: () => readFile(path) };
}

/** `hasFrequencies` says whether the user gave the frequencies as a flag. */
export function openFiles(
  paths: readonly string[],
  hasFrequencies: boolean,
): Promise<PatternFile[]> {
  const names = namesOf(paths, hasFrequencies);
  return Promise.all(paths.map((path, n) => openFile(path, names[n])));
}
