import { min } from "d3-array";
import { scaleLinear } from "d3-scale";
import { antennaOf } from "../answers/antenna/antenna.ts";
import { type DefocusCurve, defocusCurve } from "../answers/losses/curves.ts";
import { decimalsOfMm, inGHz, inMm } from "../answers/output/format.ts";
import { antennaWarnings } from "../answers/warnings/antenna.ts";
import { clamp, type Range } from "../numeric/search.ts";
import type { Maker } from "./chart.ts";
import { type Axes, ticksOf } from "./draw/axes.ts";
import { notice } from "./draw/figure.ts";
import { PLANE_KEYS } from "./draw/legend.ts";
import { drawPlot, hasValues, type Series, verticalGuide } from "./draw/plot.ts";
import { type Child, element, segment, text } from "./draw/svg.ts";

const SECOND_AXIS = 40;

/** A second axis under the one in mm, which gives the distance from the best in wavelengths. */
function wavelengthAxis(
  { x, left, top, width, height, colors }: Axes,
  { bestMm, wavelengthMm }: DefocusCurve,
): Child {
  const wavelengths = x.domain().map((mm) => (mm - bestMm) / wavelengthMm);
  const ticks = ticksOf(scaleLinear(wavelengths, x.range()), false, 70);
  const y = top + height + SECOND_AXIS + 4;
  return [
    element(
      "g",
      { stroke: colors.muted },
      segment([left, y], [left + width, y], {}),
      ticks.map(({ at }) => segment([at, y], [at, y + 3], {})),
    ),
    element(
      "g",
      { fill: colors.muted, "font-size": 11, "text-anchor": "middle" },
      ticks.map(({ at, name }) => text(at, y + 15, name)),
      text(left + width / 2, y + 31, "From the best (wavelengths)"),
    ),
  ];
}

export const defocusChart: Maker = (request, _, shown) => {
  const curve = defocusCurve(request, shown());
  const warnings = antennaWarnings(request, antennaOf(request));
  if (!curve) {
    const description = "The pattern has no phase, so the loss from moving the feed is unknown.";
    return {
      title: "Loss against the feed's position",
      description,
      legend: [],
      warnings,
      rows: [],
      draw: (canvas) => notice(canvas, description),
    };
  }
  const { frequencyGHz, points, bestMm, focusAtMm } = curve;
  const series = (["whole", "e", "h"] as const)
    .map(
      (plane): Series => ({
        ...PLANE_KEYS[plane],
        ...(plane === "whole" && { color: "phase", bold: true }),
        values: points.map((point) => point[plane]),
      }),
    )
    .filter(hasValues);
  const least = min(points, ({ whole }) => whole) ?? 0;
  const setAt = inMm(focusAtMm, frequencyGHz);
  return {
    title: `Loss against the feed's position at ${inGHz(frequencyGHz)}`,
    description:
      "Phase loss against the point of the feed that is at the focus. It is least at " +
      `${inMm(bestMm, frequencyGHz)}; the feed is set at ${setAt}.`,
    legend: series,
    warnings,
    rows: points.map(({ whole, e, h, ...position }) => ({
      frequencyGHz,
      ...position,
      phaseLossDb: whole,
      ePhaseLossDb: e,
      hPhaseLossDb: h,
    })),
    height: (width) => clamp(0.5 * width, 270, 380),
    draw(canvas) {
      const secondAxis = canvas.height > 170 ? SECOND_AXIS : 0;
      const domain: Range = [0, 2 * Math.ceil(least / 2 + 2.5)];
      return drawPlot(
        { ...canvas, height: canvas.height - secondAxis },
        {
          x: {
            name: "Point at the focus, z",
            unit: "mm",
            decimals: Math.max(1, decimalsOfMm(frequencyGHz)),
          },
          y: { name: "Phase loss", unit: "dB", decimals: 2, domain },
          at: points.map((point) => point.focusAtMm),
          series,
          over: (axes) => [
            verticalGuide(axes, focusAtMm, `Set at ${setAt}`),
            secondAxis > 0 && wavelengthAxis(axes, curve),
          ],
        },
      );
    },
  };
};
