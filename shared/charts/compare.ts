// The charts of a comparison: each design's curve, overlaid.
import { EFFICIENCY } from "../answers/compare/figures.ts";
import { type Comparison, METRICS, type Point } from "../answers/compare/index.ts";
import { LETTERS } from "../answers/compare/letters.ts";
import { measured } from "../answers/compare/readings.ts";
import { METRIC_WORDS, named, standingsOf, verdictOf } from "../answers/compare/words.ts";
import type { Axes, Axis } from "./draw/axes.ts";
import type { Figure, Key } from "./draw/figure.ts";
import { drawPlot, hasValues, type Series } from "./draw/plot.ts";
import { type Child, element, text } from "./draw/svg.ts";

/** Dashes tell the designs apart in a grey print too. */
export const DESIGN_STYLES: Omit<Key, "name">[] = [
  { color: "designA" },
  { color: "designB", dash: "8 4" },
  { color: "designC", dash: "2 4" },
  { color: "designD", dash: "10 4 1 4" },
];

const STRIP_HEIGHT = 16;
/** The share of the curves' height that is kept free above them, for the leaders' names. */
const HEADROOM = 0.2;
/** The axis spans at least this on each side of 0, so that tiny differences do not look large. */
const LEAST_REACH_DB = 0.3;

/** Tints each range of frequencies in which one design leads, and labels it with that design. */
function leaderBands({ x, left, top, width, height, colors }: Axes, of: Comparison): Child {
  const at = of.points.map(({ frequencyGHz }) => frequencyGHz);
  // A tinted range extends halfway to the next frequency on each side.
  const edge = (frequencyGHz: number, side: number): number => {
    const neighbour = at[at.indexOf(frequencyGHz) + side];
    if (neighbour === undefined) return side < 0 ? left : left + width;
    return (x(frequencyGHz) + x(neighbour)) / 2;
  };
  const won = of.standings.filter(({ widest }) => widest);
  return won.map(({ leaders, runsGHz }) =>
    runsGHz.map(([from, to]) => {
      const fill = colors[DESIGN_STYLES[leaders[0]].color];
      const start = Math.max(left, edge(from, -1));
      const length = Math.min(left + width, edge(to, 1)) - start;
      if (length <= 0) return null;
      const name = length > 60 ? `${named(leaders)} ahead` : named(leaders);
      const style = { fill, "font-size": 11, "font-weight": 600, "text-anchor": "middle" };
      return [
        element("rect", { x: start, y: top, width: length, height, fill, opacity: "0.08" }),
        length > 12 && text(start + length / 2, top + STRIP_HEIGHT - 3, name, style),
      ];
    }),
  );
}

interface Overlay {
  title: string;
  y: Axis;
  /** The value of the nth design at a point. */
  value(point: Point, n: number): number | null;
  /**
   * The points at which the designs are compared. If given, the chart shows only these, and labels
   * the leader.
   */
  judged?: Point[];
}

function overlaid(of: Comparison, { title, y, value, judged }: Overlay): Figure {
  const points = judged ?? of.curves;
  const at = points.map(({ frequencyGHz }) => frequencyGHz);
  const all = of.points[0].readings.map(
    (_, n): Series => ({
      ...DESIGN_STYLES[n],
      name: LETTERS[n],
      bold: true,
      values: points.map((point) => value(point, n)),
    }),
  );
  const series = all.filter(hasValues);
  const x = { name: "Frequency", unit: "GHz" };
  const under = (axes: Axes): Child => judged && leaderBands(axes, of);
  const told = judged ? [verdictOf(of), ...standingsOf(of)] : [];
  return {
    title,
    description: [`${y.name} against frequency, for each design.`, ...told].join(" "),
    legend: series,
    warnings: [],
    rows: at.map((frequencyGHz, i) => ({
      frequencyGHz,
      ...Object.fromEntries(series.map(({ name, values }) => [`${name} (${y.unit})`, values[i]])),
    })),
    draw: (canvas) => drawPlot(canvas, { x, y, at, series, under }),
  };
}

/**
 * Each design's lead over design A. On a chart of gain, the rise with frequency hides these gaps.
 */
function leadFigure(of: Comparison, judged: Point[]): Figure {
  const { name } = METRICS[of.metric];
  const value = ({ scores }: Point, n: number): number | null =>
    scores[n] === null || scores[0] === null ? null : scores[n] - scores[0];
  const leads = judged.flatMap((point) => point.scores.map((_, n) => value(point, n) ?? 0));
  const low = Math.min(-LEAST_REACH_DB, ...leads);
  const high = Math.max(LEAST_REACH_DB, ...leads);
  const include = [low, high + HEADROOM * (high - low)];
  return overlaid(of, {
    title: `Which is ahead in ${METRIC_WORDS[of.metric]}, and where`,
    y: { name: `${name} above A's`, unit: "dB", decimals: 2, include },
    value,
    judged,
  });
}

function metricFigure(of: Comparison): Figure {
  const { name, unit } = METRICS[of.metric];
  return overlaid(of, {
    title: `${name} over the band`,
    y: { name, unit, decimals: 2, least: 1 },
    value: ({ scores }, n) => scores[n],
  });
}

function efficiencyFigure(of: Comparison): Figure {
  return overlaid(of, {
    title: "Efficiency over the band",
    y: { name: "Aperture efficiency", unit: "%", decimals: 1, least: 10 },
    value({ readings }, n) {
      const db = measured(readings[n], EFFICIENCY.measure);
      return db === null ? null : EFFICIENCY.shown(db);
    },
  });
}

/** The charts of a comparison, the most useful first. At one frequency there are none. */
export function comparisonFigures(of: Comparison): Figure[] {
  if (of.points.length < 2) return [];
  const isAgainstA = ({ contenders }: Point): boolean =>
    contenders[0] === 0 && contenders.length > 1;
  const judged = of.points.slice(
    of.points.findIndex(isAgainstA),
    of.points.findLastIndex(isAgainstA) + 1,
  );
  return [
    ...(judged.length > 1 ? [leadFigure(of, judged)] : []),
    efficiencyFigure(of),
    metricFigure(of),
  ];
}
