// What the calculators say, from the jobs that their worker runs.
import { expect, test } from "vitest";
import { losses as lossesOf } from "../../shared/answers/losses/calculate.ts";
import { patternOutline } from "../../shared/answers/pattern/calculate.ts";
import { loadResources, newResourceCache } from "../../shared/answers/request/open.ts";
import { requestOf } from "../../shared/answers/request/request.ts";
import { losses } from "../../shared/index.ts";
import { PARAMETER_NAMES, parseParameters } from "../../shared/parameters/index.ts";
import { faultOf } from "../../site/engine/inputs.ts";
import { JOBS } from "../../site/engine/jobs.ts";
import { CALCULATORS, changed } from "../../site/lib/calculators.ts";

const cache = newResourceCache();
const parsed = (state) => parseParameters(Object.entries(state));
const textOf = (html = "") => html.replace(/<[^>]*>/g, "").replace(/\s+/g, " ");

async function inputsOf(query) {
  const state = Object.fromEntries(new URLSearchParams(query));
  return { state, resources: await loadResources(parsed(state), [], cache) };
}

async function viewOf(page, query, charts = []) {
  return JOBS.view(await inputsOf(query), { page, charts });
}

async function answerOf(page, query) {
  const { answer, more } = (await viewOf(page, query)).regions;
  return textOf(answer + more);
}

const M = "feed=cosHalf&frequencyGHz=10&diameterM=3&fOverD=0.4&beamwidthDeg=128";

test.each(["fOverD=0.3&receiverK=10", "fOverD=1&receiverK=30&elevationDeg=20&focusAtMm=30"])(
  "every button of the noise page raises G/T by what it says: %s",
  async (changes) => {
    const inputs = await inputsOf(`${M}&${changes}`);
    const html = await JOBS.advice(inputs, { page: "noise" });
    const buttons = [...html.matchAll(/data-change="(.*?)".*?\+([\d.]+) dB/g)];
    const gOverT = (state) => losses(state).results[0].noise.gOverTDbK;
    expect(buttons.length).toBeGreaterThan(0);
    for (const [, change, gain] of buttons) {
      const state = changed(inputs.state, JSON.parse(change.replaceAll("&quot;", '"')));
      expect(Math.abs(gOverT(state) - gOverT(inputs.state) - gain)).toBeLessThan(0.02);
    }
  },
);

test("the noise page's peak is the true one, however far the dish is from it", async () => {
  const given = Object.fromEntries(new URLSearchParams(`${M}&receiverK=30`));
  const shapes = Array.from({ length: 41 }, (_, n) => 0.2 + n / 100);
  const scores = shapes.map((fOverD) => losses({ ...given, fOverD }).results[0].noise.gOverTDbK);
  const best = shapes[scores.indexOf(Math.max(...scores))];
  expect(await answerOf("noise", `${M}&receiverK=30&fOverD=1`)).toContain(
    `G/T is highest near f/D ${best.toFixed(2)}`,
  );
});

test("a shadowed dish is not said to be at the peak", async () => {
  const answer = await answerOf("tradeoff", `${M}&blockageDiameterMm=900`);
  expect(answer).toContain("This counts only spillover and taper, and no shadows");
  expect(answer).not.toContain("at the peak");
});

test("a shadow that gains is told as a gain", async () => {
  const query = `${M}&blockageDiameterMm=1200&focusAtMm=50`;
  const { blockageLossDb } = losses(Object.fromEntries(new URLSearchParams(query))).results[0];
  expect(blockageLossDb).toBeLessThan(-0.1);
  const answer = await answerOf("blockage", query);
  expect(answer).toContain(`the shadows gain ${(-blockageLossDb).toFixed(2)} dB`);
  expect(answer).not.toMatch(/cost|−/);
});

test.each([
  [M, /^Put the feed's phase centre 1\.200 m from the centre/],
  [
    `${M}&phaseCenterMm=25`,
    /^Put the feed's reference point .* 1\.225 m from the centre.*25 mm in front of/,
  ],
  [`${M}&focusAtMm=-12`, /^Your position puts the feed's phase centre 1\.188 m.*12 mm behind/],
  [`${M}&frequencyGHz=241&surfaceRmsMm=0.02&phaseCenterMm=12.5`, /1\.21250 m/],
  [`${M}&beamwidthDeg=35&magnification=4`, /^The feed goes at the subreflector's second focus/],
])("the headline is what a tape finds: %s", async (query, headline) => {
  expect((await answerOf("losses", query)).replaceAll("&#39;", "'")).toMatch(headline);
});

test("a chart left without its neighbour takes the whole row", async () => {
  const paired = { width: 400, height: 350 };
  const charts = CALCULATORS.blockage.slots.map(({ name, half }) => ({
    name,
    width: 800,
    paired: half && paired,
  }));
  const widths = async (changes) =>
    (await viewOf("blockage", `${M}&${changes}`, charts)).pictures.map((each) => each?.width);
  expect(await widths("struts=3&strutWidthMm=20&frequencyGHz=8,10")).toEqual([400, 400, 800]);
  expect(await widths("struts=3&strutWidthMm=20")).toEqual([undefined, 800, 800]);
  expect(await widths("frequencyGHz=8,10")).toEqual([undefined, undefined, 800]);
});

const CAN =
  "diameterM=3&fOverD=0.4&feed=horn&frequencyGHz=1.42&hornDiameterMm=160&hornLengthMm=275";
const NAMES = PARAMETER_NAMES.filter((name) => /[A-Z]/.test(name)).join("|");
const CODES = new RegExp(`\\b(${NAMES}|cosHalf|w2imu|ve4ma|rhcp)\\b|\\w=|\\(full-wave\\)`);

test.each([
  `${M}&frequencyGHz=1420`,
  `${M}&focusAtXMm=30`,
  `${M}&frequencyGHz=2,18&beamwidthDeg=30&beamwidthLevelDb=3`,
  `${M}&feed=cos&beamwidthDeg=200`,
  `${M}&exponent=2`,
  `${M}&magnification=4&blockageDiameterMm=150`,
  `${M}&feedDirectivityDbi=30`,
  `${M}&meshSpacingMm=20&meshWireMm=1`,
  `${M}&meshSpacingMm=3&meshWireMm=1&mesh=bars&polarization=rhcp`,
  `${M}&measuredSunDb=8`,
  `${M}&receiverK=50&measuredSunDb=8`,
  `${M}&sky=clear&skyK=20&receiverK=30`,
  `${CAN}&hornDiameterMm=16`,
  `${CAN}&hornDiameterMm=190&diameterM=1`,
  `${CAN}&hornDiameterMm=160,160,300`,
  `${CAN}&chokeDiameterMm=100&chokeDepthMm=50`,
  "diameterM=3&fOverD=0.4&feed=ve4ma&frequencyGHz=1.3,1.4",
  "diameterM=0.2&fOverD=0.4&feed=w2imuLarge&frequencyGHz=1.3",
])("what is said of %s is in the form's own words", async (query) => {
  const { regions, fault } = await viewOf("losses", query).catch((error) => ({
    regions: {},
    fault: faultOf(error),
  }));
  const said = fault?.message ?? textOf(regions.warnings);
  expect(said).not.toBe("");
  expect(said).not.toMatch(CODES);
});

test("what the front page says of a model's error is what the sample Vivaldi shows", async () => {
  const dish = { diameterM: 3, fOverD: 0.7 };
  const request = requestOf(
    { ...dish, feed: "vivaldi" },
    (await inputsOf("feed=vivaldi")).resources,
  );
  const real = lossesOf(request).results;
  // Its beam breaks up above 10 GHz.
  const whole = patternOutline(request).results.filter(({ frequencyGHz }) => frequencyGHz <= 10);
  const worstError = (withGain) => {
    const errors = whole.map(({ frequencyGHz, beamwidthDeg, directivityDbi }, n) => {
      const widths = { eBeamwidthDeg: beamwidthDeg.e, hBeamwidthDeg: beamwidthDeg.h };
      const gain = withGain && { feedDirectivityDbi: directivityDbi };
      const model = losses({ ...dish, feed: "cosHalf", frequencyGHz, ...widths, ...gain });
      return model.results[0].directivityDbi - real[n].directivityDbi;
    });
    return [Math.min(...errors), Math.max(...errors)].map(Math.round);
  };
  expect(await answerOf("losses", M)).toContain(`${worstError(false).join(" to ")} dB too high`);
  expect(await answerOf("losses", `${M}&feedDirectivityDbi=8`)).toContain(
    `up to ${worstError(true)[1]} dB too high`,
  );
});
