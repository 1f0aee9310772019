// A dipole in front of a round reflector.

import type { Outline } from "../../solver/revolution/index.ts";
import type { DrawnWire, FeedKind } from "./kind.ts";
import { shortedSource } from "./parts/cautions.ts";
import { ANY_BAND, disc, viewOfDiscs } from "./parts/ground-plane.ts";
import { required } from "./parts/read.ts";

/** z = 0 is at the dipole. */
export interface DipoleOverDisc {
  kind: "dipole";
  groundDiameter: number;
  spacing: number;
}

/**
 * The dipole's length is not given, so it is drawn as a symbol. Each arm runs between these shares
 * of the disc's diameter.
 */
const SYMBOL_ARM = [0.03, 0.22];

const outlineOf = ({ groundDiameter, spacing }: DipoleOverDisc): Outline => [
  disc(groundDiameter, -spacing),
];

function symbolOf({ groundDiameter }: DipoleOverDisc): DrawnWire[] {
  const arm = (side: number): DrawnWire => ({
    points: SYMBOL_ARM.map((share) => ({ x: side * share * groundDiameter, z: 0 })),
    thickness: 0,
  });
  return [{ ...arm(1), label: "Dipole" }, arm(-1)];
}

export const dipole: FeedKind<DipoleOverDisc> = {
  parse: (parameters) => ({
    kind: "dipole",
    groundDiameter: required(parameters, "groundDiameterMm"),
    spacing: required(parameters, "groundSpacingMm"),
  }),

  parameters: ({ groundDiameter, spacing }) => ({
    feed: "dipole",
    groundDiameterMm: groundDiameter,
    groundSpacingMm: spacing,
  }),

  resized: ({ groundDiameter, spacing }, resize) => ({
    kind: "dipole",
    groundDiameter: resize(groundDiameter),
    spacing: resize(spacing),
  }),

  size: (feed) => ({ width: feed.groundDiameter, length: feed.spacing, reflectsEcho: true }),
  band: () => ANY_BAND,
  narrowestGap: "groundSpacingMm",
  cautions: ({ spacing }) => [shortedSource("dipole", spacing, "groundSpacingMm")],
  origin: () => ({ part: "dipole", name: "dipole", behind: "behind" }),
  matchNote: () => "The dipole's length is not designed here, so the match is not calculated.",

  drawing: (feed) => ({
    views: [{ ...viewOfDiscs(outlineOf(feed), feed.spacing), wires: symbolOf(feed) }],
    note: () => "Sizes in mm.",
  }),

  round: (feed) => ({ outline: outlineOf(feed), sourceAt: () => ({ kind: "electric", z: 0 }) }),
};
