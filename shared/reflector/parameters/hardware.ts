// Reads and checks the parameters of a dish's mesh, its struts' legs and its subreflector.

import { badParameter, notCovered } from "../../errors.ts";
import { say } from "../../message.ts";
import { allOf, numberOf, type Parameters } from "../../parameters/index.ts";
import { nameOf, setting } from "../../parameters/mention.ts";
import type { Field } from "../../pattern/field.ts";
import { brief, gigahertz, TAU } from "../../units.ts";
import type { Aperture, Dish, Hardware } from "../geometry/dish.ts";
import { dualOf } from "../geometry/dish.ts";
import { type WireMesh, widestSpacing } from "../hardware/mesh.ts";
import type { StrutLegs } from "../hardware/strut-wedges.ts";
import { isBuildable } from "../hardware/subreflector.ts";

type Bare = Omit<Aperture, keyof Hardware>;

function parseMesh(parameters: Parameters): WireMesh | null {
  if (parameters.mesh) allOf(parameters, "mesh", "meshSpacingMm", "meshWireMm");
  if (!allOf(parameters, "meshSpacingMm", "meshWireMm")) return null;
  const spacingMm = numberOf(parameters, "meshSpacingMm");
  const wireMm = numberOf(parameters, "meshWireMm");
  if (wireMm > spacingMm) {
    throw badParameter(
      ["meshWireMm", "meshSpacingMm"],
      say`${nameOf("meshWireMm")} (${wireMm}) is more than ${nameOf("meshSpacingMm")}
        (${spacingMm}), but a wire cannot be thicker than its spacing. Measure the spacing from
        centre to centre.`,
    );
  }
  return { spacing: spacingMm / 1e3, wire: wireMm / 1e3, bars: parameters.mesh === "bars" };
}

function checkFoot(foot: number, { diameter, kind, shadow }: Bare): void {
  if (kind === "dual") {
    throw notCovered(
      ["strutFootM", "magnification"],
      say`${nameOf("strutFootM")} is for a prime-focus dish, and ${nameOf("magnification")}
        makes this a dual reflector. Leave out ${nameOf("strutFootM")}. The struts' shadow on
        the aperture is still counted.`,
    );
  }
  if (foot <= shadow.disc) {
    throw badParameter(
      ["strutFootM", "blockageDiameterMm"],
      say`${nameOf("strutFootM")} (${foot}) is inside the central shadow, whose radius is
        ${brief(shadow.disc)} m. Give the distance from the axis to where the struts meet the
        dish, in metres.`,
    );
  }
  if (foot > (diameter / 2) * (1 + 1e-9)) {
    throw badParameter(
      "strutFootM",
      say`${nameOf("strutFootM")} (${foot}) is beyond the rim, which is ${brief(diameter / 2)} m
        from the axis. Give a radius in metres, or leave it out for struts that stand on the
        rim.`,
    );
  }
}

function parseLegs(parameters: Parameters, aperture: Bare): StrutLegs | null {
  const { strutFootM: foot, strutTopMm, struts: count = 0 } = parameters;
  if (strutTopMm !== undefined) allOf(parameters, "strutTopMm", "strutFootM");
  if (foot === undefined || parameters.struts === 0) return null;
  allOf(parameters, "strutFootM", "struts", "strutWidthMm");
  checkFoot(foot, aperture);
  const width = numberOf(parameters, "strutWidthMm") / 1e3;
  if (width === 0) return null;
  const top = strutTopMm === undefined ? aperture.shadow.disc : strutTopMm / 1e3;
  if (top > 0 && top < aperture.diameter / 2) return { count, width, foot, top };
  const cause =
    top > 0
      ? say`${nameOf("strutTopMm")} (${brief(top * 1e3, 9)}) is beyond the rim.`
      : say`${nameOf("strutFootM")} also needs the position of the struts' upper end, and there
        is no central disc to take it from.`;
  throw badParameter(
    ["strutTopMm", "blockageDiameterMm"],
    say`${cause} Give ${nameOf("strutTopMm")}: the struts' distance from the axis at the height
      of the focus, in mm.`,
  );
}

function parseSubreflector(parameters: Parameters, aperture: Bare): Hardware["subreflector"] {
  const { subreflector: kind } = parameters;
  if (kind === undefined) return null;
  if (aperture.kind !== "dual") {
    throw badParameter(
      ["magnification", "subreflector"],
      say`${setting("subreflector", kind)} needs its magnification. Give
        ${nameOf("magnification")} above 1, or leave out ${nameOf("subreflector")}.`,
    );
  }
  if (aperture.shadow.disc === 0) {
    throw badParameter(
      ["blockageDiameterMm", "subreflector"],
      say`${setting("subreflector", kind)} needs its diameter. Give that as
        ${nameOf("blockageDiameterMm")}.`,
    );
  }
  return { kind, diameter: 2 * aperture.shadow.disc };
}

export const parseHardware = (parameters: Parameters, aperture: Bare): Hardware => ({
  mesh: parseMesh(parameters),
  legs: parseLegs(parameters, aperture),
  subreflector: parseSubreflector(parameters, aperture),
});

function checkMesh({ spacing }: WireMesh, highest: Field): void {
  const widest = widestSpacing(TAU / highest.k);
  if (spacing <= widest) return;
  const frequencyGHz = gigahertz(highest.frequencyHz);
  throw notCovered(
    ["meshSpacingMm", "frequencyGHz"],
    say`${nameOf("meshSpacingMm")} (${brief(spacing * 1e3)}) is over half a wavelength at
      ${brief(frequencyGHz)} GHz, so the mesh does not reflect at that frequency. Give a spacing
      under ${brief(widest * 1e3, 3)} mm, or stay below
      ${brief((frequencyGHz * widest) / spacing, 3)} GHz.`,
  );
}

/** The checks that need the f/D and the frequencies. `fields` rise in frequency. */
export function checkHardware(fields: readonly Field[], dish: Dish): void {
  if (dish.mesh) checkMesh(dish.mesh, fields[fields.length - 1]);
  const dual = dualOf(dish);
  if (!dual || isBuildable(dual)) return;
  const least = brief(1 / (4 * dish.fOverD) ** 2, 3);
  throw notCovered(
    ["magnification", "fOverD", "subreflector"],
    say`With ${setting("subreflector", dual.kind)}, no mirror of magnification
      ${dual.magnification} exists for a dish as deep as f/D ${brief(dish.fOverD, 3)}. Give
      ${nameOf("magnification")} above ${least}.`,
  );
}
