// The match of a feed's probe to its 50 Ω line.
import { isBuilt } from "../../feed/feed.ts";
import type { Complex } from "../../numeric/complex.ts";
import { impedanceToReflection, reflectionToVswr } from "../../station/receiver.ts";
import { decibels } from "../../units.ts";
import { perRequest, type Request } from "../request/request.ts";
import type { ProbeMatch } from "./schema.ts";

export function matchOf(impedance: Complex): ProbeMatch {
  const reflection = impedanceToReflection(impedance);
  return {
    resistanceOhm: impedance.re,
    reactanceOhm: impedance.im,
    vswr: reflectionToVswr(reflection),
    returnLossDb: 0 - decibels(reflection ** 2),
  };
}

/** The match at each of the feed's frequencies, by its value in Hz. Null without a probe. */
export const probeMatches = perRequest((request): Map<number, ProbeMatch> | null => {
  const feed = request.feed();
  if (!isBuilt(feed) || !feed.impedances) return null;
  const matches = feed.impedances().map(matchOf);
  return new Map(feed.fields.map(({ frequencyHz }, n) => [frequencyHz, matches[n]]));
});

export const probeMatchAt = (request: Request, frequencyHz: number): ProbeMatch | null =>
  probeMatches(request)?.get(frequencyHz) ?? null;

/** Whether the user gave a match of their own, which is then used in place of the probe's. */
export const givesMatch = ({ parameters, resources }: Request): boolean =>
  (parameters.vswr ?? parameters.returnLossDb ?? resources.match) !== undefined;
