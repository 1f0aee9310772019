// A source that is not metal: a built feed's short dipole, or a point that radiates a pattern.
import type { Meter } from "../../limits.ts";
import { usualCentre } from "../../pattern/beside.ts";
import type { Field, Polarization } from "../../pattern/field.ts";
import { coPolarAxis, toLudwig3 } from "../../pattern/polarization.ts";
import { zeros } from "../../pattern/rings.ts";
import { multiply } from "../../pattern/sphere.ts";
import {
  cross,
  electricDipoleAt,
  type IncidentField,
  magneticDipoleAt,
  minus,
  scale,
  type Vector,
} from "../../solver/surface/index.ts";
import { TAU } from "../../units.ts";
import type { Frame } from "./frame.ts";

export interface Radiator extends IncidentField {
  /**
   * The real and imaginary parts of the far field's x, y and z, with the phase referred to `at`.
   * Its component along the direction is to be ignored.
   */
  farField(direction: Vector): number[];
}

/** a + j·b, for complex numbers that are held as real and imaginary parts in turn. */
const inQuadrature = (a: readonly number[], b: readonly number[]): number[] =>
  a.map((part, at) => (at % 2 ? part + b[at - 1] : part - b[at + 1]));

/** A dipole that radiates this polarisation along the feed's axis. */
export function dipoleRadiator(
  { kind, z }: { kind: "electric" | "magnetic"; z: number },
  polarization: Polarization,
  frame: Frame,
  k: number,
): Radiator {
  const axis = coPolarAxis(polarization);
  const electric: Vector[] = [
    [axis.x, axis.yRe, 0],
    [0, -axis.yIm, 0],
  ];
  const isElectric = kind === "electric";
  const [re, im] = electric.map((part) =>
    frame.direction(isElectric ? part : cross([0, 0, 1], part)),
  );
  const at = frame.point([0, 0, z]);
  const fieldAt = isElectric ? electricDipoleAt : magneticDipoleAt;
  return {
    kind: "field",
    at,
    potentialsAt(point) {
      const from = scale(minus(point, at), k);
      return inQuadrature(fieldAt(from, [0, 0, 0], re), fieldAt(from, [0, 0, 0], im));
    },
    farField(direction) {
      const [a, b] = isElectric ? [re, im] : [cross(re, direction), cross(im, direction)];
      return [a[0], b[0], a[1], b[1], a[2], b[2]];
    },
  };
}

/** A pattern is tabulated every half degree in ψ. Linear interpolation is then good to 0.01 dB. */
const RINGS = 360;

/** In φ it has this many samples for each harmonic, within these bounds. */
const MERIDIANS = { perHarmonic: 8, least: 120, most: 360 };

/** For the work meter: the steps for one sample of that table. */
const SAMPLE_STEPS = { base: 400, perHarmonic: 10 };

/** The pattern's x, y and z in the solution's frame, with its phase from `beside` the axis. */
function tabulate(field: Field, beside: Vector, frame: Frame, meridians: number): Float64Array {
  const table = new Float64Array(6 * (RINGS + 1) * meridians);
  const value = zeros(4);
  const ludwig = new Float64Array(4);
  for (let i = 0; i <= RINGS && (Math.PI * i) / RINGS <= field.covered + 1e-9; i++) {
    const psi = (Math.PI * i) / RINGS;
    const circle = field.circle(Math.min(psi, field.covered));
    const [sinPsi, versine] = [Math.sin(psi), 1 - Math.cos(psi)];
    for (let j = 0, at = 6 * i * meridians; j < meridians; j++) {
      const phi = (TAU * j) / meridians;
      const [cos, sin] = [Math.cos(phi), Math.sin(phi)];
      circle(phi, value);
      ludwig.set(value);
      toLudwig3(field.polarization, ludwig);
      const phase = -field.k * sinPsi * (beside[0] * cos + beside[1] * sin);
      multiply(ludwig, 0, 2, Math.cos(phase), Math.sin(phase));
      // The unit vectors of Ludwig's third definition.
      const x = frame.direction([1 - versine * cos * cos, -versine * cos * sin, -sinPsi * cos]);
      const y = frame.direction([-versine * cos * sin, 1 - versine * sin * sin, -sinPsi * sin]);
      for (let axis = 0; axis < 3; axis++) {
        table[at++] = x[axis] * ludwig[0] + y[axis] * ludwig[2];
        table[at++] = x[axis] * ludwig[1] + y[axis] * ludwig[3];
      }
    }
  }
  return table;
}

function interpolate(table: Float64Array, meridians: number, [x, y, z]: Vector): number[] {
  const row = (RINGS / Math.PI) * Math.atan2(Math.sqrt(x * x + y * y), z);
  const column = meridians * (1 + Math.atan2(y, x) / TAU);
  const i = Math.min(Math.floor(row), RINGS - 1);
  const j = Math.floor(column);
  const value = [0, 0, 0, 0, 0, 0];
  for (let corner = 0; corner < 4; corner++) {
    const [down, round] = [corner >> 1, corner & 1];
    const weight = (down ? row - i : 1 + i - row) * (round ? column - j : 1 + j - column);
    const at = 6 * ((i + down) * meridians + ((j + round) % meridians));
    for (let part = 0; part < 6; part++) value[part] += weight * table[at + part];
  }
  return value;
}

/** A point at the feed's phase centre that radiates its far field at every distance. */
export function patternRadiator(field: Field, frame: Frame, meter: Meter): Radiator {
  const { harmonics, onAxis, origin, k } = field;
  const { perHarmonic, least, most } = MERIDIANS;
  // A multiple of four keeps the pattern's symmetry about both principal planes.
  const meridians = Math.min(most, Math.max(least, perHarmonic * harmonics));
  meter.spend(RINGS * meridians * (SAMPLE_STEPS.base + SAMPLE_STEPS.perHarmonic * harmonics));
  const centre = usualCentre([field]);
  const table = tabulate(field, [centre.x - onAxis.x, centre.y - onAxis.y, 0], frame, meridians);
  const at = frame.point([centre.x, centre.y, origin]);
  const farField = (direction: Vector): number[] =>
    interpolate(table, meridians, frame.ownDirection(direction));
  return {
    kind: "field",
    at,
    potentialsAt(point) {
      const ray = minus(point, at);
      const range = k * Math.hypot(...ray);
      const value = farField(ray);
      multiply(value, 0, 3, Math.cos(range) / range, -Math.sin(range) / range);
      return [...value, 0, 0];
    },
    farField,
  };
}
