// Reads a chart back from its SVG, as an eye would.
import { pairs, range } from "d3-array";
import { loadResources, newResourceCache } from "../../shared/answers/request/open.ts";
import { requestOf } from "../../shared/answers/request/request.ts";
import { drawChart } from "../../shared/charts/index.ts";

const cache = newResourceCache();

export async function chartOf(name, parameters, files = []) {
  const resources = await loadResources(parameters, files, cache);
  return drawChart(name, requestOf({ theme: "light", ...parameters }, resources)).svg;
}

/** Every element, with the attributes that it inherits and the box that clips it. */
export function elementsOf(svg) {
  const open = [{}];
  const found = [];
  for (const [, closes, tag, written, empty, content] of svg.matchAll(
    /<(\/?)(\w+)(.*?)(\/?)>([^<]*)/g,
  )) {
    if (closes) {
      open.pop();
      continue;
    }
    const own = Object.fromEntries(
      [...written.matchAll(/([\w-]+)="(.*?)"/g)].map((m) => m.slice(1)),
    );
    const element = { ...open.at(-1), ...own, tag, content: content.trim() };
    if (tag === "svg") element.clip = own.viewBox.split(" ").map(Number);
    found.push(element);
    if (!empty) open.push(element);
  }
  return found;
}

export const verticesOf = ({ tag, d, x1, y1, x2, y2 }) => {
  const written = tag === "line" ? `${x1},${y1} ${x2},${y2}` : d;
  return [...written.matchAll(/(-?[\d.]+),(-?[\d.]+)/g)].map(([, x, y]) => [+x, +y]);
};

export const seriesOf = (svg, name) => elementsOf(svg).filter((e) => e["data-series"] === name);
export const textsOf = (svg) => elementsOf(svg).filter(({ tag }) => tag === "text");
export const wordsOf = (svg) =>
  textsOf(svg)
    .map(({ content }) => content)
    .join(" ");

/** The ink of a text: in Inter, thin characters take about 0.3 em and the others 0.58. */
export function boxOf(text) {
  const size = Number(text["font-size"]);
  const characters = text.content.replace(/&\w+;/g, "&");
  const thin = characters.replace(/[^ iljtfr.,:'()]/g, "").length;
  const width = size * (0.3 * thin + 0.58 * (characters.length - thin));
  const left = text.x - width * { start: 0, middle: 0.5, end: 1 }[text["text-anchor"] ?? "start"];
  const baseline = Number(text.y) + Number(text.dy ?? 0);
  return { left, right: left + width, top: baseline - 0.75 * size, bottom: baseline + 1 };
}

function outlineOf(element) {
  const { tag, cx, cy, r } = element;
  if (tag === "circle") {
    return range(32).map((n) => [+cx + r * Math.cos(n / 5), +cy + r * Math.sin(n / 5)]);
  }
  const runs = tag === "line" ? [element] : element.d.split("M").map((d) => ({ d }));
  const pieces = runs.flatMap((run) => pairs(verticesOf(run)));
  return pieces.flatMap(([[x0, y0], [x1, y1]]) => {
    const shares = range(0, 1, 1 / Math.hypot(x1 - x0, y1 - y0));
    return shares.map((share) => [x0 + (x1 - x0) * share, y0 + (y1 - y0) * share]);
  });
}

/** The points of a line or of a circle's outline that are seen, a pixel or less apart. */
export function inkOf(element) {
  const [left, top, width, height] = element.clip;
  const isSeen = ([x, y]) => x >= left && x <= left + width && y >= top && y <= top + height;
  return outlineOf(element).filter(isSeen);
}

/** From pixels to values, by the first and last ticks of an axis. */
export function valueAt(svg, which, { log = false } = {}) {
  const ticks = textsOf(svg).filter((text) => text.class === `${which}-ticks`);
  const [from, to] = [ticks[0], ticks.at(-1)].map((tick) => {
    const value = Number(tick.content.replace("−", "-"));
    return { pixel: Number(tick[which]), value: log ? Math.log(value) : value };
  });
  return (pixel) => {
    const value =
      from.value + ((to.value - from.value) * (pixel - from.pixel)) / (to.pixel - from.pixel);
    return log ? Math.exp(value) : value;
  };
}

export const ONE = {
  feed: "cosHalf",
  frequencyGHz: 10,
  diameterM: 3,
  fOverD: 0.4,
  beamwidthDeg: 128,
};
export const TV_DISH = { rimWidthM: 0.8, rimHeightM: 0.87, rimDepthM: 0.072, frequencyGHz: 10.368 };
export const DUAL = {
  feed: "gaussian",
  frequencyGHz: 10,
  beamwidthDeg: 38,
  diameterM: 1.8,
  fOverD: 0.35,
  magnification: 4,
  blockageDiameterMm: 300,
};
export const BAND = {
  feed: "cosHalf",
  frequencyGHz: [2, 12],
  sweep: 7,
  eBeamwidthDeg: [90, 60],
  hBeamwidthDeg: [85, 37],
  ePhaseCenterMm: [220, 125],
  hPhaseCenterMm: [220, 50],
};
export const MILLIMETRE = { ...ONE, frequencyGHz: 241, diameterM: 0.3, phaseCenterMm: 12.5 };
