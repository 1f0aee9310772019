// Which sides of patches, and which ends of wires, are joined to each other.
import { least } from "d3-array";
import type { Mirrors, Patch, Vector, Wall, Wire } from "../problem.ts";
import { distance, dot, norm } from "../vector.ts";

/** A side of a patch, on which the variable `axis` (0 for u, 1 for v) has the value `end`. */
export interface Side {
  /** The index of its patch. For the end of a wire, that of the wire. */
  owner: number;
  axis: number;
  end: number;
  /** Whether it runs against the first side of its joint. */
  reversed: boolean;
}

/** Sides that coincide, or ends that do. */
export interface Joint {
  sides: Side[];
  /** The mirror plane that they lie in. */
  wall?: Wall;
}

export interface Joints {
  sheets: Joint[];
  /** Each with the sides of patches that make the circle round its foot, if it has one. */
  wires: (Joint & { foot: Side[] })[];
}

interface Metal {
  patches: readonly Patch[];
  wires: readonly Wire[];
  mirrors?: Mirrors;
}

/** A side, known by its points a quarter, a half and three quarters of the way along it. */
interface Located {
  side: Side;
  points: Vector[];
}

/** Points are the same if they are this close, relative to their distance from the origin. */
const ROUNDING = 1e-11;

/** A direction that no model is likely to be aligned with, along which sides are sorted. */
const SORTING: Vector = [0.48, 0.6, 0.64];

const SHARES = [0.25, 0.5, 0.75];

function wallThrough(points: Vector[], mirrors: Mirrors, tolerance: number): Wall | undefined {
  const walls = [mirrors.x, mirrors.y].filter((wall, axis) =>
    points.every((point) => wall && Math.abs(point[axis]) <= tolerance),
  );
  return walls.includes("electric") ? "electric" : walls[0];
}

function join(located: Located[], mirrors: Mirrors, tolerance: number): Joint[] {
  const same = (a: Vector, b: Vector): boolean => distance(a, b) <= tolerance;
  const sorted = located
    .map((each, index) => ({ ...each, index, key: dot(each.points[1], SORTING) }))
    .sort((a, b) => a.key - b.key);
  const taken = new Set<number>();
  const joints: Joint[] = [];
  for (const [n, { side, points, key, index }] of sorted.entries()) {
    if (taken.has(index)) continue;
    const sides = [side];
    for (let m = n + 1; m < sorted.length && sorted[m].key - key <= tolerance; m++) {
      const other = sorted[m];
      const forward = points.every((point, i) => same(point, other.points[i]));
      if (!forward && !points.every((point, i) => same(point, other.points[2 - i]))) continue;
      sides.push({ ...other.side, reversed: !forward });
      taken.add(other.index);
    }
    joints.push({ sides, wall: wallThrough(points, mirrors, tolerance) });
  }
  return joints;
}

function sidesOf({ at }: Patch, owner: number): Located[] {
  return [0, 1, 2, 3].map((n) => {
    const side = { owner, axis: n >> 1, end: n & 1, reversed: false };
    const points = SHARES.map((t) => (side.axis === 0 ? at(side.end, t) : at(t, side.end)));
    return { side, points };
  });
}

function endsOf({ at }: Wire, owner: number): Located[] {
  return [0, 1].map((end) => ({
    side: { owner, axis: 0, end, reversed: false },
    points: SHARES.map(() => at(end)),
  }));
}

export function jointsOf({ patches, wires, mirrors = {} }: Metal): Joints {
  const sides = patches.flatMap(sidesOf);
  const ends = wires.flatMap(endsOf);
  const size = [...sides, ...ends].reduce((most, { points }) => Math.max(most, norm(points[1])), 0);
  const tolerance = ROUNDING * size;

  const isFoot = ({ side }: Located): boolean =>
    patches[side.owner].holdsWire === true && side.axis === 0 && side.end === 0;
  const hasLength = ({ points }: Located): boolean => distance(points[0], points[2]) > tolerance;
  const open = sides.filter((side) => hasLength(side) && !isFoot(side));

  const wireJoints = join(ends, mirrors, tolerance).map(({ sides, wall }) => ({
    sides,
    // A wire that lies in a magnetic wall ends there as it would anywhere else.
    wall: wall === "electric" ? wall : undefined,
    foot: [] as Side[],
  }));
  for (const { side, points } of sides.filter(isFoot)) {
    const nearest = least(wireJoints, ({ sides: [{ owner, end }] }) =>
      distance(wires[owner].at(end), points[1]),
    );
    nearest?.foot.push(side);
  }
  return { sheets: join(open, mirrors, tolerance), wires: wireJoints };
}

/** Whether the metal ends here, so that its charge is singular. */
export const isFree = ({ sides, wall, foot }: Joint & { foot?: Side[] }): boolean =>
  sides.length === 1 && !wall && !foot?.length;
