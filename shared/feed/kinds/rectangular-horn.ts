// A rectangular horn of thin sheet: a waveguide that is closed at the back, with any flares and one
// round choke ring. A square one can be circularly polarised, as a septum feed is.

import { sum } from "d3-array";
import { badParameter } from "../../errors.ts";
import { say } from "../../message.ts";
import { nameOf, namesOf } from "../../parameters/mention.ts";
import type { Polarization } from "../../pattern/field.ts";
import { brief } from "../../units.ts";
import type { FeedBand, FeedKind, FeedSize, FeedView } from "./kind.ts";
import { overmoded } from "./parts/cautions.ts";
import {
  type Choke,
  chokeOverhang,
  chokeParameters,
  chokeSizes,
  parseChoke,
  resizedChoke,
} from "./parts/choke.ts";
import { checkCutoff, type Guide } from "./parts/cutoff.ts";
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

/** z = 0 is at the mouth. Sizes run from the closed back to it: one more than there are lengths. */
export interface RectangularHorn {
  kind: "rectangularHorn";
  /** Along y, in the H-plane. */
  widths: readonly number[];
  /** Along x, in the E-plane. */
  heights: readonly number[];
  lengths: readonly number[];
  choke?: Choke | undefined;
  probe?: Probe | undefined;
}

/** The TE10 mode is cut off below this width, in wavelengths. */
const CUTOFF_WIDTH = 0.5;

/**
 * The sizes, in wavelengths, above which another mode travels: TE20 in a wide guide, TE01 in a tall
 * one, and TE11 and TM11 in a square one, whose TE01 is only the other polarisation.
 */
const OVERMODED = { width: 1, height: 0.5, square: 0.7 };

const guideOf = ({ widths, lengths }: RectangularHorn): Guide => ({
  parameter: "hornWidthMm",
  sizes: widths,
  lengths,
  cutoffSize: CUTOFF_WIDTH,
});

const isSquare = ({ widths, heights }: RectangularHorn): boolean =>
  widths.every((width, n) => width === heights[n]);

function size({ widths, heights, lengths, choke }: RectangularHorn): FeedSize {
  const rectangle = { alongX: Math.max(...heights), alongY: Math.max(...widths) };
  const ring = choke?.diameters[0] ?? 0;
  const isInsideRing = Math.hypot(rectangle.alongX, rectangle.alongY) <= ring;
  return {
    width: Math.max(ring, rectangle.alongX, rectangle.alongY),
    length: sum(lengths) + chokeOverhang(choke),
    reflectsEcho: choke !== undefined,
    outline: isInsideRing ? { diameter: ring } : { diameter: ring, rectangle },
  };
}

function band({ widths: [width], heights: [height] }: RectangularHorn): FeedBand {
  const ofRectangle = Math.max(width / OVERMODED.width, height / OVERMODED.height);
  return {
    longest: width / CUTOFF_WIDTH,
    shortest: width === height ? width / OVERMODED.square : ofRectangle,
    widestRatio: Number.POSITIVE_INFINITY,
  };
}

function checkOneRing(count: number): void {
  if (count <= 1) return;
  throw badParameter(
    "chokeDiameterMm",
    say`${nameOf("chokeDiameterMm")} has ${count} values, but a rectangular horn takes only one
      choke ring. Give one diameter.`,
  );
}

function checkPolarization(feed: RectangularHorn, polarization: Polarization): void {
  checkProbeIsLinear(feed.probe, polarization);
  if (polarization.hand === 0 || isSquare(feed)) return;
  throw badParameter(
    ["polarization", "hornHeightMm", "hornWidthMm"],
    say`Circular polarisation needs a horn that is square all along. Make
      ${namesOf(["hornWidthMm", "hornHeightMm"], "and")} equal, or choose a linear
      ${nameOf("polarization")}.`,
  );
}

/** The cross-section that shows these sizes. */
function viewOf({ lengths, choke }: RectangularHorn, sizes: readonly number[]): FeedView {
  const wall = wallOf(sizes, lengths);
  const sides = wall.map(({ rho, z }) => ({ size: 2 * rho, z, isDiameter: false }));
  const ring = chokeSizes(choke);
  return {
    metal: bothSides(hornOutline(wall, 0, choke)),
    wall: 0,
    wires: [],
    across: [...sides, ...ring.across],
    lengths: sectionsOf(wall),
    upperLengths: ring.lengths,
  };
}

export const rectangularHorn: FeedKind<RectangularHorn> = {
  parse(parameters) {
    const widths = sizesAlongHorn(parameters, "hornWidthMm");
    const heights = sizesAlongHorn(parameters, "hornHeightMm");
    const lengths = requiredList(parameters, "hornLengthMm");
    checkOneRing([parameters.chokeDiameterMm].flat().length);
    const diagonals = widths.map((width, n) => Math.hypot(width, heights[n]));
    const choke = parseChoke(parameters, { inside: wallOf(diagonals, lengths), wall: 0 });
    const walls = { along: wallOf(heights, lengths), across: wallOf(widths, lengths) };
    const probe = parseProbe(parameters, walls);
    return { kind: "rectangularHorn", widths, heights, lengths, choke, probe };
  },

  parameters: ({ widths, heights, lengths, choke, probe }) => ({
    feed: "rectangularHorn",
    hornWidthMm: shortestList(widths),
    hornHeightMm: shortestList(heights),
    hornLengthMm: [...lengths],
    ...(choke && chokeParameters(choke)),
    ...(probe && probeParameters(probe)),
  }),

  resized: ({ widths, heights, lengths, choke, probe }, resize) => ({
    kind: "rectangularHorn",
    widths: widths.map(resize),
    heights: heights.map(resize),
    lengths: lengths.map(resize),
    choke: choke && resizedChoke(choke, resize),
    probe: probe && resizedProbe(probe, resize),
  }),

  size,
  band,
  checkFrequency: (feed, lowestGHz, name) => checkCutoff(guideOf(feed), lowestGHz, name),
  checkPolarization,
  narrowestGap: "hornWidthMm",

  cautions(feed) {
    const sides = `${brief(feed.widths[0] * 1e3)} by ${brief(feed.heights[0] * 1e3)} mm`;
    return [overmoded(band(feed).shortest, sides), ...sourceCautions(feed.probe, guideOf(feed))];
  },

  origin: () => ({ part: "mouth", name: "horn's mouth", behind: "inside" }),

  matchNote(given, hand) {
    if (hand === 0) return probeMatchNote(given);
    return "The septum and its probes are not solved, so the match is not calculated.";
  },

  drawing(feed) {
    const { widths, heights, lengths, probe } = feed;
    const side = withProbeDrawn(viewOf(feed, heights), wallOf(heights, lengths), probe);
    const top = { ...viewOf(feed, widths), lengths: [], upperLengths: [] };
    const both = [
      { ...side, name: "E-plane: heights" },
      { ...top, name: "H-plane: widths" },
    ];
    const shape = isSquare(feed) ? "The horn is square, of thin sheet." : "Thin sheet.";
    return {
      views: isSquare(feed) ? [side] : both,
      note: (write) => `Inside sizes in mm. ${shape}${probeSizeNote(probe, write)}`,
    };
  },

  surface(feed, wavenumber, shapes) {
    const { widths, heights, lengths, choke, probe } = feed;
    const drive = driveOf(probe, guideOf(feed), wavenumber);
    return shapes.rectangularHornModel({ widths, heights, lengths, choke, drive });
  },
};
