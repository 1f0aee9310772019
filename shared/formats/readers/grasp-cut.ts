import { evenAngles, SAME_ANGLE, sameAngles } from "../fold/angles.ts";
import type { Block, Contents, Cut, Format } from "../format.ts";
import { frequencyIn } from "../frequency.ts";
import { Samples } from "../samples.ts";
import { EXPORT_AGAIN, TRUNCATED } from "../text/lines.ts";
import type { Scanner } from "../text/scanner.ts";
import {
  type Components,
  checkFarField,
  componentsOf,
  graspBlock,
  repairPoles,
} from "./grasp-components.ts";

const HEADER = "a cut's header (V_INI V_INC V_NUM C ICOMP ICUT NCOMP)";

/**
 * A cut as the file gives it. A conical cut sweeps φ, so its `phi` holds θ and its `theta` holds φ.
 */
interface Sweep extends Cut {
  conical: boolean;
  components: Components;
  frequencyHz: number | null;
}

/** GRASP writes one line of text before each cut. Far more than that is no longer a .cut file. */
const MOST_TEXT_LINES = 20;

/**
 * Reads the free text before a cut, and then the cut's header. Undefined at the end of the file.
 */
function readHeader(
  scanner: Scanner,
): { header: number[]; frequencyHz: number | null } | undefined {
  let frequencyHz: number | null = null;
  for (let lines = 0; scanner.more(); lines++) {
    if (lines > MOST_TEXT_LINES) throw scanner.unexpected(HEADER);
    const text = scanner.peek();
    const count = scanner.numbersIn(text);
    if (count === 4 || count === 6)
      throw scanner.unexpected(`${HEADER}, because the previous cut is complete`);
    scanner.skip();
    if (count === 5 || count === 7)
      return { header: [...scanner.values.subarray(0, count)], frequencyHz };
    frequencyHz = frequencyIn(text.slice(0, 400)) ?? frequencyHz;
    if (!scanner.more() && !/^\s*[#!]/.test(text)) throw scanner.unexpected(HEADER);
  }
  return undefined;
}

/** Degrees: one turn, with a margin for a rounded step. */
const WIDEST_SWEEP = 361;

function readSweep(scanner: Scanner, previous: Sweep | undefined): Sweep | undefined {
  const { header, frequencyHz = null } = readHeader(scanner) ?? {};
  if (!header) return undefined;
  const [first, step, count, phi, icomp, icut = 1, ncomp = 2] = header;
  scanner.source.check("angles", scanner.count(count, "rows (V_NUM)"));
  if (icut !== 1 && icut !== 2)
    throw scanner.refusal(`ICUT is ${icut}, but must be 1 or 2. ${EXPORT_AGAIN}`);
  if (Math.abs(step * (count - 1)) > WIDEST_SWEEP) {
    throw scanner.refusal(
      "this cut sweeps more than 360°, so it is not spherical. Export a spherical far-field cut.",
    );
  }
  scanner.source.spend("cuts", 1);
  const components = componentsOf(scanner, icomp, ncomp);
  const field = scanner.rows(count, components.width, "a row of the cut");
  checkFarField(scanner, field, components);
  const angles = evenAngles(first, step, count);
  const theta = previous && sameAngles(angles, previous.theta) ? previous.theta : angles;
  return {
    phi,
    theta,
    field,
    stride: components.width,
    conical: icut === 2,
    components,
    frequencyHz,
  };
}

function blockOf(scanner: Scanner, set: Sweep[], frequencyHz: number | null): Block {
  const [{ components, conical }] = set;
  if (set.some((sweep) => sweep.conical !== conical || sweep.components.code !== components.code)) {
    throw scanner.source.refusal(
      "mixes kinds of cut or of component at one frequency. Export one set of cuts.",
    );
  }
  if (!conical) return graspBlock(frequencyHz, set, components);
  const samples = new Samples(scanner.source, false);
  for (const { phi: theta, theta: swept, field, stride } of set) {
    swept.forEach((phi, i) => {
      samples.add(
        theta,
        phi,
        field[i * stride],
        field[i * stride + 1],
        field[i * stride + 2],
        field[i * stride + 3],
      );
    });
  }
  return graspBlock(frequencyHz, repairPoles(samples.cuts(), components), components);
}

function read(scanner: Scanner): Contents {
  const sets: Sweep[][] = [];
  for (let sweep = readSweep(scanner, undefined); sweep; sweep = readSweep(scanner, sweep)) {
    const set = sets.at(-1);
    // The format does not mark a new frequency. One starts when the first cut's angle comes again.
    const relabelled = sweep.frequencyHz !== null && sweep.frequencyHz !== set?.[0].frequencyHz;
    if (set && !relabelled && Math.abs(sweep.phi - set[0].phi) > SAME_ANGLE) set.push(sweep);
    else scanner.source.check("frequencies", sets.push([sweep]));
  }
  if (sets.length === 0) throw scanner.unexpected(HEADER);
  const labelled = sets.every(([{ frequencyHz }]) => frequencyHz !== null);
  const odd = sets.find(({ length }) =>
    labelled
      ? length < sets[0].length && sets.at(-1)?.length === length
      : length !== sets[0].length,
  );
  if (odd) {
    throw scanner.refusal(
      `the first frequency has ${sets[0].length} cuts, but a later one has ${odd.length}. ` +
        TRUNCATED,
    );
  }
  const blocks = sets.map((set) => blockOf(scanner, set, labelled ? set[0].frequencyHz : null));
  const [[{ components, conical }]] = sets;
  const kind = conical ? "conical" : "polar";
  return { format: "GRASP .cut", readAs: `${components.readAs}, in ${kind} cuts`, blocks };
}

export const graspCut: Format = {
  recognises: ({ shape, head }) =>
    /^[t1-3]{0,9}(7[46]|54)./.test(shape) || /^field data in cuts/im.test(head),
  read,
};
