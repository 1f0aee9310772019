import { type BigIntStats, fstatSync, writeFileSync } from "node:fs";
import { access, constants, stat, writeFile } from "node:fs/promises";
import { dirname, extname } from "node:path";
import { badParameter, quote } from "../shared/errors.ts";
import { type Message, say, type Wording } from "../shared/message.ts";
import { setting } from "../shared/parameters/mention.ts";
import type { Arguments } from "./arguments.ts";
import { cannot } from "./failure.ts";

export type Format = Arguments["format"] | "svg";

const FORMAT_NAMES: Record<Format, string> = {
  table: "a table of plain text",
  json: "JSON",
  csv: "CSV",
  cut: "a GRASP cut file",
  svg: "SVG",
};

/** Extensions that name a format. A file with any other, such as .txt, may hold anything. */
const FORMAT_EXTENSION =
  /^(json|csv|cut|svg|tsv|xlsx?|xml|html?|png|jpe?g|gif|webp|pdf|eps|zip|gz)$/;

const STANDARD_INPUT = 0;
const STANDARD_OUTPUT = 1;

async function inputStats(path: string): Promise<BigIntStats | undefined> {
  if (path === "-") return fstatSync(STANDARD_INPUT, { bigint: true });
  return stat(path, { bigint: true }).catch(() => undefined);
}

/**
 * Refuses, before any work is done, an output that cannot be written or that is one of the inputs.
 * Files are compared by device and inode, which also catches links and other spellings of a path.
 */
export async function checkOutput(path: string, inputs: readonly string[]): Promise<void> {
  if (path === "-") return;
  const output = await stat(path, { bigint: true }).catch((error) =>
    error.code === "ENOENT" ? undefined : cannot("write", path, error),
  );
  if (output?.isDirectory()) cannot("write", path, { code: "EISDIR" });
  for (const input of output?.isFile() ? inputs : []) {
    const stats = await inputStats(input);
    if (stats?.dev !== output?.dev || stats?.ino !== output?.ino) continue;
    throw badParameter(
      [],
      `Writing ${quote(path, 300)} would overwrite an input. Give --output another name.`,
    );
  }
  const place = output ? path : dirname(path);
  await access(place, constants.W_OK).catch((error) => cannot("write", path, error));
}

function remedy(extension: string, format: Format): Wording {
  if (format === "svg") return "A chart is always SVG: end its name in .svg.";
  if (["json", "csv", "cut"].includes(extension)) {
    return say`To get that format, give ${setting("format", extension)}.`;
  }
  if (extension === "svg") return "To get a picture, use dishloss chart.";
  return "The formats are table, json and csv.";
}

/** A warning for a file whose extension names another format than the one that was written. */
export function extensionWarning(path: string, format: Format): Message | undefined {
  const extension = extname(path).slice(1).toLowerCase();
  if (extension === format || !FORMAT_EXTENSION.test(extension)) return undefined;
  const holds = `${quote(path, 300)} holds ${FORMAT_NAMES[format]}`;
  const promised = `its extension says ${extension.toUpperCase()}`;
  return say`${holds}, though ${promised}. ${remedy(extension, format)}`;
}

async function writeStandardOutput(text: string): Promise<void> {
  // When standard output is a file, Node's stream does not report a write that was cut short.
  if (fstatSync(STANDARD_OUTPUT).isFile()) return writeFileSync(STANDARD_OUTPUT, text);
  await new Promise<void>((resolve, reject) => {
    process.stdout.once("error", reject);
    process.stdout.write(text, (error) => (error ? reject(error) : resolve()));
  });
}

export async function write(text: string, path = "-"): Promise<void> {
  const written = path === "-" ? writeStandardOutput(text) : writeFile(path, text);
  // It is not an error if the reading program closes the pipe early, as `head` does.
  await written.catch((error) => error.code === "EPIPE" || cannot("write", path, error));
}
