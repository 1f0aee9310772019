// A can, a horn for a TV dish and a datasheet, typed and clicked with nothing read first.
import { expect, test } from "vitest";
import {
  advised,
  answerOf,
  follow,
  inAddress,
  PHONE,
  settled,
  start,
  stateOf,
  type,
  useBrowser,
} from "./browser.ts";

const { open, api } = await useBrowser();

const chartsOf = (page) =>
  page
    .locator("[data-chart]:visible")
    .evaluateAll((cards) => cards.map((card) => card.dataset.chart));

test("a can, on a phone: where it goes, what it gives, and whether a choke ring pays", async () => {
  const page = await open("/", PHONE);
  await page.getByRole("button", { name: "Change its dimensions" }).click();
  await type(page, "Diameter", "3 m");
  await type(page, "Depth", "47 cm");
  await type(page, "Frequency", "1420 MHz");
  await type(page, "Inside diameter", "155");
  expect(await page.textContent("#sketch")).toContain("155");
  await type(page, "Inside length", "28 cm");
  await type(page, "Receiver", "0.5");
  await page.getByRole("button", { name: "Use 0.5 dB" }).click();
  await advised(page);
  await inAddress(page).toMatchObject({
    depthM: "0.47",
    frequencyGHz: "1.42",
    hornLengthMm: "280",
    noiseFigureDb: "0.5",
  });
  // 290 K × (10^0.05 − 1)
  expect(await page.innerText(".inputs")).toMatch(/= 0\.47 m.*= 1\.42 GHz.*= 35\.4 K/s);

  const { feed, results } = await api("losses", stateOf(page));
  const mouth = /can's mouth ([\d.]+) m from the centre of the dish, ± (\d+) mm/;
  const [, distance, play] = mouth.exec(await answerOf(page));
  // The focal length is D²/16d, and a can's phase centre is near its mouth.
  expect(Math.abs(distance - 9 / (16 * 0.47))).toBeLessThan(0.02);
  expect([distance, play]).toEqual([feed.originToDishM.toFixed(3), feed.toleranceMm.toFixed(0)]);
  expect(await answerOf(page)).toContain(`${results[0].gainDbi.toFixed(2)} dBi`);
  expect(await chartsOf(page)).toEqual([
    "budget",
    "geometry",
    "feed",
    "temperature",
    "sun-moon",
    "pattern",
  ]);

  const link = await open(page.url(), PHONE);
  const figures = await link.locator(".answer .figures").boundingBox();
  expect(figures.y + figures.height).toBeLessThan(PHONE.height);
  expect(await link.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);

  const gOverT = async () => Number(/([\d.]+) dB\/K/.exec(await answerOf(page))[1]);
  const before = await gOverT();
  const ring = page.locator("[data-code=choke-ring]");
  expect(await ring.innerText()).toMatch(/choke ring/);
  const promised = Number.parseFloat(await ring.getByRole("button").innerText());
  await ring.getByRole("button").click();
  await settled(page);
  expect(Math.abs((await gOverT()) - before - promised)).toBeLessThan(0.11);
  await page.getByRole("button", { name: "Undo" }).click();
  await settled(page);
  expect([await gOverT(), await page.inputValue("#hornLengthMm")]).toEqual([before, "28 cm"]);
  expect(page.errors).toEqual([]);
});

test("a satellite-TV dish: which feed, where it goes, its aim, and the Sun", async () => {
  const page = await open("/");
  await start(page, "TV dish");
  await type(page, "Width", "80 cm");
  await type(page, "Height", "87 cm");
  await type(page, "Depth", "7.2 cm");
  await type(page, "Frequency", "10368 MHz");
  await inAddress(page).toMatchObject({
    rimWidthM: "0.8",
    rimHeightM: "0.87",
    rimDepthM: "0.072",
    frequencyGHz: "10.368",
  });
  const { feeds } = await api("feeds", stateOf(page));
  const cards = page.locator("[data-feed]");
  expect(await cards.evaluateAll((all) => all.map((card) => card.dataset.feed))).toEqual(
    feeds.map(({ feed }) => feed),
  );
  expect(await cards.locator("svg[role=img]").count()).toBe(8);
  expect(await answerOf(page)).toMatch(
    /build the Large W2IMU.*f\/D is 0\.64.*equivalent f\/D.*\s0\.74/s,
  );
  // Its mouth is 1.78 wavelengths of 28.915 mm.
  expect(await cards.first().innerText()).toContain("51.47");

  await follow(page, cards.first().getByRole("link", { name: "Use this feed" }));
  const { dish, feed, results } = await api("losses", stateOf(page));
  expect(results[0].directivityDbi).toBeCloseTo(feeds[0].directivityDbi, 2);
  const answer = await answerOf(page);
  expect(answer).toContain(
    `mouth ${feed.originToBottomRimM.toFixed(3)} m from the bottom of the rim`,
  );
  expect(answer).toContain(`surface ${dish.aimFromBottomRimM.toFixed(3)} m from the bottom`);
  expect(answer).toContain(`${results[0].noise.sunDb.toFixed(1)} dB on the quiet Sun`);
  await type(page, "Inside diameter", "20 20 50 50");
  expect(await answerOf(page)).not.toBe(answer);
  expect(page.errors).toEqual([]);
});

const HORN = [
  ["2", "6.5", "85", "70"],
  ["5.8", "10", "55", "48"],
  ["12.4", "12", "40", "36"],
  ["18", "13", "32", "30"],
];
const HORN_STATE = {
  diameterM: "2.4",
  frequencyGHz: "2,5.8,12.4,18",
  feedDirectivityDbi: "6.5,10,12,13",
  eBeamwidthDeg: "85,55,40,32",
  hBeamwidthDeg: "70,48,36,30",
  beamwidthLevelDb: "3",
};

test("a datasheet, typed over the wide-band example, keeps nothing of it unasked", async () => {
  const page = await open("/?focusAtMm=130");
  await type(page, "Diameter", "2.4");
  await type(page, "f/D", "0.45");
  for (const [n, row] of HORN.entries()) {
    await page.getByLabel(`Frequency, row ${n + 1}`).click();
    await page.keyboard.press("ControlOrMeta+a");
    for (const cell of row) {
      await page.keyboard.type(cell);
      await page.keyboard.press("Tab");
    }
  }
  await settled(page);
  expect(await page.innerText("#fault")).toMatch(/3 dB or 10 dB/);
  expect(await answerOf(page)).toBe("");
  await inAddress(page).toMatchObject({ ...HORN_STATE, beamwidthLevelDb: "" });
  await page.reload();
  await settled(page);
  expect(await page.innerText("#fault")).toMatch(/3 dB or 10 dB/);
  await page.getByRole("radio", { name: "3 dB down" }).check();
  await settled(page);
  await inAddress(page).toMatchObject(HORN_STATE);
  expect(Object.keys(stateOf(page)).join()).not.toMatch(/PhaseCenter|focusAt/);

  const { band } = await api("losses", stateOf(page));
  const card = await answerOf(page);
  expect(card).toContain(`averages ${Math.round(100 * band.meanEfficiency)}%`);
  expect(card).toMatch(/An estimate.*beamwidths 3 dB below/s);
  expect(await page.isVisible("[data-code=fixed-phase-center]")).toBe(true);
  const swept = await page
    .locator("[data-region=table] table")
    .first()
    .locator("tbody th")
    .allInnerTexts();
  expect(swept).toEqual(expect.arrayContaining(HORN.map(([frequency]) => frequency)));
  expect(swept).toHaveLength(21);
  await advised(page);
  expect(stateOf(page).fOverD).toBe("0.45");
  expect(page.errors).toEqual([]);
});

test("a datasheet's cells are pasted, titles and all", async () => {
  const page = await open("/", { permissions: ["clipboard-read", "clipboard-write"] });
  await start(page, "Datasheet");
  await type(page, "Diameter", "240 cm");
  const titles = ["Frequency", "Gain (dBi)", "E-plane HPBW", "H-plane HPBW"];
  const cells = [titles, ...HORN].map((row) => row.join("\t")).join("\n");
  await page.evaluate((text) => navigator.clipboard.writeText(text), cells);
  await page.getByLabel("Frequency, row 1").press("ControlOrMeta+v");
  await inAddress(page).toMatchObject(HORN_STATE);
  await settled(page);
  expect(await answerOf(page)).toContain("An estimate");
});

test("the trade-off of a given beam says which edge taper is which", async () => {
  const page = await open("/tradeoff");
  expect(await answerOf(page)).toMatch(/catches more of the beam.*lit less.*peaks\s+in between/s);
  await page.getByRole("radio", { name: "Beamwidth" }).check();
  await page.getByRole("radio", { name: "10 dB down" }).check();
  await type(page, "f/D", "0.5");
  // This dish subtends 106.26°, and its rim is 20·log10(1.25) dB further from the focus.
  await type(page, "Beamwidth", "106.26");
  expect(await answerOf(page)).toMatch(
    /own edge taper is 10\.0 dB\. With the space loss.* 11\.9 dB/s,
  );
});
