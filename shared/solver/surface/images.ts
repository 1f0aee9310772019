// Mirror planes, by the method of images.
import type { Mirrors, Wall } from "./problem.ts";

/** A copy of the metal: x and y are multiplied by these, and its charge by `sign`. */
export interface Image {
  x: number;
  y: number;
  sign: number;
}

const signIn = (wall: Wall): number => (wall === "electric" ? -1 : 1);

/** The metal itself, followed by its images in the mirror planes. */
export function imagesOf(mirrors: Mirrors = {}): Image[] {
  const images: Image[] = [{ x: 1, y: 1, sign: 1 }];
  for (const axis of ["x", "y"] as const) {
    const wall = mirrors[axis];
    if (!wall) continue;
    images.push(...images.map((each) => ({ ...each, [axis]: -1, sign: each.sign * signIn(wall) })));
  }
  return images;
}
