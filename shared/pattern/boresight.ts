import { median, pairs } from "d3-array";
import { type InputError, notCovered } from "../errors.ts";
import { TAU } from "../units.ts";
import type { Boresight, Grid, Pattern } from "./pattern.ts";
import { samplePower } from "./pattern.ts";
import { HalfCuts } from "./turn/half-cuts.ts";
import { polarizedAlong, toTotal, toTurnedLudwig3 } from "./turn/magnitudes.ts";
import { isVector } from "./turn/resample.ts";
import { type Axes, dot, towards, type Vector } from "./turn/vector.ts";

/** A grid, with the turned frame's axes in the grid's own. */
interface View {
  grid: Grid;
  axes: Axes;
}

/** The half-cuts of two planes. */
const FEW = 4;
const MOST_RINGS = 3600;

/** The turned frame's x, y and z in the file's own. */
export function axesOf(boresight: Boresight): Axes {
  const sign = boresight[0] === "-" ? -1 : 1;
  const unit = (axis: number, length: number): Vector =>
    [0, 1, 2].map((i) => (i === axis % 3 ? length : 0)) as Vector;
  const along = "xyz".indexOf(boresight[1]);
  return [unit(along + 1, 1), unit(along + 2, sign), unit(along, sign)];
}

/** The same in a frame that is turned already. */
function axesFrom(present: Boresight, boresight: Boresight): Axes {
  const old = axesOf(present);
  return axesOf(boresight).map((axis) => old.map((each) => dot(axis, each))) as Axes;
}

const refusal = (boresight: Boresight, { preview }: Grid, reason: string): InputError =>
  notCovered("boresight", `This pattern cannot be turned to boresight ${boresight}: ${reason}`, {
    table: preview,
  });

const isAboutFace = (axes: Axes): boolean => axes[2][2] !== 0;

/** Whether turning leaves the meaning of a grid's components, or can make it so. */
function survivesTurn({ grid, axes }: View): boolean {
  const { basis, hasPhase, phi } = grid;
  if (isVector(grid) || basis === "circular" || basis === "thetaPhi") return true;
  if (basis === "single" && !hasPhase) return true;
  const principal = phi.every((angle) => Math.abs(Math.sin(2 * angle)) < 1e-6);
  if (isAboutFace(axes)) return principal;
  if (basis === "planes") return phi.every((angle) => Math.abs(Math.sin(angle - phi[0])) < 1e-6);
  return basis !== "copolar" || principal || !hasPhase;
}

/** Magnitudes along the file's axes become some that mean the same in the turned frame. */
function withoutFileAxes(views: View[]): View[] {
  const [{ grid, axes }] = views;
  if (grid.hasPhase || (views.length === 1 && isAboutFace(axes))) return views;
  if (grid.basis !== "thetaPhi" && grid.basis !== "ludwig3") return views;
  const last = views[views.length - 1];
  const co = grid.basis === "thetaPhi" ? polarizedAlong(last.grid, last.axes) : undefined;
  return views.map((view) => ({
    ...view,
    grid: co === undefined ? toTotal(view.grid) : toTurnedLudwig3(view.grid, view.axes, co),
  }));
}

const usualStep = ({ theta }: Grid): number => median(pairs(theta, (a, b) => b - a)) ?? Math.PI;

function ringCount(grid: Grid): number {
  const most = Math.max(2 * grid.theta.length, grid.phi.length > FEW ? 0 : MOST_RINGS);
  return Math.min(Math.round(Math.PI / usualStep(grid)), most);
}

/** The largest angle from the new axis at which the grid has any field. */
function farthestField({ grid: { theta, phi, field }, axes }: View): number {
  let leastCosine = 1;
  theta.forEach((polar, i) => {
    phi.forEach((azimuth, j) => {
      if (samplePower(field, 4 * (i * phi.length + j)) === 0) return;
      leastCosine = Math.min(leastCosine, dot(towards(polar, azimuth), axes[2]));
    });
  });
  return Math.acos(Math.max(leastCosine, -1));
}

/** The turned grid's θ. A fine grid over a small patch keeps its step, and ends with its data. */
function ringAngles(views: readonly View[]): number[] {
  const [view] = views;
  const rings = Math.max(...views.map(({ grid }) => ringCount(grid)));
  const step = usualStep(view.grid);
  const isPatch =
    views.length === 1 && view.grid.covered === 0 && rings < Math.round(Math.PI / step);
  if (!isPatch) return Array.from({ length: rings + 1 }, (_, i) => Math.PI * (i / rings));
  const farthest = farthestField(view);
  const patchStep = Math.max(step, farthest / rings);
  const length = Math.max(Math.floor(farthest / patchStep), 2) + 1;
  return Array.from({ length }, (_, i) => i * patchStep);
}

/** The directions to sample. Turning about face only reorders the file's own. */
function directionsFor(views: readonly View[]): { theta: number[]; phi: number[] } {
  const [{ grid, axes }] = views;
  if (views.length === 1 && axes[2][2] < 0) {
    const reversed = Array.from(grid.theta, (angle) => Math.PI - angle).reverse();
    return {
      theta: reversed[0] === 0 ? reversed : [0, ...reversed],
      phi: Array.from(grid.phi, (angle) => (TAU - angle) % TAU).sort((a, b) => a - b),
    };
  }
  // The few cuts that can be turned all land on the principal planes.
  const count = FEW * Math.ceil(grid.phi.length / FEW);
  return {
    theta: ringAngles(views),
    phi: Array.from({ length: count }, (_, j) => TAU * (j / count)),
  };
}

/** Drops the columns of `field` from `kept` on. */
function narrowed(field: Float64Array, rings: number, kept: number): Float64Array {
  const width = field.length / rings;
  if (width === 4 * kept) return field;
  const narrow = new Float64Array(4 * kept * rings);
  for (let i = 0; i < rings; i++) {
    narrow.set(field.subarray(i * width, i * width + 4 * kept), 4 * kept * i);
  }
  return narrow;
}

/** Each half-cut comes from the view that has most of it. */
function resample(views: readonly View[]): Pick<Grid, "theta" | "phi" | "field" | "covered"> {
  const { theta, phi } = directionsFor(views);
  const angles = Float64Array.from(theta);
  const rings = { cosines: angles.map(Math.cos), sines: angles.map(Math.sin) };
  const sources = views.map(({ grid, axes }) => new HalfCuts(grid, axes, rings));
  const halves = views.map(() => new Float64Array(4 * theta.length));
  const field = new Float64Array(4 * theta.length * phi.length);
  const kept: number[] = [];
  let whole = theta.length;
  for (const angle of phi) {
    const reaches = sources.map((source, n) => source.write(angle, halves[n]));
    const reach = Math.max(...reaches);
    if (reach <= 2) continue;
    const half = halves[reaches.indexOf(reach)];
    for (let from = 0, to = 4 * kept.length; from < half.length; from += 4, to += 4 * phi.length) {
      for (let k = 0; k < 4; k++) field[to + k] = half[from + k];
    }
    kept.push(angle);
    whole = Math.min(whole, reach);
  }
  return {
    theta: angles,
    phi: Float64Array.from(kept),
    field: narrowed(field, theta.length, kept.length),
    covered: theta[whole - 1],
  };
}

/** The views' fields are used up. */
function turn(given: View[], boresight: Boresight): Grid {
  const [first] = given;
  if (!given.every(survivesTurn)) {
    const fix = "Export Eθ and Eφ with their phases, or with the feed along +z.";
    throw refusal(boresight, first.grid, `its components would mix. ${fix}`);
  }
  const views = withoutFileAxes(given);
  const { horizon: _, ...grid } = views[0].grid;
  const turned = resample(views);
  if (turned.phi.length === 0) {
    const fix = "Check boresight, or export the whole sphere.";
    throw refusal(boresight, grid, `it has no data along that axis. ${fix}`);
  }
  if (turned.field.every((value) => value === 0)) {
    throw refusal(
      boresight,
      grid,
      "it has no field in any cut through that axis. Check boresight.",
    );
  }
  if (grid.basis !== "planes" || isAboutFace(first.axes)) return { ...grid, ...turned };
  // A plane that the file calls E or H stays so.
  const rename = (grid.phi[0] % Math.PI) - turned.phi[0];
  return { ...grid, ...turned, phi: turned.phi.map((angle) => angle + rename) };
}

function viewsOf(grid: Grid | undefined, horizon: Grid | undefined, axes: Axes): View[] {
  const views = grid ? [{ grid, axes }] : [];
  if (!horizon || isAboutFace(axes)) return views;
  const inHorizons = axes.map((axis) => axesOf("+x").map((each) => dot(axis, each))) as Axes;
  return [...views, { grid: horizon, axes: inHorizons }];
}

/** Turns a file's cuts through its poles, its cut round the horizon, or both. They are used up. */
export const turnAsRead = (
  grid: Grid | undefined,
  horizon: Grid | undefined,
  boresight: Boresight,
): Grid => turn(viewsOf(grid, horizon, axesOf(boresight)), boresight);

/** The work of turning a grid, in the meter's steps. */
export const turningSteps = (grid: Grid): number =>
  2e6 + 500 * Math.max(ringCount(grid), grid.theta.length) * Math.max(grid.phi.length, FEW);

const copyOf = (grid: Grid): Grid => ({ ...grid, field: grid.field.slice() });

/** The pattern with its file's axis `boresight` along +z, whichever axis is there now. */
export function turnPattern(pattern: Pattern, boresight: Boresight): Pattern {
  if (boresight === pattern.boresight) return pattern;
  const axes = axesFrom(pattern.boresight, boresight);
  const grids = pattern.grids.map((grid) =>
    turn(viewsOf(copyOf(grid), grid.horizon && copyOf(grid.horizon), axes), boresight),
  );
  const isSettled = ({ code }: { code: string }): boolean =>
    code === "horizon-unused" && !isAboutFace(axes);
  return { ...pattern, boresight, grids, warnings: pattern.warnings.filter((w) => !isSettled(w)) };
}
