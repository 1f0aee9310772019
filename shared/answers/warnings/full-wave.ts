// What a full-wave solution had to assume, or could not follow.
import { max } from "d3-array";
import { otherOrdersShare, type Plan } from "../../full-wave/index.ts";
import type { Field } from "../../pattern/field.ts";
import type { Dish } from "../../reflector/index.ts";
import { brief } from "../../units.ts";
import { percent } from "../output/format.ts";
import type { Warning, WarningCode } from "./codes.ts";
import { type Doubt, warningsOf } from "./doubt.ts";
import { RAY_DOUBTS } from "./rays.ts";

type Planned = Field & { plan: Plan };

/** The doubts about the rays, which this answer settles. */
const SETTLED: readonly WarningCode[] = [
  ...RAY_DOUBTS,
  "subreflector-diffraction",
  "dual-ground-noise",
  "uncounted-shadow",
];

const inMm = (length: number): string => `${brief(1e3 * length, 3)} mm`;

function leftOutText(share: number): string {
  if (share < 0.001) return "The full-wave figures are less sure than usual.";
  const waves = `Waves with up to ${percent(share)} of its power cannot be followed so near`;
  const verdict = share < 0.05 ? "are those of a smoother feed" : "are not to be relied on";
  return `${waves} and are left out, so the full-wave figures ${verdict}.`;
}

const TOO_CLOSE: Doubt<Planned> = {
  code: "feed-too-close",
  holds: ({ plan: { expansion } }) => expansion !== null && expansion.nearest < expansion.radius,
  say({ plan: { expansion } }, affected) {
    const leftOut = max(affected, ({ plan }) => plan.expansion?.leftOut) ?? 0;
    const noticed =
      `The feed's pattern tells its field only beyond ${inMm(expansion?.radius ?? 0)} of its ` +
      `centre, and there is metal at ${inMm(expansion?.nearest ?? 0)}.`;
    const fix =
      "A feed given by its dimensions has no such limit. Noise or missing directions in a file, " +
      "or a model that ends abruptly, also widen that sphere.";
    return { message: `${noticed} ${leftOutText(leftOut)} ${fix}` };
  },
};

const HOLE: Doubt<Planned> = {
  code: "hole-in-dish",
  holds: ({ plan }) => plan.hole > 0,
  say: ({ plan }) => ({
    message:
      "To reach the subreflector's focus the feed must pass through the dish, so the solution " +
      `has a hole of ${inMm(2 * plan.hole)} in its middle. What leaks there counts behind the ` +
      "dish and as ground noise. A smaller subreflector or magnification brings the feed forward.",
  }),
};

/** This share of the power is 6 K, where it all meets the ground. */
const NOTABLE_SHARE = 0.02;

const UNSCATTERED: Doubt<Planned> = {
  code: "unscattered-orders",
  holds: (field) => otherOrdersShare(field) > NOTABLE_SHARE,
  say: (_, affected) => ({
    message:
      `Up to ${percent(max(affected, otherOrdersShare) ?? 0)} of the feed's power is in orders ` +
      "other than m = ±1, which go on as if the mirrors were not there. They cannot reach the " +
      "axis, so the directivity holds, but the cuts and the ground noise count the part that a " +
      "mirror would turn as passing through it. Near the axis, the rays' beam is the better guide.",
  }),
};

function meshWarnings({ mesh }: Dish): Warning[] {
  if (!mesh) return [];
  const message =
    "The mesh is not solved: the cuts are a solid dish's, and the front-to-back ratio is null. " +
    "Its leak is in the directivity and the noise, as the rays count it.";
  return [{ code: "solid-cuts", message }];
}

function kindWarnings({ kind, subreflector }: Dish): Warning[] {
  if (kind !== "dual" || subreflector) return [];
  const message =
    "The subreflector's kind is not given, so it is solved as a Cassegrain's hyperboloid. Give " +
    "subreflector=gregorian for an ellipsoid.";
  return [{ code: "assumed-cassegrain", message }];
}

/** `ofRays` are the warnings of `losses`. */
export const fullWaveWarnings = (
  ofRays: readonly Warning[],
  dish: Dish,
  planned: readonly Planned[],
): Warning[] => [
  ...ofRays.filter(({ code }) => !SETTLED.includes(code)),
  ...kindWarnings(dish),
  ...meshWarnings(dish),
  ...warningsOf([TOO_CLOSE, HOLE, UNSCATTERED], planned),
];
