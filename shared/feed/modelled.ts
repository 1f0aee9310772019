import { badParameter } from "../errors.ts";
import { checkTurns, type Meter } from "../limits.ts";
import type { ModelName } from "../parameters/feed.ts";
import {
  allOf,
  numberOf,
  oneOf,
  type ParameterName,
  type Parameters,
} from "../parameters/index.ts";
import { perFrequency } from "../parameters/per-frequency.ts";
import type { Mounting } from "../pattern/bor1.ts";
import type { Field, Polarization } from "../pattern/field.ts";
import { extentOf, type ModelPlane, modelField } from "../pattern/model.ts";
import { polarizationNamed } from "../pattern/polarization.ts";
import { SHAPES, steepnessFor } from "../pattern/shapes.ts";
import { brief, degrees, radians, SPEED_OF_LIGHT } from "../units.ts";
import { checkBeside, checkBoresight, feedAtAnyFrequency } from "./any-frequency.ts";
import type { Feed } from "./feed.ts";
import { withStray } from "./stray.ts";
import { listedFrequencies, sweptFrequencies } from "./sweep.ts";

/** The name that gives each plane its width. */
function widthNames(parameters: Parameters, model: ModelName): ParameterName[] {
  oneOf(parameters, "beamwidthDeg", "hBeamwidthDeg", "edgeTaperDb", "exponent");
  const name = oneOf(parameters, "beamwidthDeg", "eBeamwidthDeg", "edgeTaperDb", "exponent");
  if (allOf(parameters, "eBeamwidthDeg", "hBeamwidthDeg"))
    return ["eBeamwidthDeg", "hBeamwidthDeg"];
  if (name === undefined) {
    const own = model === "cos" ? "exponent, " : "";
    const ways = `beamwidthDeg, eBeamwidthDeg with hBeamwidthDeg, ${own}or edgeTaperDb`;
    throw badParameter(
      ["beamwidthDeg", "eBeamwidthDeg", "edgeTaperDb"],
      `The model needs a width. Give ${ways}.`,
    );
  }
  if (name === "exponent" && model !== "cos") {
    throw badParameter(
      ["exponent", "feed"],
      `exponent belongs to feed=cos. Give beamwidthDeg for feed=${model}.`,
    );
  }
  return [name, name];
}

function centerNames(parameters: Parameters): ParameterName[] {
  oneOf(parameters, "phaseCenterMm", "ePhaseCenterMm");
  oneOf(parameters, "phaseCenterMm", "hPhaseCenterMm");
  const perPlane = allOf(parameters, "ePhaseCenterMm", "hPhaseCenterMm");
  return perPlane ? ["ePhaseCenterMm", "hPhaseCenterMm"] : ["phaseCenterMm", "phaseCenterMm"];
}

function steepness(
  parameters: Parameters,
  model: ModelName,
  name: ParameterName,
  value: number,
  rim: () => number,
): number {
  if (name === "exponent") return value / 2;
  const [psi, levelDb] =
    name === "edgeTaperDb"
      ? [rim(), value]
      : [radians(value / 2), numberOf(parameters, "beamwidthLevelDb")];
  const shape = SHAPES[model];
  if (psi >= shape.end) {
    const asked = `${name} sets a level ${brief(degrees(psi))}° off the axis`;
    const fix = model === "cos" ? "Use feed=cosHalf" : "Give a width under 360°";
    throw badParameter(
      [name, "feed"],
      `${asked}, but feed=${model} ends at ${degrees(shape.end)}°. ${fix}.`,
    );
  }
  return steepnessFor(shape, psi, levelDb);
}

function polarizationOf({ polarization = "auto" }: Parameters): Polarization {
  if (polarization === "rhcp" || polarization === "lhcp") return polarizationNamed(polarization);
  if (["auto", "x", 0].includes(polarization)) return polarizationNamed("x");
  throw badParameter(
    "polarization",
    `polarization is ${polarization}, but a model's is always x, rhcp or lhcp. Leave it out.`,
  );
}

/** `rim` gives the dish's half-angle, which only `edgeTaperDb` needs. */
export function modelledFeed(
  parameters: Parameters,
  model: ModelName,
  rim: () => number,
  meter: Meter,
): Feed {
  const polarization = polarizationOf(parameters);
  checkBoresight(parameters, "a model");
  const listed = listedFrequencies(parameters, meter);
  const widths = widthNames(parameters, model);
  const centers = centerNames(parameters);
  const widthAt = widths.map((name) => perFrequency(parameters, name, listed));
  const centerAt = centers.map((name) => perFrequency(parameters, name, listed));
  const directivityAt = perFrequency(parameters, "feedDirectivityDbi", listed);
  const shape = SHAPES[model];

  const planeAt = (frequencyGHz: number, n: number): ModelPlane => ({
    steepness: steepness(parameters, model, widths[n], widthAt[n](frequencyGHz), rim),
    phaseCenter: centerAt[n](frequencyGHz) / 1e3,
  });

  function fieldAt(frequencyGHz: number, mounting: Mounting): Field {
    const e = planeAt(frequencyGHz, 0);
    const h = planeAt(frequencyGHz, 1);
    const frequencyHz = frequencyGHz * 1e9;
    const extent = Math.max(extentOf(shape, e), extentOf(shape, h));
    const path = Math.abs(e.phaseCenter - h.phaseCenter) * (1 - Math.cos(extent));
    const apart = (path * frequencyHz) / SPEED_OF_LIGHT;
    checkTurns(apart, "The distance between ePhaseCenterMm and hPhaseCenterMm", centers);
    checkBeside(frequencyHz, mounting.onAxis, extent);
    const field = modelField(frequencyHz, shape, e, h, mounting);
    if (parameters.feedDirectivityDbi === undefined) return field;
    return withStray(field, directivityAt(frequencyGHz));
  }

  const sorted = listed.toSorted((a, b) => a - b);
  return feedAtAnyFrequency(
    parameters,
    sweptFrequencies(parameters, sorted),
    polarization,
    meter,
    (frequenciesGHz, mounting) => meter.map(frequenciesGHz, (each) => fieldAt(each, mounting)),
  );
}
