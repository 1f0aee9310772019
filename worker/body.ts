import { badParameter, type InputError } from "../shared/errors.ts";
import { pastLimit } from "../shared/limits.ts";

const CHUNK_BYTES = 1 << 16;
/** The factor by which the buffer grows. It is large, so that the discarded buffers are small. */
const GROWTH = 8;

const tooLarge = (): InputError => pastLimit("bytes", "api", "The request's body");

/** Every chunk reuses one buffer, which saves 10 MB of garbage on the largest upload. */
async function* chunksOf(body: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  let reader: ReadableStreamBYOBReader;
  try {
    reader = body.getReader({ mode: "byob" });
  } catch {
    // Only a byte stream can reuse a buffer. A Worker's request is one, but others may not be.
    return yield* body;
  }
  let read = await reader.read(new Uint8Array(CHUNK_BYTES));
  while (!read.done) {
    yield read.value;
    read = await reader.read(new Uint8Array(read.value.buffer));
  }
}

/** The buffer grows as the data arrives, so a large Content-Length alone allocates nothing. */
async function collect(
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

/** Reads the body into one buffer. It is refused past `most` bytes, whatever length it states. */
export async function readBody(request: Request, most: number): Promise<Uint8Array> {
  const announced = Number(request.headers.get("content-length"));
  if (announced > most) throw tooLarge();
  if (!request.body) return new Uint8Array(0);
  const bytes = await collect(request.body, announced, most).catch(() => {
    throw badParameter([], "The request's body ended before it was complete. Send it again.");
  });
  if (bytes === "too large") throw tooLarge();
  return bytes;
}
