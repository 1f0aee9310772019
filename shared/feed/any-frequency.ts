// What models and solved feeds share: they look along +z, and have a pattern at any frequency.

import { badParameter } from "../errors.ts";
import { lazy } from "../lazy.ts";
import { checkTurns, type Meter } from "../limits.ts";
import { say } from "../message.ts";
import type { Parameters } from "../parameters/index.ts";
import { nameOf, namesOf } from "../parameters/mention.ts";
import type { Mounting } from "../pattern/bor1.ts";
import type { Across, Field, Polarization } from "../pattern/field.ts";
import { SPEED_OF_LIGHT } from "../units.ts";
import { type Feed, pointOnAxis } from "./feed.ts";

export function checkBoresight({ boresight = "+z" }: Parameters, what: string): void {
  if (boresight === "+z") return;
  const message = say`${nameOf("boresight")} is ${boresight}, but ${what} always looks along +z.`;
  throw badParameter("boresight", say`${message} Leave it out.`);
}

/** Refuses a feed so far beside the axis that integrating it out to ψ = `extent` is impractical. */
export function checkBeside(frequencyHz: number, { x, y }: Across, extent: number): void {
  const wavelength = SPEED_OF_LIGHT / frequencyHz;
  const beside = (Math.hypot(x, y) * Math.sin(Math.min(extent, Math.PI / 2))) / wavelength;
  const names = ["focusAtXMm", "focusAtYMm"] as const;
  checkTurns(beside, say`The sideways shift given by ${namesOf(names, "and")}`, [...names]);
}

/** The feed at these rising frequencies. */
export function feedAtAnyFrequency<Each extends Field>(
  parameters: Parameters,
  frequenciesGHz: readonly number[],
  polarization: Polarization,
  meter: Meter,
  fieldsAt: (frequenciesGHz: readonly number[], mounting: Mounting) => Each[],
): Omit<Feed, "fields"> & { fields: Each[] } {
  const onAxis = pointOnAxis(parameters);
  const centred = { polarization, onAxis: { x: 0, y: 0 }, meter };
  const fields = fieldsAt(frequenciesGHz, { polarization, onAxis, meter });
  const isCentred = onAxis.x === 0 && onAxis.y === 0;
  const first = frequenciesGHz[0];
  const last = frequenciesGHz[frequenciesGHz.length - 1];
  return {
    fields,
    polarization,
    centredFields: lazy(() => (isCentred ? fields : fieldsAt(frequenciesGHz, centred))),
    focusField(atGHz) {
      if (atGHz >= first && atGHz <= last) return fieldsAt([atGHz], centred)[0];
      const band =
        first === last ? `is given at ${first} GHz only` : `runs from ${first} to ${last} GHz`;
      throw badParameter(
        "focusAtGHz",
        say`${nameOf("focusAtGHz")} is ${atGHz}, but the feed ${band}. Choose a frequency it has.`,
      );
    },
  };
}
