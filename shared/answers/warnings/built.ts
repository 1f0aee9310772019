// Warnings about a feed that was solved, and about a model that stands for a datasheet.

import type { BuiltFeed } from "../../feed/feed.ts";
import { type Caution, feedKindOf, sizeOf } from "../../feed/kinds/index.ts";
import { say } from "../../message.ts";
import { zeros } from "../../numeric/zeros.ts";
import { isModel } from "../../parameters/feed.ts";
import { givenOf, numberOf, type Parameters } from "../../parameters/index.ts";
import { nameOf, namesOf } from "../../parameters/mention.ts";
import { type Field, POWER, TOTAL } from "../../pattern/field.ts";
import type { SolvedField } from "../../pattern/solved.ts";

import { type Antenna, outerRim } from "../../reflector/index.ts";
import { mismatchLoss, vswrToReflection } from "../../station/receiver.ts";

import { brief, decibels, TAU } from "../../units.ts";
import { givesMatch, probeMatchAt } from "../match/calculate.ts";
import { fixed, inDegrees } from "../output/format.ts";
import type { Request } from "../request/request.ts";
import type { Warning } from "./codes.ts";
import { type Doubt, warningsOf, wavelengthsIn } from "./doubt.ts";

const doubtOf = (caution: Caution): Doubt<Field> => ({
  code: caution.code,
  holds: ({ k }) => caution.holds(TAU / k),
  say: ({ k }) => caution.say(TAU / k),
});

/** No feed under this many wavelengths across forms a beam, so its sizes are in a wrong unit. */
const SMALLEST_FEED = 0.3;

function tooSmall(width: number): Doubt<Field> {
  return {
    code: "unit-slip",
    holds: (field) => wavelengthsIn(width, field) < SMALLEST_FEED,
    say: (
      field,
    ) => say`The feed is only ${brief(wavelengthsIn(width, field), 2)} wavelengths across,
      which is too small to form a beam. Were its sizes typed in cm or inches? They must be in mm.`,
  };
}

/** The mean of one channel round the ring at ψ. */
function ringPower({ rings }: Field, psi: number, channel: number): number {
  const ring = zeros(channel + 1);
  rings.mean(psi, ring);
  return ring[channel];
}

const axisOverPeak = (field: SolvedField): number =>
  ringPower(field, 0, TOTAL) / field.peak().power;

/**
 * A beam points elsewhere if its power on the axis is under this share of its peak. A good feed for
 * a deep dish has a dip on its axis, so a forward peak is allowed more than a backward one.
 */
const LEAST_ON_AXIS = { forwardPeak: 0.25, backwardPeak: 0.5 };

const POINTS_ELSEWHERE: Doubt<SolvedField> = {
  code: "off-axis",
  holds(field) {
    const isBackward = field.peak().theta > Math.PI / 2;
    return axisOverPeak(field) < LEAST_ON_AXIS[isBackward ? "backwardPeak" : "forwardPeak"];
  },
  say: (field) => say`The feed is strongest ${inDegrees(field.peak().theta)} from its axis, and is
    ${fixed(-decibels(axisOverPeak(field)), 1)} dB weaker on the axis. The losses include that. If
    you did not intend it, check the feed's dimensions.`,
};

export function builtWarnings({ dimensions, fields }: BuiltFeed): Warning[] {
  const ofItsKind = feedKindOf(dimensions).cautions(dimensions).map(doubtOf);
  return warningsOf([tooSmall(sizeOf(dimensions).width), POINTS_ELSEWHERE, ...ofItsKind], fields);
}

/** Above this VSWR the mismatch costs over 0.5 dB. */
const POOR_VSWR = 2;

export function matchWarnings(request: Request): Warning[] {
  if (givesMatch(request)) return [];
  const vswrAt = ({ frequencyHz }: Field): number => probeMatchAt(request, frequencyHz)?.vswr ?? 1;
  const doubt: Doubt<Field> = {
    code: "poor-match",
    holds: (field) => vswrAt(field) > POOR_VSWR,
    say(_, affected) {
      const vswr = Math.max(...affected.map(vswrAt));
      const lossDb = decibels(mismatchLoss(vswrToReflection(vswr)));
      const verb = affected.length > 1 ? "reaches" : "is";
      return say`The probe's VSWR ${verb} ${brief(vswr, 3)}, which costs ${fixed(lossDb, 1)} dB. The
        realised gain includes that loss, but the directivity does not. Try another
        ${namesOf(["probeLengthMm", "probeFromBackMm"], "or")}.`;
    },
  };
  return warningsOf([doubt], request.feed().fields);
}

/** A model is trusted down to this multiple of the level, in dB, at which its widths are given. */
const TRUSTED_LEVELS = 2 * (1 + 1e-9);

/** A level further down than this is not worth quoting exactly. */
const LOWEST_QUOTED_DB = 60;

export function extrapolationWarnings(parameters: Parameters, antenna: Antenna): Warning[] {
  const isFromWidths = givenOf(parameters, ["beamwidthDeg", "eBeamwidthDeg"]).length > 0;
  if (!isModel(parameters.feed) || !isFromWidths) return [];
  const levelDb = numberOf(parameters, "beamwidthLevelDb");
  const downDb = (field: Field): number =>
    -decibels(ringPower(field, outerRim(antenna.dish), POWER));
  const gain = nameOf("feedDirectivityDbi");
  const hasGain = parameters.feedDirectivityDbi !== undefined;
  const evenWithGain = hasGain ? say`, even with ${gain}` : "";
  const addGain = hasGain ? "" : say`give the datasheet's gain as ${gain}, `;
  const doubt: Doubt<Field> = {
    code: "extrapolated-beam",
    holds: (field) => downDb(field) > TRUSTED_LEVELS * levelDb,
    say(field) {
      const isFarDown = downDb(field) > LOWEST_QUOTED_DB;
      const down = isFarDown ? `over ${LOWEST_QUOTED_DB}` : fixed(downDb(field), 0);
      return say`The beamwidths are given at ${levelDb} dB, but the model is ${down} dB down at the
        rim. The result therefore depends on the model's assumed shape${evenWithGain}, and a real
        feed may differ by several dB. For a better result, ${addGain}describe the feed by its
        dimensions, or give a pattern file.`;
    },
  };
  return warningsOf([doubt], antenna.fields);
}
