import { createReadStream } from "node:fs";
import { readFile, stat, writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { InputError, quote } from "../shared/errors.ts";
import type { PatternFile, ReadSettings } from "../shared/formats/read.ts";
import { checkLimit } from "../shared/limits.ts";
import { printable } from "./text.ts";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EISDIR: "it is a folder",
};

function failure(
  action: string,
  path: string,
  { code = "", message }: Partial<NodeJS.ErrnoException>,
): never {
  throw new InputError(
    "bad-file",
    `Cannot ${action} ${quote(path, 300)}: ${REASONS[code] ?? message}. Check the path.`,
  );
}

async function streamed(name: string, stream: AsyncIterable<Buffer>): Promise<PatternFile> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkLimit("bytes", "local", size, quote(name));
    chunks.push(chunk);
  }
  return { name, bytes: Buffer.concat(chunks) };
}

/** A file that is read only when its turn comes, so that many large ones need the memory of one. */
export async function openFile(path: string): Promise<PatternFile> {
  if (path === "-") return streamed("standard input", process.stdin);
  const stats = await stat(path).catch((error) => failure("read", path, error));
  if (stats.isDirectory()) failure("read", path, { code: "EISDIR" });
  if (!stats.isFile()) return streamed(basename(path), createReadStream(path));
  const arrayBuffer = async (): Promise<ArrayBuffer> => {
    const { buffer, byteOffset, byteLength } = await readFile(path).catch((error) =>
      failure("read", path, error),
    );
    return byteLength === buffer.byteLength
      ? buffer
      : buffer.slice(byteOffset, byteOffset + byteLength);
  };
  return { name: basename(path), size: stats.size, arrayBuffer };
}

/** Input this large takes long enough to report on. */
const SLOW_BYTES = 40e6;

export function progressFor(files: readonly PatternFile[]): ReadSettings["onProgress"] {
  if (files.reduce((sum, file) => sum + ("size" in file ? file.size : 0), 0) < SLOW_BYTES)
    return undefined;
  // On a terminal each line is overwritten by whatever comes next.
  const [start, end] = process.stderr.isTTY ? ["\x1b[K", "\r"] : ["", "\n"];
  return (share, name) =>
    void process.stderr.write(
      `${start}Reading ${printable(name).slice(0, 60)} (${Math.round(100 * share)}%)${end}`,
    );
}

export async function write(text: string, path = "-"): Promise<void> {
  if (process.stderr.isTTY) process.stderr.write("\x1b[K");
  if (path === "-") process.stdout.write(text);
  else await writeFile(path, text).catch((error) => failure("write", path, error));
}
