// The full-wave check of antennas that are not rotationally symmetric. Sizes are in wavelengths.
import { describe, expect, test } from "vitest";
import { fullWaveWork } from "../../shared/answers/full-wave/calculate.ts";
import { loadResources, newResourceCache } from "../../shared/answers/request/open.ts";
import { requestOf } from "../../shared/answers/request/request.ts";
import { beam, fullWave, losses } from "../../shared/index.ts";
import { codesOf, near } from "../support/checks.ts";
import { bor1 } from "../support/feeds.ts";
import { HELIX_ON_ITS_DISH } from "./helix-dish.ts";
import { dipoles, fileFeed, GHZ } from "./support.ts";

const SITE = { frequencyGHz: GHZ, receiverK: 50, elevationDeg: 35 };

/** The round solver averages the noise over the feed's roll, which makes no difference here. */
const ZENITH = { elevationDeg: 90 };
const MODEL = { feed: "cosHalf", beamwidthDeg: 110 };
const ROUND = { diameterM: 3.5, fOverD: 0.42 };
const OFFSET = { diameterM: 3, fOverD: 0.6, offsetM: 1.9 };

/** As good as round, but it goes to the other solver. */
const ALMOST_ROUND = {
  outline: "ellipse",
  apertureHeightM: 3.5,
  apertureWidthM: 3.49999,
  fOverD: 0.42,
};

const HORN = {
  feed: "rectangularHorn",
  hornWidthMm: 750,
  hornHeightMm: 400,
  hornLengthMm: 700,
  focusAtMm: 0,
};

const rowOf = (...parts) => fullWave(Object.assign({}, SITE, ...parts)).results[0];

function peakAngle({ angleDeg, levelDbi }) {
  return angleDeg[levelDbi.indexOf(Math.max(...levelDbi))];
}

/** The tolerance on the cuts is relative to the field of an isotropic antenna. */
function expectSameAntenna(got, wanted, decibels, kelvins, field) {
  near(got.directivityDbi, wanted.directivityDbi, decibels);
  near(got.noise.spilloverK, wanted.noise.spilloverK, kelvins);
  for (const plane of ["e", "h"])
    for (const [i, level] of got.cuts[plane].levelDbi.entries())
      near(10 ** (level / 20), 10 ** (wanted.cuts[plane].levelDbi[i] / 20), field, `${plane} ${i}`);
}

describe("beside a method of moments on flat triangles that shares no code with dishloss", () => {
  test("a helix on a 60 cm offset dish", () => {
    const [row] = fullWave(HELIX_ON_ITS_DISH).results;
    near(row.directivityDbi, 21.101, 0.1);
    near(row.noise.spilloverK, 48.4, 2);
  });

  test("a dipole on a rectangular dish of 100 by 60 cm", () => {
    const dish = { apertureHeightM: 0.6, apertureWidthM: 1, depthM: 0.15 };
    const feed = { feed: "dipole", groundDiameterMm: 130, groundSpacingMm: 50, focusAtMm: -20 };
    const [row] = fullWave({ ...dish, ...feed, frequencyGHz: 1.42, receiverK: 50 }).results;
    near(row.directivityDbi, 20.539, 0.1);
    near(row.noise.spilloverK, 66.7, 2);
  });
});

describe("beside the round solver", () => {
  test.each([
    { feed: "can", ...ZENITH },
    { feed: "splashPlate", polarization: "rhcp" },
    { feed: "splashPlate", polarization: 5, ...ZENITH },
    { feed: "roundPatch", polarization: 30, ...ZENITH },
  ])("%j gives the same antenna", (feed) => {
    const placed = { ...feed, focusAtMm: 20 };
    expectSameAntenna(rowOf(ALMOST_ROUND, placed), rowOf(ROUND, placed), 0.02, 1, 0.04);
  });

  test("a choke ring with thick walls gives the same antenna", () => {
    const feed = { feed: "ve4ma", focusAtMm: 0, ...ZENITH };
    const got = rowOf(ALMOST_ROUND, { apertureHeightM: 6, apertureWidthM: 5.99999 }, feed);
    expectSameAntenna(got, rowOf(ROUND, { diameterM: 6 }, feed), 0.02, 1, 0.1);
  });

  test.each([
    { ...MODEL, polarization: "lhcp", phaseCenterMm: 200, focusAtMm: 350 },
    { feed: "cosHalf", eBeamwidthDeg: 90, hBeamwidthDeg: 130, ...ZENITH },
  ])("the model %j gives the same antenna", (feed) =>
    expectSameAntenna(rowOf(ALMOST_ROUND, feed), rowOf(ROUND, feed), 0.02, 1, 0.04),
  );

  test("a file with a slant polarisation and a cross-polar part gives the same antenna", async () => {
    const pattern = await fileFeed(
      dipoles(
        { along: "x" },
        { along: "x", z: -0.25, size: [0, 1] },
        { along: "y", size: [0.5, 0.3] },
        { along: "y", z: -0.25, size: [-0.3, 0.5] },
      ),
    );
    const feed = { pattern, polarization: 50, focusAtMm: -100, ...ZENITH };
    expectSameAntenna(rowOf(ALMOST_ROUND, feed), rowOf(ROUND, feed), 0.02, 1, 0.04);
  });

  test("a Cassegrain whose feed is a hair beside the axis is the same antenna", () => {
    const dual = { diameterM: 7, fOverD: 0.4, magnification: 2, blockageDiameterMm: 2200 };
    const feed = { feed: "splashPlate", focusAtMm: 0, ...ZENITH };
    expectSameAntenna(rowOf(dual, feed, { focusAtXMm: 0.01 }), rowOf(dual, feed), 0.05, 1, 0.1);
  });
});

describe("nothing changes", () => {
  test("when the dish and the feed are turned together", () => {
    const wide = rowOf(HORN, {
      apertureHeightM: 2.5,
      apertureWidthM: 4,
      cornerRadiusM: 0.5,
      fOverD: 0.4,
    });
    const tall = { apertureHeightM: 4, apertureWidthM: 2.5, cornerRadiusM: 0.5, fOverD: 0.4 };
    const turned = rowOf(HORN, tall, { polarization: "y" });
    expectSameAntenna({ ...turned, noise: wide.noise }, wide, 0.002, 0, 0.01);
  });

  test("when a hair's displacement takes the mirror plane away", () => {
    const feed = { feed: "splashPlate", polarization: "rhcp", focusAtMm: 0 };
    expectSameAntenna(
      rowOf(OFFSET, feed, { focusAtYMm: 1e-3 }),
      rowOf(OFFSET, feed),
      0.002,
      0.05,
      0.01,
    );
  });

  test("when a helix is wound the other way, but for the side to which the beam squints", () => {
    const small = { diameterM: 2.5, fOverD: 0.5, offsetM: 1.7, feed: "helix3" };
    const [right, left] = ["rhcp", "lhcp"].map((polarization) => rowOf(small, { polarization }));
    const mirrored = { ...left.cuts, h: { levelDbi: left.cuts.h.levelDbi.toReversed() } };
    expectSameAntenna({ ...left, cuts: mirrored }, right, 0.002, 0.05, 0.01);
    expect(peakAngle(right.cuts.h)).not.toBe(0);
  });
});

test("round corners as wide as a square make it the round dish", () => {
  const square = { apertureHeightM: 3.5, apertureWidthM: 3.5, cornerRadiusM: 1.749, fOverD: 0.42 };
  const feed = { feed: "splashPlate", focusAtMm: 0, ...ZENITH };
  expectSameAntenna(rowOf(square, feed), rowOf(ROUND, feed), 0.02, 1, 0.04);
});

describe("on an offset dish of 7 wavelengths, geometrical optics holds", () => {
  const dish = { diameterM: 7, fOverD: 0.6, offsetM: 4.2, feed: "gaussian", edgeTaperDb: 12 };

  test.each(["below", "above", "side"])("with the feed's arm %s", (feedArm) => {
    const row = rowOf(dish, { feedArm, edgeTaperDb: 7 });
    near(row.differenceDb, 0, 0.1);
    near(row.noise.spilloverK, row.raysNoise.spilloverK, 6);
  });

  test("with a feed that is aimed too low, to the 0.3 dB at which losses would warn", () => {
    const row = rowOf(dish, { feedTiltDeg: 35 });
    expect(row.directivityDbi).toBeLessThan(
      losses({ ...SITE, ...dish }).results[0].directivityDbi - 1,
    );
    near(row.differenceDb, 0, 0.3);
  });
});

describe("a feed beside the axis", () => {
  const dish = { diameterM: 5, fOverD: 0.5, frequencyGHz: GHZ };

  test.each([
    ["e", { ...MODEL, focusAtXMm: 300 }],
    ["h", { feed: "splashPlate", focusAtYMm: -300 }],
  ])("squints the beam in the %s-plane as geometrical optics says", (plane, feed) => {
    const { angleDeg, levelDb } = beam({ ...dish, ...feed }).results[0].cuts[plane];
    const wanted = peakAngle({ angleDeg, levelDbi: levelDb });
    expect(Math.abs(wanted)).toBeGreaterThan(4);
    near(peakAngle(rowOf(dish, feed).cuts[plane]), wanted, 1);
  });

  test("is the same whether its file or the parameters put it there", async () => {
    const inFile = rowOf(dish, {
      pattern: await fileFeed(bor1({ e: 110, x: -0.3 })),
      focusAtMm: 0,
    });
    const byParameter = rowOf(dish, MODEL, { focusAtXMm: 300, focusAtMm: 0 });
    expectSameAntenna(inFile, byParameter, 0.02, 0.3, 0.05);
  });
});

describe("what is not metal in the solution", () => {
  const dish = { apertureHeightM: 3, apertureWidthM: 4, fOverD: 0.4 };

  test("is nothing for a rectangular horn's own shadow", () =>
    expect(rowOf(dish, HORN).unsolvedLossDb).toBe(0));

  test("is charged as geometrical optics charges it", () => {
    const [bare, rough] = [0, 30].map((surfaceRmsMm) => rowOf(dish, HORN, { surfaceRmsMm }));
    expect(rough.unsolvedLossDb).toBeGreaterThan(0.3);
    near(rough.differenceDb, bare.differenceDb, 1e-9);
  });
});

test("a point source is warned of where the dish is too near for its spherical waves", () => {
  const narrow = { ...SITE, feed: "cosHalf", beamwidthDeg: 20, ...OFFSET };
  expect(codesOf(fullWave(narrow))).toContain("feed-too-close");
  expect(codesOf(fullWave({ ...narrow, beamwidthDeg: 160 }))).not.toContain("feed-too-close");
});

test("a feed that touches an offset dish is refused", () =>
  expect(() => rowOf(OFFSET, { feed: "can", focusAtMm: -2400 })).toThrow(/touches the dish/));

describe("its limits", () => {
  async function workOf(options) {
    const parameters = { frequencyGHz: GHZ, ...options };
    const resources = await loadResources(parameters, [], newResourceCache());
    return fullWaveWork(requestOf(parameters, resources));
  }

  test.each([
    { feed: "helix3", diameterM: 12, offsetM: 6.6, fOverD: 0.6 },
    { feed: "septumRing", apertureHeightM: 12, apertureWidthM: 12, fOverD: 0.35 },
    { feed: "ve4ma", focusAtYMm: 200, diameterM: 12, offsetM: 6.6, fOverD: 0.6 },
  ])("take 12 wavelengths in under 1 GB: %j", async (options) =>
    expect((await workOf(options)).bytes).toBeLessThan(0.6e9),
  );

  test("refuse 40 wavelengths, and say why", () =>
    expect(workOf({ feed: "helix3", diameterM: 40, offsetM: 22, fOverD: 0.6 })).rejects.toThrow(
      /40 wavelengths exceeds.*offset or not round takes far more work/,
    ));
});

test("progress rises to 1 over all the parts of a solution", () => {
  const shares = [0];
  const onProgress = (share) => shares.push(share);
  fullWave({ ...SITE, ...OFFSET, feed: "splashPlate", polarization: "rhcp", onProgress });
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
});
