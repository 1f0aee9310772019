// The hand of feed that a beam needs, the proposed subreflector, and the lesson on edge taper.
import { range } from "d3-array";
import { expect, test } from "vitest";
import { proposeSubreflector } from "../../shared/answers/antenna/propose-subreflector.ts";
import {
  handInstruction,
  proposalText,
  subreflectorHeightM,
} from "../../shared/answers/antenna/words.ts";
import { loadResources, newResourceCache } from "../../shared/answers/request/open.ts";
import { requestOf } from "../../shared/answers/request/request.ts";
import { lessonAt, lessonText } from "../../shared/answers/tradeoff/lesson.ts";
import { handThrough, kindOf } from "../../shared/dish-kind.ts";
import { losses } from "../../shared/index.ts";

const DISH = { diameterM: 3, fOverD: 0.35, frequencyGHz: 10 };
const MODEL = { ...DISH, feed: "cosHalf", beamwidthDeg: 50 };
const DUAL = { subreflector: "cassegrain", magnification: 3, blockageDiameterMm: 300 };

const proposalFor = async (given) =>
  proposeSubreflector(requestOf(given, await loadResources(given, [], newResourceCache())));

test.each([
  [{}, "rhcp", "A right-hand beam needs a left-hand feed. Wind the helix left-handed, opposite"],
  [{ offsetM: 1.6 }, "lhcp", "A left-hand beam needs a right-hand feed. Wind the helix right-"],
  [DUAL, "rhcp", "A right-hand beam needs a right-hand feed. Wind the helix right-handed"],
  [{ ...DUAL, subreflector: "gregorian" }, "lhcp", "needs a left-hand feed. Wind the helix left"],
])("on %o, the feed for a beam of %s gives that beam", (dish, beam, words) => {
  const polarization = handThrough(kindOf(dish), beam);
  const answer = losses({ ...DISH, ...dish, feed: "helix3", polarization });
  expect(answer.feed.beamPolarization).toBe(beam);
  expect(handInstruction(answer)).toContain(words);
});

test("only a helix is told how to wind, and a linear feed is told nothing", () => {
  const patch = losses({ ...DISH, feed: "roundPatch", polarization: "lhcp" });
  expect(handInstruction(patch)).toBe("A right-hand beam needs a left-hand feed.");
  expect(handInstruction(losses(MODEL))).toBeNull();
});

test.each(["cassegrain", "gregorian"])("a %s's vertex is on the ray to the rim", (subreflector) => {
  const { dish } = losses({ ...MODEL, ...DUAL, subreflector });
  // The mirror's distance from the focus is p / (1 ± e·cos θ), at θ = 0 and at the dish's rim.
  const sign = subreflector === "cassegrain" ? 1 : -1;
  const eccentricity = (3 + sign) / (3 - sign);
  const rim = 2 * Math.atan(1 / (4 * 0.35));
  const toEdge = 0.15 / Math.sin(rim);
  const toVertex = (toEdge * (1 + eccentricity * Math.cos(rim))) / (1 + eccentricity);
  expect(subreflectorHeightM(dish.subreflector)).toBeCloseTo(1.05 - sign * toVertex, 9);
});

test.each([
  { subreflector: "cassegrain" },
  { subreflector: "gregorian", beamwidthDeg: 24, diameterM: 8 },
  { subreflector: "cassegrain", beamwidthDeg: 30, fOverD: 0.15 },
])("no subreflector of a grid beats the proposed one by 0.03 dB: %o", async (changes) => {
  const given = { ...MODEL, ...changes };
  const proposed = await proposalFor(given);
  const rowOf = (sizes) => losses({ ...given, ...sizes }).results[0];
  const near = range(-3, 4).map((n) => 1.15 ** n);
  const others = near.flatMap((a) =>
    near.map((b) =>
      rowOf({
        magnification: a * proposed.magnification,
        blockageDiameterMm: b * proposed.blockageDiameterMm,
      }),
    ),
  );
  const own = rowOf(proposed);
  expect(Math.max(...others.map((row) => row.gainDbi)) - own.gainDbi).toBeLessThan(0.03);
  // The textbook's edge taper is 10 to 13 dB.
  expect(Math.abs(own.edgeTaperDb.e - 11.5)).toBeLessThan(2);
});

test("the proposed subreflector hides a wide horn, and what is given is kept", async () => {
  const given = { ...DISH, diameterM: 0.9, feed: "chaparral", subreflector: "cassegrain" };
  const codesOf = (sizes) => losses({ ...given, ...sizes }).warnings.map(({ code }) => code);
  const proposed = await proposalFor(given);
  expect(codesOf(proposed)).not.toContain("uncounted-shadow");
  expect(codesOf({ ...proposed, blockageDiameterMm: 120 })).toContain("uncounted-shadow");
  const half = await proposalFor({ ...given, magnification: 2 });
  expect(proposalText(half)).toMatch(/^Proposed for this feed: a subreflector \d+ mm across\.$/);
  expect(await proposalFor({ ...given, ...DUAL })).toEqual({});
  expect(await proposalFor({ ...given, feed: undefined })).toEqual({});
});

test("it hides the horn even where a smaller one would seem to gain a little", async () => {
  const given = { ...DISH, diameterM: 0.6, feed: "w2imuLarge", subreflector: "gregorian" };
  const { warnings } = losses({ ...given, ...(await proposalFor(given)) });
  expect(warnings.map(({ code }) => code)).not.toContain("uncounted-shadow");
});

test("the lesson's spillover has its closed form, and its words follow the peak", () => {
  // For a power pattern cos²ᴺ(ψ/2), the share past the rim is cos²ᴺ⁺²(ψ₀/2).
  const cosSquared = 1 / (1 + (1 / (4 * 0.6)) ** 2);
  for (const { edgeTaperDb, spillover } of lessonAt(10).curve)
    expect(spillover).toBeCloseTo(1 - cosSquared * 10 ** (-edgeTaperDb / 10), 5);
  expect(lessonAt(3).peak.edgeTaperDb).toBe(10);
  expect(lessonText(lessonAt(3))).toMatch(/too wide.* 43% of the power misses/);
  expect(lessonText(lessonAt(11))).toMatch(/near the peak, which is 80% at 10\.0 dB/);
  expect(lessonText(lessonAt(15))).toMatch(/too narrow.* 22% of its area/);
});
