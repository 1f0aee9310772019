import { createReadStream } from "node:fs";
import { access, constants, readFile, stat } from "node:fs/promises";
import { normalize, sep } from "node:path";
import type { PatternFile } from "../shared/answers/request/open.ts";
import { quote } from "../shared/errors.ts";
import { checkLimit, LIMITS } from "../shared/limits.ts";
import { cannot } from "./failure.ts";

/** Messages and captions cut a name at its end, where a path says most. */
const LONGEST_NAME = 100;

function joined(parts: string[]): string {
  const name = parts.join("/");
  if (name.length <= LONGEST_NAME || parts.length === 1) return name;
  return joined(parts.slice(1));
}

/**
 * Files go by their paths, since a folder's name may hold the frequency. Where the user labels
 * several files, the folders that they all share are left out: those would give them all one.
 */
function namesOf(paths: readonly string[], labelled: boolean): string[] {
  const split = paths.map((path) => normalize(path).split(sep));
  const isShared = (depth: number): boolean =>
    split.every((parts) => depth < parts.length - 1 && parts[depth] === split[0][depth]);
  let shared = 0;
  while (labelled && paths.length > 1 && isShared(shared)) shared++;
  return split.map((parts) => joined(parts.slice(shared)));
}

async function streamed(path: string, name: string): Promise<PatternFile> {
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

/** A file that is read only when its turn comes, so that many large ones need the memory of one. */
async function openFile(path: string, name: string): Promise<PatternFile> {
  if (path === "-") return streamed(path, "standard input");
  const stats = await stat(path).catch((error) => cannot("read", path, error));
  if (stats.isDirectory()) cannot("read", path, { code: "EISDIR" });
  if (!stats.isFile()) return streamed(path, name);
  await access(path, constants.R_OK).catch((error) => cannot("read", path, error));
  return { name, size: stats.size, arrayBuffer: () => readFile(path) };
}

/** `labelled` says that the user gave frequencies. */
export function openFiles(paths: readonly string[], labelled: boolean): Promise<PatternFile[]> {
  const names = namesOf(paths, labelled);
  return Promise.all(paths.map((path, n) => openFile(path, names[n])));
}
