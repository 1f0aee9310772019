import type { PatternFile } from "../shared/answers/request/open.ts";
import { badParameter, quote } from "../shared/errors.ts";
import { checkLimit, LIMITS } from "../shared/limits.ts";
import { isParameter } from "../shared/parameters/index.ts";
import { readBody } from "./body.ts";
import { boundaryOf, type Part, partsOf } from "./multipart.ts";

export interface Input {
  entries: [name: string, value: unknown][];
  files: PatternFile[];
}

/** Extra bytes for a form's boundaries and text, so that its files can use the whole limit. */
const FORM_OVERHEAD_BYTES = LIMITS.parameterBytes.api;

/** The name for a file that is uploaded without one. */
const UNNAMED = "upload";

/** A file that drops its bytes once they are read, which frees the body before the calculation. */
function readOnce(name: string, bytes: Uint8Array): PatternFile {
  const held = [bytes];
  return { name, size: bytes.length, arrayBuffer: async () => held.splice(0)[0] };
}

function fromForm(parts: Iterable<Part>): Input {
  const input: Input = { entries: [], files: [] };
  let textBytes = 0;
  for (const { name, filename, bytes } of parts) {
    if (name === "pattern") {
      // A browser sends an empty part for a file input in which nothing was chosen.
      if (filename || bytes.length > 0) input.files.push(readOnce(filename || UNNAMED, bytes));
      continue;
    }
    if (filename !== undefined) {
      throw badParameter(
        [],
        `The field ${quote(name)} holds a file. Send each file in a field named pattern.`,
      );
    }
    textBytes += name.length + bytes.length;
    checkLimit("parameterBytes", "api", textBytes, "The form");
    input.entries.push([name, new TextDecoder().decode(bytes)]);
  }
  return input;
}

function fromJson(text: string): Input {
  let body: unknown;
  try {
    body = JSON.parse(text);
  } catch (error) {
    const cause = quote((error as Error).message, 120);
    throw badParameter([], `The body is not valid JSON: ${cause}. Send an object of parameters.`);
  }
  if (typeof body === "object" && body !== null && !Array.isArray(body))
    return { entries: Object.entries(body), files: [] };
  throw badParameter(
    [],
    'The JSON body must be an object of parameters, such as {"diameterM": 3}.',
  );
}

/** Enough of a body to tell what it is. */
const HEAD_BYTES = 256;

/** A body that is labelled as JSON may still be a file, if it is binary or has several lines. */
function isJson(head: string, isLabelledJson: boolean): boolean {
  if (/^\s*\{\s*["}]/.test(head)) return true;
  const isBinary = head.includes("\ufffd");
  if (!isLabelledJson || isBinary) return false;
  return /^\s*[{[]/.test(head) || !head.trim().includes("\n");
}

/** Tells a file, JSON and a form apart by content: curl gives them all the same Content-Type. */
function fromBytes(bytes: Uint8Array, isLabelledJson: boolean): Input {
  if (bytes.length === 0) return { entries: [], files: [] };
  const head = new TextDecoder().decode(bytes.subarray(0, HEAD_BYTES));
  const json = isJson(head, isLabelledJson);
  const form = isParameter(head.split("=")[0]) && head.includes("=");
  if (!json && !form) return { entries: [], files: [readOnce(UNNAMED, bytes)] };
  checkLimit("parameterBytes", "api", bytes.length, "The body");
  const text = new TextDecoder().decode(bytes);
  return json ? fromJson(text) : { entries: [...new URLSearchParams(text.trim())], files: [] };
}

/** Reads the parameters and files in the body. The query may hold further parameters. */
export async function readInput(request: Request): Promise<Input> {
  if (request.method !== "POST") return { entries: [], files: [] };
  const type = request.headers.get("content-type") ?? "";
  const boundary = boundaryOf(type);
  if (boundary === undefined) {
    return fromBytes(await readBody(request, LIMITS.bytes.api), /json/i.test(type));
  }
  return fromForm(
    partsOf(await readBody(request, LIMITS.bytes.api + FORM_OVERHEAD_BYTES), boundary),
  );
}
