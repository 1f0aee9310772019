// A feed that is aimed, turned or placed otherwise than its pattern asks.
import type { Feed, SampledFeed } from "../../feed/feed.ts";
import { phaseBeside, phaseOver, usualBeside } from "../../pattern/beside.ts";
import type { Field } from "../../pattern/field.ts";
import { polarizationName } from "../../pattern/polarization.ts";
import type { SampledField } from "../../pattern/sampled.ts";
import { TAU } from "../../units.ts";
import { centring, ownPolarization } from "../antenna/remedies.ts";
import { fixed, inDegrees } from "../output/format.ts";
import type { Warning } from "./codes.ts";
import { type Doubt, mostly, warningsOf } from "./doubt.ts";

export function offAxisWarnings({ fields, pattern, nearestAxis }: SampledFeed): Warning[] {
  const say = (field: SampledField): Omit<Warning, "code"> => {
    const noticed =
      "The beam does not look along the boresight: it peaks at " +
      `θ = ${inDegrees(field.aim.theta)}, φ = ${inDegrees(field.aim.phi)}. The losses are those ` +
      "of a feed that points away from the dish's centre.";
    const nearest = nearestAxis(field);
    if (nearest === pattern.boresight) {
      const fix = "If the feed is tilted in its model, export it again looking along an axis.";
      return { message: `${noticed} ${fix}` };
    }
    const fix = "Set boresight to the axis that the feed looks along";
    const message = `${noticed} ${fix}; the peak is nearest to ${nearest}.`;
    return { message, change: { boresight: nearest } };
  };
  const holds = ({ aim }: SampledField): boolean => aim.offAxis;
  return warningsOf([{ code: "off-axis", holds, matters: mostly, say }], fields);
}

/** A tenth of a wavelength, as phase. */
const OFF_CENTRE = TAU / 10;

const isAimed = (field: Field | SampledField): boolean => !("aim" in field && field.aim.offAxis);

const BESIDE: Doubt<Field> = {
  code: "off-center",
  holds: (field) => isAimed(field) && phaseBeside(field) > OFF_CENTRE,
  // Or the whole band agrees on an offset that only its top minds.
  matters: (affected, all) =>
    mostly(affected, all) ||
    phaseOver(affected[affected.length - 1], usualBeside(all)) > OFF_CENTRE,
  say({ onAxis }, affected) {
    const change = centring(affected);
    const { focusAtXMm: x, focusAtYMm: y } = change;
    const offset = usualBeside(affected);
    const distance = `${fixed(1e3 * Math.hypot(offset.x, offset.y), 1)} mm`;
    const isMoved = onAxis.x !== 0 || onAxis.y !== 0;
    const fix =
      isMoved && x === 0 && y === 0
        ? "leave out focusAtXMm and focusAtYMm"
        : `set focusAtXMm=${x} and focusAtYMm=${y}`;
    const message =
      `The phase centre, near x = ${x} mm, y = ${y} mm on the feed, lies ${distance} beside the ` +
      "focus. The dish's beam squints, and the directivity along its axis is less than at its " +
      `peak. If the feed will sit on the axis, ${fix}.`;
    return { message, change };
  },
};

export const offCentreWarnings = ({ fields }: Feed): Warning[] => warningsOf([BESIDE], fields);

const MOSTLY_CROSS_POLAR: Doubt<Field> = {
  code: "cross-polarized",
  holds: ({ rings: { sphere } }) => sphere.power < 0.3 * sphere.total,
  matters: mostly,
  say: () => ({
    message:
      "Most of the power is cross-polar and counts as lost. Check polarization, or leave it out " +
      "to have it found.",
  }),
};

export function polarizationWarnings(feed: Feed): Warning[] {
  const own = ownPolarization(feed);
  if (!own || own.gainDb <= 1) return warningsOf([MOSTLY_CROSS_POLAR], feed.fields);
  const gain = own.gainDb > 20 ? "over 20" : `about ${fixed(own.gainDb, 1)}`;
  const message =
    `polarization is ${polarizationName(feed.polarization)}, but the feed's own is ${own.name}, ` +
    `which would gain ${gain} dB. The difference counts as cross-polar loss, and is no fault of ` +
    `the feed. Set polarization to ${own.name}, unless the signal really is polarised so.`;
  return [{ code: "cross-polarized", message, change: { polarization: own.name } }];
}
