// The drawings of dishes that are not round.
import { extent } from "d3-array";
import { expect, test } from "vitest";
import { CHART_NAMES } from "../../shared/charts/names.ts";
import { near } from "../support/checks.ts";
import { rad } from "../support/feeds.ts";
import { chartOf, seriesOf, verticesOf, wordsOf } from "./reading.ts";

const FEED = { feed: "cosHalf", eBeamwidthDeg: 70, hBeamwidthDeg: 130, frequencyGHz: 2.4 };
const GRID = { apertureHeightM: 0.6, apertureWidthM: 1, focalLengthM: 0.4, ...FEED };

/** The width and the height of a line, in pixels. */
function sizeOf(svg, name) {
  const points = verticesOf(seriesOf(svg, name)[0]);
  return [0, 1].map((axis) => extent(points, (point) => point[axis])).map(([a, b]) => b - a);
}

/** How wide a cosᴺ(ψ/2) beam lights the paraboloid to 10 dB. The longer path adds 2 to N. */
function litWidth(beamwidthDeg) {
  const exponent = Math.log(10 ** -0.5) / Math.log(Math.cos(rad(beamwidthDeg / 4)));
  return 4 * GRID.focalLengthM * Math.tan(Math.acos(10 ** (-0.5 / (exponent + 2))));
}

test.each(["geometry", "shadow"])(
  "%s draws the outline and the footprint to scale",
  async (name) => {
    for (const [polarization, across, up] of [
      ["x", 130, 70],
      ["y", 70, 130],
    ]) {
      const svg = await chartOf(name, { ...GRID, polarization });
      const [pixelsPerMetre, height] = sizeOf(svg, "Rim");
      near(height / pixelsPerMetre, 0.6, 0.005);
      near(sizeOf(svg, "10 dB")[0] / pixelsPerMetre, litWidth(across), 0.005);
      near(sizeOf(svg, "10 dB")[1] / pixelsPerMetre, litWidth(up), 0.005);
      expect(sizeOf(svg, "E-plane")[polarization === "x" ? 0 : 1]).toBe(0);
    }
  },
);

test("the shadow needs no feed, and the feed's pattern has a rim for each plane", async () => {
  const dish = { apertureHeightM: 0.6, apertureWidthM: 1, fOverD: 0.4, blockageDiameterMm: 200 };
  expect(wordsOf(await chartOf("shadow", dish))).toContain("5.24% of the area");
  expect(wordsOf(await chartOf("pattern", GRID))).toMatch(/Rim 41° \(E\).*Rim 64° \(H\)/);
});

test.each(CHART_NAMES.filter((name) => name !== "full-wave"))("%s takes them", async (name) => {
  const tv = { outline: "ellipse", offsetAngleDeg: 25, feedTiltDeg: 47 };
  for (const more of [{ cornerRadiusM: 0.1, blockageDiameterMm: 90 }, tv]) {
    const svg = await chartOf(name, { ...GRID, ...more, receiverK: 50 });
    expect(svg).toContain("Aperture width 1 m");
    expect(svg).not.toMatch(/NaN|undefined/);
  }
});
