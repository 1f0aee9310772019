// A feed's metal and its sizes, for a drawing. Nothing is solved for it.
import { dimensionsOf } from "../../feed/built/dimensions.ts";
import { resized } from "../../feed/built/named.ts";
import { boreOf, type Horn, outerDiameterOf, outlineOf } from "../../feed/built/outline.ts";
import type { Range } from "../../numeric/search.ts";
import type { BuiltKind } from "../../parameters/feed-names.ts";
import type { Parameters } from "../../parameters/index.ts";

/** A diameter, and the z of the place that has it. */
export interface Diameter {
  size: number;
  z: number;
}

/** In mm, with z toward the dish. */
export interface CrossSection {
  kind: BuiltKind;
  /** The half on one side of the axis. With a wall, it is one line round the solid metal. */
  metal: { rho: number; z: number }[][];
  wall: number;
  outerDiameter: number;
  /** A horn's are inside ones. Rising, and each only once. */
  diameters: Diameter[];
  /** The feed's own lengths, end to end, as ranges of z. */
  lengths: Range[];
  /** The rings' setback, if they have one, and then their depth. */
  ringLengths: Range[];
}

function distinct(diameters: Diameter[]): Diameter[] {
  const rising = diameters.toSorted((a, b) => a.size - b.size || a.z - b.z);
  return rising.filter(({ size }, n) => n === 0 || size > rising[n - 1].size);
}

function hornSizes(horn: Horn): Pick<CrossSection, "diameters" | "lengths" | "ringLengths"> {
  const bore = boreOf(horn);
  const diameters = bore.map(({ rho, z }) => ({ size: 2 * rho, z }));
  const lengths = bore.slice(1).map(({ z }, n): Range => [bore[n].z, z]);
  if (!horn.choke) return { diameters: distinct(diameters), lengths, ringLengths: [] };
  const rim = -horn.choke.setback;
  const floor = rim - horn.choke.depth;
  const rings = horn.choke.diameters.map((size) => ({ size, z: floor }));
  const setback: Range[] = rim === 0 ? [] : [[Math.min(rim, 0), Math.max(rim, 0)]];
  const ringLengths: Range[] = [...setback, [floor, rim]];
  return { diameters: distinct([...diameters, ...rings]), lengths, ringLengths };
}

/** Null for a feed that has no dimensions: a model, a sample or a file. */
export function crossSectionOf(parameters: Parameters): CrossSection | null {
  const dimensions = dimensionsOf(parameters);
  if (!dimensions) return null;
  const feed = resized(dimensions, (length) => length * 1e3);
  const body = {
    kind: feed.kind,
    metal: outlineOf(feed).map(({ points }) => [...points]),
    outerDiameter: outerDiameterOf(feed),
  };
  if (feed.kind === "horn") return { ...body, wall: feed.wall, ...hornSizes(feed) };
  const ground = { size: feed.groundDiameter, z: -feed.spacing };
  const patch = feed.kind === "patch" ? [{ size: feed.patchDiameter, z: 0 }] : [];
  const diameters = distinct([ground, ...patch]);
  return { ...body, wall: 0, diameters, lengths: [[-feed.spacing, 0]], ringLengths: [] };
}
