// Readings of the Sun and the ground, the verdict on them, and the warnings about the station.
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lossesReport } from "../../shared/answers/losses/report.ts";
import { lossesTable } from "../../shared/answers/losses/table.ts";
import { advice, losses, readPattern } from "../../shared/index.ts";
import { withChange } from "../support/advice.ts";
import { codesOf, holds, near, real } from "../support/checks.ts";
import { fileOf } from "../support/feeds.ts";

const BARE = {
  diameterM: 3,
  fOverD: 0.42,
  feed: "cosHalf",
  beamwidthDeg: 120,
  frequencyGHz: 1.296,
};
const STATION = { ...BARE, noiseFigureDb: 0.3, sky: "clear", elevationDeg: 45, solarIndexSfu: 150 };
const last = (options) => losses(options).results.at(-1);
const causesIn = ({ verdict }) => verdict.causes.map(({ code }) => code);

/** The readings of a station with this fault, given to the station without it. */
function readingsWith(fault, station = STATION) {
  const { sunDb, groundDb } = last(withChange(station, fault)).noise;
  return { ...station, measuredSunDb: sunDb, measuredGroundDb: groundDb };
}

const VARIANTS = {
  "a lossy, rough mesh dish": {
    feedLossDb: 0.2,
    vswr: 1.4,
    surfaceRmsMm: 4,
    meshSpacingMm: 12,
    meshWireMm: 1,
  },
  "a beam narrower than the Sun": {
    frequencyGHz: 47,
    noiseFigureDb: null,
    receiverK: 300,
    struts: 3,
    strutWidthMm: 20,
  },
  "an offset dish with a circular feed": {
    offsetM: 1.6,
    frequencyGHz: 10.4,
    polarization: "rhcp",
    beamwidthDeg: 90,
  },
  "a Cassegrain": {
    magnification: 4,
    blockageDiameterMm: 400,
    subreflector: "cassegrain",
    beamwidthDeg: 32,
    frequencyGHz: 10.4,
  },
  "a band whose focus is left open": {
    frequencyGHz: [2, 6],
    phaseCenterMm: [20, 0],
    noiseFigureDb: [0.3, 0.6],
  },
  "a feed that is out of focus already": { focusAtMm: 40 },
};

test.each(Object.entries(VARIANTS))("each cause gives the Sun reading back: %s", (_, variant) =>
  holds(
    real(0.5, 4),
    (lessDb) => {
      const station = withChange(STATION, variant);
      const measuredSunDb = last(station).noise.sunDb - lessDb;
      const row = last({ ...station, measuredSunDb });
      expect(row.verdict.fault).toBe("unknown");
      expect(causesIn(row)).toEqual(["cable-loss", "noise-figure", "defocus", "surface-error"]);
      for (const { code, change } of row.verdict.causes) {
        near(last(withChange(station, change)).noise.sunDb, measuredSunDb, 0.005, code);
      }
    },
    3,
  ),
);

describe("two readings", () => {
  test.each([
    [{ feedLossDb: 0.4 }, "noise", ["cable-loss", "noise-figure"], 0, 0.4],
    [{ noiseFigureDb: 0.9 }, "noise", ["cable-loss", "noise-figure"], 1, 0.9],
    [{ focusAtMm: 110 }, "gain", ["defocus", "surface-error"], 0, 110],
    [{ surfaceRmsMm: 12 }, "gain", ["defocus", "surface-error"], 1, 12],
  ])("find the fault %j and its size", (fault, kind, codes, n, size) => {
    const row = last(readingsWith(fault));
    const truth = last({ ...STATION, ...fault });
    expect([row.verdict.fault, causesIn(row)]).toEqual([kind, codes]);
    near(row.verdict.causes[n].size / size, 1, 1e-3);
    near(row.noise.measured.systemK, truth.noise.systemK, 1e-6);
    near(row.noise.measured.efficiency, truth.efficiency.aperture, 1e-9);
  });

  test("say which way a feed has moved", () => {
    const { causes } = last(
      readingsWith({ focusAtMm: 110 }, { ...STATION, focusAtMm: 20 }),
    ).verdict;
    expect(causes[0].message).toBe(
      "A feed that is 90 mm further from or 130 mm closer to the dish than assumed.",
    );
  });

  test("of a station with two faults are explained by no single cause", () => {
    const { verdict } = last(readingsWith({ feedLossDb: 0.3, surfaceRmsMm: 10 }));
    expect(verdict).toMatchObject({ fault: "both", causes: [] });
    expect(verdict.message).toContain("None of the usual faults");
  });

  test("of a perfect station show no fault", () =>
    holds(fc.tuple(real(1, 30), real(5, 90)), ([frequencyGHz, elevationDeg]) => {
      const { verdict } = last(readingsWith({}, { ...STATION, frequencyGHz, elevationDeg }));
      expect(verdict).toMatchObject({ fault: "none", causes: [] });
    }));

  test.each([
    [0.29, 4],
    [0.31, 2],
  ])("keep a cause that misses the ground by %d dB, or not", (missDb, count) => {
    const { sunDb, groundDb } = last(STATION).noise;
    const row = last({
      ...STATION,
      measuredSunDb: sunDb - 0.5,
      measuredGroundDb: groundDb - missDb,
    });
    expect(causesIn(row)).toHaveLength(count);
  });
});

test("a ground reading alone gives the system temperature, and the causes of noise", () => {
  const row = last({ ...readingsWith({ noiseFigureDb: 0.8 }), measuredSunDb: undefined });
  expect(row.noise.measured).toMatchObject({
    sunDb: null,
    gOverTDbK: null,
    shortfallDb: null,
    efficiency: null,
  });
  expect([row.verdict.fault, ...causesIn(row)]).toEqual(["noise", "cable-loss", "noise-figure"]);
  near(row.verdict.causes[1].size, 0.8, 1e-4);
});

test("a pattern without phase has no defocus among its causes, and says so", async () => {
  const rows = Array.from({ length: 37 }, (_, n) => `${5 * n},${(-n * n) / 14},${(-n * n) / 15}`);
  const table = ["Angle (deg),E-plane (dB),H-plane (dB)", ...rows].join("\n");
  const pattern = await readPattern([fileOf("a.csv", table)], { frequencyGHz: 24 });
  const row = last({ pattern, diameterM: 2, fOverD: 0.4, receiverK: 150, measuredSunDb: 12 });
  expect(causesIn(row)).toEqual(["cable-loss", "noise-figure", "surface-error"]);
  expect(row.verdict.message).toContain("no phase");
});

test("the verdict opens the report, and is in the table", () => {
  const parameters = readingsWith({ feedLossDb: 0.4 });
  const answer = losses(parameters);
  const [[opening]] = lossesReport(answer, { parameters });
  expect(opening.text).toMatch(/G\/T is 2.\d dB below a perfect station's: it has too much noise/);
  const cells = { "verdict.fault": "noise", "verdict.cableLossDb": 0.4, "verdict.defocusMm": null };
  expect(lossesTable(answer)[0]).toMatchObject(cells);
});

test("A_eff/T_sys is 2k over the SEFD", () => {
  const { aeOverTsysM2K, sefdJy } = last(STATION).noise;
  near(aeOverTsysM2K * sefdJy, 2761.298, 1e-6);
});

describe("warnings", () => {
  const { sunDb, groundDb } = last(STATION).noise;
  const NOISY = { ...BARE, receiverK: 40 };

  test.each([
    [
      "implausible-reading",
      { ...STATION, measuredSunDb: sunDb + 1.6 },
      { measuredSunDb: sunDb + 1.4 },
    ],
    [
      "implausible-reading",
      { ...STATION, measuredGroundDb: groundDb + 1.5 },
      { measuredGroundDb: groundDb + 1.2 },
    ],
    [
      "implausible-reading",
      { ...STATION, measuredSunDb: sunDb, measuredGroundDb: 5 },
      { measuredSunDb: 11 },
    ],
    [
      "implausible-reading",
      { ...STATION, frequencyGHz: 55, measuredSunDb: 1e-3 },
      { frequencyGHz: 47 },
    ],
    ["implausible-reading", { ...NOISY, skyK: 400, measuredGroundDb: 1 }, { skyK: 100 }],
    ["default-sky", { ...NOISY, frequencyGHz: 0.69 }, { frequencyGHz: 0.7 }],
    ["default-sky", { ...NOISY, frequencyGHz: [10, 15.1] }, { frequencyGHz: 15 }],
    ["default-sky", { ...NOISY, elevationDeg: 9.9 }, { elevationDeg: 10 }],
    ["default-sky", { ...NOISY, frequencyGHz: 47 }, { skyK: 10 }],
    ["rough-surface", { ...BARE, surfaceRmsMm: 19.4 }, { surfaceRmsMm: 19.2 }],
    ["low-solar-flux", { ...NOISY, frequencyGHz: 2.8, solarFluxSfu: 58 }, { solarFluxSfu: 59 }],
    ["quiet-sun", { ...NOISY, measuredSunDb: 10 }, { solarIndexSfu: 120 }],
  ])("%s is given on one side of its threshold (%#)", (code, options, across) => {
    expect(codesOf(losses(options))).toContain(code);
    expect(codesOf(losses({ ...options, ...across }))).not.toContain(code);
  });

  test("the changes that they offer answer them", () => {
    const given = { ...NOISY, frequencyGHz: 24, solarFluxSfu: 150 };
    const changes = losses(given).warnings.map(({ change }) => change);
    expect(changes).toEqual([{ sky: "clear" }, { solarFluxSfu: null, solarIndexSfu: 150 }]);
    expect(codesOf(losses(changes.reduce(withChange, given)))).toEqual([]);
    expect(codesOf(advice(given))).toContain("default-sky");
  });

  test("absurd readings give finite numbers or null", () =>
    holds(
      fc.tuple(real(-6, 1.9), real(-6, 1.9), real(0, 2.5), fc.constantFrom(0, 290)),
      ([sun, ground, decades, groundK]) => {
        const readings = { measuredSunDb: 10 ** sun, measuredGroundDb: 10 ** ground };
        const answer = losses({ ...STATION, ...readings, frequencyGHz: 10 ** decades, groundK });
        expect(JSON.parse(JSON.stringify(answer.results[0].noise))).toEqual(
          answer.results[0].noise,
        );
        expect(JSON.stringify(answer.results[0].verdict)).not.toMatch(/NaN|Infinity|undefined/);
      },
      30,
    ));
});

test.each([
  [{ ...STATION, solarFluxSfu: 100 }, /solarIndexSfu and solarFluxSfu contradict/],
  [{ ...BARE, measuredGroundDb: 6 }, /measuredGroundDb needs the receiver's noise/],
])("%j is refused by name", (options, message) => {
  expect(() => losses(options)).toThrow(message);
});

test("a good Sun reading does not hide a ground reading that disagrees with it", () => {
  const { sunDb } = last(STATION).noise;
  const { groundDb } = last({ ...STATION, noiseFigureDb: 0.38 }).noise;
  const { verdict } = last({ ...STATION, measuredSunDb: sunDb, measuredGroundDb: groundDb });
  expect(verdict.headline).toMatch(/as good as predicted, but .* implies \d\.\d dB more noise/);
  expect(verdict.message).toContain("Check the solar index");
});
