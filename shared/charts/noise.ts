import { antennaOf } from "../answers/antenna/antenna.ts";
import { fixed, inGHz } from "../answers/output/format.ts";
import { type NoisePoint, noiseCurve } from "../answers/station/noise-curve.ts";
import { givesReceiver } from "../answers/station/surroundings.ts";
import { antennaWarnings } from "../answers/warnings/antenna.ts";
import { skyWarnings } from "../answers/warnings/station.ts";
import type { Maker } from "./chart.ts";
import { type Axes, type Axis, valueText } from "./draw/axes.ts";
import type { Key } from "./draw/legend.ts";
import { drawPlot, type Plot, type Series, verticalGuide } from "./draw/plot.ts";
import { drawStacked, stackedHeight } from "./draw/stacked.ts";
import type { Child } from "./draw/svg.ts";
import { OWN_SHAPE_NAMES } from "./shape-name.ts";

/**
 * Two plots: G/T above, and temperatures below. Without a receiver, only the lower one is drawn.
 */
export const noiseChart: Maker = (request, parameters, shown) => {
  const antenna = antennaOf(request);
  const hasReceiver = givesReceiver(parameters);
  const warnings = [...antennaWarnings(request, antenna), ...skyWarnings(request, antenna)];
  const against = parameters.against === "elevationDeg" ? "elevationDeg" : "fOverD";
  const curve = noiseCurve(request, shown(), against);
  const { frequencyGHz, own, quietest, mostGain, points } = curve;
  const shapeName = OWN_SHAPE_NAMES[antenna.dish.kind];
  const x: Axis =
    against === "fOverD"
      ? { name: shapeName, decimals: 2, log: true }
      : { name: "Elevation", unit: "°", decimals: 0 };
  const at = points.map((point) => point[against]);
  const line = (name: string, color: Series["color"], key: keyof NoisePoint): Series => ({
    name,
    color,
    bold: key === "gOverTDbK",
    values: points.map((point) => point[key]),
  });
  const merit = line("G/T", "ink", "gOverTDbK");
  const temperatures = [
    hasReceiver ? line("System", "muted", "systemK") : line("Antenna", "muted", "antennaK"),
    line("Spillover", "spillover", "spilloverK"),
  ];
  const yours = (axes: Axes, name: string): Child => verticalGuide(axes, own[against], name);
  const comparing = hasReceiver && against === "fOverD";
  const keyOf = (name: string, peak: NoisePoint | null, shape: "dot" | "ring"): Key[] =>
    peak ? [{ name: `${name}, f/D ${fixed(peak.fOverD, 2)}`, color: "ink", shape }] : [];
  const keys = [...keyOf("Best G/T", quietest, "dot"), ...keyOf("Most gain", mostGain, "ring")];
  const upper: Plot = {
    x: { ...x, name: "" },
    y: { name: "G/T", unit: "dB/K", decimals: 2, least: 1 },
    at,
    series: [merit],
    gutter: 26,
    over(axes) {
      const mark = (point: NoisePoint | null, hollow: boolean): Child =>
        point && axes.labels.marker([axes.x(point.fOverD), axes.y(point.gOverTDbK)], hollow);
      const peaks = [mark(mostGain, true), mark(quietest, false)];
      return [yours(axes, `Yours: ${fixed(own.gOverTDbK, 1)} dB/K`), peaks];
    },
  };
  const lower: Plot = {
    x,
    y: { name: "Temperature", unit: "K", decimals: 1, include: [0], least: 1 },
    at,
    series: temperatures,
    gutter: 26,
    over: (axes) => yours(axes, hasReceiver ? "" : `Yours: ${fixed(own.antennaK, 1)} K`),
  };
  const subject = hasReceiver ? "Noise and G/T" : "Noise";
  const ground = `the ground noise is ${fixed(own.spilloverK, 1)} K`;
  const spill = `At ${valueText(x, own[against])} ${ground}`;
  const outcome = hasReceiver ? `${spill}, and G/T is ${fixed(own.gOverTDbK, 1)} dB/K` : spill;
  const varied = against === "fOverD" ? "f/D" : "elevation";
  return {
    title: `${subject} against ${varied} at ${inGHz(frequencyGHz)}`,
    subtitle: hasReceiver ? undefined : "For G/T, give the receiver's temperature or noise figure.",
    description: `Noise against ${x.name}. ${outcome}.`,
    legend: [...(hasReceiver ? [merit] : []), ...temperatures, ...(comparing ? keys : [])],
    warnings,
    rows: points.map((point) => ({
      frequencyGHz,
      ...point,
      ...(!hasReceiver && { systemK: null, gOverTDbK: null }),
    })),
    ...(hasReceiver && { height: stackedHeight }),
    draw: (canvas) => (hasReceiver ? drawStacked(canvas, upper, lower) : drawPlot(canvas, lower)),
  };
};
