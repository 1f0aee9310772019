// From a request's parameters and its Touchstone file to what lies between feed and receiver.
import { least } from "d3-array";
import { badParameter, notCovered, quote } from "../../errors.ts";
import { listGHz } from "../../feed/frequencies.ts";
import { asList, oneOf, type ParameterName } from "../../parameters/index.ts";
import { perFrequency } from "../../parameters/per-frequency.ts";
import { isUnmeasured, type Match, reflectionAt } from "../../station/match.ts";
import {
  type FrontEnd,
  mismatchLoss,
  returnLossToReflection,
  vswrToReflection,
} from "../../station/receiver.ts";
import { brief, gigahertz } from "../../units.ts";
import { perRequest, type Request } from "../request/request.ts";

export type ByFrequency<Value> = (frequencyHz: number) => Value;

/** Frequencies that differ by less than this share are one. */
const SAME_FREQUENCY = 1e-3;

/** A list follows `frequencyGHz`, or else the pattern's rising frequencies. Left out, it is 0. */
export function valuesOf({ parameters, feed }: Request, name: ParameterName): ByFrequency<number> {
  const { frequencyGHz, sweep } = parameters;
  const own = feed().fields.map(({ frequencyHz }) => gigahertz(frequencyHz));
  const listed = frequencyGHz === undefined ? own : asList(frequencyGHz);
  const valueAt = perFrequency(parameters, name, listed);
  return (frequencyHz) => {
    const wanted = gigahertz(frequencyHz);
    if (sweep !== undefined) return valueAt(wanted);
    // A file's own frequency may differ in its last digits from the one that selects it.
    const nearest = least(listed, (each) => Math.abs(each - wanted)) ?? wanted;
    return valueAt(Math.abs(nearest / wanted - 1) < SAME_FREQUENCY ? nearest : wanted);
  };
}

function reflectionIn(match: Match, frequencyHz: number): number {
  if (isUnmeasured(match, frequencyHz)) {
    throw notCovered(
      "frequencyGHz",
      `${quote(match.file, 120)} has a placeholder instead of a measured S11 at ` +
        `${listGHz([frequencyHz])}. Measure the match there, or leave out that frequency.`,
    );
  }
  const reflection = reflectionAt(match, frequencyHz);
  if (reflection !== null && reflection < 1 - 1e-9) return reflection;
  const file = quote(match.file, 120);
  const wanted = listGHz([frequencyHz]);
  if (reflection !== null) {
    throw notCovered(
      "frequencyGHz",
      `${file} has |S11| = ${brief(reflection)} at ${wanted}, so no power enters the feed. ` +
        "Check the analyser's calibration and the sign of its dB, or leave out that frequency.",
    );
  }
  const from = listGHz(match.frequenciesHz.slice(0, 1));
  const to = listGHz(match.frequenciesHz.slice(-1));
  throw notCovered(
    "frequencyGHz",
    `${file} runs from ${from} to ${to}, and a match is never extrapolated to ${wanted}. ` +
      "Give frequencyGHz within that range, or a wider sweep.",
  );
}

/** |Γ|. */
export const reflectionsOf = perRequest((request): ByFrequency<number> => {
  const name = oneOf(request.parameters, "vswr", "returnLossDb");
  const { match } = request.resources;
  if (match && name) {
    const clash = `${name} and the Touchstone file ${quote(match.file, 120)} contradict each other`;
    throw badParameter(name, `${clash}. Give only one of them.`);
  }
  if (match) return (frequencyHz) => reflectionIn(match, frequencyHz);
  if (!name) return () => 0;
  const toReflection = name === "vswr" ? vswrToReflection : returnLossToReflection;
  const given = valuesOf(request, name);
  return (frequencyHz) => toReflection(given(frequencyHz));
});

export const frontEndsOf = perRequest((request): ByFrequency<FrontEnd> => {
  const lossDb = valuesOf(request, "feedLossDb");
  const reflection = reflectionsOf(request);
  return (frequencyHz) => ({
    ohmicLoss: 10 ** (lossDb(frequencyHz) / 10),
    mismatchLoss: mismatchLoss(reflection(frequencyHz)),
  });
});
