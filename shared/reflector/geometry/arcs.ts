import { addRule, addSmooth, type Nodes, quadrature } from "../../numeric/quadrature.ts";
import { cos, sin } from "../../numeric/trig.ts";
import type { Circle, Field } from "../../pattern/field.ts";
import { evenAngles, multiply } from "../../pattern/sphere.ts";
import { TAU } from "../../units.ts";
import { angleAt, type Dish, innerRim } from "./dish.ts";
import { shadedArcs, stripNodes } from "./shadow.ts";

/**
 * Quadrature points on one ring, for integrals that the ring's mean cannot give. Each weight is a
 * share of the whole circle, and is negative in a shadow.
 */
export interface Arc extends Nodes {
  psi: number;
  /** The ring's quadrature weight, dψ. */
  width: number;
}

/** Higher harmonics in φ carry too little power to matter across a narrow shadow. */
const MOST_HARMONICS = 8;
/**
 * A panel gets one node if its shadow is under about a millionth of the illuminated area, and it is
 * narrow against the illuminated radius.
 */
const SLIGHT_PANEL = { ofArea: 3e-6, ofRadius: 1 / 300 };
/** An arc gets one node if the field changes by less than this across it, in radians. */
const SLIGHT_CHANGE = 0.03;

/**
 * The parts of the rings that struts and a planar feed shade. If the caller multiplies the field by
 * another factor, `rate` and `harmonics` say how fast that factor changes with ψ and φ.
 */
export function shadowArcs(
  field: Field,
  { shadow, focalLength, rim }: Dish,
  rate: number,
  harmonics = 0,
): Arc[] {
  const { mesh } = field.rings;
  const fastest = 2 * Math.min(field.harmonics, MOST_HARMONICS) + harmonics;
  // A narrow beam illuminates less than the whole dish.
  const lit = Math.min(rim, mesh.edges[mesh.edges.length - 1] / (mesh.rates ? 4 : 1));
  const breadth = shadow.strips.reduce((sum, { halfWidth }) => sum + 2 * halfWidth, 0);
  const radius = 2 * focalLength * Math.tan(lit / 2);
  const slight = Math.min(
    (SLIGHT_PANEL.ofArea * radius ** 2) / breadth,
    SLIGHT_PANEL.ofRadius * radius,
  );
  const arcs: Arc[] = [];
  const angleOf = (r: number): number => angleAt(r, focalLength);
  for (const rings of stripNodes(shadow.corners, mesh, angleOf, rate, slight)) {
    rings.at.forEach((psi, n) => {
      const arc: Arc = { psi, width: rings.weight[n], at: [], weight: [] };
      for (const [from, to] of shadedArcs(shadow.strips, 2 * focalLength * Math.tan(psi / 2))) {
        // Near the axis a pattern hardly varies with φ.
        const change = (to - from) * fastest * Math.min(1, (8 * psi) / lit);
        if (change > SLIGHT_CHANGE) addSmooth(arc, from, to, change);
        else addRule(arc, from, to - from, 1);
      }
      for (let j = 0; j < arc.at.length; j++) {
        arc.at[j] += field.polarization.angle;
        arc.weight[j] /= -TAU;
      }
      arcs.push(arc);
    });
  }
  return arcs;
}

/**
 * On an offset dish the projection onto the aperture varies with φ. Its harmonics are kept until
 * they have fallen to e⁻¹⁶, which is about 10⁻⁷.
 */
const KERNEL = { logError: -16, mostHarmonics: 400 };
/**
 * How fast an offset dish's projection onto the aperture changes with ψ. It has a pole behind the
 * dish, so it changes faster as the rim's angle from the paraboloid's axis, `farthest`, nears π.
 */
export const projectionRate = ({ tilt }: Dish, farthest: number): number =>
  tilt > 0 ? 6 / (Math.PI - farthest) : 0;

/** The fewest points on a ring. */
const FEWEST_POINTS = 12;

/** Quadrature points on whole rings, from the edge of the central disc to the last of them. */
export function wholeArcs(field: Field, dish: Dish, rate: number, harmonics = 0): Arc[] {
  const rim = innerRim(dish);
  // The harmonics of an offset dish's kernel fall as powers of this ratio, which is under 1.
  const ratio = Math.tan(dish.tilt / 2) * Math.tan(rim / 2);
  const kernel =
    ratio > 0 ? Math.min(KERNEL.mostHarmonics, Math.ceil(KERNEL.logError / Math.log(ratio))) : 0;
  const needed = Math.max(2 * field.harmonics, field.harmonics + kernel, FEWEST_POINTS) + harmonics;
  const { meridians = [] } = field;
  const at =
    meridians.length >= needed && meridians.length < 2 * needed
      ? meridians
      : evenAngles(field.polarization.angle, 4 * Math.ceil(needed / 4));
  const weight = at.map(() => 1 / at.length);
  const steep = projectionRate(dish, dish.tilt + rim);
  const rings = quadrature(
    field.rings.mesh,
    angleAt(dish.shadow.disc, dish.focalLength),
    rim,
    rate + steep,
  );
  return rings.at.map((psi, n) => ({ psi, width: rings.weight[n], at, weight }));
}

/**
 * The co- and cross-polar field that a ring puts on the aperture, to be weighted by tan(ψ/2) as on
 * a centred dish.
 *
 * A paraboloid projects the sphere stereographically, w = tan(ψ/2)·e^{jφ}, and tilting the feed
 * maps w to (w + t)/(1 − tw), with t = tan(tilt/2). That map's derivative K = (1 + t²)/(1 − tw)²
 * holds all of geometrical optics: its size is the longer ray's larger share of the aperture, and
 * its angle turns the Ludwig-3 axes.
 */
export function apertureCircle(field: Field, { tilt }: Dish, psi: number): Circle {
  const circle = field.circle(psi);
  if (tilt === 0) return circle;
  const t = Math.tan(tilt / 2);
  const tw = t * Math.tan(psi / 2);
  const { hand } = field.polarization;
  return (phi, out) => {
    circle(phi, out);
    const a = 1 - tw * cos(phi);
    const b = tw * sin(phi);
    const scale = (1 + t * t) / ((a * a + b * b) * (a * a + b * b));
    const re = scale * (a * a - b * b);
    const im = scale * 2 * a * b;
    if (hand !== 0) {
      multiply(out, 0, 1, re, hand * im);
      multiply(out, 2, 1, re, -hand * im);
      return;
    }
    for (let part = 0; part < 2; part++) {
      const coPolar = out[part];
      out[part] = coPolar * re - out[part + 2] * im;
      out[part + 2] = coPolar * im + out[part + 2] * re;
    }
  };
}

/**
 * A function that writes the x and y, from the aperture's centre, at which the ray (ψ, φ) meets the
 * aperture.
 */
export function aperturePoints(dish: Dish, psi: number): (phi: number, out: number[]) => void {
  const t = Math.tan(dish.tilt / 2);
  const tanHalf = Math.tan(psi / 2);
  return (phi, out) => {
    const u = tanHalf * cos(phi);
    const v = tanHalf * sin(phi);
    const scale = (2 * dish.focalLength) / ((1 - t * u) * (1 - t * u) + t * v * t * v);
    out[0] = scale * ((u + t) * (1 - t * u) - t * v * v) - dish.offset;
    out[1] = scale * v * (1 + t * t);
  };
}
