import { badParameter, quote } from "../shared/errors.ts";
import type { PatternFile } from "../shared/formats/read.ts";
import { checkLimit, LIMITS, pastLimit } from "../shared/limits.ts";
import { isParameter } from "../shared/parameters/index.ts";

export interface Input {
  entries: [name: string, value: unknown][];
  files: PatternFile[];
}

/** Room for a multipart body's boundaries and fields, so that its files may fill the limit. */
const FRAMING = LIMITS.parameterBytes.api;

/** Reads the body through a counter, so that one with no length, or a false one, is cut off at the limit too. */
async function readBody<Body>(
  request: Request,
  most: number,
  read: (body: Response) => Promise<Body>,
): Promise<Body> {
  const tooLarge = pastLimit("bytes", "api", "The request's body");
  if (Number(request.headers.get("content-length")) > most) throw tooLarge;
  let seen = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller): void {
      seen += chunk.byteLength;
      if (seen > most) controller.terminate();
      else controller.enqueue(chunk);
    },
  });
  const headers = { "content-type": request.headers.get("content-type") ?? "" };
  const body = await read(new Response(request.body?.pipeThrough(counter), { headers })).catch(
    () => undefined,
  );
  if (seen > most) throw tooLarge;
  if (body !== undefined) return body;
  throw badParameter(
    [],
    "The body broke off, or is not the multipart that its Content-Type says. Send it again, as curl -F pattern=@feed.ffd does.",
  );
}

function fromForm(form: FormData): Input {
  const input: Input = { entries: [], files: [] };
  let textLength = 0;
  form.forEach((value, name) => {
    if (name !== "pattern") {
      if (typeof value !== "string")
        throw badParameter(
          [],
          `The field ${quote(name)} holds a file. Send each file in a field named pattern.`,
        );
      textLength += name.length + value.length;
      checkLimit("parameterBytes", "api", textLength, "The form");
      input.entries.push([name, value]);
    } else if (typeof value === "string") {
      if (value !== "")
        input.files.push({ name: "upload", bytes: new TextEncoder().encode(value) });
    } else if (value.name !== "" || value.size > 0) input.files.push(value);
  });
  return input;
}

function fromJson(text: string): Input {
  let body: unknown;
  try {
    body = JSON.parse(text);
  } catch (error) {
    throw badParameter(
      [],
      `The body is not valid JSON: ${quote((error as Error).message, 120)}. Send an object of parameters.`,
    );
  }
  if (typeof body === "object" && body !== null && !Array.isArray(body))
    return { entries: Object.entries(body), files: [] };
  throw badParameter(
    [],
    'The JSON body must be an object of parameters, such as {"diameterM": 3}.',
  );
}

/** Told by content, since curl labels a file, JSON and a form alike. */
function fromBytes(bytes: Uint8Array, labelledJson: boolean): Input {
  if (bytes.length === 0) return { entries: [], files: [] };
  const head = new TextDecoder().decode(bytes.subarray(0, 256));
  const json =
    /^\s*\{\s*["}]/.test(head) ||
    (labelledJson &&
      (/^\s*[{[]/.test(head) || !head.trim().includes("\n")) &&
      !head.includes("\ufffd"));
  const form = isParameter(head.split("=")[0]) && head.includes("=");
  if (!json && !form) return { entries: [], files: [{ name: "upload", bytes }] };
  checkLimit("parameterBytes", "api", bytes.length, "The body");
  const text = new TextDecoder().decode(bytes);
  return json ? fromJson(text) : { entries: [...new URLSearchParams(text.trim())], files: [] };
}

async function bodyInput(request: Request): Promise<Input> {
  if (request.method !== "POST") return { entries: [], files: [] };
  const type = request.headers.get("content-type") ?? "";
  if (/^multipart\/form-data.*boundary=/i.test(type))
    return fromForm(await readBody(request, LIMITS.bytes.api + FRAMING, (body) => body.formData()));
  const bytes = await readBody(request, LIMITS.bytes.api, (body) => body.arrayBuffer());
  return fromBytes(new Uint8Array(bytes), /json/i.test(type));
}

/** The parameters of the query and of the body together, and the files. */
export async function readInput(request: Request): Promise<Input> {
  const { entries, files } = await bodyInput(request);
  return { entries: [...new URL(request.url).searchParams, ...entries], files };
}
