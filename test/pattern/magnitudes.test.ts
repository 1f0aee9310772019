// Whole spheres without phase, and uneven φ, against the model that they sample.
import { expect, test } from "vitest";
import { losses, readPattern } from "../../shared/index.ts";
import { codesOf, expectAlike, near } from "../support/checks.ts";
import { bor1, fileOf, mix, rad, times } from "../support/feeds.ts";

const DISH = { diameterM: 3, fOverD: 0.45, frequencyGHz: 10 };
const WIDTHS = { e: 90, h: 140 };
const [model] = losses({ ...DISH, feed: "cosHalf", eBeamwidthDeg: 90, hBeamwidthDeg: 140 }).results;
const EVEN = Array.from({ length: 24 }, (_, n) => 15 * n);
const dB = (...parts) => 20 * Math.log10(Math.max(1e-15, Math.hypot(...parts.flat())));

async function answerFor(titles, cells, kind = {}, options = {}, phis = EVEN) {
  const feed = bor1({ ...WIDTHS, ...kind });
  const rows = phis.flatMap((phi) =>
    Array.from({ length: 61 }, (_, n) =>
      [3 * n, phi, ...cells(...feed(0, rad(3 * n), rad(phi)))].join(),
    ),
  );
  const pattern = await readPattern([
    fileOf("sphere.csv", `Theta [deg],Phi [deg],${titles}\n${rows.join("\n")}`),
  ]);
  return losses({ ...DISH, pattern, ...options });
}

const THETA_PHI = ["dB(GainTheta) [],dB(GainPhi) []", (theta, phi) => [dB(theta), dB(phi)]];
const HANDS = [
  "dB(GainRHCP) [],dB(GainLHCP) []",
  (theta, phi) => [1, -1].map((hand) => dB(mix(theta, 1, times(phi, [0, hand]), 1))),
];

test.each([
  ["x", THETA_PHI, {}],
  ["y", THETA_PHI, { slant: 90 }],
  [30, THETA_PHI, { slant: 30 }],
])(
  "the sizes of E_θ and E_φ find the polarisation %s, and every loss but phase",
  async (polarization, layout, kind) => {
    const answer = await answerFor(...layout, kind);
    expect([answer.feed.polarization, codesOf(answer), answer.results[0].kildal.bor1]).toEqual([
      polarization,
      ["no-phase"],
      null,
    ]);
    expectAlike(answer.results[0].efficiency, { ...model.efficiency, phase: null }, 1e-4);
  },
);

test.each([
  [1, "rhcp"],
  [-1, "lhcp"],
])(
  "the sizes of the two hands find hand %i, and the same aperture efficiency",
  async (hand, name) => {
    const answer = await answerFor(...HANDS, { hand });
    expect(answer.feed.polarization).toBe(name);
    near(answer.band.meanEfficiency, model.efficiency.aperture, 1e-4);
  },
);

test("a polarisation that the sizes cannot give is refused", async () => {
  await expect(answerFor(...THETA_PHI, {}, { polarization: "rhcp" })).rejects.toThrow(
    /without phase.*polarization/,
  );
  await expect(answerFor(...HANDS, { hand: 1 }, { polarization: "x" })).rejects.toThrow(
    /without phase.*polarization/,
  );
});

test("the total alone leaves the cross-polar loss unknown", async () => {
  const answer = await answerFor("dB(GainTotal) []", (...parts) => [dB(...parts)]);
  expect([answer.results[0].efficiency.crossPolar, codesOf(answer)]).toEqual([
    null,
    ["no-phase", "no-cross-polar"],
  ]);
});

test("uneven steps in φ give the model's answer", async () => {
  const phis = EVEN.map((phi, n) => phi + 4 * Math.sin(n * n)).filter((_, n) => n % 7 !== 3);
  const answer = await answerFor(
    "re(rETheta) [V],im(rETheta) [V],re(rEPhi) [V],im(rEPhi) [V]",
    (...parts) => parts.flat(),
    {},
    {},
    phis,
  );
  expect(codesOf(answer)).toEqual([]);
  expectAlike(answer.results[0].lossDb, model.lossDb, 0.002);
});
