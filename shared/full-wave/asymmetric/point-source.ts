// A feed that is given by its pattern, as a point that radiates that pattern.
import type { Meter } from "../../limits.ts";
import { zeros } from "../../numeric/zeros.ts";
import { usualCentre } from "../../pattern/beside.ts";
import type { Across, Field } from "../../pattern/field.ts";
import { toLudwig3 } from "../../pattern/polarization.ts";
import { multiply } from "../../pattern/sphere.ts";
import { minus, type Vector } from "../../solver/surface/index.ts";
import { TAU } from "../../units.ts";
import { degreeOf, neededDegree, validAt, wavesOf } from "../feed-waves.ts";
import type { Frame } from "./frame.ts";
import { nearFieldExcess } from "./near-field.ts";
import type { Radiator } from "./radiator.ts";

export interface PointSource extends Radiator {
  /** Whether a reflector is inside the sphere outside which the spherical waves are valid. */
  isTooClose: boolean;
  /** For the work meter: the steps for its near field at one point. */
  steps: number;
}

/** A pattern is tabulated every half degree in ψ. Linear interpolation is then good to 0.01 dB. */
const RINGS = 360;

/** In φ it has this many samples for each harmonic, within these bounds. */
const MERIDIANS = { perHarmonic: 8, least: 120, most: 360 };

/** For the work meter: the steps for one sample of that table. */
const SAMPLE_STEPS = { base: 400, perHarmonic: 10 };

/** For the work meter: the steps for one spherical wave at one point. */
const WAVE_STEPS = 400;

/** The same feed, with this point of it on the dish's axis. */
function centredOn(field: Field, centre: Across): Field {
  const { k, onAxis } = field;
  const [x, y] = [centre.x - onAxis.x, centre.y - onAxis.y];
  function circle(psi: number): ReturnType<Field["circle"]> {
    const given = field.circle(psi);
    return (phi, out) => {
      given(phi, out);
      const phase = -k * Math.sin(psi) * (x * Math.cos(phi) + y * Math.sin(phi));
      multiply(out, 0, 2, Math.cos(phase), Math.sin(phase));
    };
  }
  return { ...field, onAxis: centre, circle };
}

/** The pattern's x, y and z in the solution's frame, with its phase referred to z = `centre`. */
function tabulate(field: Field, centre: number, frame: Frame, meridians: number): Float64Array {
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
      const phase = field.k * (field.origin - centre) * Math.cos(psi);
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

/**
 * The source is at the point that needs the fewest spherical waves, which is near the phase centre.
 * `rangeFrom` gives the distance from a point of the solution to the nearest reflector.
 */
export function pointSourceOf(
  given: Field,
  frame: Frame,
  rangeFrom: (point: Vector) => number,
  meter: Meter,
): PointSource {
  const field = centredOn(given, usualCentre([given]));
  const { harmonics, onAxis, origin, k } = field;
  const all = wavesOf(field, rangeFrom(frame.point([onAxis.x, onAxis.y, origin])), meter);
  const at = frame.point([onAxis.x, onAxis.y, all.centre]);
  const nearest = k * rangeFrom(at);
  const waves = validAt(all, nearest);
  const excessAt = nearFieldExcess(waves, field.polarization, k);

  const { perHarmonic, least, most } = MERIDIANS;
  // A multiple of four keeps the pattern's symmetry about both principal planes.
  const meridians = Math.min(most, Math.max(least, perHarmonic * harmonics));
  meter.spend(RINGS * meridians * (SAMPLE_STEPS.base + SAMPLE_STEPS.perHarmonic * harmonics));
  const table = tabulate(field, all.centre, frame, meridians);

  function potentialsAt(point: Vector): number[] {
    const ray = frame.ownDirection(minus(point, at));
    const range = k * Math.hypot(...ray);
    const value = interpolate(table, meridians, ray);
    multiply(value, 0, 3, Math.cos(range) / range, -Math.sin(range) / range);
    const excess = excessAt(ray).map(frame.direction);
    return [...value.map((part, n) => part + excess[n & 1][n >> 1]), 0, 0];
  }
  return {
    kind: "field",
    at,
    potentialsAt,
    farField: (direction) => interpolate(table, meridians, frame.ownDirection(direction)),
    isTooClose: nearest < neededDegree(all),
    steps: WAVE_STEPS * degreeOf(waves) * waves.parts.length,
  };
}
