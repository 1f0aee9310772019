// A probe's match over the band: its VSWR above, and its impedance below.
import { max } from "d3-array";
import { matchNoteOf } from "../answers/antenna/words.ts";
import { LINE_OHMS, matchCurve } from "../answers/match/curve.ts";
import type { ProbeMatch } from "../answers/match/schema.ts";
import { matchSentence } from "../answers/match/words.ts";
import type { Maker } from "./chart.ts";
import type { Axes, Axis } from "./draw/axes.ts";
import { noticeFigure } from "./draw/figure.ts";
import { type Guide, guides, type Series } from "./draw/plot.ts";
import { drawStacked, stackedHeight } from "./draw/stacked.ts";
import type { Child } from "./draw/svg.ts";
import { DASHES } from "./draw/theme.ts";

const TITLE = "The probe's match";

const NO_PROBE =
  "Only a horn with a probe has a calculated match. Describe the horn by its dimensions, and " +
  "give its probe's length, diameter and distance from the back.";

/** The top of the VSWR axis lies between these values, unless even the best VSWR is too high. */
const VSWR_AXIS = { least: 2, most: 5 };

/** The left margin of both plots, in pixels, so that their frequencies line up. */
const GUTTER = 34;

function vswrAxis(values: number[]): Axis {
  const highest = Math.max(VSWR_AXIS.least, 1.05 * (max(values) ?? 0));
  const top = Math.min(highest, Math.max(VSWR_AXIS.most, 2 * Math.min(...values)));
  return { name: "VSWR", decimals: 2, domain: [1, top] };
}

export const matchChart: Maker = (request) => {
  const curve = matchCurve(request);
  if (!curve) return noticeFigure(TITLE, NO_PROBE);
  const { points, given, markedGHz, feed, warnings } = curve;
  const at = points.map(({ frequencyGHz }) => frequencyGHz);
  const valuesOf = (key: keyof ProbeMatch): number[] => points.map(({ match }) => match[key]);
  const vswr: Series = { name: "VSWR", color: "ink", bold: true, values: valuesOf("vswr") };
  const impedance: Series[] = [
    { name: "Resistance", color: "designA", values: valuesOf("resistanceOhm") },
    { name: "Reactance", color: "designB", dash: DASHES.e, values: valuesOf("reactanceOhm") },
  ];
  const x: Axis = { name: "Frequency", unit: "GHz" };
  const marked = (name: string): Guide[] =>
    markedGHz === null ? [] : [{ value: markedGHz, name }];
  const upper = {
    x: { ...x, name: "" },
    y: vswrAxis(valuesOf("vswr")),
    at,
    series: [vswr],
    gutter: GUTTER,
    over: (axes: Axes): Child => guides(axes, marked("Your frequency")),
  };
  const lower = {
    x,
    y: { name: "Impedance", unit: "Ω", decimals: 1, include: [0, LINE_OHMS] },
    at,
    series: impedance,
    gutter: GUTTER,
    over: (axes: Axes): Child => guides(axes, marked(""), [{ value: LINE_OHMS, name: "50 Ω" }]),
  };
  return {
    title: TITLE,
    subtitle: `${matchSentence(given)} ${matchNoteOf(feed)}`,
    description: "The VSWR, resistance and reactance of the feed's probe against frequency.",
    legend: [vswr, ...impedance],
    warnings,
    rows: points.map(({ frequencyGHz, match }) => ({ frequencyGHz, ...match })),
    height: stackedHeight,
    draw: (canvas) => drawStacked(canvas, upper, lower),
  };
};
