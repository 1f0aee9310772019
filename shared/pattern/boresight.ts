import { type InputError, notCovered } from "../errors.ts";
import { say, type Wording } from "../message.ts";
import { nameOf, setting } from "../parameters/mention.ts";
import { COST } from "./costs.ts";
import type { Boresight, Grid, Pattern } from "./pattern.ts";
import { directionsFor, PRINCIPAL_HALF_CUTS, ringCount, type View } from "./turn/directions.ts";
import { HalfCuts } from "./turn/half-cuts.ts";
import { polarizedAlong, toTotal, toTurnedLudwig3 } from "./turn/magnitudes.ts";
import { isVector } from "./turn/resample.ts";
import { type Axes, dot, type Vector } from "./turn/vector.ts";

/** The rotated frame's x, y and z axes in the file's coordinates. */
export function axesOf(boresight: Boresight): Axes {
  const sign = boresight[0] === "-" ? -1 : 1;
  const unit = (axis: number, length: number): Vector =>
    [0, 1, 2].map((i) => (i === axis % 3 ? length : 0)) as Vector;
  const along = "xyz".indexOf(boresight[1]);
  return [unit(along + 1, 1), unit(along + 2, sign), unit(along, sign)];
}

/**
 * The rotated frame's axes in the coordinates of a pattern that was already rotated for `present`.
 */
function axesFrom(present: Boresight, boresight: Boresight): Axes {
  const old = axesOf(present);
  return axesOf(boresight).map((axis) => old.map((each) => dot(axis, each))) as Axes;
}

function refusal(boresight: Boresight, { preview }: Grid, reason: Wording): InputError {
  const message = say`The pattern cannot be rotated for ${setting("boresight", boresight)}:
    ${reason}`;
  return notCovered("boresight", message, { table: preview });
}

const staysOnZ = (axes: Axes): boolean => axes[2][2] !== 0;

/**
 * Whether a grid's components keep their meaning after the rotation, or can be converted so that
 * they do.
 */
function canBeRotated({ grid, axes }: View): boolean {
  const { basis, hasPhase, phi } = grid;
  if (isVector(grid) || basis === "circular" || basis === "thetaPhi") return true;
  if (basis === "single" && !hasPhase) return true;
  const principal = phi.every((angle) => Math.abs(Math.sin(2 * angle)) < 1e-6);
  if (staysOnZ(axes)) return principal;
  if (basis === "planes") return phi.every((angle) => Math.abs(Math.sin(angle - phi[0])) < 1e-6);
  return basis !== "copolar" || principal || !hasPhase;
}

/**
 * Converts magnitudes that refer to the file's axes into magnitudes that are valid in the rotated
 * frame.
 */
function withoutFileAxes(views: View[]): View[] {
  const [{ grid, axes }] = views;
  if (grid.hasPhase || (views.length === 1 && staysOnZ(axes))) return views;
  if (grid.basis !== "thetaPhi" && grid.basis !== "ludwig3") return views;
  const last = views[views.length - 1];
  const co = grid.basis === "thetaPhi" ? polarizedAlong(last.grid, last.axes) : undefined;
  return views.map((view) => ({
    ...view,
    grid: co === undefined ? toTotal(view.grid) : toTurnedLudwig3(view.grid, view.axes, co),
  }));
}

/** Returns `field` with only its first `kept` columns. */
function narrowed(field: Float64Array, rings: number, kept: number): Float64Array {
  const width = field.length / rings;
  if (width === 4 * kept) return field;
  const narrow = new Float64Array(4 * kept * rings);
  for (let i = 0; i < rings; i++) {
    narrow.set(field.subarray(i * width, i * width + 4 * kept), 4 * kept * i);
  }
  return narrow;
}

/** Samples the rotated grid. Each half-cut is taken from the view that covers most of it. */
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

/** Rotates the views into one grid. Their fields are overwritten. */
function turn(given: View[], boresight: Boresight): Grid {
  const [first] = given;
  if (!given.every(canBeRotated)) {
    const fix = "Export Eθ and Eφ with their phases, or with the feed along +z.";
    throw refusal(
      boresight,
      first.grid,
      say`its two components would mix, and the result cannot be calculated from this data. ${fix}`,
    );
  }
  const views = withoutFileAxes(given);
  const { horizon: _, ...grid } = views[0].grid;
  const turned = resample(views);
  if (turned.phi.length === 0) {
    const fix = say`Check ${nameOf("boresight")}, or export the whole sphere.`;
    throw refusal(boresight, grid, say`it has no data along that axis. ${fix}`);
  }
  if (turned.field.every((value) => value === 0)) {
    throw refusal(
      boresight,
      grid,
      say`it has no field in any cut through that axis. Check ${nameOf("boresight")}.`,
    );
  }
  if (grid.basis !== "planes" || staysOnZ(first.axes)) return { ...grid, ...turned };
  // A plane that the file calls E or H keeps that name after the rotation.
  const rename = (grid.phi[0] % Math.PI) - turned.phi[0];
  return { ...grid, ...turned, phi: turned.phi.map((angle) => angle + rename) };
}

function viewsOf(grid: Grid | undefined, horizon: Grid | undefined, axes: Axes): View[] {
  const views = grid ? [{ grid, axes }] : [];
  if (!horizon || staysOnZ(axes)) return views;
  const inHorizons = axes.map((axis) => axesOf("+x").map((each) => dot(axis, each))) as Axes;
  return [...views, { grid: horizon, axes: inHorizons }];
}

/**
 * Rotates a file's cuts through its poles, its cut round the horizon, or both. Their fields are
 * overwritten.
 */
export const turnAsRead = (
  grid: Grid | undefined,
  horizon: Grid | undefined,
  boresight: Boresight,
): Grid => turn(viewsOf(grid, horizon, axesOf(boresight)), boresight);

/** The cost on the work meter of rotating a grid. */
export const turningSteps = (grid: Grid): number =>
  COST.rotation +
  COST.rotatedSample *
    Math.max(ringCount(grid), grid.theta.length) *
    Math.max(grid.phi.length, PRINCIPAL_HALF_CUTS);

const copyOf = (grid: Grid): Grid => ({ ...grid, field: grid.field.slice() });

/**
 * Rotates a pattern so that its file's axis `boresight` lies along +z, whichever axis lies there
 * now.
 */
export function turnPattern(pattern: Pattern, boresight: Boresight): Pattern {
  if (boresight === pattern.boresight) return pattern;
  const axes = axesFrom(pattern.boresight, boresight);
  const grids = pattern.grids.map((grid) =>
    turn(viewsOf(copyOf(grid), grid.horizon && copyOf(grid.horizon), axes), boresight),
  );
  const isSettled = ({ code }: { code: string }): boolean =>
    code === "horizon-unused" && !staysOnZ(axes);
  return { ...pattern, boresight, grids, warnings: pattern.warnings.filter((w) => !isSettled(w)) };
}
