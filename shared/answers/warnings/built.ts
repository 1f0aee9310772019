// Doubts about a feed that was solved, and about a model that stands for a datasheet.
import {
  type Horn,
  OVERMODED_DIAMETER,
  outerDiameterOf,
  type Patch,
} from "../../feed/built/outline.ts";
import type { BuiltFeed } from "../../feed/feed.ts";
import { listGHz } from "../../feed/frequencies.ts";
import { isModel } from "../../parameters/feed.ts";
import { givenOf, numberOf, type Parameters } from "../../parameters/index.ts";
import { type Field, POWER, TOTAL } from "../../pattern/field.ts";
import { zeros } from "../../pattern/rings.ts";
import type { SolvedField } from "../../pattern/solved.ts";
import type { Antenna } from "../../reflector/index.ts";
import { brief, decibels, SPEED_OF_LIGHT } from "../../units.ts";
import { fixed, inDegrees } from "../output/format.ts";
import type { Warning } from "./codes.ts";
import { type Doubt, warningsOf, wavelengthsIn } from "./doubt.ts";

function overmoded({ diameters: [first] }: Horn): Doubt<Field> {
  const fromHz = Number(((OVERMODED_DIAMETER * SPEED_OF_LIGHT) / first).toPrecision(4));
  return {
    code: "overmoded",
    holds: (field) => wavelengthsIn(first, field) > OVERMODED_DIAMETER,
    say: () => ({
      message:
        `Above ${listGHz([fromHz])} the horn's first section, ${brief(first * 1e3)} mm wide, ` +
        "carries a second mode. The solve drives it evenly, but a real probe on one side squints " +
        "the beam, so expect less than shown. Use a narrower tube, or two opposed probes.",
    }),
  };
}

/** A round patch on air resonates near these diameters in wavelengths, the lower with more air. */
const RESONANT = { least: 0.42, most: 0.62 };

function offResonance({ patchDiameter }: Patch): Doubt<Field> {
  const across = (field: Field): number => wavelengthsIn(patchDiameter, field);
  return {
    code: "off-resonance",
    holds: (field) => across(field) < RESONANT.least || across(field) > RESONANT.most,
    say: (field) => ({
      message:
        `The patch is ${brief(across(field), 2)} wavelengths across, far from the 0.5 to 0.57 at ` +
        "which one on air resonates. It would take next to no power, and the figures leave that " +
        "out. Check that its sizes are in mm; a patch on a circuit board is not covered.",
    }),
  };
}

/** Nearer than this to a plate, in wavelengths, a dipole keeps under a fifth of its resistance. */
const SHORTED = 0.08;

function shorted(source: string, gap: number, name: string): Doubt<Field> {
  return {
    code: "shorted-source",
    holds: (field) => wavelengthsIn(gap, field) < SHORTED,
    say: (field) => ({
      message:
        `The ${source} is only ${brief(wavelengthsIn(gap, field), 2)} wavelengths from the metal ` +
        "behind it, which nearly shorts it. It would be hard to match, and the figures leave " +
        `that out. Check that ${name} is in mm.`,
    }),
  };
}

function tiny(outer: number): Doubt<Field> {
  return {
    code: "unit-slip",
    holds: (field) => wavelengthsIn(outer, field) < 0.3,
    say: (field) => ({
      message:
        `The feed is only ${brief(wavelengthsIn(outer, field), 2)} wavelengths across, too small ` +
        "to shape a beam. Were its sizes typed in cm or inches? They must be in mm.",
    }),
  };
}

/** The channel's mean round the ring at ψ. */
function ringPower({ rings }: Field, psi: number, channel: number): number {
  const ring = zeros(channel + 1);
  rings.mean(psi, ring);
  return ring[channel];
}

const onAxis = (field: SolvedField): number => ringPower(field, 0, TOTAL) / field.summit().power;

const ASTRAY: Doubt<SolvedField> = {
  code: "off-axis",
  holds: (field) => onAxis(field) < (field.summit().theta > Math.PI / 2 ? 0.5 : 0.25),
  say: (field) => ({
    message:
      `The feed is strongest ${inDegrees(field.summit().theta)} from its axis, and on the axis ` +
      `${fixed(-decibels(onAxis(field)), 1)} dB weaker. The losses count that. If it is not ` +
      "meant so, check its dimensions.",
  }),
};

export function builtWarnings({ dimensions, fields }: BuiltFeed): Warning[] {
  const doubts = [tiny(outerDiameterOf(dimensions)), ASTRAY];
  if (dimensions.kind === "horn") {
    doubts.push(overmoded(dimensions), shorted("probe", dimensions.lengths[0] / 2, "hornLengthMm"));
  }
  if (dimensions.kind === "dipole") {
    doubts.push(shorted("dipole", dimensions.spacing, "groundSpacingMm"));
  }
  if (dimensions.kind === "patch") doubts.push(offResonance(dimensions));
  return warningsOf(doubts, fields);
}

export function extrapolationWarnings(parameters: Parameters, antenna: Antenna): Warning[] {
  const isFromWidths = givenOf(parameters, ["beamwidthDeg", "eBeamwidthDeg"]).length > 0;
  if (!isModel(parameters.feed) || !isFromWidths) return [];
  const levelDb = numberOf(parameters, "beamwidthLevelDb");
  const downDb = (field: Field): number => -decibels(ringPower(field, antenna.dish.rim, POWER));
  const addGain = parameters.feedDirectivityDbi === undefined;
  const remedies = [
    ...(addGain ? ["give the datasheet's gain as feedDirectivityDbi"] : []),
    "solve the feed from its dimensions (feed=horn, patch or dipole)",
    "or give a pattern file",
  ];
  const doubt: Doubt<Field> = {
    code: "extrapolated-beam",
    holds: (field) => downDb(field) > 2 * levelDb * (1 + 1e-9),
    say(field) {
      const down = downDb(field) > 60 ? "over 60" : fixed(downDb(field), 0);
      const basis = addGain ? "" : ", even with feedDirectivityDbi";
      const message =
        `The widths are given at ${levelDb} dB, but the model is ${down} dB down at the rim. The ` +
        `answer rests on the model's shape${basis}, and a real feed may differ by decibels. To ` +
        `know better, ${remedies.join(", ")}.`;
      return { message };
    },
  };
  return warningsOf([doubt], antenna.fields);
}
