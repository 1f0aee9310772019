import { badParameter, type InputError } from "../shared/errors.ts";
import { pastLimit } from "../shared/limits.ts";

const FIRST_CAPACITY = 1 << 16;
/** Steep, so that the outgrown buffers together are a small part of the last. */
const GROWTH = 8;

const tooLarge = (): InputError => pastLimit("bytes", "api", "The request's body");

function brokeOff(): never {
  throw badParameter([], "The body broke off. Send it again.");
}

/**
 * Pours the body into one buffer as it arrives, and cuts it off past `most` bytes. The buffer grows
 * with what has come, so a length that is only announced takes no memory.
 */
export async function readBody(request: Request, most: number): Promise<Uint8Array> {
  const announced = Number(request.headers.get("content-length"));
  if (announced > most) throw tooLarge();
  let buffer = new Uint8Array(0);
  let length = 0;
  const reader = request.body?.getReader();
  while (reader) {
    const { done, value: chunk } = await reader.read().catch(brokeOff);
    if (done) break;
    const needed = length + chunk.length;
    if (needed > most) {
      await reader.cancel();
      throw tooLarge();
    }
    if (needed > buffer.length) {
      const expected = needed <= announced ? announced : most;
      const capacity = Math.max(FIRST_CAPACITY, GROWTH * buffer.length, needed);
      const larger = new Uint8Array(Math.min(expected, capacity));
      larger.set(buffer.subarray(0, length));
      buffer = larger;
    }
    buffer.set(chunk, length);
    length = needed;
  }
  return buffer.subarray(0, length);
}
