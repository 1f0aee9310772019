// The metal of a horn and its choke rings, on one side of the axis.
import type { Outline, Point } from "../../../solver/revolution/index.ts";
import type { Choke } from "./choke.ts";
import { pointAt } from "./wall.ts";

const behind = (wall: Point[], { z }: Point): Point[] => wall.filter((point) => point.z < z);
const inFrontOf = (wall: Point[], { z }: Point): Point[] => wall.filter((point) => point.z > z);

function sheetHorn(bore: Point[], choke: Choke | undefined): Outline {
  const back = { rho: 0, z: bore[0].z };
  if (!choke) return [{ points: [back, ...bore] }];
  const { diameters, depth, setback } = choke;
  const root = pointAt(bore, -setback - depth);
  const feet = diameters.map((diameter) => ({ rho: diameter / 2, z: root.z }));
  return [
    { points: [back, ...behind(bore, root), root, ...inFrontOf(bore, root)] },
    { points: [root, ...feet] },
    ...feet.map((foot) => ({ points: [foot, { rho: foot.rho, z: -setback }] })),
  ];
}

/** The outside of a thick horn from back to mouth, by way of its floor and each of its rings. */
function overRings(outside: Point[], { diameters, depth, setback }: Choke, wall: number): Point[] {
  const top = pointAt(outside, -setback - depth);
  const under = pointAt(outside, top.z - wall);
  const rings = diameters.toReversed().flatMap((diameter, i) => [
    { rho: diameter / 2 + wall, z: i === 0 ? under.z : top.z },
    { rho: diameter / 2 + wall, z: -setback },
    { rho: diameter / 2, z: -setback },
    { rho: diameter / 2, z: top.z },
  ]);
  // A floor that is flush with the back plate, or with the mouth, forms one surface with it.
  const start = under === outside[0] ? [] : [...behind(outside, under), under];
  const end = top === outside[outside.length - 1] ? [] : [top, ...inFrontOf(outside, top)];
  return [...start, ...rings, ...end];
}

/** One line that starts and ends on the axis: up the inside, over the lip and down the outside. */
function thickHorn(bore: Point[], wall: number, choke: Choke | undefined): Outline {
  const moved = bore.map(({ rho, z }) => ({ rho: rho + wall, z }));
  const back = { rho: moved[0].rho, z: moved[0].z - wall };
  const plain = [back, ...moved.slice(moved[1].rho === back.rho ? 1 : 0)];
  const outside = choke ? overRings(plain, choke, wall) : plain;
  const points = [
    { rho: 0, z: bore[0].z },
    ...bore,
    ...outside.toReversed(),
    { rho: 0, z: back.z },
  ];
  return [{ points }];
}

/** `bore` is the inside of the wall. The rings must have passed the checks of `parseChoke`. */
export const hornOutline = (bore: Point[], wall: number, choke: Choke | undefined): Outline =>
  wall > 0 ? thickHorn(bore, wall, choke) : sheetHorn(bore, choke);
