// The parts of the system noise temperature, as a waterfall chart.

import { losses } from "../answers/losses/calculate.ts";
import { fixed, inGHz, percent } from "../answers/output/format.ts";
import { type NoiseBudget, noiseBudget } from "../answers/station/curves.ts";
import { givesReceiver } from "../answers/station/surroundings.ts";
import { type NoisePart, PART_NAMES, shownParts } from "../answers/station/words.ts";
import type { Warning } from "../answers/warnings/codes.ts";
import { brief } from "../units.ts";
import type { Maker } from "./chart.ts";
import type { Figure } from "./draw/figure.ts";
import type { ColorName } from "./draw/theme.ts";
import { type Bar, drawWaterfall, waterfallHeight } from "./draw/waterfall.ts";

/** Each part of the ground noise has the colour of the loss that causes it. */
const PART_COLORS: Record<NoisePart, ColorName> = {
  sky: "sky",
  groundPastRim: "spillover",
  groundThroughMesh: "mesh",
  groundInBeam: "surface",
  groundFromStruts: "strutWedges",
  cable: "muted",
  receiver: "muted",
};

/** On a phone, the long names would leave no room for the bars. */
const SHORT_NAMES: Partial<Record<NoisePart, string>> = {
  groundPastRim: "Past the rim",
  groundThroughMesh: "Through mesh",
  groundInBeam: "Horizon",
  groundFromStruts: "Struts",
};

/** Below this width in pixels, the short names are used. */
const NARROW = 440;

/** Without a receiver, the budget ends at the antenna. */
function temperatureFigure(
  { frequencyGHz, elevationDeg, noise }: NoiseBudget,
  hasReceiver: boolean,
  warnings: readonly Warning[],
): Figure {
  const totalK = hasReceiver ? noise.systemK : noise.antennaK;
  const barOf = (name: string, color: ColorName, value: number): Bar => {
    const details = totalK > 0 ? [`${percent(value / totalK)} of the total`] : [];
    return { name, color, value, amount: `${fixed(value, 1)} K`, details };
  };
  const isShown = (part: NoisePart): boolean =>
    hasReceiver || (part !== "cable" && part !== "receiver");
  const keys = shownParts([noise]).filter(isShown);
  const parts = keys.map((key) => barOf(PART_NAMES[key], PART_COLORS[key], noise.partsK[key]));
  const shortParts = parts.map((bar, n) => ({ ...bar, name: SHORT_NAMES[keys[n]] ?? bar.name }));
  const total = barOf(hasReceiver ? "System" : "Antenna", "ink", totalK);
  const bars = [...parts, total];
  const merit = hasReceiver ? `G/T ${fixed(noise.gOverTDbK, 1)} dB/K` : "No receiver given";
  const outcome = `${merit}, at ${brief(elevationDeg)}° of elevation`;
  const waterfall = { axisName: "Temperature (K)", least: 1, parts, total };
  const listed = bars.map(({ name, amount }) => `${name} ${amount}`).join(", ");
  return {
    title: `Where the kelvins come from at ${inGHz(frequencyGHz)}`,
    subtitle: outcome,
    description: `${listed}.`,
    legend: [],
    warnings,
    rows: bars.map(({ name, value }) => ({ frequencyGHz, part: name, temperatureK: value })),
    height: () => waterfallHeight(waterfall),
    draw: (canvas) =>
      drawWaterfall(canvas, { ...waterfall, parts: canvas.width < NARROW ? shortParts : parts }),
  };
}

export const temperatureChart: Maker = (request, parameters, shown) => {
  const { warnings } = losses(request);
  return temperatureFigure(noiseBudget(request, shown()), givesReceiver(parameters), warnings);
};
