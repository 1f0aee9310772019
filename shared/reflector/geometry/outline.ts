// The outline of an aperture, seen along the beam. Points are in metres from its centre: x along
// the height, toward the far rim of an offset dish, and y along the width.
import { linspace } from "../../numeric/search.ts";
import type { OutlineShape } from "../../parameters/dish.ts";
import type { Across } from "../../pattern/field.ts";

export interface Outline {
  shape: OutlineShape;
  height: number;
  width: number;
  /** The radius of a rectangle's corners. It is 0 for an ellipse. */
  cornerRadius: number;
}

/** An aperture's size. `diameter` is its longer side, and `outline` is null if it is round. */
export interface Sized {
  diameter: number;
  outline?: Outline | null;
}

/** The outline of any aperture. A round one is an ellipse with equal sides. */
export function apertureOutline({ diameter, outline }: Sized): Outline {
  return outline ?? { shape: "ellipse", height: diameter, width: diameter, cornerRadius: 0 };
}

export const heightOf = ({ diameter, outline }: Sized): number => outline?.height ?? diameter;

export const shorterSideOf = ({ diameter, outline }: Sized): number =>
  outline ? Math.min(outline.height, outline.width) : diameter;

export function areaOf({ shape, height, width, cornerRadius }: Outline): number {
  if (shape === "ellipse") return (Math.PI / 4) * height * width;
  return height * width - (4 - Math.PI) * cornerRadius ** 2;
}

/** The diameter of the round aperture that has the same area. */
export const equalAreaDiameter = ({ diameter, outline }: Sized): number =>
  outline ? Math.sqrt((4 * areaOf(outline)) / Math.PI) : diameter;

/** A smooth part of an outline's edge: its point at each s from 0 to 1. */
export type EdgePiece = (s: number) => Across;

function straight(from: Across, to: Across): EdgePiece {
  return (s) => ({ x: from.x + s * (to.x - from.x), y: from.y + s * (to.y - from.y) });
}

/** A quarter of an ellipse, which starts `quarters` right angles from +x. */
function curved(centre: Across, radius: Across, quarters: number): EdgePiece {
  return (s) => {
    const angle = ((quarters + s) * Math.PI) / 2;
    return { x: centre.x + radius.x * Math.cos(angle), y: centre.y + radius.y * Math.sin(angle) };
  };
}

/**
 * The half of the edge with y ≥ 0, from the middle of the top to the middle of the bottom. The
 * other half is its mirror image. An ellipse is a rectangle that is all corners.
 */
export function halfEdge({ shape, height, width, cornerRadius }: Outline): EdgePiece[] {
  const top = height / 2;
  const side = width / 2;
  const radius = shape === "ellipse" ? { x: top, y: side } : { x: cornerRadius, y: cornerRadius };
  const centre = { x: top - radius.x, y: side - radius.y };
  const pieces = [
    centre.y > 0 && straight({ x: top, y: 0 }, { x: top, y: centre.y }),
    radius.x > 0 && curved(centre, radius, 0),
    centre.x > 0 && straight({ x: centre.x, y: side }, { x: -centre.x, y: side }),
    radius.x > 0 && curved({ x: -centre.x, y: centre.y }, radius, 1),
    centre.y > 0 && straight({ x: -top, y: centre.y }, { x: -top, y: 0 }),
  ];
  return pieces.filter((piece) => piece !== false);
}

/** Points all the way round the edge, with `perPiece` of them on each of its smooth parts. */
export function edgePoints(outline: Outline, perPiece: number): Across[] {
  const half = halfEdge(outline).flatMap((piece) => linspace(0, 1, perPiece).map(piece));
  return [...half, ...half.map(({ x, y }) => ({ x, y: -y })).reverse()];
}
