import { LOSS_NAMES } from "../answers/losses/names.ts";
import { fixed, inGHz } from "../answers/output/format.ts";
import { tradeoff } from "../answers/tradeoff/calculate.ts";
import type { TradeoffAnswer, TradeoffPoint } from "../answers/tradeoff/schema.ts";
import { kindOf } from "../dish-kind.ts";
import { brief } from "../units.ts";
import type { Maker } from "./chart.ts";
import { type Axes, type Axis, spanOf, valueText } from "./draw/axes.ts";
import { type Figure, type Key, notice } from "./draw/figure.ts";
import { speck } from "./draw/marks.ts";
import { drawPlot, type Series, verticalGuide } from "./draw/plot.ts";
import type { Child, Point } from "./draw/svg.ts";
import { EQUIVALENT_SHAPE_NAME, OWN_SHAPE_NAMES } from "./shape-name.ts";

const TRADEOFF_AXES = {
  fOverD: { decimals: 3, log: true },
  halfAngleDeg: { name: "Rim angle", unit: "°", decimals: 1 },
  edgeTaperDb: { name: "Edge taper", unit: "dB", decimals: 1 },
} as const satisfies Record<string, Partial<Axis>>;

const NO_TAPER =
  "The feed's level does not fall away from its axis, so the curve cannot be plotted against " +
  "edge taper. Plot it against f/D.";

/** An axis of edge taper must rise, so points inside a ripple of the pattern are skipped. */
function risingTaper(curve: readonly TradeoffPoint[], deepest: number): TradeoffPoint[] {
  const kept: TradeoffPoint[] = [];
  for (const point of curve.toReversed()) {
    const taper = point.edgeTaperDb;
    const last = kept.at(-1)?.edgeTaperDb ?? 0;
    if (taper === null || last > deepest) break;
    if (taper > last) kept.push(point);
  }
  return kept;
}

/** Spillover against taper at the nth frequency, with the other frequencies' peaks. */
function tradeoffFigure(
  { results, warnings }: TradeoffAnswer,
  n: number,
  against: keyof typeof TRADEOFF_AXES,
  shapeName: string,
): Figure {
  const { frequencyGHz, curve: whole, peak, dish } = results[n];
  const curve =
    against === "edgeTaperDb" ? risingTaper(whole, Math.max(25, dish?.edgeTaperDb ?? 0)) : whole;
  const at = curve.map((point) => point[against] ?? 0);
  const x: Axis = { name: shapeName, ...TRADEOFF_AXES[against] };
  const valuesOf = (key: "spillover" | "taper" | "product"): number[] =>
    curve.map((point) => point[key]);
  const series: Series[] = [
    { name: LOSS_NAMES.spillover, color: "spillover", values: valuesOf("spillover") },
    { name: LOSS_NAMES.taper, color: "taper", values: valuesOf("taper") },
    { name: "Product", color: "ink", bold: true, values: valuesOf("product") },
  ];
  const [first, last] = spanOf(at);
  const inSentence = shapeName[0].toLowerCase() + shapeName.slice(1);

  function keyOf(name: string, point: TradeoffPoint | null, shape: "dot" | "ring"): Key[] {
    const value = point?.[against] ?? null;
    if (!point || value === null) return [];
    const where =
      against === "fOverD" ? `${inSentence} ${valueText(x, value)}` : valueText(x, value);
    return [{ name: `${name}: ${fixed(point.product, 3)} at ${where}`, color: "ink", shape }];
  }

  /** Where a point is drawn, or null if the axis does not reach it. */
  function placeOf(axes: Axes, point: TradeoffPoint | null): Point | null {
    const value = point?.[against] ?? null;
    if (!point || value === null || value < first - 1e-9 || value > last + 1e-9) return null;
    return [axes.x(value), axes.y(point.product)];
  }

  const everyPeak = (axes: Axes): Child =>
    results.map((other) => {
      const place = placeOf(axes, other.peak);
      if (place) axes.labels.avoidBox(place, 3);
      return place && speck(...place, axes.colors.muted);
    });

  function markers(axes: Axes): Child {
    const own = placeOf(axes, dish);
    const top = placeOf(axes, peak);
    const dots = [own && axes.labels.marker(own, true), top && axes.labels.marker(top)];
    return [own && verticalGuide(axes, dish?.[against] ?? 0, "Your dish"), dots];
  }

  const others: Key[] =
    results.length > 1 ? [{ name: "Other peaks", color: "muted", shape: "speck" }] : [];
  return {
    title: `Spillover against taper at ${inGHz(frequencyGHz)}`,
    description:
      `Spillover and taper efficiency, and their product, against ${x.name}. The product peaks ` +
      `at ${fixed(peak.product, 3)}, at ${inSentence} ${brief(peak.fOverD, 3)}.`,
    legend: [
      ...series,
      ...others,
      ...keyOf("Peak", peak, "dot"),
      ...keyOf("Your dish", dish, "ring"),
    ],
    warnings,
    rows: curve.map((point) => ({ frequencyGHz, ...point })),
    draw(canvas) {
      if (curve.length < 2) return notice(canvas, NO_TAPER);
      const y: Axis = { name: "Efficiency", decimals: 3, domain: [0, 1] };
      const plot = { x, y, at, series, under: everyPeak, over: markers };
      const { marks, probes } = drawPlot(canvas, plot);
      // Dragging sets the dish's own f/D. An offset dish's curve shows an equivalent f/D instead.
      if (shapeName === EQUIVALENT_SHAPE_NAME) return { marks, probes };
      return { marks, probes: probes.map((probe, i) => ({ ...probe, fOverD: curve[i].fOverD })) };
    },
  };
}

/** Elevation is an axis of the noise chart only. If it is asked for here, f/D is used. */
export const tradeoffChart: Maker = (request, parameters, shown) => {
  const { against = "fOverD", magnification = 1 } = parameters;
  const answer = tradeoff(request);
  const isOffset = answer.warnings.some(({ code }) => code === "centered-curve");
  const shapeName = isOffset ? EQUIVALENT_SHAPE_NAME : OWN_SHAPE_NAMES[kindOf({ magnification })];
  const axis = against === "elevationDeg" ? "fOverD" : against;
  return tradeoffFigure(answer, shown(), axis, shapeName);
};
