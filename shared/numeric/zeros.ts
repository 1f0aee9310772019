/** It starts with a fraction so that the engine stores it, and its copies, as doubles. */
const BLANK = [0.5];
BLANK[0] = 0;
while (BLANK.length < 4096) BLANK.push(0);

/**
 * An array of zeros, stored as doubles from the start. For short-lived work it is many times as
 * quick to make as a `Float64Array`, whose memory lies outside the engine's heap.
 */
export function zeros(count: number): number[] {
  const values = BLANK.slice(0, count);
  while (values.length < count) values.push(0);
  return values;
}
