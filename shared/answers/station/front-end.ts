// The cable loss and the mismatch, from a request's parameters and its Touchstone file.

import { least } from "d3-array";
import { badParameter, notCovered, quote } from "../../errors.ts";
import { listGHz } from "../../feed/frequencies.ts";
import { say } from "../../message.ts";
import { asList, oneOf, type ParameterName } from "../../parameters/index.ts";
import { nameOf } from "../../parameters/mention.ts";
import { perFrequency } from "../../parameters/per-frequency.ts";
import { isUnmeasured, type Match, reflectionAt } from "../../station/match.ts";
import {
  type FrontEnd,
  mismatchLoss,
  returnLossToReflection,
  vswrToReflection,
} from "../../station/receiver.ts";
import { brief, gigahertz } from "../../units.ts";
import { probeMatchAt } from "../match/calculate.ts";
import { perRequest, type Request } from "../request/request.ts";

export type ByFrequency<Value> = (frequencyHz: number) => Value;

/** Two frequencies count as the same if their relative difference is less than this. */
const SAME_FREQUENCY = 1e-3;

/**
 * A parameter's value at each frequency, or 0 if it is not given. A list of values is in the order
 * of `frequencyGHz`, or else of the pattern's rising frequencies.
 */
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
        "Check the analyser's calibration and the sign of the dB values, or omit that frequency.",
    );
  }
  const from = listGHz(match.frequenciesHz.slice(0, 1));
  const to = listGHz(match.frequenciesHz.slice(-1));
  throw notCovered(
    "frequencyGHz",
    say`${file} runs from ${from} to ${to}, and |S11| is never extrapolated to ${wanted}. Give
      ${nameOf("frequencyGHz")} within that range, or a file that covers a wider range.`,
  );
}

/** The magnitude of the feed's reflection coefficient, |Γ|, at each frequency. */
export const reflectionsOf = perRequest((request): ByFrequency<number> => {
  const name = oneOf(request.parameters, "vswr", "returnLossDb");
  const { match } = request.resources;
  if (match && name) {
    throw badParameter(
      name,
      say`${nameOf(name)} and the Touchstone file ${quote(match.file, 120)} contradict each other.
        Give only one of them.`,
    );
  }
  if (match) return (frequencyHz) => reflectionIn(match, frequencyHz);
  if (!name)
    return (frequencyHz) => vswrToReflection(probeMatchAt(request, frequencyHz)?.vswr ?? 1);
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
