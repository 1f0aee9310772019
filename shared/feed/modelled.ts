import { badParameter } from "../errors.ts";
import { lazy } from "../lazy.ts";
import { checkLimit, checkTurns, type Meter } from "../limits.ts";
import type { ModelName } from "../parameters/feed.ts";
import {
  allOf,
  asList,
  numberOf,
  oneOf,
  type ParameterName,
  type Parameters,
} from "../parameters/index.ts";
import { perFrequency } from "../parameters/per-frequency.ts";
import type { Across, Field } from "../pattern/field.ts";
import { extentOf, modelField } from "../pattern/model.ts";
import { SHAPES, steepnessFor } from "../pattern/shapes.ts";
import { brief, degrees, radians, SPEED_OF_LIGHT } from "../units.ts";
import { type Feed, pointOnAxis } from "./feed.ts";
import { sweptFrequencies } from "./sweep.ts";

const ORIGIN: Across = { x: 0, y: 0 };

/** The name that gives each plane its width. */
function widthNames(parameters: Parameters, model: ModelName): ParameterName[] {
  oneOf(parameters, "beamwidthDeg", "hBeamwidthDeg", "edgeTaperDb", "exponent");
  const name = oneOf(parameters, "beamwidthDeg", "eBeamwidthDeg", "edgeTaperDb", "exponent");
  if (allOf(parameters, "eBeamwidthDeg", "hBeamwidthDeg"))
    return ["eBeamwidthDeg", "hBeamwidthDeg"];
  if (name === undefined) {
    const ways = `beamwidthDeg, eBeamwidthDeg with hBeamwidthDeg, ${model === "cos" ? "exponent, " : ""}or edgeTaperDb`;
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

function listedFrequencies(parameters: Parameters): number[] {
  if (parameters.frequencyGHz === undefined) {
    throw badParameter(
      "frequencyGHz",
      "A model needs frequencyGHz: one frequency, or a comma-separated list.",
    );
  }
  const listed = asList(parameters.frequencyGHz);
  const twice = listed
    .toSorted((a, b) => a - b)
    .find((each, n, sorted) => n > 0 && each < sorted[n - 1] * (1 + 1e-12));
  if (twice)
    throw badParameter(
      "frequencyGHz",
      `frequencyGHz lists ${twice} twice. Give each frequency once.`,
    );
  if (parameters.sweep !== undefined && listed.length < 2) {
    throw badParameter(
      ["sweep", "frequencyGHz"],
      "sweep needs the two ends of the band in frequencyGHz, as in 2,12.",
    );
  }
  return listed;
}

function checkUpright({ polarization = "auto", boresight = "+z" }: Parameters): void {
  if (polarization !== "auto" && polarization !== "x" && polarization !== 0) {
    throw badParameter(
      "polarization",
      `polarization is ${polarization}, but a model's is always x. Leave it out.`,
    );
  }
  if (boresight !== "+z")
    throw badParameter(
      "boresight",
      `boresight is ${boresight}, but a model looks along +z. Leave it out.`,
    );
}

/** `rim` gives the dish's half-angle, which only `edgeTaperDb` needs. */
export function modelledFeed(
  parameters: Parameters,
  model: ModelName,
  rim: () => number,
  meter: Meter,
): Feed {
  checkUpright(parameters);
  const listed = listedFrequencies(parameters);
  const { sweep } = parameters;
  checkLimit(
    "frequencies",
    meter.tier,
    Math.max(sweep ?? 0, listed.length),
    sweep ? "sweep" : "frequencyGHz",
  );
  const sorted = listed.toSorted((a, b) => a - b);
  const [first, last] = [sorted[0], sorted[sorted.length - 1]];
  const [widths, centers] = [widthNames(parameters, model), centerNames(parameters)];
  const [widthAt, centerAt] = [widths, centers].map((names) =>
    names.map((name) => perFrequency(parameters, name, listed)),
  );
  const onAxis = pointOnAxis(parameters);
  const shape = SHAPES[model];

  function fieldAt(frequencyGHz: number, { x, y }: Across): Field {
    const [e, h] = [0, 1].map((n) => ({
      steepness: steepness(parameters, model, widths[n], widthAt[n](frequencyGHz), rim),
      phaseCenter: centerAt[n](frequencyGHz) / 1e3,
    }));
    const extent = Math.max(extentOf(shape, e), extentOf(shape, h));
    const wavelength = SPEED_OF_LIGHT / (frequencyGHz * 1e9);
    const apart = (Math.abs(e.phaseCenter - h.phaseCenter) * (1 - Math.cos(extent))) / wavelength;
    const beside = (Math.hypot(x, y) * Math.sin(Math.min(extent, Math.PI / 2))) / wavelength;
    checkTurns(apart, "The distance between ePhaseCenterMm and hPhaseCenterMm", centers);
    checkTurns(beside, "The shift focusAtXMm, focusAtYMm", ["focusAtXMm", "focusAtYMm"]);
    meter.spend((200 + 30 * (apart + beside)) * (200 + 1000 * beside));
    return modelField(frequencyGHz * 1e9, shape, e, h, { x, y });
  }

  const frequencies = sweptFrequencies(parameters, sorted);
  const fields = frequencies.map((each) => fieldAt(each, onAxis));
  const isCentred = onAxis.x === 0 && onAxis.y === 0;
  return {
    fields,
    polarization: fields[0].polarization,
    centredFields: lazy(() =>
      isCentred ? fields : frequencies.map((each) => fieldAt(each, ORIGIN)),
    ),
    focusField(frequencyGHz) {
      if (frequencyGHz >= first && frequencyGHz <= last) return fieldAt(frequencyGHz, ORIGIN);
      const band =
        first === last ? `is given at ${first} GHz only` : `runs from ${first} to ${last} GHz`;
      throw badParameter(
        "focusAtGHz",
        `focusAtGHz is ${frequencyGHz}, but the model ${band}. Choose a frequency it has.`,
      );
    },
  };
}
