// The dish's own beam on the Sun and the Moon.
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { losses } from "../../shared/index.ts";
import { besselOrders, quickBessel } from "../../shared/numeric/bessel-orders.ts";
import { holds, near, patternOf, real } from "../support/checks.ts";
import { bor1, C, rad } from "../support/feeds.ts";

const COLD = { receiverK: 100, skyK: 0, groundK: 0 };
const FEED = { feed: "cos", exponent: 2, focusAtMm: 0, polarization: "rhcp" };
const first = (options) => losses({ ...COLD, ...options }).results[0];
const moonK = (options) => 100 * (10 ** (first(options).noise.moonDb / 10) - 1);

/** What the Moon adds, from the Fourier transform of a circular cos² feed's field on a square grid. */
function moonKByGrid({ ghz, focal, half, isLit, offset = 0, tilt = 0, defocus = 0, cells = 200 }) {
  const k = (2 * Math.PI * ghz * 1e9) / C;
  const step = (2 * half) / cells;
  const xs = Array.from({ length: cells }, (_, i) => (i + 0.5) * step - half);
  const t = Math.tan(tilt / 2);
  const fields = xs.map((x) =>
    xs.map((y) => {
      const ray = focal + ((x + offset) ** 2 + y ** 2) / (4 * focal);
      const cos = ((x + offset) * Math.sin(tilt) + (2 * focal - ray) * Math.cos(tilt)) / ray;
      const size = isLit(x, y) ? (Math.sqrt(6 / (4 * Math.PI)) * Math.max(cos, 0)) / ray : 0;
      // An offset dish turns the polarisation, which for a circular feed is a phase.
      const turn = 2 * Math.atan2(t * y, 2 * focal + t * (x + offset));
      const phase = k * defocus * (1 - cos) + turn;
      return [size * Math.cos(phase), size * Math.sin(phase)];
    }),
  );
  const transform = (values, u) => {
    let [re, im] = [0, 0];
    for (const [i, x] of xs.entries()) {
      const [cos, sin] = [Math.cos(u * x), Math.sin(u * x)];
      re += values[i][0] * cos - values[i][1] * sin;
      im += values[i][0] * sin + values[i][1] * cos;
    }
    return [re * step, im * step];
  };
  // Chords of the Moon's disc, at equal steps of an angle round its edge.
  const radius = k * Math.sin(rad(0.259));
  const count = 12 + Math.ceil(1.5 * radius * half);
  let power = 0;
  for (let m = 0; m < count; m++) {
    const angle = (Math.PI * (m + 0.5)) / count;
    const chord = radius * Math.sin(angle);
    const rows = fields.map((row) => transform(row, radius * Math.cos(angle)));
    for (let n = 0; n < count; n++) {
      const along = (Math.PI * (n + 0.5)) / count;
      const [re, im] = transform(rows, chord * Math.cos(along));
      power += (re * re + im * im) * chord * chord * Math.sin(along) * (Math.PI / count) ** 2;
    }
  }
  return (215 * power) / (2 * Math.PI) ** 2;
}

const isRound = (x, y) => Math.hypot(x, y) < 1;
const ROUND = [
  { diameterM: 2, focalLengthM: 0.8 },
  { focal: 0.8, half: 1, isLit: isRound },
];
const STRUTS = [
  { ...ROUND[0], struts: 4, strutWidthMm: 80, blockageDiameterMm: 400 },
  {
    ...ROUND[1],
    isLit: (x, y) =>
      isRound(x, y) && Math.hypot(x, y) > 0.2 && Math.min(Math.abs(x), Math.abs(y)) > 0.04,
  },
];
const OFFSET = [
  { diameterM: 2, focalLengthM: 1.2, offsetM: 1.1 },
  { ...ROUND[1], focal: 1.2, offset: 1.1, tilt: Math.atan(2.1 / 2.4) + Math.atan(0.1 / 2.4) },
];
const SIDES = { apertureHeightM: 1.2, apertureWidthM: 2, focalLengthM: 0.8 };
const isRounded = (x, y) =>
  Math.hypot(Math.max(Math.abs(x) - 0.3, 0), Math.max(Math.abs(y) - 0.7, 0)) < 0.3;
const RECTANGLE = [
  { ...SIDES, cornerRadiusM: 0.3 },
  { ...ROUND[1], isLit: isRounded },
];
const ELLIPSE = [
  { ...SIDES, outline: "ellipse", offsetM: 0.7, feedTiltDeg: 40 },
  { ...ROUND[1], isLit: (x, y) => isRound(x / 0.6, y), offset: 0.7, tilt: rad(40) },
];

test.each([
  ["a round dish", ROUND, 47, 0],
  ["a round dish whose axis is near a null", ROUND, 47, 11],
  ["struts", STRUTS, 24, 0],
  ["struts, out of focus", STRUTS, 122, 3],
  ["struts, where the beam is extrapolated", STRUTS, 400, 0],
  ["a beam that defocus spreads beyond the Moon", ROUND, 400, 8],
  ["an offset dish", OFFSET, 24, 0],
  ["an offset dish out of focus", OFFSET, 76, 12],
  ["a rectangle with round corners", RECTANGLE, 47, 2],
  ["an offset ellipse", ELLIPSE, 47, 0],
])(
  "the Moon's noise is that of a direct Fourier transform: %s",
  (_, [dish, grid], ghz, focusAtMm) => {
    const wanted = moonKByGrid({ ...grid, ghz, defocus: focusAtMm / 1e3 });
    near(moonK({ ...FEED, ...dish, frequencyGHz: ghz, focusAtMm }) / wanted, 1, 0.005);
  },
);

test("the Moon never adds more than 215 K times the power that meets the dish", () =>
  holds(
    fc.tuple(
      real(1, 3),
      real(3, 25),
      real(-2, 2),
      fc.constantFrom(ROUND, STRUTS, OFFSET, RECTANGLE),
    ),
    ([decades, edgeTaperDb, wavelengths, [dish]]) => {
      const frequencyGHz = 10 ** decades;
      const focusAtMm = (300 * wavelengths) / frequencyGHz;
      const given = { ...dish, feed: "cosHalf", edgeTaperDb, frequencyGHz, focusAtMm };
      expect(moonK(given)).toBeGreaterThan(0);
      expect(moonK(given)).toBeLessThan(215 * first(given).efficiency.spillover);
    },
    40,
  ));

test("a very large dish gets all of it, less what its surface and its struts' wedges lose", () => {
  const given = { ...FEED, diameterM: 100, fOverD: 0.4, frequencyGHz: 100, surfaceRmsMm: 0.1 };
  const legs = { blockageDiameterMm: 4000, struts: 4, strutWidthMm: 500, strutFootM: 25 };
  const { spillover, surface, strutWedges } = first({ ...given, ...legs }).efficiency;
  near(moonK({ ...given, ...legs }) / (215 * spillover * surface * strutWedges), 1, 0.01);
});

test("the Gaussian beam of a small source joins the real beam without a step", () => {
  const given = { ...FEED, ...ROUND[0] };
  const joinGHz = (0.2 * 1.2 * C) / (2 * rad(0.533)) / 1e9;
  const [below, above] = [0.9999, 1.0001].map((by) =>
    moonK({ ...given, frequencyGHz: by * joinGHz }),
  );
  near(above / below, 1, 0.003);
});

test("a file gives what its model gives, with its phase centre beside the axis too", async () => {
  const pattern = await patternOf(bor1({ e: 110, h: 130 }), { ghz: [24] });
  const model = { feed: "cosHalf", eBeamwidthDeg: 110, hBeamwidthDeg: 130, frequencyGHz: 24 };
  for (const [dish] of [STRUTS, OFFSET]) {
    const given = { ...dish, focusAtMm: 3, focusAtXMm: 4 };
    near(moonK({ ...given, pattern }) / moonK({ ...given, ...model }), 1, 0.003);
  }
});

test("Bessel functions have their tabulated values (Abramowitz and Stegun, tables 9.1 and 9.4)", () => {
  const out = new Float64Array(3);
  quickBessel(6.5, out);
  for (const [n, value] of [0.2600946, -0.1538413, -0.3074304].entries()) near(out[n], value, 1e-5);
  near(besselOrders(50)[20], -0.1167043528, 1e-6);
  near(besselOrders(1e-9)[0], 1, 1e-12);
});
