// A small picture of one piece of a cutting list, in its true proportions.
import { html } from "hono/html";
import type { Blank } from "../../../shared/answers/tune/sheet/cutting-list.ts";
import type { Markup } from "../markup.ts";

type Point = [x: number, y: number];

const ARC_POINTS = 48;

const arc = (radius: number, angle: number): Point[] =>
  Array.from({ length: ARC_POINTS + 1 }, (_, n) => {
    const at = angle * (n / ARC_POINTS - 0.5);
    return [radius * Math.sin(at), -radius * Math.cos(at)];
  });

const circle = (diameter: number): Point[] => arc(diameter / 2, 2 * Math.PI);

const trapezoid = (top: number, bottom: number, height: number): Point[] => [
  [-top / 2, -height / 2],
  [top / 2, -height / 2],
  [bottom / 2, height / 2],
  [-bottom / 2, height / 2],
];

const rectangle = (length: number, width: number): Point[] => trapezoid(length, length, width);

function outlinesOf(blank: Blank): Point[][] {
  switch (blank.shape) {
    case "rectangle":
      return [rectangle(blank.length, blank.width)];
    case "trapezoid":
      return [trapezoid(...blank.bases, blank.height)];
    case "sector":
      return [[...arc(blank.radii[0], blank.angle), ...arc(blank.radii[1], blank.angle).reverse()]];
    case "wire":
      return [rectangle(blank.length, blank.diameter)];
    case "disc": {
      const { diameter, hole } = blank;
      if (!hole) return [circle(diameter)];
      return [circle(diameter), hole.length > 1 ? rectangle(hole[0], hole[1]) : circle(hole[0])];
    }
  }
}

export function blankHtml(blank: Blank): Markup {
  const outlines = outlinesOf(blank);
  const [xs, ys] = [0, 1].map((axis) => outlines.flat().map((point) => point[axis]));
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const box = [left, top, Math.max(...xs) - left, Math.max(...ys) - top];
  const short = (values: number[]): string => values.map((it) => it.toPrecision(5)).join(" ");
  const path = outlines.map((points) => `M${short(points.flat())}Z`).join("");
  return html`<svg class="blank" viewBox="${short(box)}" aria-hidden="true">
<path d="${path}"/></svg>`;
}
