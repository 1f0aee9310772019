import { describe, expect, test } from "vitest";
import { placement } from "../../shared/answers/antenna/words.ts";
import { describePattern, losses, optimum, readPattern } from "../../shared/index.ts";
import { FEED_NAMES } from "../../shared/parameters/feed-names.ts";
import { near } from "../support/checks.ts";
import { fileOf } from "../support/feeds.ts";

const DISH = { diameterM: 3, fOverD: 0.4 };
const CAN = { feed: "horn", hornDiameterMm: 160, hornLengthMm: 275, frequencyGHz: 1.42 };
const RING = {
  feed: "horn",
  frequencyGHz: 10.368,
  hornDiameterMm: 22.67,
  hornLengthMm: 65.3,
  wallMm: 1.73,
  chokeDiameterMm: 58.12,
  chokeDepthMm: 17.81,
  chokeSetbackMm: -1.1,
};
const PATCH = { feed: "patch", patchDiameterMm: 65, groundDiameterMm: 105, groundSpacingMm: 3 };
const DIPOLE = { feed: "dipole", groundDiameterMm: 230, groundSpacingMm: 53, frequencyGHz: 1.42 };
const OFFSET = { diameterM: 1, focalLengthM: 0.6, offsetM: 0.55 };
const dbi = (options) => losses(options).results[0].directivityDbi;
const codesOf = (options) => losses(options).warnings.map(({ code }) => code);

// From an independent moment-method solution, which shares no code with this one.
test.each([
  ["a can", { ...DISH, ...CAN }, 31.428, -0.5],
  ["a machined ring", { ...DISH, ...RING }, 49.366, 1.38],
  ["a dipole", { ...DISH, ...DIPOLE }, 31.381, -27.1],
  [
    "a named feed",
    { diameterM: 6, fOverD: 0.37, frequencyGHz: 1.296, feed: "superVe4ma", polarization: "rhcp" },
    37.25,
    -4.3,
  ],
  [
    "a circular patch",
    { ...OFFSET, ...PATCH, frequencyGHz: 2.4, polarization: "lhcp", focusAtMm: 5 },
    25.53,
    5,
  ],
])("%s has the directivity and the position of another solver", (_, options, wanted, focusAtMm) => {
  const { results, feed } = losses(options);
  near(results[0].directivityDbi, wanted, 0.03);
  near(feed.focusAtMm, focusAtMm, 3 / options.frequencyGHz);
});

/** The feed's cuts as an HFSS far field, so that the sampled path is the witness. */
async function sampled(options, hand) {
  const { e, h } = describePattern({ ...options, polarization: "x" }).results[0].cuts;
  const fieldAt = ({ levelDb, phaseDeg }, i) => [
    10 ** (levelDb[90 + i] / 20),
    (phaseDeg[90 + i] * Math.PI) / 180,
  ];
  const lines = [
    "0 180 91",
    "0 350 36",
    "Frequencies 1",
    `Frequency ${options.frequencyGHz * 1e9}`,
  ];
  for (let i = 0; i <= 90; i++) {
    const [a, b] = [fieldAt(e, i), fieldAt(h, i)];
    for (let j = 0; j < 36; j++) {
      const phi = (j * Math.PI) / 18;
      // The x source less j·hand times the y source.
      const turned = ([size, phase], by) => [
        size * Math.cos(phase + by),
        size * Math.sin(phase + by),
      ];
      const circular = [turned(a, -hand * phi), turned(b, -hand * (phi + Math.PI / 2))];
      const linear = [
        turned([a[0] * Math.cos(phi), a[1]], 0),
        turned([-b[0] * Math.sin(phi), b[1]], 0),
      ];
      lines.push((hand ? circular : linear).flat().join(" "));
    }
  }
  return readPattern([fileOf("feed.ffd", lines.join("\n"))]);
}

const MODEL = {
  feed: "cosHalf",
  eBeamwidthDeg: 90,
  hBeamwidthDeg: 220,
  ePhaseCenterMm: 30,
  hPhaseCenterMm: 0,
  frequencyGHz: 1.42,
};

describe.each([
  ["a dipole", DIPOLE],
  ["a model with unequal planes", MODEL],
])("%s", (_, feed) => {
  test.each([
    ["x", 0],
    ["rhcp", 1],
    ["lhcp", -1],
  ])(
    "in %s is its own sampled sphere, also offset and beside the axis",
    async (polarization, hand) => {
      const pattern = await sampled(feed, hand);
      const dishes = [
        { ...DISH, blockageDiameterMm: 300, struts: 3, strutWidthMm: 40, receiverK: 30 },
        { diameterM: 3, fOverD: 0.4, offsetM: 1.6, focusAtXMm: 25, focusAtYMm: 40 },
        { ...DISH, blockageDiameterMm: 0, focusAtXMm: 25, focusAtYMm: 40 },
      ];
      for (const dish of dishes) {
        const given = { ...dish, polarization, focusAtMm: -20 };
        const [own] = losses({ ...given, ...feed }).results;
        const [witness] = losses({ ...given, pattern }).results;
        for (const key of ["spillover", "taper", "phase", "crossPolar"]) {
          near(own.lossDb[key], witness.lossDb[key], 0.003, key);
        }
        near(own.beamwidthDeg.e, witness.beamwidthDeg.e, 0.1);
        near(own.phaseCenterMm.h, witness.phaseCenterMm.h, 0.2);
        near(own.kildal?.bor1 ?? 0, witness.kildal?.bor1 ?? 0, 1e-3);
      }
    },
  );
});

test("to turn a solved feed is to turn the shift of its focus", () => {
  const upright = losses({ ...DISH, ...DIPOLE, focusAtXMm: 40 }).results[0];
  const turned = losses({ ...DISH, ...DIPOLE, polarization: "y", focusAtYMm: 40 }).results[0];
  near(turned.directivityDbi, upright.directivityDbi, 1e-6);
  near(turned.planes.e.directivityDbi, upright.planes.e.directivityDbi, 1e-6);
});

test("a feed casts its own shadow on a centred prime-focus dish, and only there", () => {
  const area = (options) => losses({ ...RING, ...options }).results[0].efficiency.unblockedArea;
  near(area(DISH), 1 - ((58.12 + 2 * 1.73) / 3000) ** 2, 1e-12);
  near(area({ ...DISH, blockageDiameterMm: 300 }), 0.99, 1e-12);
  expect(area({ ...DISH, blockageDiameterMm: 0 })).toBe(1);
  expect(area(OFFSET)).toBe(1);
  expect(area({ ...DISH, magnification: 2 })).toBe(1);
  const best = optimum({ diameterM: 3, ...CAN }).results[0];
  near(best.efficiency.unblockedArea, 1 - (160 / 3000) ** 2, 1e-12);
});

test("the answer says how far the mouth is from the centre of the dish", () => {
  const answer = losses({ ...DISH, ...CAN, focusAtMm: -25 });
  near(answer.feed.originToDishM, 1.175, 1e-12);
  expect(placement(answer)).toMatch(
    /mouth 1\.175 m from the centre.* 25 mm nearer the dish.*0\.1 dB/,
  );
  expect(placement(losses({ ...DISH, ...DIPOLE }))).toContain("Put the dipole 1.173 m");
});

test.each(FEED_NAMES)("%s is the solve of the dimensions that it gives, at any scale", (feed) => {
  for (const frequencyGHz of [1.296, 24.048]) {
    const named = losses({ ...DISH, feed, frequencyGHz });
    const sentBack = { ...DISH, frequencyGHz, ...named.feed.dimensions };
    near(dbi(sentBack), named.results[0].directivityDbi, 0.001);
  }
});

test("given dimensions come back as they were given", () => {
  const { frequencyGHz, ...given } = RING;
  const listed = { hornDiameterMm: [22.67], hornLengthMm: [65.3], chokeDiameterMm: [58.12] };
  expect(describePattern(RING).feed.dimensions).toEqual({ ...given, ...listed });
});

test("doubts: a second mode above 0.8 wavelengths, a patch in cm, a beam to the side", () => {
  expect(codesOf({ ...DISH, ...CAN, frequencyGHz: 1.498 })).toEqual([]);
  expect(codesOf({ ...DISH, ...CAN, frequencyGHz: 1.5 })).toEqual(["overmoded"]);
  const inCm = { patchDiameterMm: 6.5, groundDiameterMm: 10.5, groundSpacingMm: 0.3 };
  expect(codesOf({ ...DISH, ...PATCH, ...inCm, frequencyGHz: 2.4 })).toEqual(
    expect.arrayContaining(["unit-slip", "off-resonance"]),
  );
  const halfWave = { ...DIPOLE, groundDiameterMm: 600, groundSpacingMm: 105 };
  expect(codesOf({ ...DISH, ...halfWave })).toContain("off-axis");
});

const CHOKE = { chokeDiameterMm: 400, chokeDepthMm: 100 };

test.each([
  [{ frequencyGHz: [1.42, 1] }, "hornDiameterMm", /from 1\.099 GHz up.*at least 175\.7 mm/],
  [{ hornDiameterMm: 16 }, "hornDiameterMm", /typed in cm.*160 mm/],
  [{ hornDiameterMm: 6.3 }, "hornDiameterMm", /typed in inches/],
  [
    { hornDiameterMm: [160, 60, 60, 160], hornLengthMm: [275, 200, 50] },
    "hornDiameterMm",
    /waveguide of 60 mm/,
  ],
  [{ hornDiameterMm: [160, 160, 200] }, "hornLengthMm", /the 2 between them, but it has 1/],
  [{ hornLengthMm: undefined }, "hornLengthMm", /needs hornLengthMm/],
  [{ hornLengthMm: 0 }, "hornLengthMm", /must be/],
  [{ chokeDiameterMm: 400 }, "chokeDepthMm", /cannot be used alone/],
  [{ chokeSetbackMm: 10 }, "chokeDiameterMm", /cannot be used alone/],
  [{ ...CHOKE, chokeDiameterMm: 163, wallMm: 2 }, "chokeDiameterMm", /over 164/],
  [{ ...CHOKE, chokeDiameterMm: [300, 304], wallMm: 2 }, "chokeDiameterMm", /over 304/],
  [{ ...CHOKE, hornDiameterMm: [160, 420], chokeSetbackMm: 10 }, "chokeDiameterMm", /over 410\.5/],
  [{ ...CHOKE, chokeSetbackMm: 176 }, "chokeDepthMm", /at most 275/],
  [{ ...CHOKE, chokeSetbackMm: -101 }, "chokeSetbackMm", /at least -100/],
  [{ ...CHOKE, diameterM: 0.4 }, "chokeDiameterMm", /400 mm across/],
  [{ groundSpacingMm: 5 }, "groundSpacingMm", /feed=horn takes no/],
  [{ feed: "can" }, "hornDiameterMm", /dimensions are fixed/],
  [{ feed: "cos", exponent: 2 }, "hornDiameterMm", /belongs to feed=horn/],
  [{ feed: undefined }, "feed", /no feed is named/],
  [{ beamwidthDeg: 100 }, "beamwidthDeg", /Only a model/],
  [{ frequencyGHz: 1420 }, "frequencyGHz", /MHz for GHz/],
])("%o is refused by parameter, with what would pass", (change, name, message) => {
  const refusal = expect.objectContaining({ message: expect.stringMatching(message) });
  expect(() => losses({ ...DISH, ...CAN, ...change })).toThrow(refusal);
  const named = expect.objectContaining({ parameters: expect.arrayContaining([name]) });
  expect(() => losses({ ...DISH, ...CAN, ...change })).toThrow(named);
});

test("what a refusal says would pass does, and so does a floor flush with either end", () => {
  const passing = [
    { frequencyGHz: 1.099 },
    { frequencyGHz: 1, hornDiameterMm: 175.7 },
    { ...CHOKE, chokeSetbackMm: 175, wallMm: 2 },
    { ...CHOKE, chokeSetbackMm: -100, wallMm: 2 },
  ];
  for (const change of passing) expect(dbi({ ...DISH, ...CAN, ...change })).toBeGreaterThan(20);
});

// Below cutoff a guide attenuates by 20·log10(e)·√(k_c² − k²) dB a metre, with k_c = 1.8412/a
// (Pozar, Microwave Engineering, 3.4). For a radius of 50 mm at 1.42 GHz that is 188.4, so 25 dB is
// 133 mm.
test("a narrow neck is refused from the length at which it attenuates by 25 dB", () => {
  const necked = (neckMm) => ({
    ...DISH,
    ...CAN,
    hornDiameterMm: [160, 160, 100, 100, 160, 160],
    hornLengthMm: [200, 1, neckMm, 1, 100],
  });
  expect(dbi(necked(129))).toBeGreaterThan(25);
  expect(() => dbi(necked(136))).toThrow(/waveguide of 100 mm, which is below its cutoff/);
});
