import { max } from "d3-array";
import { expect, test } from "vitest";
import { spilloverLobes } from "../../shared/answers/full-wave/spillover.ts";
import { fullWave } from "../../shared/index.ts";
import { chartOf, seriesOf, verticesOf, wordsOf } from "../charts/reading.ts";
import { near } from "../support/checks.ts";
import { GHZ } from "./support.ts";

const MODEL = { feed: "cosHalf", edgeTaperDb: 10, frequencyGHz: GHZ, fOverD: 0.4 };
const SMALL = { ...MODEL, diameterM: 3, blockageDiameterMm: 500 };

/** From pixels to values, by the first and last ticks of the nth pair of axes. */
function scaleOf(svg, which, nth) {
  const [group] = [...svg.matchAll(new RegExp(`class="${which}-ticks".*?</g>`, "gs"))][nth];
  const ticks = [...group.matchAll(new RegExp(` ${which}="([\\d.]+)".*?>(.*?)<`, "g"))].map(
    ([, at, name]) => ({ at: Number(at), value: Number(name.replace("−", "-")) }),
  );
  const [first, last] = [ticks[0], ticks.at(-1)];
  return (at) =>
    first.value + ((last.value - first.value) * (at - first.at)) / (last.at - first.at);
}

function lineOf(svg, name, nth) {
  const [x, y] = [scaleOf(svg, "x", nth), scaleOf(svg, "y", nth)];
  return verticesOf(seriesOf(svg, name)[nth]).map(([px, py]) => ({ angle: x(px), level: y(py) }));
}

test("it draws the answer's cuts round the circle, and matches its snapshot", async () => {
  const svg = await chartOf("full-wave", SMALL);
  const { cuts, summary } = fullWave(SMALL).results[0];
  for (const plane of ["e", "h"]) {
    const line = lineOf(svg, `${plane.toUpperCase()}-plane`, 0);
    expect(line).toHaveLength(cuts[plane].angleDeg.length);
    for (const [i, { angle, level }] of line.entries()) {
      near(angle, cuts[plane].angleDeg[i], 0.2);
      near(level, cuts[plane].levelDbi[i], 0.1);
    }
  }
  expect(wordsOf(svg)).toContain(summary.split(". ")[0]);
  await expect(svg).toMatchFileSnapshot("../charts/snapshots/full-wave.svg");
});

test("the two beams' peaks are as far apart as the answer says, whatever else is lost", async () => {
  const options = { ...SMALL, surfaceRmsMm: 60 };
  const svg = await chartOf("full-wave", options);
  const peakOf = (name) => max(lineOf(svg, name, 1), ({ level }) => level);
  const { differenceDb, unsolvedLossDb } = fullWave(options).results[0];
  near(peakOf("E-plane") - peakOf("Rays, E"), differenceDb, 0.06);
  expect(wordsOf(svg)).toContain(`The lines leave out ${unsolvedLossDb.toFixed(1)} dB`);
});

test("lobes finer than the pixels are drawn by their tops, and it says so", async () => {
  const options = { ...MODEL, diameterM: 40 };
  const svg = await chartOf("full-wave", { ...options, width: 320 });
  const line = lineOf(svg, "H-plane", 0);
  expect(line.length).toBeLessThan(320);
  near(
    max(line, ({ level }) => level),
    fullWave(options).results[0].directivityDbi,
    0.1,
  );
  expect(wordsOf(svg)).toContain("tops of the lobes");
});

test("the spillover lobe stands just outside the dish's shadow, at the feed's own level", () => {
  const { dish, results } = fullWave({ ...MODEL, diameterM: 30 });
  const [{ past, spanDeg, peak }, ...others] = spilloverLobes(dish, results[0]);
  expect([past, others]).toEqual(["rim", []]);
  near(spanDeg[1], 180 - dish.halfAngleDeg, 1e-9);
  // cosᴺ(ψ/2) has the directivity N + 1, and an edge's first fringe is 1.4 dB over the wave there.
  const cosHalf = (angleDeg) => Math.cos((angleDeg * Math.PI) / 360);
  const exponent = -0.5 / Math.log10(cosHalf(dish.halfAngleDeg));
  const psiDeg = 180 - Math.abs(peak.angleDeg);
  near(psiDeg - dish.halfAngleDeg, 12, 6);
  near(
    peak.levelDbi,
    10 * Math.log10((exponent + 1) * cosHalf(psiDeg) ** (2 * exponent)) + 1.4,
    1.5,
  );
});

test("a dual reflector has a lobe past each mirror", () => {
  const dual = { ...MODEL, diameterM: 24, magnification: 3, blockageDiameterMm: 4500 };
  const { dish, results } = fullWave(dual);
  const [forward, backward] = spilloverLobes(dish, results[0]);
  expect([forward.past, forward.spanDeg[0]]).toEqual(["subreflector", dish.halfAngleDeg]);
  near(backward.spanDeg[1], 116, 0.02);
});
