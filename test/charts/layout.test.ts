import { expect, test } from "vitest";
import { COLORS } from "../../shared/charts/draw/theme.ts";
import { CHART_NAMES } from "../../shared/charts/names.ts";
import { PARAMETER_NAMES } from "../../shared/parameters/index.ts";
import { CAN, PROBE, WR90_HORN } from "../feed/support.ts";
import {
  BAND,
  boxOf,
  chartOf,
  DUAL,
  elementsOf,
  inkOf,
  MILLIMETRE,
  ONE,
  TV_DISH,
  textsOf,
  wordsOf,
} from "./reading.ts";

const CASES = {
  "a band": { ...BAND, diameterM: 3, fOverD: 0.8, receiverK: 40, blockageDiameterMm: 200 },
  "an offset band": { ...BAND, diameterM: 1.2, fOverD: 0.6, offsetM: 0.8, receiverK: 50 },
  "a TV dish": { ...TV_DISH, feed: "w2imu", noiseFigureDb: 0.8, measuredSunDb: 6 },
  "a can": { feed: "ve4ma", frequencyGHz: 1.42, diameterM: 3, depthM: 0.47 },
  "a helix": { ...TV_DISH, feed: "helix3", frequencyGHz: 2.4, polarization: "lhcp", receiverK: 90 },
  "a probe": { ...CAN, ...PROBE, diameterM: 3, fOverD: 0.4, receiverK: 40 },
  "a rectangular horn": { ...WR90_HORN, diameterM: 0.6, fOverD: 0.6 },
  "a Cassegrain": { ...DUAL, subreflector: "cassegrain", phaseCenterMm: -40 },
  "a Gregorian": { ...DUAL, subreflector: "gregorian" },
  "241 GHz": MILLIMETRE,
  "a shoulder": { ...ONE, focusAtMm: 25 },
  "far out of focus": { ...ONE, focusAtMm: 150, receiverK: 20, elevationDeg: 0 },
  "a squint": { ...ONE, focusAtXMm: 40, focusAtYMm: 25 },
  "too narrow a beam": { ...ONE, beamwidthDeg: 40, fOverD: 0.2, receiverK: 20 },
};

/** The whole antenna takes seconds to solve on these, and has smaller cases below. */
const NAMES = CHART_NAMES.filter((name) => name !== "full-wave" && name !== "feed");

/** Not the grid or a map's faint contours, which a name may lie on. */
const isMark = (element) =>
  element.tag === "circle" ||
  (["line", "path"].includes(element.tag) &&
    element.stroke &&
    element.stroke !== COLORS.grid[0] &&
    !element["data-level"]);

const holds = (box, [x, y]) => x > box.left && x < box.right && y > box.top && y < box.bottom;
const overlap = (a, b) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

function faultsOf(svg) {
  const elements = elementsOf(svg);
  const [, , width, height] = elements[0].clip;
  const ink = elements.filter(isMark).flatMap(inkOf);
  const boxes = textsOf(svg).map((text) => ({ ...boxOf(text), words: text.content }));
  return boxes.flatMap((box, n) => {
    const isOutside = box.left < 0 || box.right > width || box.top < 0 || box.bottom > height;
    const under = boxes.slice(0, n).filter((other) => overlap(box, other));
    return [
      isOutside && `"${box.words}" leaves the picture`,
      ink.some((point) => holds(box, point)) && `"${box.words}" is struck through`,
      ...under.map(({ words }) => `"${box.words}" lies on "${words}"`),
    ].filter(Boolean);
  });
}

test.each(Object.keys(CASES))("with %s, every word of every chart can be read", async (about) => {
  const faults = [];
  for (const name of NAMES) {
    for (const width of [320, 720]) {
      const svg = await chartOf(name, { ...CASES[about], width });
      faults.push(...faultsOf(svg).map((fault) => `${name} at ${width}: ${fault}`));
    }
  }
  expect(faults).toEqual([]);
});

test.each([
  CASES["a can"],
  { feed: "lpda", frequencyGHz: 3, diameterM: 1, fOverD: 0.4, surfaceRmsMm: 3 },
  { ...DUAL, frequencyGHz: 4, subreflector: "cassegrain" },
])("every word of the full-wave chart can be read: %j", async (parameters) => {
  for (const width of [320, 720])
    expect(faultsOf(await chartOf("full-wave", { ...parameters, width }))).toEqual([]);
});

test("a chart's messages name no parameter and no warning's code, however cramped", async () => {
  const doubted = { ...DUAL, blockageDiameterMm: undefined, frequencyGHz: 1420, focusAtXMm: 1 };
  const codes = [
    ...PARAMETER_NAMES.filter((name) => /[A-Z]/.test(name)),
    "unit-slip",
    "no-subreflector",
  ];
  for (const height of [undefined, 200]) {
    const svg = await chartOf("noise", { ...doubted, height });
    expect(wordsOf(svg)).toMatch(/arnings?: A dish of 1.8 m/);
    expect(svg).toContain("Give its diameter as “Disc diameter”");
    expect(svg).toMatch(/“Point at the focus, x”/);
    expect(codes.filter((code) => svg.includes(code))).toEqual([]);
  }
});
