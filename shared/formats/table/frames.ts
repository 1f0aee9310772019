// Interprets angles and components that are not named after θ and φ. The meaning of a word such as
// azimuth or vertical depends on the other titles.
import type { Heading } from "./heading.ts";
import { CUT_ORIENTATIONS, isQuantity, type Meaning } from "./titles.ts";

const CARTESIAN = ["alongX", "alongY", "alongZ"] as const;

const isAngle = ({ kind }: Meaning): boolean => kind === "angle";

/**
 * Whether the table is several cuts side by side, each with its own column of angles before its
 * levels.
 */
function areSideBySide(meanings: Meaning[]): boolean {
  const first = meanings.findIndex(isAngle);
  const last = meanings.findLastIndex(isAngle);
  return meanings.slice(first, last).some(({ kind }) => isQuantity(kind));
}

/**
 * Where a table has an azimuth cut and an elevation cut side by side, assigns each column of levels
 * to the plane of the nearest column of angles on its left.
 */
function withOrientations(meanings: Meaning[]): Meaning[] {
  const axes = meanings.filter(isAngle).map(({ axis }) => axis);
  if (!axes.includes("azimuth") || !axes.includes("elevation")) return meanings;
  let plane: number | undefined;
  return meanings.map((meaning) => {
    const { kind, axis } = meaning;
    if (kind === "angle" && (axis === "azimuth" || axis === "elevation"))
      plane = CUT_ORIENTATIONS[axis];
    return isQuantity(kind) ? { ...meaning, plane: meaning.plane ?? plane } : meaning;
  });
}

/**
 * Decides which column is θ. A single angle is θ, whatever it is called. If there are two, the
 * azimuth is φ.
 */
function withAngles(meanings: Meaning[], isThetaFixed: boolean, isPhiFixed: boolean): Meaning[] {
  const isAzimuth = (meaning: Meaning): boolean => isAngle(meaning) && meaning.axis === "azimuth";
  const isPolar = (meaning: Meaning): boolean => isAngle(meaning) && !isAzimuth(meaning);
  const hasPhi = meanings.some(({ kind }) => kind === "phi");
  const hasPolar = isThetaFixed || meanings.some(isPolar);
  const pairsUp = hasPolar && !hasPhi && meanings.some(isAzimuth);
  const sweepsPhi = hasPhi || pairsUp || isPhiFixed;
  return meanings.map((meaning): Meaning => {
    if (pairsUp && isAzimuth(meaning)) return { ...meaning, kind: "phi" };
    if (sweepsPhi && isAngle(meaning) && meaning.axis === "elevation") {
      return { ...meaning, kind: "elevation" };
    }
    const isAlone = meaning.kind === "phi" && !isThetaFixed && !meanings.some(isAngle);
    return isAlone ? { ...meaning, kind: "angle" } : meaning;
  });
}

/**
 * With a zenith angle or an elevation, vertical is Eθ and horizontal is Eφ. Otherwise those words
 * are ambiguous.
 */
function withComponents(meanings: Meaning[]): Meaning[] {
  const isUpright = meanings.some(({ kind, axis }) => kind === "elevation" || axis === "zenith");
  const isPresent = (name: string): boolean => meanings.some(({ component }) => component === name);
  const isCartesian = CARTESIAN.every(isPresent);
  return meanings.map((meaning): Meaning => {
    const { component } = meaning;
    if (component === "vertical" || component === "horizontal") {
      if (!isUpright) return { ...meaning, kind: undefined, component: undefined };
      return { ...meaning, component: component === "vertical" ? "theta" : "phi" };
    }
    const isStray = !isCartesian && CARTESIAN.some((name) => name === component);
    return isStray ? { ...meaning, kind: undefined, component: undefined } : meaning;
  });
}

/** A turntable's position is taken as θ only if the table has no other angle. */
function withoutTurntable(meanings: Meaning[]): Meaning[] {
  const isTurning = (meaning: Meaning): boolean => isAngle(meaning) && meaning.axis === "turning";
  if (meanings.filter(isAngle).length < 2) return meanings;
  return meanings.map((meaning) => (isTurning(meaning) ? { unit: meaning.unit } : meaning));
}

export function inOneFrame(titled: Meaning[], heading: Heading): Meaning[] {
  const meanings = withoutTurntable(titled);
  if (areSideBySide(meanings)) return withComponents(withOrientations(meanings));
  const isThetaFixed = meanings.some(({ theta }) => theta !== undefined);
  const hasTheta = meanings.some((meaning) => isAngle(meaning) && meaning.axis !== "azimuth");
  const isThetaHeaded = heading.theta !== undefined && !hasTheta;
  const isPhiFixed = [heading, ...meanings].some(({ plane }) => typeof plane === "number");
  return withComponents(withAngles(meanings, isThetaFixed || isThetaHeaded, isPhiFixed));
}
