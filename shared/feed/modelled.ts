import { badParameter } from "../errors.ts";
import { checkTurns, type Meter } from "../limits.ts";
import { say } from "../message.ts";
import type { ModelName } from "../parameters/feed.ts";
import {
  allOf,
  numberOf,
  oneOf,
  type ParameterName,
  type Parameters,
} from "../parameters/index.ts";
import { nameOf, namesOf, setting, valueFor } from "../parameters/mention.ts";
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

/** The parameters that give the widths of the E-plane and of the H-plane. */
function widthNames(parameters: Parameters, model: ModelName): ParameterName[] {
  oneOf(parameters, "beamwidthDeg", "hBeamwidthDeg", "edgeTaperDb", "exponent");
  const name = oneOf(parameters, "beamwidthDeg", "eBeamwidthDeg", "edgeTaperDb", "exponent");
  if (allOf(parameters, "eBeamwidthDeg", "hBeamwidthDeg"))
    return ["eBeamwidthDeg", "hBeamwidthDeg"];
  if (name === undefined) {
    const exponent = model === "cos" ? say`${nameOf("exponent")}, ` : "";
    throw badParameter(
      ["beamwidthDeg", "eBeamwidthDeg", "edgeTaperDb"],
      say`The model needs a width. Give ${nameOf("beamwidthDeg")}, ${nameOf("eBeamwidthDeg")} with
        ${nameOf("hBeamwidthDeg")}, ${exponent}or ${nameOf("edgeTaperDb")}.`,
    );
  }
  if (name === "exponent" && model !== "cos") {
    throw badParameter(
      ["exponent", "feed"],
      say`${nameOf("exponent")} belongs to ${setting("feed", "cos")}. Give ${nameOf("beamwidthDeg")}
        for ${setting("feed", model)}.`,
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
    const fix =
      model === "cos" ? say`Use ${setting("feed", "cosHalf")}` : "Give a width under 360°";
    throw badParameter(
      [name, "feed"],
      say`${nameOf(name)} sets a level ${brief(degrees(psi))}° off the axis, but the pattern of
        ${setting("feed", model)} ends at ${degrees(shape.end)}°. ${fix}.`,
    );
  }
  return steepnessFor(shape, psi, levelDb);
}

function polarizationOf({ polarization = "auto", apertureWidthM }: Parameters): Polarization {
  if (polarization === "rhcp" || polarization === "lhcp") return polarizationNamed(polarization);
  if (["auto", "x", 0].includes(polarization)) return polarizationNamed("x");
  // On a dish that is not round, it matters which way round the feed is.
  if (polarization !== "auto" && apertureWidthM) return polarizationNamed(polarization);
  throw badParameter(
    "polarization",
    say`${nameOf("polarization")} is ${valueFor("polarization", polarization)}, but a model is
      always linear along x or circular on a round dish. Leave it out, or choose
      ${valueFor("polarization", "rhcp")} or ${valueFor("polarization", "lhcp")}.`,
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
    checkTurns(apart, say`The distance between ${namesOf(centers, "and")}`, centers);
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
