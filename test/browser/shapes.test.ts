// The dish's shape in the form: grid dishes, datasheets, and tape measurements that fit neither.
import { expect, test } from "vitest";
import { patternCut } from "../../shared/index.ts";
import {
  advised,
  answerOf,
  downloaded,
  fill,
  inAddress,
  settled,
  stateOf,
  tab,
  type,
  useBrowser,
  violationsIn,
} from "./browser.ts";

const { open, api, origin } = await useBrowser();

const FEED = "feed=cosHalf&beamwidthDeg=110&frequencyGHz=2.4";
const TAPE = `/?rimWidthM=0.73&rimHeightM=0.8&rimDepthM=0.065&${FEED}`;
const radio = (page, name) => page.getByRole("radio", { name, exact: true });
const question = (page) =>
  page.getByRole("group", { name: "Is the feed in front of the middle of the dish?" });

async function expectGainOf(page, parameters) {
  await inAddress(page).toMatchObject(parameters);
  await settled(page);
  const { results } = await api("losses", stateOf(page));
  expect(await answerOf(page)).toContain(`${results[0].gainDbi.toFixed(1)} dBi`);
}

test("a grid dish is entered by its two sides and its depth", async () => {
  const page = await open(`/?diameterM=3&fOverD=0.4&${FEED}`);
  expect(await page.locator(".shapes label:has(svg)").count()).toBe(4);
  await radio(page, "Rectangular or grid").check();
  await type(page, "Width", "90 cm");
  await type(page, "Height", "55 cm");
  await type(page, "Depth", "14 cm");
  await expectGainOf(page, { apertureWidthM: "0.9", apertureHeightM: "0.55", depthM: "0.14" });
  expect(stateOf(page)).not.toHaveProperty("diameterM");
  expect(await answerOf(page)).toContain("lies along the dish's height");
  expect(await page.innerText("#bars-help")).toMatch(/must be linear.*helix.*half its power/s);
  expect(await page.locator("[data-chart=geometry] [data-series='10 dB']").count()).toBe(1);
  expect(await violationsIn(page)).toEqual([]);
  await tab(page, "optimum");
  expect(await radio(page, "Rectangular or grid").isChecked()).toBe(true);
  expect(page.errors).toEqual([]);
});

test("a rim that is too tall brings the question, and yes keeps what was typed", async () => {
  const page = await open(TAPE);
  expect(await question(page).isVisible()).toBe(false);
  await fill(page, { rimWidthM: "60 cm", rimHeightM: "100 cm", rimDepthM: "15 cm" });
  expect(await page.innerText("[data-code=steep-rim]")).toContain("offset angle of 53°");
  await question(page).getByRole("button", { name: "Yes" }).click();
  await expectGainOf(page, { apertureWidthM: "0.6", apertureHeightM: "1", depthM: "0.15" });
  expect(await page.inputValue("#grid-depthM")).toBe("15 cm");
  await page.click("#undo-button");
  expect(await question(page).isVisible()).toBe(true);
});

test("a rim that is wider than tall brings it too, and no leads to the datasheet", async () => {
  const page = await open(TAPE);
  await fill(page, { rimWidthM: "85 cm", rimHeightM: "68 cm" });
  expect(await page.innerText("#fault")).toContain("wider than it is tall");
  await question(page).getByRole("button", { name: "No" }).click();
  await settled(page);
  // Nothing is calculated from another dish's offset angle.
  expect(await page.innerText("#fault")).toContain("Give the offset angle");
  expect(await page.inputValue("#sheet-apertureWidthM")).toBe("85 cm");
  await fill(page, { offsetAngleDeg: "25", fOverD: "0.6" });
  // 68 cm times cos 25°.
  await page.getByRole("button", { name: "Use 0.616 m" }).click();
  const sides = { apertureWidthM: "0.85", apertureHeightM: "0.616", outline: "ellipse" };
  await expectGainOf(page, { ...sides, offsetAngleDeg: "25", fOverD: "0.6" });
  expect(page.errors).toEqual([]);
});

test.each([
  ["Round", "diameterM=1&fOverD=0.6&offsetM=0.55"],
  ["Round", "diameterM=1&fOverD=0.6&offsetAngleDeg=24&feedTiltDeg=47"],
  ["Offset, by tape", "rimWidthM=0.6&rimHeightM=1&rimDepthM=0.15"],
  ["Offset, by datasheet", "apertureHeightM=0.6&apertureWidthM=0.8&fOverD=0.6&offsetM=0.4"],
  ["Rectangular or grid", "apertureHeightM=0.6&apertureWidthM=1&outline=ellipse&depthM=0.2"],
])("a link opens whole as %s: %s", async (name, dish) => {
  const page = await open(`/?${dish}&${FEED}`);
  expect(await radio(page, name).isChecked()).toBe(true);
  expect(await page.innerText("#extras")).toBe("");
  await fill(page, { beamwidthDeg: "100" });
  const state = Object.fromEntries(new URLSearchParams(`${dish}&${FEED}`));
  await inAddress(page).toEqual({ ...state, beamwidthDeg: "100" });
  await expectGainOf(page, {});
});

test("the advice turns the feed, and a round dish turns it back", async () => {
  const dipole = "feed=dipole&groundDiameterMm=80&groundSpacingMm=30&frequencyGHz=2.4";
  const page = await open(`/?apertureHeightM=1&apertureWidthM=0.5&depthM=0.2&${dipole}`);
  await advised(page);
  await page.locator("#advice li", { hasText: "by 90°" }).getByRole("button").click();
  await inAddress(page).toMatchObject({ polarization: "y" });
  await settled(page);
  expect(await answerOf(page)).toContain("lies along the dish's width");
  await radio(page, "Round").check();
  await inAddress(page).not.toHaveProperty("polarization");
});

test("the page and the API give the library's cut file", async () => {
  const wanted = patternCut({ feed: "cosHalf", beamwidthDeg: 110, frequencyGHz: 2.4 });
  const numbersOf = (text) => text.split("\n")[200].split(" ").map(Number);
  const saved = String(await downloaded(await open(TAPE), "#pattern-cut"));
  const response = await fetch(`${origin}/api/v1/pattern?${FEED}&format=cut`);
  expect(response.headers.get("content-type")).toContain("text/plain");
  for (const text of [saved, await response.text()]) {
    expect(text.split("\n")).toHaveLength(wanted.split("\n").length);
    expect(numbersOf(text)).toEqual(numbersOf(wanted));
  }
  expect((await api("losses", `${TAPE.slice(2)}&format=cut`)).detail).toContain("for pattern");
});
