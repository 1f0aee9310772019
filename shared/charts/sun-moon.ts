// The noise that one measures on the Sun and on the Moon, against their elevation.

import { losses } from "../answers/losses/calculate.ts";
import { fixed, inGHz } from "../answers/output/format.ts";
import {
  type NoiseBudget,
  noiseBudget,
  type SunMoonPoint,
  sunMoonCurve,
} from "../answers/station/curves.ts";
import { isQuietSun } from "../answers/station/surroundings.ts";
import { PERFECT_STATION, sunMoonText } from "../answers/station/words.ts";
import type { Parameters } from "../parameters/index.ts";
import { brief } from "../units.ts";
import type { Maker } from "./chart.ts";
import type { Axis } from "./draw/axes.ts";
import { type Canvas, type Drawn, type Figure, notice } from "./draw/figure.ts";
import type { Key } from "./draw/legend.ts";
import { type Plot, type Series, verticalGuide } from "./draw/plot.ts";
import { drawStacked, stackedHeight } from "./draw/stacked.ts";

const ELEVATION: Axis = { name: "Elevation", unit: "°", decimals: 2 };
const NO_RECEIVER = "Sun and Moon noise need the receiver's noise temperature or noise figure.";

/** Moon noise is often a hundredth of Sun noise, so each has its own plot. */
function sunMoonFigure(
  { frequencyGHz, elevationDeg, noise }: NoiseBudget,
  points: readonly SunMoonPoint[],
  parameters: Parameters,
): Omit<Figure, "title" | "warnings"> {
  const at = points.map((point) => point.elevationDeg);
  const flux = `${brief(noise.solarFluxSfu, 3)} sfu`;
  const sun: Series = {
    name: isQuietSun(parameters) ? `Quiet Sun, ${flux}` : `Sun, ${flux}`,
    color: "ink",
    bold: true,
    values: points.map(({ sunDb }) => sunDb),
  };
  const moon: Series = {
    name: "Moon",
    color: "sky",
    bold: true,
    values: points.map(({ moonDb }) => moonDb),
  };
  const reading = [noise.measured?.sunDb].filter((sunDb) => typeof sunDb === "number");
  const readingKeys = reading.map(
    (sunDb): Key => ({ name: `Your reading, ${brief(sunDb)} dB`, color: "ink", shape: "ring" }),
  );
  const yours = (rise: string): string => `${rise} dB at ${brief(elevationDeg)}°`;
  const upper: Plot = {
    x: { ...ELEVATION, name: "" },
    y: { name: "Sun noise", unit: "dB", decimals: 2, least: 1, include: reading },
    at,
    series: [sun],
    gutter: 34,
    over(axes) {
      const read = reading.map((sunDb) =>
        axes.labels.marker([axes.x(elevationDeg), axes.y(sunDb)], true),
      );
      return [verticalGuide(axes, elevationDeg, yours(fixed(noise.sunDb, 1))), read];
    },
  };
  const lower: Plot = {
    x: ELEVATION,
    y: { name: "Moon noise", unit: "dB", decimals: 3, least: 0.01 },
    at,
    series: [moon],
    gutter: 34,
    over: (axes) => verticalGuide(axes, elevationDeg, yours(fixed(noise.moonDb, 2))),
  };
  const expected = sunMoonText(frequencyGHz, noise, parameters);
  return {
    subtitle: PERFECT_STATION,
    description: `The elevation is ${brief(elevationDeg)}°. ${expected}`,
    legend: [sun, moon, ...readingKeys],
    rows: points.map((point) => ({ frequencyGHz, ...point })),
    height: stackedHeight,
    draw: (canvas) => drawStacked(canvas, upper, lower),
  };
}

export const sunMoonChart: Maker = (request, parameters, shown) => {
  const { results, warnings } = losses(request);
  const title = `Sun and Moon noise at ${inGHz(results[shown()].frequencyGHz)}`;
  const points = sunMoonCurve(request, shown());
  if (points) {
    const own = noiseBudget(request, shown());
    return { title, warnings, ...sunMoonFigure(own, points, parameters) };
  }
  const draw = (canvas: Canvas): Drawn => notice(canvas, NO_RECEIVER);
  return { title, warnings, description: NO_RECEIVER, legend: [], rows: [], draw };
};
