// A round horn: a tube that is closed at the back, with any flares and choke rings.
import { sum } from "d3-array";
import { numberOf } from "../../parameters/index.ts";
import type { Outline } from "../../solver/revolution/index.ts";
import { brief } from "../../units.ts";
import type { FeedBand, FeedKind, FeedSize } from "./kind.ts";
import { overmoded, shortedSource } from "./parts/cautions.ts";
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
    const choke = parseChoke(parameters, { inside: wallOf(diameters, lengths), wall });
    return { kind: "horn", diameters, lengths, wall, choke };
  },

  parameters: ({ diameters, lengths, wall, choke }) => ({
    feed: "horn",
    hornDiameterMm: shortestList(diameters),
    hornLengthMm: [...lengths],
    wallMm: wall,
    ...(choke && chokeParameters(choke)),
  }),

  resized: ({ diameters, lengths, wall, choke }, resize) => ({
    kind: "horn",
    diameters: diameters.map(resize),
    lengths: lengths.map(resize),
    wall: resize(wall),
    choke: choke && resizedChoke(choke, resize),
  }),

  size,
  band,
  checkFrequency: (feed, lowestGHz, name) => checkCutoff(guideOf(feed), lowestGHz, name),
  narrowestGap: "hornDiameterMm",

  cautions: (feed) => [
    overmoded(band(feed).shortest, `${brief(feed.diameters[0] * 1e3)} mm across`),
    shortedSource("probe", feed.lengths[0] / 2, "hornLengthMm"),
  ],

  origin: ({ hornDiameterMm = [] }) => ({
    part: "mouth",
    name: isTube(hornDiameterMm) ? "can's mouth" : "horn's mouth",
    behind: "inside",
  }),

  drawing(feed) {
    const { wall } = feed;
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
      views: [view],
      note(write) {
        const thick = `Wall ${write(wall)}, Ø ${write(size(feed).width)} overall`;
        const metal = wall > 0 ? thick : "Thin sheet";
        return `Inside sizes in mm. ${metal}. The probe is not designed here.`;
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

  bareCan({ diameters, lengths, wall, choke }) {
    if (choke || !isTube(diameters)) return null;
    return { bore: diameters[0], wall, length: sum(lengths) };
  },
};
