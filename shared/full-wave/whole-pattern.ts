// The pattern of the whole antenna: the solved orders m = ±1, plus any other azimuthal orders of
// the feed, which radiate as if the reflectors were absent.
import { sum } from "d3-array";
import { squaredSize } from "../numeric/complex.ts";
import { cornerQuadrature, type Nodes, quadrature } from "../numeric/quadrature.ts";
import { zeros } from "../numeric/zeros.ts";
import { BOR1, CHANNELS, type Field, TOTAL } from "../pattern/field.ts";
import { fieldAtPhi, firstOrderAt } from "../pattern/first-order.ts";
import { toLudwig3 } from "../pattern/polarization.ts";
import { multiply } from "../pattern/sphere.ts";
import { type PerPlane, perPlane } from "../planes.ts";
import type { Solution } from "../solver/revolution/index.ts";
import { ringOnGround } from "../station/ground.ts";

/** The field of the whole antenna, in the feed's coordinates θ and φ. */
export interface WholePattern {
  /** The pattern of the feed alone. */
  field: Field;
  /** One solution for the feed's co-polar part, and one for its cross-polar part if it has any. */
  solutions: Solution[];
  /** The power in the orders other than m = ±1, in the solver's units. */
  unscattered: number;
  /** The direction of the main beam: θ = 0 for a dual reflector, and π for a single reflector. */
  beamTheta: number;
}

/** A smaller fraction of the power than this is rounding error. */
const ROUNDING = 1e-6;

/** The fraction of a feed's power that is in azimuthal orders other than m = ±1. */
export function otherOrdersShare({ rings: { sphere } }: Field): number {
  const share = 1 - sphere.bor1 / sphere.total;
  return share > ROUNDING ? share : 0;
}

const totalPower = ({ solutions, unscattered }: WholePattern): number =>
  sum(solutions, ({ radiatedPower }) => radiatedPower) + unscattered;

/** The co-polar directivity along the dish's axis. */
export function axialDirectivity(whole: WholePattern): number {
  const { e } = whole.solutions[0].farField(whole.beamTheta);
  return (4 * Math.PI * squaredSize(e)) / totalPower(whole);
}

/** The feed's Ludwig-3 field on the ring θ without its orders m = ±1, as a function of φ. */
function otherOrdersAt(field: Field, theta: number): (phi: number) => ArrayLike<number> {
  if (theta > field.covered) return () => zeros(4);
  const first = firstOrderAt(field, theta);
  const circle = field.circle(theta);
  const phase = field.k * field.origin * Math.cos(theta);
  return (phi) => {
    const value = zeros(4);
    circle(phi, value);
    const others = Float64Array.from(value);
    toLudwig3(field.polarization, others);
    for (const [c, part] of fieldAtPhi(first, field.polarization, phi).entries()) others[c] -= part;
    multiply(others, 0, 2, Math.cos(phase), Math.sin(phase));
    return others;
  };
}

/**
 * The E- and H-plane cuts of the total directivity (both polarisations), from −π to π about the
 * beam's axis, in 2·`steps` steps.
 */
export function cutsOf(whole: WholePattern, steps: number): PerPlane<number[]> {
  const { field, solutions, unscattered, beamTheta } = whole;
  const scale = (4 * Math.PI) / totalPower(whole);
  const cuts = perPlane(() => zeros(2 * steps + 1));
  for (let i = 0; i <= steps; i++) {
    const theta = Math.abs(beamTheta - (Math.PI * i) / steps);
    const parts = solutions.map(({ farField }) => farField(theta));
    const others = unscattered > 0 ? otherOrdersAt(field, theta) : null;
    const directivityAt = (quarterTurns: number): number => {
      const phi = field.polarization.angle + (quarterTurns * Math.PI) / 2;
      const added = others?.(phi);
      const solved = fieldAtPhi(parts, field.polarization, phi);
      return scale * sum(solved, (part, c) => (part + (added?.[c] ?? 0)) ** 2);
    };
    cuts.e[steps + i] = directivityAt(0);
    cuts.h[steps + i] = directivityAt(1);
    cuts.e[steps - i] = directivityAt(2);
    cuts.h[steps - i] = directivityAt(3);
  }
  return cuts;
}

/** The power per radian of θ, on the ring θ. */
function ringPower({ field, solutions, unscattered }: WholePattern, theta: number): number {
  const fields = solutions.map(({ farField }) => farField(theta));
  const solved = sum(fields, ({ e, h }) => squaredSize(e) + squaredSize(h)) / 2;
  const ring = zeros(CHANNELS);
  if (unscattered > 0 && theta <= field.covered) field.rings.mean(theta, ring);
  return 2 * Math.PI * Math.sin(theta) * (solved + Math.max(ring[TOTAL] - ring[BOR1], 0));
}

/** The share of all power that meets the ground, with the beam at this elevation. */
export function shareOnGround(whole: WholePattern, elevation: number): number {
  const mesh = { edges: [0, Math.PI], rates: [2 * whole.solutions[0].degree + 1] };
  const powerIn = ({ at, weight }: Nodes, counted: (angle: number) => number): number =>
    sum(at, (angle, i) => {
      const theta = Math.abs(whole.beamTheta - angle);
      return weight[i] * counted(angle) * ringPower(whole, theta);
    });
  // A ring sees only sky if its angle from the beam is less than the elevation, and only ground if
  // its angle from the opposite direction is.
  const whollyBelow = quadrature(mesh, Math.PI - elevation, Math.PI);
  const cut = cornerQuadrature(mesh, elevation, Math.PI - elevation, 4);
  const belowHorizon = (angle: number): number => ringOnGround(angle, Math.tan(elevation));
  return (powerIn(whollyBelow, () => 1) + powerIn(cut, belowHorizon)) / totalPower(whole);
}
