import { antennaOf } from "../answers/antenna.ts";
import { type NoisePoint, noiseCurve } from "../answers/curves.ts";
import { fixed, inGHz } from "../answers/format.ts";
import { antennaWarnings } from "../answers/warnings/antenna.ts";
import { clamp } from "../numeric/search.ts";
import type { Maker } from "./chart.ts";
import { type Axes, type Axis, valueText } from "./draw/axes.ts";
import { dot, type Key, type Probe } from "./draw/figure.ts";
import { drawPlot, type Plot, type Series, tag, verticalGuide } from "./draw/plot.ts";
import type { Child } from "./draw/svg.ts";

/** G/T above the temperatures. Without a receiver only the antenna's temperature is drawn. */
export const noiseChart: Maker = (request, parameters, shown) => {
  const antenna = antennaOf(request);
  const hasReceiver = antenna.surroundings !== null;
  const warnings = antennaWarnings(request, antenna);
  const against = parameters.against === "elevationDeg" ? "elevationDeg" : "fOverD";
  const curve = noiseCurve(request, shown(), against);
  const { frequencyGHz, own, quietest, mostGain, points } = curve;
  const x: Axis =
    against === "fOverD"
      ? { name: "f/D", decimals: 2, log: true }
      : { name: "Elevation", unit: "°", decimals: 0 };
  const at = points.map((point) => point[against]);
  const line = (name: string, color: Series["color"], key: keyof NoisePoint): Series => ({
    name,
    color,
    bold: key === "gOverTDbK",
    values: points.map((point) => point[key]),
  });
  const merit = line("G/T", "ink", "gOverTDbK");
  const heat = [
    hasReceiver ? line("System", "muted", "systemK") : line("Antenna", "muted", "antennaK"),
    line("Spillover", "spillover", "spilloverK"),
  ];
  const yours = (axes: Axes, name: string): Child => verticalGuide(axes, own[against], name, true);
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
      const mark = (point: NoisePoint, hollow: boolean): Child =>
        dot(
          axes.x(point.fOverD),
          axes.y(point.gOverTDbK),
          axes.colors.ink,
          axes.colors.paper,
          hollow,
        );
      return [
        yours(axes, `Yours: ${fixed(own.gOverTDbK, 1)} dB/K`),
        comparing && [mostGain && mark(mostGain, true), quietest && mark(quietest, false)],
      ];
    },
  };
  const lower: Plot = {
    x,
    y: { name: "Temperature", unit: "K", decimals: 1, include: [0], least: 1 },
    at,
    series: heat,
    gutter: 26,
    over: (axes) => [
      yours(axes, ""),
      !hasReceiver && tag(axes, axes.left, axes.top + 14, "Give receiverK for G/T"),
    ],
  };
  const subject = hasReceiver ? "Noise and G/T" : "Noise";
  const spill = `At ${valueText(x, own[against])} spillover brings ${fixed(own.spilloverK, 1)} K`;
  const outcome = hasReceiver ? `${spill}, and G/T is ${fixed(own.gOverTDbK, 1)} dB/K` : spill;
  const varied = against === "fOverD" ? "f/D" : "elevation";
  return {
    title: `${subject} against ${varied} at ${inGHz(frequencyGHz)}`,
    description: `Noise against ${x.name}. ${outcome}.`,
    legend: [...(hasReceiver ? [merit] : []), ...heat, ...(comparing ? keys : [])],
    warnings,
    rows: points.map((point) => ({
      frequencyGHz,
      ...point,
      ...(!hasReceiver && { systemK: null, gOverTDbK: null }),
    })),
    ...(hasReceiver && { height: (width: number) => clamp(0.55 * width, 330, 420) }),
    draw(canvas) {
      if (!hasReceiver) return drawPlot(canvas, lower);
      const split = canvas.height / 2;
      const top = drawPlot({ ...canvas, height: split }, upper);
      const bottom = drawPlot({ ...canvas, top: canvas.top + split + 4, height: split - 4 }, lower);
      const probes = bottom.probes.map(
        ({ x, span, lines: [first, ...rest] }, i): Probe => ({
          x,
          span: [canvas.top + 22, span?.[1] ?? 0],
          lines: [first, top.probes[i].lines[1], ...rest],
        }),
      );
      return { marks: [top.marks, bottom.marks], probes };
    },
  };
};
