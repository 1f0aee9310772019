// Refuses choke rings that cannot be built. Lengths here are in mm, as they were given.
import { badParameter } from "../../errors.ts";
import { brief } from "../../units.ts";
import { boreOf, type Choke, type Horn, pointAt } from "./outline.ts";

/** Faces that are nearer than this share of their diameter touch. */
const TOUCHING = 1e-9;

function checkFloor(horn: Horn, { depth, setback }: Choke): void {
  const length = -boreOf(horn)[0].z;
  const behindMouth = setback + depth;
  if (behindMouth < 0) {
    throw badParameter(
      ["chokeSetbackMm", "chokeDepthMm"],
      `chokeSetbackMm is ${setback}, which puts the rings' floor ${brief(-behindMouth)} mm ` +
        `before the mouth, where nothing holds it. With this depth, give at least ${-depth}.`,
    );
  }
  if (behindMouth <= length * (1 + TOUCHING)) return;
  throw badParameter(
    ["chokeDepthMm", "chokeSetbackMm", "hornLengthMm"],
    `chokeDepthMm and chokeSetbackMm put the rings' floor ${brief(behindMouth, 6)} mm behind the ` +
      `mouth, which is behind the horn's back. Their sum may be at most ${brief(length, 6)}.`,
  );
}

/** The horn's greatest outside diameter between the underside of the floor and the rings' rim. */
function widestBeside(horn: Horn, { depth, setback }: Choke): number {
  const bore = boreOf(horn);
  const from = -setback - depth - horn.wall;
  const between = bore.filter(({ z }) => z > from && z < -setback);
  const beside = [pointAt(bore, from), ...between, pointAt(bore, -setback)];
  return 2 * (Math.max(...beside.map(({ rho }) => rho)) + horn.wall);
}

function checkRings(horn: Horn, choke: Choke): void {
  let inside = widestBeside(horn, choke);
  for (const [n, diameter] of choke.diameters.entries()) {
    if (diameter <= inside * (1 + TOUCHING)) {
      const neighbour = n === 0 ? "the horn, which there" : "the ring before it, which";
      throw badParameter(
        "chokeDiameterMm",
        `chokeDiameterMm gives a ring of ${diameter} mm inside. It must clear ${neighbour} is ` +
          `${brief(inside, 6)} mm outside. Give rising diameters, this one over ` +
          `${brief(inside, 6)}.`,
      );
    }
    inside = diameter + 2 * horn.wall;
  }
}

export function checkChoke(horn: Horn): void {
  if (!horn.choke) return;
  checkFloor(horn, horn.choke);
  checkRings(horn, horn.choke);
}
