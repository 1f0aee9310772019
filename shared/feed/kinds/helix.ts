// An axial-mode helix over a round ground plate, which may have a rim.

import { range } from "d3-array";
import { badParameter } from "../../errors.ts";
import { say } from "../../message.ts";
import type { Range } from "../../numeric/search.ts";
import { numberOf } from "../../parameters/index.ts";
import { nameOf } from "../../parameters/mention.ts";
import { brief, TAU } from "../../units.ts";
import type { Caution, DrawnPoint, DrawnWire, FeedKind, FeedView, Hand } from "./kind.ts";
import { required } from "./parts/read.ts";
import { bothSides } from "./parts/wall.ts";

/** z = 0 is at the plate. The polarisation decides which way the wire is wound. */
export interface Helix {
  kind: "helix";
  /** From the centre of the wire to its centre. */
  diameter: number;
  /** The rise in one turn. */
  spacing: number;
  turns: number;
  wireDiameter: number;
  groundDiameter: number;
  /** The length of the straight part, from the plate to the first turn. */
  groundSpacing: number;
  /** The height of the rim on the plate's edge, or 0. */
  cupHeight: number;
}

/** A helix has its axial mode between these circumferences in wavelengths (Kraus, Antennas). */
const AXIAL_MODE = { least: 0.75, most: 1.33 };

/**
 * The solver assumes a thin wire, so the wire may be at most this share of the helix's diameter.
 */
const THICKEST_SHARE = 0.5;

/** The number of points with which half a turn is drawn. */
const POINTS_IN_HALF_A_TURN = 12;

/** The z of the end of the wire. */
const tipOf = ({ groundSpacing, spacing, turns }: Helix): number => groundSpacing + spacing * turns;

function checkWire({ diameter, wireDiameter }: Helix): void {
  if (wireDiameter <= THICKEST_SHARE * diameter) return;
  throw badParameter(
    ["wireDiameterMm", "helixDiameterMm"],
    say`${nameOf("wireDiameterMm")} is ${wireDiameter}, which is too thick to wind into a helix of
      ${diameter} mm. Give at most ${brief(THICKEST_SHARE * diameter, 6)} mm.`,
  );
}

function checkTurnsAreApart({ diameter, spacing, wireDiameter }: Helix): void {
  // Neighbouring turns are spacing·cos(pitch angle) apart, at right angles to the wire.
  const least = wireDiameter / Math.sqrt(1 - (wireDiameter / (Math.PI * diameter)) ** 2);
  if (spacing > least) return;
  throw badParameter(
    ["helixSpacingMm", "wireDiameterMm"],
    say`${nameOf("helixSpacingMm")} is ${spacing}, so turns of ${wireDiameter} mm wire touch each
      other. Give more than ${brief(least, 6)} mm. A usual spacing is about a fifth of the helix's
      circumference, which is ${brief((Math.PI * diameter) / 5, 2)} mm.`,
  );
}

function checkPlate({ diameter, wireDiameter, groundDiameter, groundSpacing }: Helix): void {
  const outside = diameter + wireDiameter;
  if (groundDiameter <= outside) {
    throw badParameter(
      ["groundDiameterMm", "helixDiameterMm"],
      say`${nameOf("groundDiameterMm")} is ${groundDiameter}, but the plate must be wider than the
        helix that stands on it. Give more than ${brief(outside, 6)} mm, or a smaller
        ${nameOf("helixDiameterMm")}.`,
    );
  }
  if (groundSpacing > wireDiameter / 2) return;
  throw badParameter(
    ["groundSpacingMm", "wireDiameterMm"],
    say`${nameOf("groundSpacingMm")} is ${groundSpacing}, so the first turn of ${wireDiameter} mm
      wire touches the plate. Give more than ${wireDiameter / 2} mm.`,
  );
}

function notAxialMode({ diameter }: Helix): Caution {
  const { least, most } = AXIAL_MODE;
  const circumferenceAt = (wavelength: number): number => (Math.PI * diameter) / wavelength;
  return {
    code: "not-axial-mode",
    holds: (wavelength) =>
      circumferenceAt(wavelength) < least || circumferenceAt(wavelength) > most,
    say: (wavelength) => say`The helix's circumference is ${brief(circumferenceAt(wavelength), 3)}
      wavelengths. It gives a circularly polarised beam along its axis only from ${least} to ${most}
      wavelengths, so this one is a poor feed. For one wavelength, make ${nameOf("helixDiameterMm")}
      about ${brief((1e3 * wavelength) / Math.PI, 3)} mm.`,
  };
}

const windingText = (hand: Hand): string =>
  hand < 0 ? "left-handed, opposite to an ordinary screw" : "right-handed, as an ordinary screw is";

/** The winding from the side, in half turns, which are in turn behind and in front of the axis. */
function windingOf(feed: Helix, hand: Hand): DrawnWire[] {
  const { diameter, spacing, turns, groundSpacing, wireDiameter: thickness } = feed;
  const pointAt = (turn: number): DrawnPoint => ({
    x: (diameter / 2) * Math.cos(TAU * turn),
    z: groundSpacing + spacing * turn,
  });
  const halves = range(Math.ceil(2 * turns)).map((n): DrawnWire => {
    const span = Math.min(0.5, turns - n / 2);
    const shares = range(POINTS_IN_HALF_A_TURN + 1).map((i) => i / POINTS_IN_HALF_A_TURN);
    const points = shares.map((share) => pointAt(n / 2 + share * span));
    // A right-handed winding starts toward +y, which is away from the viewer.
    const startsBehind = hand >= 0;
    return { points, thickness, isBehind: (n % 2 === 0) === startsBehind };
  });
  return [{ points: [{ x: diameter / 2, z: 0 }, pointAt(0)], thickness }, ...halves];
}

function viewOf(feed: Helix, hand: Hand): FeedView {
  const { diameter, spacing, turns, groundDiameter, groundSpacing, cupHeight } = feed;
  const edge = { rho: groundDiameter / 2, z: 0 };
  const rim = cupHeight > 0 ? [{ ...edge, z: cupHeight }] : [];
  return {
    metal: bothSides([{ points: [{ rho: 0, z: 0 }, edge, ...rim] }]),
    wall: 0,
    wires: windingOf(feed, hand),
    across: [
      { size: diameter, z: groundSpacing, isDiameter: true },
      { size: groundDiameter, z: 0, isDiameter: true },
    ],
    lengths: [
      [0, groundSpacing],
      [groundSpacing, tipOf(feed)],
    ],
    upperLengths: [
      ...(turns >= 1 ? [[groundSpacing, groundSpacing + spacing] satisfies Range] : []),
      ...rim.map(({ z }): Range => [0, z]),
    ],
  };
}

export const helix: FeedKind<Helix> = {
  parse(parameters) {
    const feed: Helix = {
      kind: "helix",
      diameter: required(parameters, "helixDiameterMm"),
      spacing: required(parameters, "helixSpacingMm"),
      turns: required(parameters, "helixTurns"),
      wireDiameter: required(parameters, "wireDiameterMm"),
      groundDiameter: required(parameters, "groundDiameterMm"),
      groundSpacing: required(parameters, "groundSpacingMm"),
      cupHeight: numberOf(parameters, "cupHeightMm"),
    };
    checkWire(feed);
    checkTurnsAreApart(feed);
    checkPlate(feed);
    return feed;
  },

  parameters: (feed) => ({
    feed: "helix",
    helixDiameterMm: feed.diameter,
    helixSpacingMm: feed.spacing,
    helixTurns: feed.turns,
    wireDiameterMm: feed.wireDiameter,
    groundDiameterMm: feed.groundDiameter,
    groundSpacingMm: feed.groundSpacing,
    cupHeightMm: feed.cupHeight,
  }),

  resized: (feed, resize) => ({
    kind: "helix",
    diameter: resize(feed.diameter),
    spacing: resize(feed.spacing),
    turns: feed.turns,
    wireDiameter: resize(feed.wireDiameter),
    groundDiameter: resize(feed.groundDiameter),
    groundSpacing: resize(feed.groundSpacing),
    cupHeight: resize(feed.cupHeight),
  }),

  size: (feed) => ({
    width: feed.groundDiameter,
    length: Math.max(tipOf(feed), feed.cupHeight),
    reflectsEcho: true,
  }),

  band: ({ diameter }) => ({
    longest: (Math.PI * diameter) / AXIAL_MODE.least,
    shortest: (Math.PI * diameter) / AXIAL_MODE.most,
    widestRatio: Number.POSITIVE_INFINITY,
  }),

  isCircular: true,
  narrowestGap: "helixDiameterMm",
  cautions: (feed) => [notAxialMode(feed)],
  origin: () => ({ part: "plate", name: "helix's ground plate", behind: "behind the plate" }),

  matchNote: () =>
    "The match is not calculated. A bare helix has about 140 Ω, and builders match it to 50 Ω " +
    "with a strip along the first turn, which is not modelled.",

  handNote: (hand) => `Wind the helix ${windingText(hand)}.`,

  drawing(feed, hand) {
    const winding = windingText(hand);
    return {
      views: [viewOf(feed, hand)],
      note: (write) =>
        `Sizes in mm, to the centre of the wire. ${feed.turns} turns of ` +
        `Ø ${write(feed.wireDiameter)} wire, wound ${winding}. The pale parts are at the back.`,
    };
  },

  surface: (feed, _wavenumber, shapes) => shapes.helixModel({ ...feed, hand: 1 }),
};
