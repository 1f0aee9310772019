// The two pictures of "Why efficiency peaks": a beam on its dish, and the efficiency of each beam.
import { LOSS_NAMES } from "../answers/losses/names.ts";
import { percent } from "../answers/output/format.ts";
import type { Level } from "../answers/pattern/lit-cut.ts";
import { LESSON_DISH, type Lesson } from "../answers/tradeoff/lesson.ts";
import { radians } from "../units.ts";
import type { Axes, Axis } from "./draw/axes.ts";
import type { Figure } from "./draw/figure.ts";
import { type Canvas, type Drawn, dot, label } from "./draw/marks.ts";
import { drawPlot, type Series, verticalGuide } from "./draw/plot.ts";
import { type Child, element, type Point, pathThrough, segment } from "./draw/svg.ts";

/** In dish diameters: the room that the picture takes, and the depth of the band of light. */
const ROOM = { width: 1.3, height: 1.12 };
const BAND = 0.26;

/** The beam's length is its field strength, which keeps the weak parts that spill visible. */
const strengthOf = ({ levelDb }: Level): number => 10 ** (levelDb / 20);

function drawBeam({ left, top, width, height, colors }: Canvas, { beam }: Lesson): Drawn {
  const scale = Math.min(width / ROOM.width, height / ROOM.height);
  const focalLength = scale * LESSON_DISH.fOverD;
  const middle = top + height / 2;
  const bandLeft = left + (width - scale * ROOM.width) / 2;
  const focus: Point = [bandLeft + scale * (BAND + 0.06) + focalLength, middle];
  const toward = ({ angleDeg }: Level, length: number): Point => [
    focus[0] - length * Math.cos(radians(angleDeg)),
    focus[1] - length * Math.sin(radians(angleDeg)),
  ];
  const onBeam = (level: Level): Point => toward(level, 0.95 * focalLength * strengthOf(level));
  const surface = beam.caught.map((level) =>
    toward(level, focalLength / Math.cos(radians(level.angleDeg) / 2) ** 2),
  );
  const bandRight = bandLeft + scale * BAND;
  const light = beam.caught.map(
    (level, n): Point => [bandRight - scale * BAND * strengthOf(level), surface[n][1]],
  );
  const rims = [surface[0], surface[surface.length - 1]];
  const edgeAt = (x: number): Point[] => rims.toReversed().map(([, y]) => [x, y]);
  const area = (points: Point[], fill: string, opacity: number): Child =>
    element("path", { d: pathThrough(points), fill, opacity });
  const line = (points: Point[], stroke: string, thickness: number): Child =>
    element("path", { d: pathThrough(points), fill: "none", stroke, "stroke-width": thickness });
  const marks = [
    area([...light, ...edgeAt(bandRight)], colors.muted, 0.25),
    area([...light, ...edgeAt(bandLeft)], colors.taper, 0.5),
    area([focus, ...beam.caught.map(onBeam)], colors.muted, 0.25),
    beam.spilt.map((side) => area([focus, ...side.map(onBeam)], colors.spillover, 0.65)),
    rims.map((rim) => segment(focus, rim, { stroke: colors.muted, "stroke-dasharray": "3 3" })),
    line([...beam.spilt[0], ...beam.caught, ...beam.spilt[1]].map(onBeam), colors.muted, 1.2),
    line(surface, colors.ink, 3.5),
    dot(...focus, colors.ink, colors.paper),
    label(focus[0] + 10, middle + 4, "Feed", colors, "start"),
    label(bandLeft, middle + scale / 2 + 13, "Light across the dish", colors, "start"),
  ];
  return { marks, probes: [] };
}

export function lessonBeam(lesson: Lesson): Figure {
  const { edgeTaperDb } = lesson.chosen;
  return {
    title: "The feed's beam on the dish",
    description: `A dish from the side, lit by a beam that is ${edgeTaperDb} dB weaker at the rim.`,
    legend: [
      { name: "Spillover: misses the dish", color: "spillover", shape: "area" },
      { name: "Taper: lit less than the centre", color: "taper", shape: "area" },
    ],
    warnings: [],
    rows: [],
    draw: (canvas) => drawBeam(canvas, lesson),
  };
}

const FACTORS = [
  { key: "spillover", name: LOSS_NAMES.spillover, color: "spillover" },
  { key: "taper", name: LOSS_NAMES.taper, color: "taper" },
  { key: "product", name: "Product", color: "ink", bold: true },
] as const;

export function lessonCurves({ curve, chosen, peak }: Lesson): Figure {
  const series = FACTORS.map(
    ({ key, ...style }): Series => ({ ...style, values: curve.map((point) => point[key]) }),
  );
  const x: Axis = { name: "Edge taper", unit: "dB", decimals: 1 };
  const y: Axis = { name: "Efficiency", decimals: 3, domain: [0, 1] };
  const at = curve.map(({ edgeTaperDb }) => edgeTaperDb);
  const over = (axes: Axes): Child => [
    verticalGuide(axes, chosen.edgeTaperDb, ""),
    FACTORS.map(({ key, color }) =>
      dot(axes.x(chosen.edgeTaperDb), axes.y(chosen[key]), axes.colors[color], axes.colors.paper),
    ),
  ];
  return {
    title: "Spillover and taper efficiency",
    description: `Their product peaks at ${percent(peak.product)}, at ${peak.edgeTaperDb} dB.`,
    legend: series,
    warnings: [],
    rows: [],
    draw: (canvas) => drawPlot(canvas, { x, y, at, series, over }),
  };
}
