import * as fc from "fast-check";
import { expect, test } from "vitest";
import { describePattern, losses, optimum, readPattern } from "../../shared/index.ts";
import { codesOf, expectAlike, holds, near, patternOf, real } from "../support/checks.ts";
import { bor1, ffd, fileOf, mix, polar, rad } from "../support/feeds.ts";

const DISH = { diameterM: 3, fOverD: 0.45 };
const feeds = fc.record({
  e: real(70, 160),
  h: real(70, 160),
  ze: real(-0.01, 0.01),
  zh: real(-0.01, 0.01),
});
const FEED = { e: 100, h: 130, ze: 0.01, zh: -0.005 };
const rowOf = async (feed, options = {}, layout = {}) =>
  losses({ ...DISH, pattern: await patternOf(feed, layout), ...options }).results[0];
const ledgers = ({ lossDb, planes }) => [lossDb, planes.e.lossDb, planes.h.lossDb];
const modelOf = ({ e, h, ze, zh }, options = {}) =>
  losses({
    ...DISH,
    feed: "cosHalf",
    frequencyGHz: 10,
    eBeamwidthDeg: e,
    hBeamwidthDeg: h,
    ePhaseCenterMm: 1e3 * ze,
    hPhaseCenterMm: 1e3 * zh,
    ...options,
  }).results[0];

test("a model sampled onto a grid gives the model's answer, with its origin many wavelengths away", () =>
  holds(
    fc.tuple(feeds, real(-0.5, 0.5), fc.constantFrom(37, 61, 91)),
    async ([near0, far, count]) => {
      const feed = { ...near0, ze: near0.ze + far, zh: near0.zh + far };
      const options = {
        blockageWidthMm: 300,
        blockageThicknessMm: 20,
        struts: 3,
        strutWidthMm: 30,
        receiverK: 50,
        elevationDeg: 40,
      };
      const [sampled, model] = [
        await rowOf(bor1(feed), options, { theta: [0, 180, count] }),
        modelOf(feed, options),
      ];
      expectAlike(ledgers(sampled), ledgers(model), 0.001);
      expectAlike(
        [sampled.beamwidthDeg, sampled.kildal, sampled.noise],
        [model.beamwidthDeg, model.kildal, model.noise],
        3e-4,
      );
      for (const key of ["e", "h", "best"])
        near(sampled.phaseCenterMm[key], model.phaseCenterMm[key], 0.01, key);
    },
  ));

test("scale and constant phase change nothing", () =>
  holds(
    fc.tuple(feeds, real(-20, 20), real(0, 6.28)),
    async ([feed, log, phase]) => {
      expectAlike(
        await rowOf(bor1({ ...feed, gain: polar(10 ** log, phase) })),
        await rowOf(bor1(feed)),
        1e-8,
      );
    },
    8,
  ));

test("turning a feed turns the polarisation that is found, and changes nothing else", () =>
  holds(
    fc.tuple(feeds, fc.integer({ min: 1, max: 179 })),
    async ([feed, slant]) => {
      const shadow = { blockageWidthMm: 400, blockageThicknessMm: 30 };
      const turned = losses({
        ...DISH,
        ...shadow,
        pattern: await patternOf(bor1({ ...feed, slant }), { phi: [0, 360, 49] }),
      });
      expect(turned.feed.polarization).toBe(slant === 90 ? "y" : slant);
      expectAlike(
        ledgers(turned.results[0]),
        ledgers(await rowOf(bor1(feed), shadow, { phi: [0, 360, 49] })),
        1e-5,
      );
    },
    8,
  ));

test("shifting the pattern's origin and the focus together changes nothing", () =>
  holds(
    fc.tuple(feeds, real(-0.4, 0.4), real(-0.1, 0.1), real(-0.1, 0.1)),
    async ([feed, z, x, y]) => {
      const moved = bor1({ ...feed, ze: feed.ze + z, zh: feed.zh + z, x, y });
      const row = await rowOf(moved, {
        focusAtMm: 7 + 1e3 * z,
        focusAtXMm: 1e3 * x,
        focusAtYMm: 1e3 * y,
      });
      expectAlike(ledgers(row), ledgers(await rowOf(bor1(feed), { focusAtMm: 7 })), 1e-8);
    },
    8,
  ));

const LAYOUTS = [
  ["two half-cuts", { phi: [0, 90, 2] }, ["cuts-only"]],
  ["two whole cuts", { theta: [-180, 180, 181], phi: [0, 90, 2] }, ["cuts-only"]],
  ["a quadrant", { phi: [0, 90, 3] }, ["mirrored"]],
  ["two opposite quadrants", { theta: [-180, 180, 181], phi: [0, 90, 4] }, ["mirrored"]],
  ["a half", { phi: [0, 180, 13] }, ["mirrored"]],
  ["another half", { phi: [-90, 90, 13] }, ["mirrored"]],
  ["a half without its closing cut", { phi: [0, 165, 12] }, ["mirrored"]],
  ["steps of 360/7", { phi: [0, 360, 8] }, []],
  ["eight half-cuts", { phi: [0, 315, 8] }, []],
];

test.each(LAYOUTS)(
  "%s give the whole sphere's answer, for x, y and both hands",
  async (_, layout, codes) => {
    for (const kind of [{}, { slant: 90 }, { hand: 1 }, { hand: -1 }]) {
      const feed = bor1({ ...FEED, ...kind });
      const answer = losses({ ...DISH, pattern: await patternOf(feed, layout) });
      const whole = await rowOf(feed);
      expectAlike(
        [ledgers(answer.results[0]), answer.results[0].kildal],
        [ledgers(whole), whole.kildal],
        0.002,
      );
      expect(codesOf(answer)).toEqual(codes);
    }
  },
);

test("two cuts that miss the principal planes still give a BOR1 feed's answer", async () => {
  const row = await rowOf(
    bor1({ ...FEED, slant: 30 }),
    {},
    { theta: [-180, 180, 181], phi: [0, 90, 2] },
  );
  expectAlike(ledgers(row), ledgers(modelOf(FEED)), 1e-4);
});

test("one cut serves as both planes", async () => {
  expectAlike(
    (await rowOf(bor1(FEED), {}, { phi: [0, 0, 1] })).lossDb,
    modelOf({ ...FEED, h: FEED.e, zh: FEED.ze }).lossDb,
    1e-4,
  );
});

test("of two sources far apart, the stronger is the best phase centre", async () => {
  const [port, mouth] = [bor1({ e: 200, ze: 0 }), bor1({ e: 90, ze: 0.3 })];
  const feed = (...at) => [0, 1].map((n) => mix(port(...at)[n], 0.45, mouth(...at)[n], 1));
  near((await rowOf(feed, {}, { theta: [0, 180, 361] })).phaseCenterMm.best, 300, 5);
});

test("the feed's own directivity has its closed form", async () => {
  const exponent = Math.log(10 ** -0.5) / Math.log(Math.cos(rad(25)));
  const [row] = describePattern({ pattern: await patternOf(bor1({ e: 100 })) }).results;
  near(row.directivityDbi, 10 * Math.log10(exponent + 1), 1e-5);
  near(row.cuts.h.levelDb[row.cuts.h.angleDeg.indexOf(-50)], -10, 1e-9);
});

test("without phase, the phase factor and centres are null and the efficiency leaves them out", async () => {
  const rows = Array.from(
    { length: 91 },
    (_, n) => `${2 * n},${-10 * ((2 * n) / 50) ** 2},${-10 * ((2 * n) / 60) ** 2}`,
  );
  const pattern = await readPattern(
    [fileOf("cuts.csv", `Angle (deg),E-plane (dB),H-plane (dB)\n${rows.join("\n")}`)],
    {
      frequencyGHz: 10,
    },
  );
  const model = { feed: "gaussian", eBeamwidthDeg: 100, hBeamwidthDeg: 120, frequencyGHz: 10 };
  const answer = losses({ ...DISH, pattern, focusAtMm: 40 });
  const [{ efficiency, phaseCenterMm, kildal }] = answer.results;
  expect([
    efficiency.phase,
    kildal.phase,
    answer.feed.focusAtMm,
    ...Object.values(phaseCenterMm),
  ]).toEqual(Array(6).fill(null));
  near(efficiency.aperture, losses({ ...DISH, ...model }).band.meanEfficiency, 1e-5);
  near(
    optimum({ diameterM: 3, pattern }).dish.fOverD,
    optimum({ diameterM: 3, ...model }).dish.fOverD,
    1e-3,
  );
  expect(codesOf(answer)).toEqual(["no-phase", "cuts-only"]);
});

test.each([
  ["a clean file", bor1(FEED), {}, {}, []],
  ["the front half", bor1(FEED), { theta: [0, 90, 46] }, {}, ["partial-sphere"]],
  ["steps of 20°", bor1(FEED), { theta: [0, 180, 10] }, {}, ["coarse-grid"]],
  [
    "a feed that looks backward",
    (k, psi, phi) => bor1({ e: 300 })(k, Math.PI - psi, phi),
    {},
    {},
    ["off-axis"],
  ],
  ["a feed beside the axis", bor1({ ...FEED, x: 0.012, y: -0.005 }), {}, {}, ["off-center"]],
  [
    "an offset that only the top of the band minds",
    bor1({ ...FEED, x: 0.003 }),
    { ghz: [2, 4, 12] },
    {},
    ["off-center"],
  ],
  ["a feed far beside the axis", bor1({ ...FEED, x: 0.06 }), {}, {}, ["coarse-grid", "off-center"]],
  ["the wrong polarisation", bor1(FEED), {}, { polarization: 70 }, ["cross-polarized"]],
  ["a small dish", bor1(FEED), {}, { diameterM: 0.25 }, ["small-dish"]],
])("%s gets its warnings and no other", async (_, feed, layout, options, codes) => {
  expect(codesOf(losses({ ...DISH, pattern: await patternOf(feed, layout), ...options }))).toEqual(
    codes,
  );
});

test("three rings of a pencil beam are read, and called coarse", async () => {
  const answer = describePattern({
    pattern: await patternOf(bor1({ e: 2 }), { theta: [0, 7, 3] }),
  });
  expect(codesOf(answer)).toContain("coarse-grid");
  expect(answer.results[0].directivityDbi).toBeGreaterThan(30);
});

test("the off-axis warning names the file's own axis, however it was turned", async () => {
  const pattern = await patternOf(bor1(FEED), { theta: [0, 180, 37] });
  for (const boresight of ["+y", "-x", "-z"])
    expect(losses({ ...DISH, pattern, boresight }).warnings[0].message).toMatch(/nearest to \+z/);
});

test("the off-centre warning says where the phase centre is", async () => {
  const { warnings } = losses({
    ...DISH,
    pattern: await patternOf(bor1({ ...FEED, x: 0.012, y: -0.005, slant: 90 })),
  });
  expect(warnings[0].message).toMatch(/squints.*focusAtXMm=12 and focusAtYMm=-5\./);
});

test("frequencies are selected or labelled, never interpolated", async () => {
  const pattern = await patternOf(bor1(FEED), { ghz: [12, 8, 10] });
  const frequencies = (options) =>
    losses({ ...DISH, pattern, ...options }).results.map(({ frequencyGHz }) => frequencyGHz);
  expect([frequencies({}), frequencies({ frequencyGHz: [12, 8], focusAtGHz: 10 })]).toEqual([
    [8, 10, 12],
    [8, 12],
  ]);
  expect(() => frequencies({ frequencyGHz: 9 })).toThrow(
    /frequencyGHz asks for 9 GHz.*8, 10, 12 GHz/,
  );
  expect(() => frequencies({ focusAtGHz: 9 })).toThrow(/focusAtGHz/);

  const bare = ffd(bor1(FEED)).replace(/Frequenc.*\n/g, "");
  const unlabelled = await readPattern([fileOf("feed.ffd", bare)]);
  expect(() => losses({ ...DISH, pattern: unlabelled })).toThrow(/no frequency.*frequencyGHz/);
  expect(() => losses({ ...DISH, pattern: unlabelled, frequencyGHz: [1, 2] })).toThrow(
    /has 2.*1 pattern/,
  );
  expectAlike(
    losses({ ...DISH, pattern: unlabelled, frequencyGHz: 10 }).results[0],
    await rowOf(bor1(FEED)),
    1e-12,
  );

  const named = await readPattern([fileOf("farfield (f=10) [1].ffd", bare)]);
  expect(codesOf(losses({ ...DISH, pattern: named }))).toEqual(["assumed-unit"]);
  expect(codesOf(losses({ ...DISH, pattern: named, frequencyGHz: 5 }))).toEqual([
    "frequency-overruled",
  ]);
});

test("a pattern that stops short of the rim, or covers only a sector, is refused", async () => {
  await expect(rowOf(bor1(FEED), {}, { theta: [0, 40, 21] })).rejects.toThrow(
    /stops 40°.*rim at 58/,
  );
  await expect(rowOf(bor1(FEED), {}, { phi: [30, 140, 12] })).rejects.toThrow(
    /round the axis.*rim/,
  );
});

test("a pattern that is used again gives what a fresh one gives", async () => {
  const pattern = await patternOf(bor1({ ...FEED, x: 0.01 }));
  for (const options of [{}, { focusAtXMm: 10 }, { polarization: 20 }, { fOverD: 0.3 }, {}]) {
    expect(losses({ ...DISH, pattern, ...options })).toEqual(
      losses({ ...DISH, pattern: structuredClone(pattern), ...options }),
    );
  }
});
