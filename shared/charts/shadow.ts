import { frontView } from "../answers/antenna/front-view.ts";
import { fixed } from "../answers/output/format.ts";
import { brief } from "../units.ts";
import type { Maker } from "./chart.ts";
import { trueScaleAxes } from "./draw/axes.ts";
import { element, type Point, pathThrough } from "./draw/svg.ts";
import { drawFront, footprintKeys } from "./geometry/front.ts";

/** The aperture and its shadows, from the front. */
export const shadowChart: Maker = (request, _, shown) => {
  const view = frontView(request, shown);
  const { diameter, shadow } = view;
  const { disc, strips, areaShare } = shadow;
  const radius = diameter / 2;
  const percent = areaShare < 1e-4 ? brief(100 * areaShare, 2) : fixed(100 * areaShare, 2);
  const covers = `${percent}% of the area`;
  const bounds: Point[] = [
    [-radius, -radius],
    [radius, radius],
  ];
  return {
    title: "The shadow, from the front",
    description: `The aperture and its shadow, which covers ${covers}.`,
    legend: [
      { name: `Shadow: ${covers}`, color: "unblockedArea", shape: "dot" },
      ...footprintKeys(view),
    ],
    warnings: [],
    rows: [{ diameterM: diameter, unblockedArea: 1 - areaShare }],
    height: (width) => Math.min(width, 340),
    draw(canvas) {
      if (!view.isPlain) return drawFront(canvas, view);
      const axes = trueScaleAxes(canvas, bounds, ["E-plane", "H-plane"]);
      const { x, y, colors } = axes;
      const circle = (metres: number): Record<string, number> => ({
        cx: x(0),
        cy: y(0),
        r: x(metres) - x(0),
      });
      const bands = strips.map(({ angle, halfWidth, length }) => {
        const end = Math.min(length, Math.sqrt(radius ** 2 - halfWidth ** 2));
        const corners = [
          [0, -halfWidth],
          [end, -halfWidth],
          [end, halfWidth],
          [0, halfWidth],
        ];
        const turn = ([u, v]: number[]): Point => [
          x(u * Math.cos(angle) - v * Math.sin(angle)),
          y(u * Math.sin(angle) + v * Math.cos(angle)),
        ];
        return element("path", { d: `${pathThrough(corners.map(turn))}Z` });
      });
      const marks = [
        axes.marks,
        // The thin outline keeps a board visible when it is under a pixel thick.
        element(
          "g",
          { fill: colors.unblockedArea, stroke: colors.unblockedArea, "stroke-width": 0.6 },
          bands,
          disc > 0 && element("circle", { "data-series": "Disc", ...circle(disc) }),
        ),
        element("circle", {
          "data-series": "Rim",
          ...circle(radius),
          fill: "none",
          stroke: colors.ink,
          "stroke-width": 2.5,
        }),
      ];
      return { marks, probes: [{ x: x(0), y: y(0), lines: ["Shadow", covers] }] };
    },
  };
};
