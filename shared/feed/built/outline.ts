// A feed's dimensions, in metres, as metal and a source for the solver. It radiates toward +z.
import type { Dipole, Outline, Path, Point } from "../../solver/revolution/index.ts";
import { TAU } from "../../units.ts";

/** Choke rings on a common floor. */
export interface Choke {
  /** Inside, rising. */
  diameters: readonly number[];
  /** From the rings' rim to their floor. */
  depth: number;
  /** How far the rim is behind the mouth. */
  setback: number;
}

/** z = 0 is at the mouth. */
export interface Horn {
  kind: "horn";
  /** Inside, from the closed back to the mouth: one more than there are lengths. */
  diameters: readonly number[];
  lengths: readonly number[];
  wall: number;
  choke?: Choke;
}

/** z = 0 is at the patch. */
export interface Patch {
  kind: "patch";
  patchDiameter: number;
  groundDiameter: number;
  spacing: number;
}

/** z = 0 is at the dipole. */
export interface DipoleOverDisc {
  kind: "dipole";
  groundDiameter: number;
  spacing: number;
}

export type Dimensions = Horn | Patch | DipoleOverDisc;

/** A round guide's TE11 mode is cut off below this diameter in wavelengths: J₁′'s zero over π. */
export const CUTOFF_DIAMETER = 1.8411837813406593 / Math.PI;

/** Above this diameter a probe on one side drives enough of the TM01 mode to squint the beam. */
export const OVERMODED_DIAMETER = 0.8;

const disc = (diameter: number, z: number): Path => ({
  points: [
    { rho: 0, z },
    { rho: diameter / 2, z },
  ],
});

/** The inside of a horn's wall, from the back to the mouth. */
export function boreOf({ diameters, lengths }: Horn): Point[] {
  return diameters.map((diameter, i) => ({
    rho: diameter / 2,
    z: lengths.slice(i).reduce((z, length) => z - length, 0),
  }));
}

/** The point of a wall at the height z, or its end. Rounding leaves no sliver beside a corner. */
export function pointAt(wall: Point[], z: number): Point {
  const rounding = 1e-9 * (wall[wall.length - 1].z - wall[0].z);
  const next = wall.findIndex((point) => point.z >= z - rounding);
  if (next < 0) return wall[wall.length - 1];
  if (next === 0 || wall[next].z <= z + rounding) return wall[next];
  const last = wall[next - 1];
  const share = (z - last.z) / (wall[next].z - last.z);
  return { rho: last.rho + share * (wall[next].rho - last.rho), z };
}

const behind = (wall: Point[], { z }: Point): Point[] => wall.filter((point) => point.z < z);
const before = (wall: Point[], { z }: Point): Point[] => wall.filter((point) => point.z > z);

function sheetHorn(horn: Horn): Outline {
  const bore = boreOf(horn);
  const back = { rho: 0, z: bore[0].z };
  if (!horn.choke) return [{ points: [back, ...bore] }];
  const { diameters, depth, setback } = horn.choke;
  const root = pointAt(bore, -setback - depth);
  const feet = diameters.map((diameter) => ({ rho: diameter / 2, z: root.z }));
  return [
    { points: [back, ...behind(bore, root), root, ...before(bore, root)] },
    { points: [root, ...feet] },
    ...feet.map((foot) => ({ points: [foot, { rho: foot.rho, z: -setback }] })),
  ];
}

/** The outside of a thick horn from back to mouth, by way of its floor and each of its rings. */
function roundChoke(outside: Point[], { diameters, depth, setback }: Choke, wall: number): Point[] {
  const top = pointAt(outside, -setback - depth);
  const under = pointAt(outside, top.z - wall);
  const rings = diameters.toReversed().flatMap((diameter, i) => [
    { rho: diameter / 2 + wall, z: i === 0 ? under.z : top.z },
    { rho: diameter / 2 + wall, z: -setback },
    { rho: diameter / 2, z: -setback },
    { rho: diameter / 2, z: top.z },
  ]);
  // A floor that is flush with the back plate, or with the mouth, is one face with it.
  const start = under === outside[0] ? [] : [...behind(outside, under), under];
  const end = top === outside[outside.length - 1] ? [] : [top, ...before(outside, top)];
  return [...start, ...rings, ...end];
}

/** One line from the axis to the axis: up the inside, over the lip and down the outside. */
function thickHorn(horn: Horn): Outline {
  const { wall, choke } = horn;
  const bore = boreOf(horn);
  const moved = bore.map(({ rho, z }) => ({ rho: rho + wall, z }));
  const back = { rho: moved[0].rho, z: moved[0].z - wall };
  const plain = [back, ...moved.slice(moved[1].rho === back.rho ? 1 : 0)];
  const outside = choke ? roundChoke(plain, choke, wall) : plain;
  const points = [
    { rho: 0, z: bore[0].z },
    ...bore,
    ...outside.toReversed(),
    { rho: 0, z: back.z },
  ];
  return [{ points }];
}

/** The metal. A horn's floor must lie between its back and its mouth, and its rings clear it. */
export function outlineOf(feed: Dimensions): Outline {
  if (feed.kind === "horn") return feed.wall > 0 ? thickHorn(feed) : sheetHorn(feed);
  const ground = disc(feed.groundDiameter, -feed.spacing);
  return feed.kind === "patch" ? [ground, disc(feed.patchDiameter, 0)] : [ground];
}

/** What drives the feed. A horn's first section must be above its cutoff. */
export function sourceOf(feed: Dimensions, wavenumber: number): Dipole {
  if (feed.kind === "dipole") return { kind: "electric", z: 0 };
  if (feed.kind === "patch") return { kind: "magnetic", z: -feed.spacing / 2 };
  const wavelength = TAU / wavenumber;
  const cutoffShare = (CUTOFF_DIAMETER * wavelength) / feed.diameters[0];
  const guideWavelength = wavelength / Math.sqrt(1 - cutoffShare ** 2);
  const fromBack = Math.min(guideWavelength / 4, feed.lengths[0] / 2);
  return { kind: "electric", z: boreOf(feed)[0].z + fromBack };
}

/** The diameter of the shadow that the feed casts along its axis. */
export function outerDiameterOf(feed: Dimensions): number {
  if (feed.kind === "dipole") return feed.groundDiameter;
  if (feed.kind === "patch") return Math.max(feed.groundDiameter, feed.patchDiameter);
  return Math.max(...feed.diameters, ...(feed.choke?.diameters ?? [])) + 2 * feed.wall;
}
