// Warnings about a feed that is aimed, turned or placed in a way that does not suit its pattern.

import type { Feed, SampledFeed } from "../../feed/feed.ts";
import { say } from "../../message.ts";
import { nameOf, setting, valueFor } from "../../parameters/mention.ts";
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
  const wording = (field: SampledField): Omit<Warning, "code"> => {
    const noticed =
      "The beam does not look along the boresight: it peaks at " +
      `θ = ${inDegrees(field.aim.theta)}, φ = ${inDegrees(field.aim.phi)}. The losses are those ` +
      "of a feed that points away from the dish's centre.";
    const nearest = nearestAxis(field);
    if (nearest === pattern.boresight) {
      const fix = "If the feed is tilted in its model, export it again looking along an axis.";
      return { message: `${noticed} ${fix}` };
    }
    const message = say`${noticed} Set ${nameOf("boresight")} to the axis that the feed looks
      along; the peak is nearest to ${valueFor("boresight", nearest)}.`;
    return { ...message, change: { boresight: nearest } };
  };
  const holds = ({ aim }: SampledField): boolean => aim.offAxis;
  return warningsOf([{ code: "off-axis", holds, matters: mostly, say: wording }], fields);
}

/** A tenth of a wavelength, as phase. */
const OFF_CENTRE = TAU / 10;

const isAimed = (field: Field | SampledField): boolean => !("aim" in field && field.aim.offAxis);

const BESIDE: Doubt<Field> = {
  code: "off-center",
  holds: (field) => isAimed(field) && phaseBeside(field) > OFF_CENTRE,
  // An offset that the whole band agrees on counts too, even if it matters only at the top.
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
        ? say`leave out ${nameOf("focusAtXMm")} and ${nameOf("focusAtYMm")}`
        : say`set ${setting("focusAtXMm", x)} and ${setting("focusAtYMm", y)}`;
    const message = say`The phase centre, near x = ${x} mm, y = ${y} mm on the feed, lies
      ${distance} beside the focus. The dish's beam squints, and the directivity along its axis
      is less than at its peak. If the feed will sit on the axis, ${fix}.`;
    return { ...message, change };
  },
};

export const offCentreWarnings = ({ fields }: Feed): Warning[] => warningsOf([BESIDE], fields);

/** Well under a half, which is what a circular feed gives when it is taken as linear. */
const LEAST_CO_POLAR_SHARE = 0.3;

const MOSTLY_CROSS_POLAR: Doubt<Field> = {
  code: "cross-polarized",
  holds: ({ rings: { sphere } }) => sphere.power < LEAST_CO_POLAR_SHARE * sphere.total,
  matters: mostly,
  say: () =>
    say`Most of the power is cross-polar and counts as lost. Check ${nameOf("polarization")}, or
      leave it out so that it is found from the pattern.`,
};

/** Smaller gains from another polarisation are left to the advice. */
const NOTABLE_GAIN_DB = 1;
/** A larger gain depends on the depth of a null, so its digits mean little. */
const LARGEST_STATED_DB = 20;

export function polarizationWarnings(feed: Feed): Warning[] {
  const own = ownPolarization(feed);
  if (!own || own.gainDb <= NOTABLE_GAIN_DB) return warningsOf([MOSTLY_CROSS_POLAR], feed.fields);
  const gain =
    own.gainDb > LARGEST_STATED_DB ? `over ${LARGEST_STATED_DB}` : `about ${fixed(own.gainDb, 1)}`;
  const used = valueFor("polarization", polarizationName(feed.polarization));
  const better = valueFor("polarization", own.name);
  const message = say`${nameOf("polarization")} is ${used}, but the feed's own is ${better},
    which would gain ${gain} dB. The difference is counted as cross-polar loss, and is no fault
    of the feed. Set ${nameOf("polarization")} to ${better}, unless the signal really has the
    other polarisation.`;
  return [{ code: "cross-polarized", ...message, change: { polarization: own.name } }];
}
