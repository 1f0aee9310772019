// "Design a feed" and the build sheet, as a user goes through them.
import { expect, test } from "vitest";
import { fill, settled, useBrowser, violationsIn } from "./browser.ts";

const { open, api } = await useBrowser();

const sheetShown = (page) => page.waitForSelector("#report-page[aria-busy=false]");
const pagesIn = (pdf) => pdf.toString("latin1").match(/\/Type \/Page\b/g).length;

test("a dish and a frequency lead to a printed sheet, even if the search is stopped", async () => {
  const page = await open("/design");
  await fill(page, { diameterM: "120 cm", depthM: "20 cm", frequencyGHz: "2320 MHz" });
  await page.getByRole("radio", { name: "Right-hand" }).check();
  await page.getByRole("button", { name: "Design the feed" }).click();
  await page.waitForSelector("#best svg");
  await page.getByRole("button", { name: "Stop at the best so far" }).click();
  await settled(page);
  const card = await page.textContent("#cards article");
  expect(card).toMatch(
    /^HelixDesigned completely.*feed is left-hand.*beam is right-hand.*was stopped/s,
  );
  expect(await violationsIn(page)).toEqual([]);

  const inFull = await page.getByRole("link", { name: "Its losses in full" }).getAttribute("href");
  const { results } = await api("losses", inFull.slice(2));
  await page.getByRole("link", { name: "Build sheet" }).click();
  await sheetShown(page);
  const text = await page.innerText("#sheet");
  for (const words of ["simulated", "left-handed", "strip", `${results[0].gainDbi.toFixed(2)} dBi`])
    expect(text).toContain(words);
  for (const format of ["A4", "Letter"]) expect(pagesIn(await page.pdf({ format }))).toBe(1);
  expect(await violationsIn(page)).toEqual([]);

  await page.goBack();
  await settled(page);
  expect(await page.textContent("#cards article")).toBe(card);
  expect(page.errors).toEqual([]);
}, 180_000);

test("a pipe that is too narrow is refused beside its field", async () => {
  const page = await open("/design?diameterM=1.5&fOverD=0.4&frequencyGHz=1.42&hornDiameterMm=100");
  await page.getByRole("button", { name: "Design the feed" }).click();
  await settled(page);
  expect(await page.innerText(".fault.beside")).toContain("below its cutoff");
  expect(await page.getAttribute("#hornDiameterMm", "aria-invalid")).toBe("true");
});

test("a sheet can be had in inches, and its title stays text", async () => {
  const feed = "feed=splashPlate&diameterM=2&fOverD=0.4&frequencyGHz=1.42";
  const page = await open(`/build?${feed}&title=%3Cb%3EMine`);
  await sheetShown(page);
  expect(await page.innerText("#sheet h2")).toBe("<b>Mine for 1.42 GHz");
  await page.getByRole("radio", { name: "Inches" }).check();
  await page.getByText("Cutting list, in inches").waitFor();
  expect(await page.innerText("#sheet-body")).not.toMatch(/\d (mm|m) from|\d mm/);
  expect(await page.innerText("#sheet-body")).toContain("What is missing");
});
