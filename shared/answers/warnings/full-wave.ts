// Warnings about what a full-wave solution had to assume or leave out.

import { max } from "d3-array";
import { otherOrdersShare, type Solvable } from "../../full-wave/index.ts";
import { say } from "../../message.ts";
import { setting } from "../../parameters/mention.ts";
import type { Field } from "../../pattern/field.ts";
import type { Dish } from "../../reflector/index.ts";
import { brief } from "../../units.ts";
import { percent } from "../output/format.ts";
import type { Warning, WarningCode } from "./codes.ts";
import { type Doubt, warningsOf } from "./doubt.ts";
import { RAY_DOUBTS } from "./rays.ts";

type Planned = Field & { plan: Solvable };

/** The warnings about geometrical optics that do not apply to a full-wave solution. */
const SETTLED: readonly WarningCode[] = [
  ...RAY_DOUBTS,
  "subreflector-diffraction",
  "dual-ground-noise",
  "uncounted-shadow",
];

const inMm = (length: number): string => `${brief(1e3 * length, 3)} mm`;

/** Fractions of the feed's power that are dropped: under 0.1 % is harmless, and 5 % is serious. */
const DROPPED = { harmless: 0.001, serious: 0.05 };

function leftOutText(share: number): string {
  if (share < DROPPED.harmless) return "The full-wave figures are less certain than usual.";
  const waves = `Spherical waves with up to ${percent(share)} of the feed's power are left out`;
  const verdict =
    share < DROPPED.serious ? "are for a smoother pattern" : "are not to be relied on";
  return `${waves}, so the full-wave figures ${verdict}.`;
}

const TOO_CLOSE: Doubt<Planned> = {
  code: "feed-too-close",
  holds: ({ plan: { expansion } }) => expansion !== null && expansion.nearest < expansion.radius,
  say({ plan: { expansion } }, affected) {
    const leftOut = max(affected, ({ plan }) => plan.expansion?.leftOut) ?? 0;
    const noticed =
      "The feed's far-field pattern determines its near field only at more than " +
      `${inMm(expansion?.radius ?? 0)} from its centre, but a reflector is only ` +
      `${inMm(expansion?.nearest ?? 0)} away.`;
    const fix =
      "A feed given by its dimensions has no such limit. The distance is larger for a file with " +
      "noise or missing directions, and for a model pattern that ends abruptly.";
    return { message: `${noticed} ${leftOutText(leftOut)} ${fix}` };
  },
};

const POINT_TOO_CLOSE: Doubt<Planned> = {
  code: "feed-too-close",
  holds: ({ plan }) => plan.isPointTooClose,
  say: () => ({
    message:
      "The feed is solved as a point source, but a reflector is too near for the feed's pattern " +
      "to determine the field there. The full-wave figures are less certain than usual. A feed " +
      "given by its dimensions has no such limit.",
  }),
};

const HOLE: Doubt<Planned> = {
  code: "hole-in-dish",
  holds: ({ plan }) => plan.hole > 0,
  say: ({ plan }) => ({
    message:
      "The feed must pass through the dish to reach the subreflector's focus, so the dish is " +
      `solved with a central hole of ${inMm(2 * plan.hole)}. Power that leaks through the hole ` +
      "adds to the back lobe and the ground noise. A smaller subreflector, or a lower " +
      "magnification, moves the feed forward.",
  }),
};

/** This fraction of the feed's power adds 6 K of noise if it all reaches the ground. */
const NOTABLE_SHARE = 0.02;

const UNSCATTERED: Doubt<Planned> = {
  code: "unscattered-orders",
  holds: (field) => field.plan.expansion !== null && otherOrdersShare(field) > NOTABLE_SHARE,
  say: (_, affected) => ({
    message:
      `Up to ${percent(max(affected, otherOrdersShare) ?? 0)} of the feed's power is in ` +
      "azimuthal orders other than m = ±1, which the solution lets pass through the reflectors. " +
      "They radiate nothing along the axis, so the directivity is right, but the pattern cuts " +
      "and the ground noise are less accurate. Near the axis, rely on the beam by geometrical " +
      "optics.",
  }),
};

function meshWarnings({ mesh }: Dish): Warning[] {
  if (!mesh) return [];
  const message =
    "The full-wave model treats the mesh as solid metal, so the pattern cuts are those of a " +
    "solid dish, and no front-to-back ratio is given. The directivity and the noise do include " +
    "the leakage through the mesh, by geometrical optics.";
  return [{ code: "solid-cuts", message }];
}

function kindWarnings({ kind, subreflector }: Dish): Warning[] {
  if (kind !== "dual" || subreflector) return [];
  const message = say`The type of subreflector is not given, so it is solved as a Cassegrain's
    hyperboloid. For an ellipsoid, give ${setting("subreflector", "gregorian")}.`;
  return [{ code: "assumed-cassegrain", ...message }];
}

/** The warnings of a full-wave answer. `ofRays` are those that `losses` gives for the antenna. */
export const fullWaveWarnings = (
  ofRays: readonly Warning[],
  dish: Dish,
  planned: readonly Planned[],
): Warning[] => [
  ...ofRays.filter(({ code }) => !SETTLED.includes(code)),
  ...kindWarnings(dish),
  ...meshWarnings(dish),
  ...warningsOf([TOO_CLOSE, POINT_TOO_CLOSE, HOLE, UNSCATTERED], planned),
];
