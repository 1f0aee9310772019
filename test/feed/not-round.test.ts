import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CALCULATIONS } from "../../shared/answers/index.ts";
import { loadResources, newResourceCache } from "../../shared/answers/request/open.ts";
import { requestOf } from "../../shared/answers/request/request.ts";
import { describePattern, feeds, losses, readPattern } from "../../shared/index.ts";
import { Meter } from "../../shared/limits.ts";
import { helixModel, rectangularHornModel, solve } from "../../shared/solver/surface/index.ts";
import { wavenumber } from "../../shared/units.ts";
import { followed, pieceOf } from "../support/advice.ts";
import { near } from "../support/checks.ts";
import { fileOf } from "../support/feeds.ts";
import { expectRefusal, HELIX, SQUARE, WR90_HORN } from "./support.ts";

const DISH = { diameterM: 3, fOverD: 0.45 };
const TV_DISH = { diameterM: 0.8, fOverD: 0.6, offsetM: 0.44 };
const dbi = (options) => losses(options).results[0].directivityDbi;
const codesOf = (options) => losses(options).warnings.map(({ code }) => code);

test("a left-handed helix on a TV dish gives 23.6 dBi and a right-hand beam", () => {
  const answer = losses({ ...TV_DISH, frequencyGHz: 2.4, feed: "helix3", polarization: "lhcp" });
  near(answer.results[0].directivityDbi, 23.6, 0.05);
  expect(answer.feed).toMatchObject({ polarization: "lhcp", beamPolarization: "rhcp" });
  expect(answer.results[0].match).toBeNull();
});

/** The solver's own far field as a file, so that the path of sampled patterns is the witness. */
async function asFile(frequencyGHz, fieldAt) {
  const thetas = Array.from({ length: 91 }, (_, i) => (i * Math.PI) / 90);
  const phis = Array.from({ length: 72 }, (_, j) => (j * Math.PI) / 36);
  const field = fieldAt(thetas, phis);
  const rows = Array.from({ length: field.length / 4 }, (_, n) =>
    field.subarray(4 * n, 4 * n + 4).join(" "),
  );
  const head = ["0 180 91", "0 355 72", "Frequencies 1", `Frequency ${frequencyGHz * 1e9}`];
  return readPattern([fileOf("feed.ffd", [...head, ...rows].join("\n"))]);
}

function helixField(hand) {
  const sizes = { diameter: 0.042, spacing: 0.028, wireDiameter: 0.002, groundDiameter: 0.12 };
  const model = helixModel({ ...sizes, turns: 3.5, groundSpacing: 0.004, cupHeight: 0, hand });
  return solve({ ...model, wavenumber: wavenumber(2.4e9) }).farField;
}

/** A square horn 80 mm wide and 90 mm long, driven midway, and turned by this angle. */
function squareField(angle) {
  const shape = { widths: [0.08, 0.08], heights: [0.08, 0.08], lengths: [0.09] };
  const model = rectangularHornModel({ ...shape, drive: { kind: "dipole", fromBack: 0.045 } });
  const { farField } = solve({ ...model, wavenumber: wavenumber(2.4e9) });
  return (thetas, phis) =>
    farField(
      thetas,
      phis.map((phi) => phi - angle),
    );
}

/** The x source less j·hand times the y source. */
const circularField = (hand) => (thetas, phis) => {
  const y = squareField(Math.PI / 2)(thetas, phis);
  return squareField(0)(thetas, phis).map((x, n) => x + hand * (n % 2 ? -y[n - 1] : y[n + 1]));
};

test.each([
  ["a right-handed helix", HELIX, "rhcp", () => helixField(1)],
  ["a left-handed helix", HELIX, "lhcp", () => helixField(-1)],
  ["a square horn", SQUARE, "x", () => squareField(0)],
  ["a square horn at 30°", SQUARE, 30, () => squareField(Math.PI / 6)],
  ["a right-hand square horn", SQUARE, "rhcp", () => circularField(1)],
  ["a left-hand square horn", SQUARE, "lhcp", () => circularField(-1)],
])("%s is the solver's far field, offset and beside the axis too", async (_, feed, ...rest) => {
  const [polarization, fieldOf] = rest;
  const pattern = await asFile(2.4, fieldOf());
  const dishes = [
    { ...DISH, blockageDiameterMm: 300, struts: 3, strutWidthMm: 40 },
    { ...DISH, offsetM: 1.6, focusAtXMm: 25, focusAtYMm: 40 },
  ];
  for (const dish of dishes) {
    const given = { ...dish, polarization, focusAtMm: 10 };
    const [own] = losses({ ...given, ...feed }).results;
    const [witness] = losses({ ...given, pattern }).results;
    for (const key of ["spillover", "taper", "phase", "crossPolar"]) {
      near(own.lossDb[key], witness.lossDb[key], 0.003, key);
    }
    near(own.phaseCenterMm.h, witness.phaseCenterMm.h, 0.2);
  }
});

test("on a centred dish, turning a rectangular horn and its shadow changes nothing", () => {
  const upright = losses({ ...DISH, diameterM: 0.4, ...WR90_HORN }).results[0];
  const holds = (polarization) => {
    const [turned] = losses({ ...DISH, diameterM: 0.4, ...WR90_HORN, polarization }).results;
    near(turned.directivityDbi, upright.directivityDbi, 0.002);
    near(turned.beamwidthDeg.e, upright.beamwidthDeg.e, 0.02);
  };
  fc.assert(fc.property(fc.integer({ min: -360, max: 360 }), holds), { seed: 1, numRuns: 5 });
});

test("a feed's shadow is its outline: a rectangle, a ring, or both", () => {
  const dishArea = Math.PI * 200 ** 2;
  const shaded = (feed) =>
    dishArea *
    (1 - losses({ ...DISH, diameterM: 0.4, ...feed }).results[0].efficiency.unblockedArea);
  near(shaded(WR90_HORN), 37.2 * 28.73, 0.01);
  const ring = { chokeDepthMm: 8, chokeSetbackMm: 20 };
  near(shaded({ ...WR90_HORN, ...ring, chokeDiameterMm: 50 }), Math.PI * 25 ** 2, 0.01);
  // A ring of 30 mm juts out of the mouth's long sides by two circular segments.
  const segment = 15 ** 2 * Math.acos(14.365 / 15) - 14.365 * Math.sqrt(15 ** 2 - 14.365 ** 2);
  near(shaded({ ...WR90_HORN, ...ring, chokeDiameterMm: 30 }), 37.2 * 28.73 + 2 * segment, 0.01);
  near(shaded({ ...WR90_HORN, blockageDiameterMm: 60 }), Math.PI * 30 ** 2, 0.01);
  near(shaded({ ...WR90_HORN, blockageWidthMm: 50, blockageThicknessMm: 40 }), 2000, 0.01);
  near(shaded(HELIX), Math.PI * 60 ** 2, 0.01);
});

test("a tall horn's shadow is long in the E-plane", () => {
  const tall = { ...WR90_HORN, hornHeightMm: [10.16, 10.16, 70] };
  const { planes } = losses({ ...DISH, diameterM: 0.4, ...tall }).results[0];
  const same = { ...DISH, diameterM: 0.4, ...tall, blockageDiameterMm: 70 };
  near(planes.e.lossDb.spillover, losses(same).results[0].planes.e.lossDb.spillover, 1e-6);
});

describe("the warnings", () => {
  test.each([
    [1.69, true],
    [1.72, false],
    [3.0, false],
    [3.04, true],
  ])("at %d GHz, a helix 42 mm across is out of its axial mode: %s", (frequencyGHz, isOut) => {
    expect(codesOf({ ...DISH, ...HELIX, frequencyGHz }).includes("not-axial-mode")).toBe(isOut);
  });

  // At 2.998 GHz a wavelength is 100 mm.
  test.each([
    [98, 48, false],
    [102, 48, true],
    [98, 52, true],
    [69, 69, false],
    [71, 71, true],
  ])("a guide of %d by %d mm is overmoded: %s", (hornWidthMm, hornHeightMm, isOvermoded) => {
    const guide = { ...SQUARE, hornWidthMm, hornHeightMm, frequencyGHz: 2.998 };
    const { warnings } = describePattern(guide);
    expect(warnings.some(({ code }) => code === "overmoded")).toBe(isOvermoded);
  });
});

test.each([
  [HELIX, { helixSpacingMm: 2 }, "helixSpacingMm", /touch.*more than 2\.0002/],
  [HELIX, { groundDiameterMm: 44 }, "groundDiameterMm", /more than 44 mm/],
  [HELIX, { groundSpacingMm: 1 }, "groundSpacingMm", /more than 1 mm/],
  [HELIX, { wireDiameterMm: 22 }, "wireDiameterMm", /at most 21 mm/],
  [HELIX, { helixTurns: undefined }, "helixTurns", /needs helixTurns/],
  [HELIX, { polarization: "x" }, "polarization", /rhcp or lhcp/],
  [HELIX, { probeLengthMm: 20 }, "probeLengthMm", /feed=helix takes no/],
  [HELIX, { frequencyGHz: 2400 }, "frequencyGHz", /MHz for GHz/],
  [WR90_HORN, { frequencyGHz: 6.5 }, "hornWidthMm", /from 6\.558 GHz up/],
  [WR90_HORN, { wallMm: 1 }, "wallMm", /takes no wallMm/],
  [WR90_HORN, { polarization: "rhcp" }, "polarization", /square all along/],
  [WR90_HORN, { hornHeightMm: [10, 20] }, "hornLengthMm", /hornHeightMm has 2 values/],
  [SQUARE, { chokeDiameterMm: 110, chokeDepthMm: 30 }, "chokeDiameterMm", /over 113\.137/],
  [SQUARE, { chokeDiameterMm: [200, 250], chokeDepthMm: 30 }, "chokeDiameterMm", /only one/],
  [SQUARE, { diameterM: 0.11 }, "hornWidthMm", /113\.1 mm across/],
  [{ feed: "septum", frequencyGHz: 1.296 }, { polarization: "y" }, "polarization", /circular/],
])(
  "bad dimensions %# are refused by parameter, with what would pass",
  (feed, change, name, text) => {
    expectRefusal({ ...DISH, ...feed, ...change }, name, text);
  },
);

test("what a refusal says would pass does", () => {
  const passing = [
    { ...HELIX, helixSpacingMm: 2.1 },
    { ...HELIX, groundDiameterMm: 44.5 },
    { ...HELIX, groundSpacingMm: 1.05 },
    { ...WR90_HORN, frequencyGHz: 6.558 },
    { ...SQUARE, chokeDiameterMm: 113.2, chokeDepthMm: 30 },
  ];
  for (const feed of passing) expect(dbi({ ...DISH, ...feed })).toBeGreaterThan(10);
});

test("the circular named feeds are ranked and advised only for a circular hand", () => {
  const station = { ...TV_DISH, frequencyGHz: 2.4 };
  const namesOf = (options) => feeds(options).feeds.map(({ feed }) => feed);
  const circular = ["helix3", "helix6", "septum", "septumRing"];
  expect(namesOf(station).filter((name) => circular.includes(name))).toEqual([]);
  expect(namesOf({ ...station, polarization: "lhcp" })).toEqual(expect.arrayContaining(circular));
  const patch = { ...station, diameterM: 0.45, offsetM: 0.25, feed: "splashPlate" };
  const advised = (options) => pieceOf(followed(options), "named-feed").change;
  expect(advised({ ...patch, polarization: "lhcp" })).toEqual({
    feed: "helix6",
    polarization: "lhcp",
  });
  expect(circular).not.toContain(advised(patch).feed);
});

async function onTheApi(route, parameters) {
  const resources = await loadResources(parameters, [], newResourceCache());
  return CALCULATIONS[route].run(requestOf(parameters, resources, new Meter("api")));
}

test.each([
  ["a helix of 12 turns", { ...HELIX, helixTurns: 12 }],
  [
    "a can with its probe and ring",
    {
      ...{ feed: "horn", hornDiameterMm: 164, hornLengthMm: 347, frequencyGHz: 1.296 },
      ...{ chokeDiameterMm: 446, chokeDepthMm: 104, chokeSetbackMm: 35 },
      ...{ probeLengthMm: 51, probeDiameterMm: 5, probeFromBackMm: 95 },
    },
  ],
  [
    "a horn of 3 by 2 by 4 wavelengths",
    {
      ...WR90_HORN,
      ...{ hornWidthMm: [22.86, 22.86, 87], hornHeightMm: [10.16, 10.16, 58] },
      hornLengthMm: [29, 87],
    },
  ],
])("the API takes %s, in every calculation", async (_, feed) => {
  for (const route of ["losses", "optimum", "advice", "beam", "tradeoff", "pattern"]) {
    const { warnings } = await onTheApi(route, { ...DISH, ...feed, receiverK: 40 });
    expect(warnings.map(({ code }) => code)).not.toContain("not-tried");
  }
});

test("a ranking over a band leaves out the feeds that would exceed the API's limit", async () => {
  const band = { frequencyGHz: [2.38, 2.42], designGHz: 2.4, sweep: 12, polarization: "rhcp" };
  const { feeds, warnings } = await onTheApi("feeds", { ...DISH, ...band });
  const leftOut = warnings.filter(({ code }) => code === "feed-left-out");
  expect(feeds.length).toBeGreaterThanOrEqual(8);
  expect(feeds.length + leftOut.length).toBe(12);
});

test("a solution reports its progress, and stops when the callback throws", () => {
  const shares = [];
  const band = { ...DISH, ...HELIX, helixTurns: 2.1, frequencyGHz: [2.3, 2.4] };
  const cancel = () => {
    throw new Error("Cancelled");
  };
  expect(() => losses({ ...band, onSolveProgress: cancel })).toThrow("Cancelled");
  losses({ ...band, onSolveProgress: (share) => shares.push(share) });
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.length).toBeGreaterThan(4);
  near(shares.at(-1), 1, 1e-12);
});
