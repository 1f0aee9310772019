import { greatest } from "d3-array";
import { feedSizeText } from "../answers/antenna/words.ts";
import { feedCurves } from "../answers/feeds/curves.ts";
import { fixed, inGHz } from "../answers/output/format.ts";
import { givesOffset } from "../answers/request/given.ts";
import { FEED_TITLES, type FeedName } from "../parameters/feed-names.ts";
import { brief } from "../units.ts";
import type { Maker } from "./chart.ts";
import type { Axes, Axis } from "./draw/axes.ts";
import { type Key, notice } from "./draw/figure.ts";
import { drawPlot, guides, type Series } from "./draw/plot.ts";
import type { Child } from "./draw/svg.ts";
import { DASHES } from "./draw/theme.ts";

/** Feeds of one family share a colour. */
const STYLES: Record<FeedName, Pick<Key, "color" | "dash">> = {
  can: { color: "muted" },
  ve4ma: { color: "designA", dash: DASHES.e },
  superVe4ma: { color: "designA" },
  chaparral: { color: "designC" },
  w2imu: { color: "designB", dash: DASHES.e },
  w2imuLarge: { color: "designB" },
  roundPatch: { color: "designD" },
  splashPlate: { color: "designD", dash: DASHES.e },
  helix3: { color: "phase", dash: DASHES.e },
  helix6: { color: "phase" },
  septum: { color: "sky", dash: DASHES.e },
  septumRing: { color: "sky" },
};

const NONE = "Every named feed is larger than this dish at this frequency.";

/** Each named feed's efficiency against f/D, with its own shadow and at its own best position. */
export const feedsChart: Maker = (request, { atGHz }) => {
  const { designGHz, fOverD, givenFOverD, feeds, warnings } = feedCurves(request, atGHz);
  const own = fOverD.indexOf(givenFOverD ?? 0);
  const series = feeds.map(({ feed, efficiency, bulky, ...size }) => {
    const { title } = FEED_TITLES[feed];
    const name = bulky ? `${title} (too big)` : title;
    return { ...STYLES[feed], name, values: efficiency, bulky, size };
  }) satisfies Series[];
  const usable = series.filter(({ bulky }) => !bulky);
  const best = own < 0 ? undefined : greatest(usable, ({ values }) => values[own]);
  const verdict = best && `${best.name}, ${fixed(best.values[own], 3)}`;
  const bestKey: Key[] = best ? [{ name: `Best: ${verdict}`, color: "ink", shape: "ring" }] : [];
  const marker = (axes: Axes): Child =>
    best && [
      axes.labels.marker([axes.x(fOverD[own]), axes.y(best.values[own])], true),
      guides(axes, [{ value: fOverD[own], name: "Your dish" }]),
    ];
  const shapeName = givesOffset(request.parameters) ? "Paraboloid's own f/D" : "f/D";
  const onDish = best ? ` The best at f/D ${brief(fOverD[own], 3)} is ${verdict}.` : "";
  return {
    title: `The named feeds at ${inGHz(designGHz)}`,
    description: `Each named feed's aperture efficiency against f/D.${onDish}`,
    subtitle: best && `The best on your dish is the ${best.name}, ${feedSizeText(best.size)}.`,
    legend: [...series, ...bestKey],
    warnings,
    rows: fOverD.map((shape, n) => ({
      fOverD: shape,
      ...Object.fromEntries(feeds.map(({ feed, efficiency }) => [feed, efficiency[n]])),
    })),
    height: (width) => Math.min(Math.max(0.55 * width, 280), 400),
    draw(canvas) {
      if (series.length === 0) return notice(canvas, NONE);
      const x: Axis = { name: shapeName, decimals: 3, log: true };
      const y: Axis = { name: "Efficiency", decimals: 3 };
      const { marks, probes } = drawPlot(canvas, { x, y, at: fOverD, series, over: marker });
      return { marks, probes: probes.map((probe, n) => ({ ...probe, fOverD: fOverD[n] })) };
    },
  };
};
