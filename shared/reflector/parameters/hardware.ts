// A dish's mesh, its struts' legs and its subreflector: from parameters, and whether they can be.
import { badParameter, notCovered } from "../../errors.ts";
import { allOf, givenOf, numberOf, type Parameters } from "../../parameters/index.ts";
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
      `meshWireMm (${wireMm}) is more than meshSpacingMm (${spacingMm}), but a wire cannot be ` +
        "thicker than its spacing. Measure the spacing from centre to centre.",
    );
  }
  return { spacing: spacingMm / 1e3, wire: wireMm / 1e3, bars: parameters.mesh === "bars" };
}

function checkFoot(foot: number, { diameter, kind, shadow }: Bare): void {
  if (kind === "dual") {
    throw notCovered(
      ["strutFootM", "magnification"],
      "strutFootM is for a prime-focus dish, and magnification makes this a dual reflector. " +
        "Leave out strutFootM: the struts' strips still count.",
    );
  }
  if (foot <= shadow.disc) {
    throw badParameter(
      ["strutFootM", "blockageDiameterMm"],
      `strutFootM (${foot}) is inside the central shadow, whose radius is ${brief(shadow.disc)} ` +
        "m. Give the distance from the axis to where the struts meet the dish, in metres.",
    );
  }
  if (foot > (diameter / 2) * (1 + 1e-9)) {
    throw badParameter(
      "strutFootM",
      `strutFootM (${foot}) is beyond the rim, which is ${brief(diameter / 2)} m from the axis. ` +
        "Give a radius in metres, or leave it out for struts at the rim.",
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
  const fix = "Give strutTopMm: how far from the axis the struts pass the focus, in mm.";
  const came =
    top > 0
      ? `strutTopMm (${strutTopMm}) is beyond the rim`
      : "strutFootM needs the struts' other end, and there is no disc for them to start from";
  throw badParameter(["strutTopMm", "blockageDiameterMm"], `${came}. ${fix}`);
}

function parseSubreflector(parameters: Parameters, aperture: Bare): Hardware["subreflector"] {
  const { subreflector: kind } = parameters;
  if (kind === undefined) return null;
  if (aperture.kind !== "dual") {
    const fix = "Give magnification above 1, or leave out subreflector";
    throw badParameter(
      ["magnification", "subreflector"],
      `subreflector=${kind} needs its magnification. ${fix}.`,
    );
  }
  if (givenOf(parameters, ["blockageDiameterMm"]).length === 0 || aperture.shadow.disc === 0) {
    throw badParameter(
      ["blockageDiameterMm", "subreflector"],
      `subreflector=${kind} needs its diameter. Give that as blockageDiameterMm.`,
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
    `meshSpacingMm (${brief(spacing * 1e3)}) is over half a wavelength at ${brief(frequencyGHz)} ` +
      `GHz, so the mesh is no mirror there. Give a spacing under ${brief(widest * 1e3, 3)} mm, ` +
      `or stay below ${brief((frequencyGHz * widest) / spacing, 3)} GHz.`,
  );
}

/** What can be told only once the f/D and the frequencies, which rise, are known. */
export function checkHardware(fields: readonly Field[], dish: Dish): void {
  if (dish.mesh) checkMesh(dish.mesh, fields[fields.length - 1]);
  const dual = dualOf(dish);
  if (!dual || isBuildable(dual)) return;
  const least = brief(1 / (4 * dish.fOverD) ** 2, 3);
  throw notCovered(
    ["magnification", "fOverD", "subreflector"],
    `subreflector=${dual.kind} has no mirror of magnification ${dual.magnification} for a dish ` +
      `as deep as f/D ${brief(dish.fOverD, 3)}. Give magnification above ${least}.`,
  );
}
