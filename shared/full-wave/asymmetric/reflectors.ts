// The reflectors as patches of thin metal, one in each quadrant.
import type { Across } from "../../pattern/field.ts";
import { apertureOutline, type Dish, type Outline } from "../../reflector/index.ts";
import { type Patch, revolved, type Vector } from "../../solver/surface/index.ts";
import type { Mirrors, Surface } from "../mirrors.ts";

/**
 * A reflector's current changes more slowly than a free wave, except near its rim. With this share
 * of the usual unknowns each way, the directivity is within 0.01 dB of the round solver's.
 */
const DENSITY = 0.75;

const QUADRANTS = [
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
];

/**
 * From the end of one axis, `along` from the centre, to the middle of the corner: its distance
 * along that axis, and across it. The corner is a quarter of an ellipse with these radii.
 */
function edgeOf(
  along: number,
  across: number,
  [radiusAlong, radiusAcross]: [number, number],
): (share: number) => [number, number] {
  const straight = across - radiusAcross;
  const length = straight + (Math.PI / 4) * radiusAcross;
  return (share) => {
    const past = share * length - straight;
    if (past <= 0 || radiusAcross === 0) return [along, share * length];
    const angle = past / radiusAcross;
    return [along - radiusAlong * (1 - Math.cos(angle)), straight + radiusAcross * Math.sin(angle)];
  };
}

/** The quarter of an outline with x, y ≥ 0, as a Coons patch between the axes and the edge. */
function quarterOf({
  shape,
  height,
  width,
  cornerRadius,
}: Outline): (u: number, v: number) => Across {
  const [radiusX, radiusY] =
    shape === "ellipse" ? [height / 2, width / 2] : [cornerRadius, cornerRadius];
  const top = edgeOf(height / 2, width / 2, [radiusX, radiusY]);
  const side = edgeOf(width / 2, height / 2, [radiusY, radiusX]);
  const [cornerX, cornerY] = top(1);
  return (u, v) => {
    const [topX, topY] = top(v);
    const [sideY, sideX] = side(u);
    return { x: u * topX + v * sideX - u * v * cornerX, y: u * topY + v * sideY - u * v * cornerY };
  };
}

/** `offset` is from the surface's axis to the outline's centre. */
function patchesOver(outline: Outline, { zAt }: Surface, offset: number): Patch[] {
  const quarter = quarterOf(outline);
  return QUADRANTS.map(([signX, signY]) => ({
    at(u, v): Vector {
      const { x, y } = quarter(u, v);
      return [signX * x, signY * y, zAt(Math.hypot(offset + signX * x, y))];
    },
    density: DENSITY,
  }));
}

function roundPatches(surface: Surface): Patch[] {
  const { hole, rim, zAt } = surface;
  if (hole === 0) return patchesOver(apertureOutline({ diameter: 2 * rim }), surface, 0);
  const ring = revolved((u) => {
    const rho = hole + u * (rim - hole);
    return { rho, z: zAt(rho) };
  });
  return ring.map((patch) => ({ ...patch, density: DENSITY }));
}

/** `mirrors` has the feed's focus at z = 0. */
export function reflectorPatches(dish: Dish, { ahead, behind }: Mirrors): Patch[] {
  if (behind) return [ahead, behind].flatMap(roundPatches);
  return patchesOver(apertureOutline(dish), ahead, dish.offset);
}
