import { spanAngles } from "../fold/angles.ts";
import type { Contents, Cut, Format } from "../format.ts";
import { decimal, inHertz, WITH_UNIT } from "../frequency.ts";
import { latticeCuts } from "../lattice.ts";
import { Samples } from "../samples.ts";
import { EXPORT_AGAIN } from "../text/lines.ts";
import type { Scanner } from "../text/scanner.ts";
import {
  type Components,
  checkFarField,
  componentsOf,
  graspBlock,
  repairPoles,
} from "./grasp-components.ts";

const THETA_PHI_GRID = 7;
const OTHER_GRIDS: Record<number, string> = {
  1: "a u–v grid",
  2: "a near field on a plane",
  3: "a near field on a plane",
};

/**
 * Reads the frequencies from one line, as older versions write them: a list with units, or the
 * first, the last and a count.
 */
function frequenciesOfLine(scanner: Scanner, text: string): number[] {
  const listed = Array.from(text.matchAll(WITH_UNIT), ([, value, unit]) =>
    inHertz(decimal(value), unit),
  );
  const count = Number(/number_of_frequencies\W*(\d+)/i.exec(text)?.[1]);
  if (!count || listed.length !== 2) return listed;
  scanner.source.check("frequencies", count);
  return [...spanAngles(listed[0], listed[1], count)];
}

/** Reads the text header up to the line ++++, and returns the frequencies that it lists. */
function readFrequencies(scanner: Scanner): number[] {
  let frequencies: number[] = [];
  let unit: string | undefined;
  while (scanner.more()) {
    const text = scanner.text();
    if (text.startsWith("++++")) return frequencies;
    const list = /^frequenc\w+\s*\[([kmgt]?hz)\]\s*:?(.*)/i.exec(text);
    if (list) {
      frequencies = [];
      unit = list[1];
    } else if (/^frequenc(y|ies)\s*:/i.test(text)) frequencies = frequenciesOfLine(scanner, text);
    const values = new Float64Array(text.length);
    const count = scanner.numbersIn(list?.[2] ?? text, values, 0, values.length);
    if (count < 0 || !unit) unit = undefined;
    else for (const value of values.subarray(0, count)) frequencies.push(inHertz(value, unit));
    scanner.source.check("frequencies", frequencies.length);
  }
  throw scanner.unexpected("the line ++++ that ends the header");
}

/** Reads a grid with KLIMIT = 1, in which each θ has its own range of φ. */
function readStretches(
  scanner: Scanner,
  theta: Float64Array,
  phi: Float64Array,
  components: Components,
): Cut[] {
  const samples = new Samples(scanner.source, false);
  for (const angle of theta) {
    const [first, count] = scanner.row(2, "a row's first index and its count");
    if (count === 0) continue;
    if (!(first - 1 in phi && first + count - 2 in phi && count > 0)) {
      throw scanner.refusal(
        `${count} points from index ${first} do not fit the grid's ${phi.length}. ${EXPORT_AGAIN}`,
      );
    }
    const rows = scanner.rows(count, components.width, "a row of the grid");
    checkFarField(scanner, rows, components);
    for (let i = 0, at = 0; i < count; i++, at += components.width) {
      samples.add(angle, phi[first - 1 + i], rows[at], rows[at + 1], rows[at + 2], rows[at + 3]);
    }
  }
  return samples.cuts();
}

function readSet(scanner: Scanner, centre: number[], components: Components): Cut[] {
  const limits = [...scanner.row(4, "XS YS XE YE").subarray(0, 4)];
  const [phiCount, thetaCount, klimit] = scanner.row(3, "NX NY KLIMIT");
  const [phi, theta] = [phiCount, thetaCount].map((count, axis) => {
    scanner.source.check("angles", scanner.count(count, "grid lines"));
    const shift = (centre[axis] * (limits[axis + 2] - limits[axis])) / Math.max(count - 1, 1);
    return spanAngles(limits[axis] + shift, limits[axis + 2] + shift, count);
  });
  if (klimit !== 0) return readStretches(scanner, theta, phi, components);
  const rows = scanner.rows(phiCount * thetaCount, components.width, "a row of the grid");
  checkFarField(scanner, rows, components);
  return latticeCuts(scanner.source, theta, phi, rows, components.width);
}

function read(scanner: Scanner): Contents {
  const frequencies = readFrequencies(scanner);
  scanner.row(1, "KTYPE");
  const [setCount, icomp, ncomp, igrid] = scanner.row(4, "NSET ICOMP NCOMP IGRID");
  scanner.source.check("frequencies", scanner.count(setCount, "sets (NSET)"));
  if (igrid !== THETA_PHI_GRID) {
    const kind = OTHER_GRIDS[igrid] ?? "not a θ–φ grid";
    throw scanner.refusal(
      `IGRID is ${igrid}, which is ${kind}. Export the far field on a theta_phi grid, or as cuts.`,
    );
  }
  const components = componentsOf(scanner, icomp, ncomp);
  if (frequencies.length > 0 && frequencies.length !== setCount) {
    throw scanner.refusal(
      `the header lists ${frequencies.length} frequencies for ${setCount} sets of data. ` +
        "Export one beam.",
    );
  }
  const centres = Array.from({ length: setCount }, () => [
    ...scanner.row(2, "IX IY").subarray(0, 2),
  ]);
  const blocks = centres.map((centre, i) => {
    const cuts = repairPoles(readSet(scanner, centre, components), components);
    return { ...graspBlock(frequencies[i] ?? null, cuts, components), flipsAtPoles: true };
  });
  scanner.finish();
  return { format: "GRASP .grd", readAs: `${components.readAs}, on a θ–φ grid`, blocks };
}

export const graspGrid: Format = {
  recognises: ({ head, shape }) =>
    /^(\+{4}.*\n\d\n|frequencies \[\w+\]:)/im.test(head) && !/^t+7[46]/.test(shape),
  read,
};
