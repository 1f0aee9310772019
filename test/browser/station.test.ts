// Judging a station by its readings, as its owner would.
import { expect, test } from "vitest";
import {
  answerOf,
  fill,
  inAddress,
  poll,
  settled,
  type,
  useBrowser,
  violationsIn,
} from "./browser.ts";

const { open, api } = await useBrowser();

const DISH =
  "diameterM=3&fOverD=0.4&feed=cosHalf&beamwidthDeg=125&noiseFigureDb=0.4&elevationDeg=40";

test("readings bring a verdict, which leads the answer and is the API's", async () => {
  const page = await open(`/noise?${DISH}&frequencyGHz=1.296`);
  expect(await answerOf(page)).toContain("for a perfect station");
  await type(page, "Solar index", "150");
  await fill(page, { measuredSunDb: "13.5", measuredGroundDb: "5.6" });
  const readings = "solarIndexSfu=150&measuredSunDb=13.5&measuredGroundDb=5.6";
  const [{ verdict }] = (await api("losses", `${DISH}&frequencyGHz=1.296&${readings}`)).results;
  expect(verdict.fault).toBe("noise");
  expect((await answerOf(page)).startsWith(verdict.headline)).toBe(true);
  expect(await page.locator(".verdict li").allInnerTexts()).toEqual(
    verdict.causes.map(({ message }) => message),
  );
  expect([...page.errors, ...(await violationsIn(page))]).toEqual([]);
});

test("an index that was typed as the flux is put right with one click", async () => {
  const page = await open(`/noise?${DISH}&frequencyGHz=10.368&solarFluxSfu=150`);
  await page.locator("[data-region=warnings] button").click();
  await inAddress(page).toMatchObject({ solarIndexSfu: "150" });
  await inAddress(page).not.toHaveProperty("solarFluxSfu");
});

test("over a band, the sensitivity is charted as G/T or as SEFD", async () => {
  const page = await open(`/noise?${DISH}&frequencyGHz=1,3&sweep=9`);
  const chart = page.locator("[data-chart=sensitivity]");
  expect(await chart.innerText()).toContain("Gain over system temperature");
  await chart.getByRole("radio", { name: "SEFD" }).check();
  await settled(page);
  await poll(() => chart.innerText()).toContain("System equivalent flux density");
});
