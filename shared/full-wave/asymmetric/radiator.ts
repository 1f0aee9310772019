// Sources that are not metal, such as the short dipole that drives a horn without a probe.
import type { Polarization } from "../../pattern/field.ts";
import { coPolarAxis } from "../../pattern/polarization.ts";
import {
  cross,
  electricDipoleAt,
  type IncidentField,
  magneticDipoleAt,
  minus,
  scale,
  type Vector,
} from "../../solver/surface/index.ts";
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
