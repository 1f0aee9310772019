// The probe, the limit on work, stopping, the finer mesh, the refusals and the advice.
import { expect, test } from "vitest";
import { tune as tuneRequest } from "../../shared/answers/tune/calculate.ts";
import { withFirstProbe, worstReflection } from "../../shared/answers/tune/search/match.ts";
import { recheck } from "../../shared/answers/tune/search/recheck.ts";
import { tryShape } from "../../shared/answers/tune/search/shape.ts";
import { taskOf } from "../../shared/answers/tune/search/task.ts";
import { losses, tune } from "../../shared/index.ts";
import { LIMITS } from "../../shared/limits.ts";
import { followed, pieceOf, withChange } from "../support/advice.ts";
import { near } from "../support/checks.ts";
import { CAN, codesOf, opened, RINGED, WAVELENGTH } from "./support.ts";

const PROBE = ["probeLengthMm", "probeFromBackMm"];
const returnLoss = (options) =>
  Math.min(...losses(options).results.map(({ match }) => match.returnLossDb));

test("a first probe is 0.22 wavelengths long, and a quarter of a guide wavelength in", async () => {
  const task = taskOf(await opened(CAN));
  const probe = withFirstProbe(task, task.given);
  near(probe.probeLengthMm, 0.22 * WAVELENGTH, 0.01);
  near(probe.probeDiameterMm, 0.02 * WAVELENGTH, 0.05);
  // A guide of 178 mm is cut off at 303.7 mm, so its wavelength at 1296 MHz is 357.0 mm.
  near(probe.probeFromBackMm, 357.0 / 4, 0.05);
});

test("a probe is added and fitted, and its tolerances end at 15 dB of return loss", () => {
  const guide = { diameterM: 0.6, fOverD: 0.4, frequencyGHz: 10.368, feed: "rectangularHorn" };
  const start = { ...guide, hornWidthMm: 22.86, hornHeightMm: 10.16, hornLengthMm: 40 };
  const { tuning } = tune({ ...start, vary: PROBE });
  const best = withChange(start, tuning.change);
  expect(returnLoss(best)).toBeGreaterThan(20);
  expect(tuning.gainDb).toBe(0);
  for (const name of PROBE) {
    const off = (side) => ({ ...best, [name]: best[name] + side * tuning.tolerance[name] });
    near(Math.min(returnLoss(off(1)), returnLoss(off(-1))), 15.1, 0.15, name);
  }
});

test("a can whose probe stays under 20 dB gets another length", () => {
  const can = { diameterM: 3, fOverD: 0.4, frequencyGHz: 1.42, feed: "horn", hornDiameterMm: 160 };
  const start = {
    ...can,
    hornLengthMm: 275,
    probeLengthMm: 46,
    probeDiameterMm: 4,
    probeFromBackMm: 80,
  };
  const { tuning, results } = tune({ ...start, vary: [...PROBE, "hornLengthMm"] });
  expect(results[0].match.returnLossDb).toBeGreaterThanOrEqual(20);
  expect(tuning.gainDb).toBeGreaterThanOrEqual(0);
});

test("when the API's work runs out, the best design so far is given within the limit", async () => {
  const request = await opened(RINGED, "api");
  const { tuning, ...answer } = tuneRequest(request);
  expect(tuning.converged).toBe(false);
  expect(codesOf(answer)).toContain("search-cut-short");
  expect(tuning.gainDb).toBeGreaterThan(0.1);
  expect(request.meter.spent).toBeLessThanOrEqual(LIMITS.work.api);
  expect(request.meter.spent).toBeGreaterThan(LIMITS.work.api / 2);
  expect(losses(withChange(RINGED, tuning.change)).results).toEqual(answer.results);
});

test("a search that is stopped gives the best design that it had shown", () => {
  const shown = [];
  const onProgress = (progress) => (shown.push(progress) === 6 ? "stop" : undefined);
  const { tuning, ...answer } = tune({ ...RINGED, vary: ["chokeSetbackMm"], onProgress });
  expect(shown).toHaveLength(6);
  expect(tuning.change.chokeSetbackMm).toBe(shown[5].dimensions.chokeSetbackMm);
  near(tuning.gainDb, shown[5].gainDb, 1e-9);
  expect(tuning.converged).toBe(false);
  expect(codesOf(answer)).toContain("search-cut-short");
});

test("a winner that a finer mesh does not confirm gives way to the next design", async () => {
  const task = taskOf(await opened(RINGED));
  const [poor, good] = [100, -20].map((chokeSetbackMm) =>
    tryShape(task, { ...task.given, chokeSetbackMm }),
  );
  const flattered = { ...poor, scoreDb: good.scoreDb + 0.2 };
  const { trial, finerMeshDb } = recheck(task, [flattered, good]);
  expect(trial).toBe(good);
  expect(finerMeshDb).not.toBe(0);
  near(finerMeshDb, 0, 0.01);
});

test.each([
  [{ ...CAN, vary: ["chokeDepthMm"] }, "vary"],
  [{ ...CAN, maxFeedDiameterMm: 140 }, "maxFeedDiameterMm"],
  [{ ...CAN, maxFeedLengthMm: 170 }, "maxFeedLengthMm"],
  [{ ...CAN, polarization: "rhcp", vary: PROBE }, "polarization"],
  [{ ...RINGED, diameterM: 0.8, vary: ["chokeDepthMm"] }, "diameterM"],
])("request %# is refused by parameter", (options, name) => {
  const named = { parameters: expect.arrayContaining([name]) };
  expect(() => tune(options)).toThrow(expect.objectContaining(named));
});

const STATION = { noiseFigureDb: 0.3, sky: "clear", elevationDeg: 45 };

test("the advice slides a moonbounce station's ring for 1.8 dB, at no cost", () => {
  const piece = pieceOf(followed({ ...RINGED, ...STATION }), "move-ring");
  expect(piece.needs).toBe("nothing");
  expect(Object.keys(piece.change)).toEqual(["chokeSetbackMm"]);
  near(piece.gainDb, 1.8, 0.05);
  expect(piece.message).toContain("in front of the mouth");
});

test("the advice slides a named feed's ring too, and moves a placed feed with it", () => {
  const named = { diameterM: 3, fOverD: 0.45, frequencyGHz: 1.296, feed: "ve4ma", focusAtMm: 0 };
  const { change } = pieceOf(followed(named), "move-ring");
  expect(change).toMatchObject({ feed: "horn", focusAtMm: expect.any(Number) });
});

test("the advice points to tuning where that gains, and tuning gains at least as much", () => {
  const start = { ...CAN, fOverD: 0.5, hornDiameterMm: 150 };
  const piece = pieceOf(followed(start), "tune-feed");
  expect(tune(start).tuning.gainDb).toBeGreaterThan(piece.gainDb - 0.01);
});

test("over a band a probe is judged at its worst frequency", async () => {
  const probe = { probeLengthMm: 62, probeDiameterMm: 4, probeFromBackMm: 90 };
  const band = { ...CAN, ...probe, frequencyGHz: [1.2, 1.34] };
  const task = taskOf(await opened(band));
  const [low, high] = losses(band).results.map(({ match }) => match.returnLossDb);
  expect(high).toBeLessThan(low - 1);
  near(-20 * Math.log10(worstReflection(task, task.given)), high, 1e-6);
});
