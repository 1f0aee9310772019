// A round horn: a tube that is closed at the back, with any flares and choke rings.

import { sum } from "d3-array";
import { numberOf } from "../../parameters/index.ts";
import type { Outline } from "../../solver/revolution/index.ts";
import { brief } from "../../units.ts";
import type { FeedBand, FeedKind, FeedSize } from "./kind.ts";
import { overmoded } from "./parts/cautions.ts";
import {
  type Choke,
  chokeOverhang,
  chokeParameters,
  chokeSizes,
  parseChoke,
  resizedChoke,
} from "./parts/choke.ts";
import { checkCutoff, type Guide, sourceFromBack } from "./parts/cutoff.ts";
import { hornOutline } from "./parts/horn-outline.ts";
import {
  checkProbeIsLinear,
  driveOf,
  type Probe,
  parseProbe,
  probeMatchNote,
  probeParameters,
  probeSizeNote,
  resizedProbe,
  sourceCautions,
  withProbeDrawn,
} from "./parts/probe.ts";
import { requiredList, shortestList, sizesAlongHorn } from "./parts/read.ts";
import { bothSides, sectionsOf, wallOf } from "./parts/wall.ts";

/** z = 0 is at the mouth. */
export interface Horn {
  kind: "horn";
  /** Inside, from the closed back to the mouth: one more than there are lengths. */
  diameters: readonly number[];
  lengths: readonly number[];
  wall: number;
  choke?: Choke | undefined;
  probe?: Probe | undefined;
}

/** The TE11 mode is cut off below this diameter in wavelengths: the first zero of J₁′, over π. */
const CUTOFF_DIAMETER = 1.8411837813406593 / Math.PI;

/** Above this diameter a probe on one side excites enough of the TM01 mode to tilt the beam. */
const OVERMODED_DIAMETER = 0.8;

const guideOf = ({ diameters, lengths }: Horn): Guide => ({
  parameter: "hornDiameterMm",
  sizes: diameters,
  lengths,
  cutoffSize: CUTOFF_DIAMETER,
});

const outlineOf = ({ diameters, lengths, wall, choke }: Horn): Outline =>
  hornOutline(wallOf(diameters, lengths), wall, choke);

const isTube = (diameters: readonly number[]): boolean => new Set(diameters).size === 1;

const size = ({ diameters, lengths, wall, choke }: Horn): FeedSize => ({
  width: Math.max(...diameters, ...(choke?.diameters ?? [])) + 2 * wall,
  length: wall + sum(lengths) + chokeOverhang(choke),
  reflectsEcho: choke !== undefined,
});

const band = ({ diameters: [first] }: Horn): FeedBand => ({
  longest: first / CUTOFF_DIAMETER,
  shortest: first / OVERMODED_DIAMETER,
  widestRatio: Number.POSITIVE_INFINITY,
});

export const horn: FeedKind<Horn> = {
  parse(parameters) {
    const diameters = sizesAlongHorn(parameters, "hornDiameterMm");
    const lengths = requiredList(parameters, "hornLengthMm");
    const wall = numberOf(parameters, "wallMm");
    const bore = wallOf(diameters, lengths);
    const choke = parseChoke(parameters, { inside: bore, wall });
    const probe = parseProbe(parameters, { along: bore, across: bore });
    return { kind: "horn", diameters, lengths, wall, choke, probe };
  },

  parameters: ({ diameters, lengths, wall, choke, probe }) => ({
    feed: "horn",
    hornDiameterMm: shortestList(diameters),
    hornLengthMm: [...lengths],
    wallMm: wall,
    ...(choke && chokeParameters(choke)),
    ...(probe && probeParameters(probe)),
  }),

  resized: ({ diameters, lengths, wall, choke, probe }, resize) => ({
    kind: "horn",
    diameters: diameters.map(resize),
    lengths: lengths.map(resize),
    wall: resize(wall),
    choke: choke && resizedChoke(choke, resize),
    probe: probe && resizedProbe(probe, resize),
  }),

  size,
  band,
  checkFrequency: (feed, lowestGHz, name) => checkCutoff(guideOf(feed), lowestGHz, name),
  checkPolarization: ({ probe }, polarization) => checkProbeIsLinear(probe, polarization),
  narrowestGap: "hornDiameterMm",

  cautions: (feed) => [
    overmoded(band(feed).shortest, `${brief(feed.diameters[0] * 1e3)} mm across`),
    ...sourceCautions(feed.probe, guideOf(feed)),
  ],

  origin: ({ hornDiameterMm = [] }) => ({
    part: "mouth",
    name: isTube(hornDiameterMm) ? "can's mouth" : "horn's mouth",
    behind: "inside",
  }),

  matchNote: probeMatchNote,

  drawing(feed) {
    const { wall, probe } = feed;
    const bore = wallOf(feed.diameters, feed.lengths);
    const diameters = bore.map(({ rho, z }) => ({ size: 2 * rho, z, isDiameter: true }));
    const rings = chokeSizes(feed.choke);
    const view = {
      metal: bothSides(outlineOf(feed)),
      wall,
      wires: [],
      across: [...diameters, ...rings.across],
      lengths: sectionsOf(bore),
      upperLengths: rings.lengths,
    };
    return {
      views: [withProbeDrawn(view, bore, probe)],
      note(write) {
        const thick = `Wall ${write(wall)}, Ø ${write(size(feed).width)} overall`;
        const metal = wall > 0 ? thick : "Thin sheet";
        return `Inside sizes in mm. ${metal}.${probeSizeNote(probe, write)}`;
      },
    };
  },

  round(feed) {
    const [back] = wallOf(feed.diameters, feed.lengths);
    return {
      outline: outlineOf(feed),
      sourceAt: (k) => ({ kind: "electric", z: back.z + sourceFromBack(guideOf(feed), k) }),
    };
  },

  // The match depends little on the outside of the horn, so its walls are taken as thin.
  surface(feed, wavenumber, shapes) {
    const { diameters, lengths, choke, probe } = feed;
    const drive = driveOf(probe, guideOf(feed), wavenumber);
    return shapes.roundHornModel({ diameters, lengths, choke, drive });
  },

  bareCan({ diameters, lengths, wall, choke }) {
    if (choke || !isTube(diameters)) return null;
    return { bore: diameters[0], wall, length: sum(lengths) };
  },
};
