import { fixed, inGHz } from "../answers/format.ts";
import { LOSS_NAMES } from "../answers/loss-names.ts";
import type { TradeoffAnswer, TradeoffPoint } from "../answers/schema.ts";
import { brief } from "../units.ts";
import { type Axis, valueText } from "./draw/axes.ts";
import { dot, type Figure, type Key, notice } from "./draw/figure.ts";
import { drawPlot, type Series, verticalGuide } from "./draw/plot.ts";
import { element } from "./draw/svg.ts";

const TRADEOFF_AXES = {
  fOverD: { name: "f/D", decimals: 3, log: true },
  halfAngleDeg: { name: "Rim angle", unit: "°", decimals: 1 },
  edgeTaperDb: { name: "Edge taper", unit: "dB", decimals: 1 },
} as const satisfies Record<string, Axis>;

/** Edge taper serves as an axis only where it rises, so a pattern's ripples are stepped over. */
function risingTaper(curve: readonly TradeoffPoint[], deepest: number): TradeoffPoint[] {
  const kept: TradeoffPoint[] = [];
  for (const point of curve.toReversed()) {
    const [taper, last] = [point.edgeTaperDb, kept.at(-1)?.edgeTaperDb ?? 0];
    if (taper === null || last > deepest) break;
    if (taper > last) kept.push(point);
  }
  return kept;
}

/** Spillover against taper at the nth frequency, with the other frequencies' peaks. */
export function tradeoffFigure(
  { results, warnings }: TradeoffAnswer,
  n: number,
  against: keyof typeof TRADEOFF_AXES,
): Figure {
  const { frequencyGHz, curve: whole, peak, dish } = results[n];
  const curve =
    against === "edgeTaperDb" ? risingTaper(whole, Math.max(25, dish?.edgeTaperDb ?? 0)) : whole;
  const at = curve.map((point) => point[against] ?? 0);
  const x: Axis = TRADEOFF_AXES[against];
  const series: Series[] = [
    {
      name: LOSS_NAMES.spillover,
      color: "spillover",
      values: curve.map((point) => point.spillover),
    },
    { name: LOSS_NAMES.taper, color: "taper", values: curve.map((point) => point.taper) },
    { name: "Product", color: "ink", bold: true, values: curve.map((point) => point.product) },
  ];
  const placed = (point: TradeoffPoint | null): number | null => {
    const value = point?.[against] ?? null;
    return value !== null && value >= Math.min(...at) - 1e-9 && value <= Math.max(...at) + 1e-9
      ? value
      : null;
  };
  const yours = warnings.some(({ code }) => code === "centered-curve")
    ? "Your rim angle"
    : "Your dish";
  const keyOf = (name: string, point: TradeoffPoint | null, shape: "dot" | "ring"): Key[] => {
    const value = point?.[against] ?? null;
    return point && value !== null
      ? [
          {
            name: `${name}: ${fixed(point.product, 3)} at ${against === "fOverD" ? "f/D " : ""}${valueText(x, value)}`,
            color: "ink",
            shape,
          },
        ]
      : [];
  };
  const others: Key[] =
    results.length > 1 ? [{ name: "Other peaks", color: "muted", shape: "dot" }] : [];
  return {
    title: `Spillover against taper at ${inGHz(frequencyGHz)}`,
    description: `Spillover and taper efficiency, and their product, against ${x.name}. The product peaks at ${fixed(peak.product, 3)}, at f/D ${brief(peak.fOverD, 3)}.`,
    legend: [...series, ...others, ...keyOf("Peak", peak, "dot"), ...keyOf(yours, dish, "ring")],
    warnings,
    rows: curve.map((point) => ({ frequencyGHz, ...point })),
    draw(canvas) {
      if (curve.length < 2)
        return notice(
          canvas,
          "The feed's level does not fall away from its axis, so edge taper makes no axis. Plot against f/D.",
        );
      const { marks, probes } = drawPlot(canvas, {
        x,
        y: { name: "Efficiency", decimals: 3, domain: [0, 1] },
        at,
        series,
        under: ({ x, y, colors }) =>
          results.map((other) => {
            const value = placed(other.peak);
            return (
              value !== null &&
              element("circle", {
                cx: x(value),
                cy: y(other.peak.product),
                r: 2.2,
                fill: colors.muted,
                opacity: 0.6,
              })
            );
          }),
        over(axes) {
          const { ink, paper } = axes.colors;
          const [top, own] = [placed(peak), placed(dish)];
          return [
            dish &&
              own !== null && [
                verticalGuide(axes, own, yours, true),
                dot(axes.x(own), axes.y(dish.product), ink, paper, true),
              ],
            top !== null && dot(axes.x(top), axes.y(peak.product), ink, paper),
          ];
        },
      });
      return { marks, probes: probes.map((probe, i) => ({ ...probe, fOverD: curve[i].fOverD })) };
    },
  };
}
