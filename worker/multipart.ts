// Splits multipart/form-data (RFC 7578) without copying. `Request.formData` would hold each file in
// memory twice. Strict parsers refuse two things that it accepts, and that are accepted here too:
// line feeds without a carriage return, and file names that are not UTF-8.
import { badParameter, type InputError } from "../shared/errors.ts";
import { checkLimit } from "../shared/limits.ts";

export interface Part {
  name: string;
  /** Undefined for a text field. */
  filename: string | undefined;
  /** A view of the body, not a copy. */
  bytes: Uint8Array;
}

const LINE_FEED = 10;
const RETURN = 13;
const DASH = 45;

const DISPOSITION = /^content-disposition:(.*)/im;
const ATTRIBUTE = /;\s*([\w*-]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^;\s]*))/g;

function malformed(): InputError {
  return badParameter(
    [],
    "The body is incomplete, or is not the multipart form that its Content-Type declares. " +
      "Send it again, for example with curl -F pattern=@feed.ffd.",
  );
}

/** The `; name=value` pairs of a header. */
function attributesOf(header: string): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const [, name, quoted, bare] of header.matchAll(ATTRIBUTE)) {
    attributes.set(name.toLowerCase(), quoted?.replace(/\\(["\\])/g, "$1") ?? bare);
  }
  return attributes;
}

/** The boundary that a Content-Type declares, or undefined if it is not a multipart form. */
export function boundaryOf(contentType: string): string | undefined {
  if (!/^multipart\/form-data/i.test(contentType)) return undefined;
  return attributesOf(contentType).get("boundary");
}

function holdsAt(bytes: Uint8Array, at: number, mark: Uint8Array): boolean {
  for (let i = 0; i < mark.length; i++) if (bytes[at + i] !== mark[i]) return false;
  return true;
}

/** The offset of the next line that starts with `mark`. */
function lineStarting(body: Uint8Array, mark: Uint8Array, from: number): number {
  for (let at = from; at < body.length; at++) {
    if (body[at] === LINE_FEED && holdsAt(body, at + 1, mark)) return at + 1;
  }
  throw malformed();
}

/** The offset just after the first empty line, which ends a part's headers. */
function pastEmptyLine(bytes: Uint8Array): number {
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] !== LINE_FEED) continue;
    const next = bytes[at + 1] === RETURN ? at + 2 : at + 1;
    if (bytes[next] === LINE_FEED) return next + 1;
  }
  throw malformed();
}

/** The line break before a boundary belongs to the boundary. */
function withoutLineBreak(bytes: Uint8Array): Uint8Array {
  return bytes.subarray(0, bytes.at(-2) === RETURN ? -2 : -1);
}

function partOf(headers: Uint8Array, bytes: Uint8Array): Part {
  const disposition = DISPOSITION.exec(new TextDecoder().decode(headers));
  const attributes = attributesOf(disposition?.[1] ?? "");
  const name = attributes.get("name");
  if (name === undefined) throw malformed();
  return { name, filename: attributes.get("filename"), bytes };
}

export function* partsOf(body: Uint8Array, boundary: string): Generator<Part> {
  const mark = new TextEncoder().encode(`--${boundary}`);
  const first = holdsAt(body, 0, mark) ? 0 : lineStarting(body, mark, 0);
  let start = first + mark.length;
  let headerBytes = 0;
  while (body[start] !== DASH || body[start + 1] !== DASH) {
    const end = lineStarting(body, mark, start);
    const part = body.subarray(start, end);
    const headerLength = pastEmptyLine(part);
    headerBytes += headerLength;
    checkLimit("parameterBytes", "api", headerBytes, "The form");
    yield partOf(part.subarray(0, headerLength), withoutLineBreak(part.subarray(headerLength)));
    start = end + mark.length;
  }
}
