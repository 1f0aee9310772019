import { badParameter, type InputError } from "../shared/errors.ts";
import { pastLimit } from "../shared/limits.ts";

const CHUNK_BYTES = 1 << 16;
/** Steep, so that the outgrown buffers together are a small part of the last. */
const GROWTH = 8;

const tooLarge = (): InputError => pastLimit("bytes", "api", "The request's body");

/** Each chunk is written over the last, which leaves no garbage: 10 MB less for a full upload. */
async function* chunksOf(body: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  let reader: ReadableStreamBYOBReader;
  try {
    reader = body.getReader({ mode: "byob" });
  } catch {
    // Not every stream is one of bytes, though a Worker's requests are.
    return yield* body;
  }
  let read = await reader.read(new Uint8Array(CHUNK_BYTES));
  while (!read.done) {
    yield read.value;
    read = await reader.read(new Uint8Array(read.value.buffer));
  }
}

/** The buffer grows with what has come, so a length that is only announced takes no memory. */
async function pour(
  body: ReadableStream<Uint8Array>,
  announced: number,
  most: number,
): Promise<Uint8Array | "too large"> {
  let buffer = new Uint8Array(0);
  let length = 0;
  for await (const chunk of chunksOf(body)) {
    const needed = length + chunk.length;
    if (needed > most) return "too large";
    if (needed > buffer.length) {
      const expected = needed <= announced ? announced : most;
      const capacity = Math.max(CHUNK_BYTES, GROWTH * buffer.length, needed);
      const larger = new Uint8Array(Math.min(expected, capacity));
      larger.set(buffer.subarray(0, length));
      buffer = larger;
    }
    buffer.set(chunk, length);
    length = needed;
  }
  return buffer.subarray(0, length);
}

/** The body in one buffer. One with no length, or a false one, is cut off past `most` bytes too. */
export async function readBody(request: Request, most: number): Promise<Uint8Array> {
  const announced = Number(request.headers.get("content-length"));
  if (announced > most) throw tooLarge();
  if (!request.body) return new Uint8Array(0);
  const bytes = await pour(request.body, announced, most).catch(() => {
    throw badParameter([], "The body broke off. Send it again.");
  });
  if (bytes === "too large") throw tooLarge();
  return bytes;
}
