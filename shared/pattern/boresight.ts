import { type InputError, notCovered } from "../errors.ts";
import { TAU } from "../units.ts";
import type { Boresight, Grid, Pattern } from "./pattern.ts";
import { Resampler } from "./turn/resample.ts";
import { cross, dot, mix, type Vector } from "./turn/vector.ts";

type Axes = [x: Vector, y: Vector, z: Vector];

/** The turned frame's x, y and z in the file's own. */
export function axesOf(boresight: Boresight): Axes {
  const sign = boresight[0] === "-" ? -1 : 1;
  const unit = (axis: number, length: number): Vector =>
    [0, 1, 2].map((i) => (i === axis % 3 ? length : 0)) as Vector;
  const along = "xyz".indexOf(boresight[1]);
  return [unit(along + 1, 1), unit(along + 2, sign), unit(along, sign)];
}

const refusal = (boresight: Boresight, reason: string): InputError =>
  notCovered("boresight", `This pattern cannot be turned to boresight ${boresight}: ${reason}`);

const isVector = ({ basis, hasPhase }: Grid): boolean => basis === "ludwig3" && hasPhase;

/** Without both phases, components can be kept only where turning does not mix them. */
function survivesTurn({ basis, hasPhase, phi }: Grid, aboutFace: boolean): boolean {
  if (basis === "circular" || (basis === "single" && !hasPhase)) return true;
  const principal = phi.every((angle) => Math.abs(Math.sin(2 * angle)) < 1e-6);
  const onePlane = phi.every((angle) => Math.abs(Math.sin(angle - phi[0])) < 1e-6);
  if (aboutFace) return basis === "thetaPhi" || principal;
  return onePlane && (basis === "planes" || basis === "single");
}

/** The directions to sample. Turning about face only reorders the file's own. */
function directionsFor(
  { theta, phi }: Grid,
  aboutFace: boolean,
): { theta: number[]; phi: number[] } {
  if (aboutFace) {
    const reversed = Array.from(theta, (angle) => Math.PI - angle).reverse();
    return {
      theta: reversed[0] === 0 ? reversed : [0, ...reversed],
      phi: Array.from(phi, (angle) => (TAU - angle) % TAU).sort((a, b) => a - b),
    };
  }
  const steps = theta
    .slice(1)
    .map((angle, i) => angle - theta[i])
    .sort();
  const rings = Math.min(Math.round(Math.PI / steps[steps.length >> 1]), 2 * theta.length);
  // The few cuts that can be turned all land on the principal planes.
  const count = phi.length > 4 ? 4 * Math.ceil(phi.length / 4) : 4;
  return {
    theta: Array.from({ length: rings + 1 }, (_, i) => Math.PI * (i / rings)),
    phi: Array.from({ length: count }, (_, j) => TAU * (j / count)),
  };
}

/** One half-cut of the turned frame, and how many of its samples, from the axis on, the file has. */
function turnHalfCut(
  resampler: Resampler,
  [x, y, z]: Axes,
  theta: number[],
  phi: number,
  vector: boolean,
): { field: Float64Array; reach: number } {
  const field = new Float64Array(4 * theta.length);
  const [cos, sin] = [Math.cos(phi), Math.sin(phi)];
  const [outward, phiHat] = [mix(x, cos, y, sin), mix(x, -sin, y, cos)];
  let reach = 0;
  theta.forEach((angle, i) => {
    const direction = mix(outward, Math.sin(angle), z, Math.cos(angle));
    const value = resampler.at(direction);
    if (!value) return;
    if (reach === i) reach++;
    const thetaHat = cross(phiHat, direction);
    const units: Vector[] = vector
      ? [mix(thetaHat, cos, phiHat, -sin), mix(thetaHat, sin, phiHat, cos)]
      : [
          [1, 0, 0],
          [0, 1, 0],
        ];
    field.set(
      units.flatMap((unit) => [dot(unit, value.re), dot(unit, value.im)]),
      4 * i,
    );
  });
  return { field, reach };
}

function turnGrid(grid: Grid, axes: Axes, boresight: Boresight): Grid {
  const aboutFace = axes[2][2] !== 0;
  if (!isVector(grid) && !survivesTurn(grid, aboutFace)) {
    throw refusal(
      boresight,
      "its components would mix. Export Eθ and Eφ with their phases, or with the feed along +z.",
    );
  }
  const { theta, phi } = directionsFor(grid, aboutFace);
  const resampler = new Resampler(grid, isVector(grid), axes[2]);
  const halves = phi
    .map((angle) => ({ angle, ...turnHalfCut(resampler, axes, theta, angle, isVector(grid)) }))
    .filter(({ reach }) => reach > 2);
  if (halves.length === 0)
    throw refusal(
      boresight,
      "it has no data along that axis. Check boresight, or export the whole sphere.",
    );
  const field = new Float64Array(4 * theta.length * halves.length);
  halves.forEach((half, j) => {
    for (let i = 0; i < theta.length; i++) {
      for (let k = 0; k < 4; k++)
        field[4 * (i * halves.length + j) + k] = grid.hasPhase
          ? half.field[4 * i + k]
          : Math.abs(half.field[4 * i + k]);
    }
  });
  if (field.every((value) => value === 0))
    throw refusal(boresight, "it has no field in any cut through that axis. Check boresight.");
  // A plane that the file calls E or H stays so.
  const rename =
    grid.basis === "planes" && !aboutFace ? (grid.phi[0] % Math.PI) - halves[0].angle : 0;
  return {
    ...grid,
    theta: Float64Array.from(theta),
    phi: Float64Array.from(halves, ({ angle }) => angle + rename),
    field,
    covered: theta[halves.reduce((least, { reach }) => Math.min(least, reach), theta.length) - 1],
  };
}

/** The pattern with its file's axis `boresight` along +z, whichever axis is there now. */
export function turnPattern(pattern: Pattern, boresight: Boresight): Pattern {
  if (boresight === pattern.boresight) return pattern;
  const present = axesOf(pattern.boresight);
  const axes = axesOf(boresight).map((axis) => present.map((each) => dot(axis, each))) as Axes;
  return {
    ...pattern,
    boresight,
    grids: pattern.grids.map((grid) => turnGrid(grid, axes, boresight)),
  };
}
