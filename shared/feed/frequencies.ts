import { badParameter } from "../errors.ts";
import { say } from "../message.ts";
import type { ParameterName } from "../parameters/index.ts";
import { nameOf } from "../parameters/mention.ts";
import type { Grid, Pattern } from "../pattern/pattern.ts";
import { brief, gigahertz } from "../units.ts";

/** A grid, and the frequency that it is taken to have. */
export interface Labelled {
  grid: Grid;
  frequencyHz: number;
}

/** Frequencies within this share are the same, since programs print as few as five digits. */
const SAME_FREQUENCY = 1e-4;

/** A longer list is shortened to its first and last few frequencies. */
const LISTED = { most: 40, first: 30, last: 3 };

export function listGHz(frequenciesHz: readonly number[]): string {
  const shown = frequenciesHz.map((frequency) => brief(gigahertz(frequency), 7));
  const shortened = [...shown.slice(0, LISTED.first), "…", ...shown.slice(-LISTED.last)];
  const list = shown.length > LISTED.most ? shortened : shown;
  return `${list.join(", ")} GHz`;
}

function nearest(all: readonly Labelled[], frequencyGHz: number): Labelled | undefined {
  const miss = ({ frequencyHz }: Labelled): number =>
    Math.abs(frequencyHz / (frequencyGHz * 1e9) - 1);
  const best = all.reduce((a, b) => (miss(b) < miss(a) ? b : a));
  return miss(best) < SAME_FREQUENCY ? best : undefined;
}

/** A sampled pattern is never interpolated across frequency. */
export function pick(
  all: readonly Labelled[],
  frequencyGHz: number,
  parameter: ParameterName,
): Labelled {
  const found = nearest(all, frequencyGHz);
  if (found) return found;
  const has = listGHz(all.map(({ frequencyHz }) => frequencyHz).sort((a, b) => a - b));
  throw badParameter(
    parameter,
    say`${nameOf(parameter)} asks for ${frequencyGHz} GHz, which the pattern lacks. Choose from
      ${has}.`,
  );
}

/** Removes from the listed frequencies those whose patterns were left out as empty. */
export function withoutEmpty(
  { grids, emptyPlaces = [] }: Pattern,
  frequencyGHz: readonly number[],
): readonly number[] {
  const labelsAll =
    grids.some(({ frequencyHz }) => frequencyHz === null) &&
    frequencyGHz.length === grids.length + emptyPlaces.length;
  return labelsAll ? frequencyGHz.filter((_, n) => !emptyPlaces.includes(n)) : frequencyGHz;
}

/**
 * Gives every grid its frequency. `frequencyGHz` labels the grids that carry none, and may overrule
 * what was read from files' names.
 */
export function label(
  grids: readonly Grid[],
  frequencyGHz: readonly number[] | undefined,
): Labelled[] {
  const own = grids.flatMap((grid) =>
    grid.frequencyHz === null ? [] : [{ grid, frequencyHz: grid.frequencyHz }],
  );
  const fits = frequencyGHz?.length === grids.length;
  if (own.length === grids.length) {
    const named = grids.every(
      ({ frequencyFrom }) => frequencyFrom === "name" || frequencyFrom === "bare name",
    );
    if (!(named && fits && frequencyGHz.every((each) => !nearest(own, each)))) return own;
  }
  const name = nameOf("frequencyGHz");
  const holds = grids.length === 1 ? "1 pattern" : `${grids.length} patterns`;
  const table = (grids.find(({ frequencyHz }) => frequencyHz === null) ?? grids[0])?.preview;
  if (!frequencyGHz) {
    const which = own.length > 0 ? `, ${grids.length - own.length} of them` : "";
    const message =
      grids.length === 1
        ? say`The pattern comes with no frequency. Give it in ${name}.`
        : say`The input holds ${holds}${which} with no frequency. Give all ${grids.length} in
          ${name}, in file order.`;
    throw badParameter("frequencyGHz", message, { table });
  }
  if (!fits) {
    const counts = say`${name} has ${frequencyGHz.length}, but the input holds ${holds}`;
    throw badParameter(
      "frequencyGHz",
      say`${counts}. Give one frequency for each, in file order.`,
      {
        table,
      },
    );
  }
  if (new Set(frequencyGHz).size < frequencyGHz.length) {
    throw badParameter(
      "frequencyGHz",
      say`${name} gives two patterns the same frequency. Give each its own.`,
    );
  }
  return grids.map((grid, n) => {
    const frequencyHz = frequencyGHz[n] * 1e9;
    if (
      grid.frequencyFrom === "file" &&
      Math.abs((grid.frequencyHz ?? 0) / frequencyHz - 1) > SAME_FREQUENCY
    ) {
      throw badParameter(
        "frequencyGHz",
        say`${name} gives ${frequencyGHz[n]} GHz for pattern ${n + 1}, but its file says
          ${listGHz([grid.frequencyHz ?? 0])}. Give the frequencies in file order.`,
      );
    }
    return { grid, frequencyHz };
  });
}

/** Those of `all` that `frequencyGHz` asks for, by rising frequency. */
export function select(
  all: readonly Labelled[],
  frequencyGHz: readonly number[] | undefined,
): Labelled[] {
  const chosen = frequencyGHz
    ? new Set(frequencyGHz.map((each) => pick(all, each, "frequencyGHz")))
    : all;
  return [...chosen].sort((a, b) => a.frequencyHz - b.frequencyHz);
}

/** Whether the grid is taken to have another frequency than its file's name gives. */
export const isOverruled = ({ grid, frequencyHz }: Labelled): boolean =>
  grid.frequencyHz !== null && Math.abs(grid.frequencyHz / frequencyHz - 1) > SAME_FREQUENCY;
