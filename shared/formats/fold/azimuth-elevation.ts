// An azimuth–elevation grid is a θ–φ grid about the y or the x axis in place of z. It is read as
// such, and then resampled about z. Its components follow Ludwig's second definition.
import { extent } from "d3-array";
import type { InputError } from "../../errors.ts";
import { brief, radians } from "../../units.ts";
import type { Block } from "../format.ts";
import type { Source } from "../source.ts";
import { MAY_BE_TRUNCATED } from "../text/lines.ts";
import { makeLinear } from "./components.ts";

export type Positioner = "azimuthOverElevation" | "elevationOverAzimuth";

interface Geometry {
  rotationToZ: NonNullable<Block["rotationToZ"]>;
  /** The spherical angles about the positioner's own pole. All angles are in degrees. */
  theta(azimuth: number, elevation: number): number;
  phi(azimuth: number, elevation: number): number;
  /** The inverse of those two. */
  angles(theta: number, phi: number): [azimuth: number, elevation: number];
  /** The unit vector at an azimuth and an elevation, in radians. */
  direction(azimuth: number, elevation: number): [x: number, y: number, z: number];
  /** In that direction, the angle from Ludwig-3's x to the azimuth component, in radians. */
  slant(x: number, y: number, z: number): number;
}

const { sin, cos, atan2 } = Math;

export const POSITIONERS: Record<Positioner, Geometry> = {
  azimuthOverElevation: {
    rotationToZ: "+x",
    theta: (_, elevation) => 90 - elevation,
    phi: (azimuth) => azimuth,
    angles: (theta, phi) => [phi, 90 - theta],
    direction: (az, el) => [sin(az) * cos(el), sin(el), cos(az) * cos(el)],
    slant: (x, y, z) => atan2(x * y, z * (1 + z) + x * x),
  },
  elevationOverAzimuth: {
    rotationToZ: "+y",
    theta: (azimuth) => 90 - azimuth,
    phi: (_, elevation) => 90 - elevation,
    angles: (theta, phi) => [90 - theta, 90 - phi],
    direction: (az, el) => [sin(az), cos(az) * sin(el), cos(az) * cos(el)],
    slant: (x, y, z) => atan2(-x * y, 1 + z - x * x),
  },
};

/** The refusal for a grid that cannot be resampled about z because it has no data there. */
export function missesAxis(source: Source, { cuts, rotationToZ }: Block): InputError {
  const { angles } =
    POSITIONERS[rotationToZ === "+x" ? "azimuthOverElevation" : "elevationOverAzimuth"];
  const corners = cuts.flatMap(({ theta, phi }) =>
    [theta[0], theta[theta.length - 1]].map((angle) => angles(angle, phi)),
  );
  const [azimuths, elevations] = [0, 1].map((axis) => {
    const [from = 0, to = 0] = extent(corners, (corner) => corner[axis]);
    return `${brief(from)}° to ${brief(to)}°`;
  });
  return source.refusal(
    `covers azimuth ${azimuths} and elevation ${elevations}, which does not surround the feed's ` +
      `axis at azimuth 0° and elevation 0°. ${MAY_BE_TRUNCATED} Export a grid about that axis.`,
  );
}

/**
 * Rotates a block's components to Ludwig-3 about z, in place. They are the azimuth and elevation
 * components of the positioner `components`, or the two hands built on those. With no
 * `components`, the hands are built on Ludwig-3.
 */
export function toLudwig3(block: Block, grid: Positioner, components?: Positioner): void {
  if (block.basis === "circular") makeLinear(block);
  block.basis = "ludwig3";
  if (!components) return;
  const { angles, direction } = POSITIONERS[grid];
  for (const { phi, theta, field, stride } of block.cuts) {
    theta.forEach((angle, i) => {
      const [azimuth, elevation] = angles(angle, phi).map(radians);
      const slant = POSITIONERS[components].slant(...direction(azimuth, elevation));
      for (const at of [i * stride, i * stride + 1]) {
        const alongAzimuth = field[at];
        const alongElevation = field[at + 2];
        field[at] = alongAzimuth * cos(slant) - alongElevation * sin(slant);
        field[at + 2] = alongAzimuth * sin(slant) + alongElevation * cos(slant);
      }
    });
  }
}
