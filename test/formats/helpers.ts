import { expect } from "vitest";
import { patternOfFiles } from "../../shared/answers/request/read-files.ts";
import { InputError } from "../../shared/errors.ts";
import { Meter } from "../../shared/limits.ts";
import type { Parameters } from "../../shared/parameters/index.ts";
import type { Grid } from "../../shared/pattern/pattern.ts";

export const RAD = Math.PI / 180;

type Content = string | Uint8Array;
export type Files = Content | Record<string, Content>;

export const bytesOf = (content: Content) =>
  typeof content === "string" ? new TextEncoder().encode(content) : content;

/** One file called "upload", or several by name. */
export function read(files: Files, parameters: Parameters = {}) {
  const named =
    typeof files === "string" || files instanceof Uint8Array ? { upload: files } : files;
  const list = Object.entries(named).map(([name, content]) => ({ name, bytes: bytesOf(content) }));
  return patternOfFiles(list, parameters, { meter: new Meter("api") });
}

/** The only grid of a file that gives no cause for doubt. */
export async function gridOf(files: Files, parameters: Parameters = {}) {
  const { grids, warnings } = await read(files, parameters);
  expect(warnings).toEqual([]);
  expect(grids).toHaveLength(1);
  return grids[0];
}

export async function refusalOf(files: Files, parameters: Parameters = {}) {
  const error = await read(files, parameters).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  return error as InputError;
}

export const inDegrees = (angles: Float64Array) =>
  Array.from(angles, (angle) => Number((angle / RAD).toFixed(6)));

export function sampleAt(grid: Grid, theta: number, phi: number) {
  const [i, j] = [inDegrees(grid.theta).indexOf(theta), inDegrees(grid.phi).indexOf(phi)];
  expect(Math.min(i, j)).toBeGreaterThanOrEqual(0);
  const at = 4 * (i * grid.phi.length + j);
  return [...grid.field.subarray(at, at + 4)];
}

export const near = (values: number[]) => values.map((value) => expect.closeTo(value, 9));

/** The largest difference between a grid and a field given by degrees. */
export function errorOf(grid: Grid, field: (theta: number, phi: number) => number[]) {
  const expected = [...grid.theta].flatMap((theta) =>
    [...grid.phi].flatMap((phi) => field(theta / RAD, phi / RAD)),
  );
  return expected.reduce((worst, value, i) => Math.max(worst, Math.abs(value - grid.field[i])), 0);
}

export const range = (first: number, last: number, step: number) =>
  Array.from({ length: Math.round((last - first) / step) + 1 }, (_, i) => first + i * step);

export const lines = (...rows: (string | string[])[]) => `${rows.flat().join("\n")}\n`;
