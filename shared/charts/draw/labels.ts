// Labels inside a chart. Each goes to the first of its possible positions that is still empty.
import { least, pairs, range, sum } from "d3-array";
import { clamp } from "../../numeric/search.ts";
import { type Canvas, dot, label } from "./marks.ts";
import { type Child, type Point, segment, textWidth } from "./svg.ts";

interface Box {
  x: number;
  y: number;
  halfWidth: number;
  halfHeight: number;
}

const HALF_HEIGHT = 7;
const halfWidthOf = (name: string): number => textWidth(name, 11) / 2 + 2;

/** A line segment misses a box if they are separated along x, along y, or along its normal. */
function crosses({ x, y, halfWidth, halfHeight }: Box, [from, to]: readonly Point[]): boolean {
  const dx = (to[0] - from[0]) / 2;
  const dy = (to[1] - from[1]) / 2;
  const across = from[0] + dx - x;
  const down = from[1] + dy - y;
  return (
    Math.abs(across) < halfWidth + Math.abs(dx) &&
    Math.abs(down) < halfHeight + Math.abs(dy) &&
    Math.abs(across * dy - down * dx) <= halfWidth * Math.abs(dy) + halfHeight * Math.abs(dx)
  );
}

const overlap = (a: Box, b: Box): boolean =>
  Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth &&
  Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight;

/** Clockwise from the upper right, the corners first. */
const DIRECTIONS: Point[] = [
  [1, -1],
  [1, 1],
  [-1, 1],
  [-1, -1],
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];

/** Possible centres for a label beside a point, the nearest first. */
export function placesAround(
  [x, y]: Point,
  name: string,
  directions = DIRECTIONS,
  gaps = range(4, 40, 4),
): Point[] {
  const halfWidth = halfWidthOf(name);
  return gaps.flatMap((gap) =>
    directions.map(
      ([across, down]): Point => [x + across * (halfWidth + gap), y + down * (HALF_HEIGHT + gap)],
    ),
  );
}

/**
 * Records what is drawn in an area, so that labels avoid it. Draw lines and markers before labels.
 */
export class Labels {
  readonly #area: Canvas;
  readonly #lines: (readonly Point[])[] = [];
  readonly #boxes: Box[] = [];

  constructor(area: Canvas) {
    this.#area = area;
  }

  avoidLine(points: readonly Point[]): void {
    this.#lines.push(points);
  }

  avoidBox([x, y]: Point, halfWidth: number, halfHeight = halfWidth): void {
    this.#boxes.push({ x, y, halfWidth, halfHeight });
  }

  marker(at: Point, hollow = false, color = this.#area.colors.ink): Child {
    this.avoidBox(at, 6);
    return dot(...at, color, this.#area.colors.paper, hollow);
  }

  /** Draws a label at the first of these centres that is clear, or not at all. */
  ifClear(name: string, middles: readonly Point[]): Child {
    const box = this.#boxesFor(name, middles).find((each) => this.#clashes(each) === 0);
    return box && this.#write(name, box);
  }

  /** Draws a label even if no centre is clear, at the one with the least overlap. */
  place(name: string, middles: readonly Point[]): Child {
    const box = this.#best(name, middles);
    return box && this.#write(name, box);
  }

  beside(name: string, at: Point): Child {
    return this.place(name, placesAround(at, name));
  }

  /** Draws a label away from a crowded point, with a thin leader line to it. */
  pointAt(name: string, at: Point): Child {
    const box = this.#best(name, placesAround(at, name, DIRECTIONS, range(10, 70, 6)));
    if (!box) return null;
    const { x, y, halfWidth, halfHeight } = box;
    const nearest: Point = [
      clamp(at[0], x - halfWidth, x + halfWidth),
      clamp(at[1], y - halfHeight, y + halfHeight),
    ];
    this.avoidLine([at, nearest]);
    const leader = segment(at, nearest, { stroke: this.#area.colors.muted, "stroke-width": 0.7 });
    return [leader, this.#write(name, box)];
  }

  #best(name: string, middles: readonly Point[]): Box | undefined {
    const boxes = this.#boxesFor(name, middles);
    const clashes = (box: Box): number => this.#clashes(box);
    return boxes.find((box) => clashes(box) === 0) ?? least(boxes, clashes);
  }

  #boxesFor(name: string, middles: readonly Point[]): Box[] {
    const { left, top, width, height } = this.#area;
    const halfWidth = halfWidthOf(name);
    const inside = middles.filter(
      ([, y]) => y >= top + HALF_HEIGHT && y <= top + height - HALF_HEIGHT,
    );
    return inside.map(([wanted, y]) => {
      const x = clamp(wanted, left + halfWidth, left + width - halfWidth);
      return { x, y, halfWidth, halfHeight: HALF_HEIGHT };
    });
  }

  #clashes(box: Box): number {
    const isCrossing = (line: readonly Point[]): boolean =>
      pairs(line).some((piece) => crosses(box, piece));
    const lines = sum(this.#lines, (line) => Number(isCrossing(line)));
    return lines + 3 * this.#boxes.filter((other) => overlap(box, other)).length;
  }

  #write(name: string, box: Box): Child {
    this.#boxes.push(box);
    return label(box.x, box.y + 4, name, this.#area.colors);
  }
}
