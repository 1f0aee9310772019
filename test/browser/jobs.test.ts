// What people come to do. Each job starts on the front page, and is done by clicking and typing.
import { expect, test } from "vitest";
import { optimum, readPattern } from "../../shared/index.ts";
import { fileOf, vivaldiFfd } from "../support/feeds.ts";
import {
  advised,
  answerOf,
  choose,
  downloaded,
  drop,
  follow,
  inAddress,
  inMenu,
  PHONE,
  printed,
  select,
  settled,
  stateOf,
  tab,
  type,
  useBrowser,
  violationsIn,
} from "./browser.ts";

const { open, api } = await useBrowser();

async function typeAll(page, fields) {
  for (const [label, text] of Object.entries(fields)) await type(page, label, text);
}

/** The numbers of the answer's figure whose name begins with these words. */
async function figure(page, name) {
  const value = page.locator(".figures div", { hasText: new RegExp(`^${name}`) }).locator("dd");
  return (await value.first().innerText()).match(/[\d.]+/g).map(Number);
}

test("QO-100 on a phone: helix or patch, which way to wind it, and where it goes", async () => {
  const page = await open("/", PHONE);
  await tab(page, "feeds");
  await choose(page, "Offset, by tape");
  await typeAll(page, { Width: "73 cm", Height: "80 cm", Depth: "6.5 cm", Frequency: "2.4" });
  await select(page, "Beam's polarisation", "Right-hand circular");
  await inAddress(page).toMatchObject({ rimDepthM: "0.065", polarization: "lhcp" });
  const { feeds } = await api("feeds", stateOf(page));
  const lineOf = (name) => page.locator(".league tr", { hasText: name });
  for (const [title, name] of Object.entries({ "Helix of 6": "helix6", POTY: "roundPatch" })) {
    const { directivityDbi } = feeds.find(({ feed }) => feed === name);
    expect(await lineOf(title).innerText()).toContain(`${directivityDbi.toFixed(2)} dBi`);
  }

  await follow(page, lineOf("Helix of 6").getByRole("link"));
  const { feed } = await api("losses", stateOf(page));
  expect(feed.beamPolarization).toBe("rhcp");
  const shown = await page.innerText("[data-region=answer]");
  expect(shown).toContain("A right-hand beam needs a left-hand feed. Wind the helix left-handed");
  expect(shown).toContain(`plate ${feed.originToBottomRimM.toFixed(3)} m from the bottom of the`);
  await select(page, "Beam's polarisation", "Left-hand circular");
  expect(await answerOf(page)).toContain("Wind the helix right-handed");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  expect(page.errors).toEqual([]);
});

test("a grid dish with a dipole: gain, beamwidths and system temperature", async () => {
  const page = await open("/");
  for (const name of ["Rectangular or grid", "Dimensions", "Dipole and disc"])
    await choose(page, name);
  await typeAll(page, { Width: "100 cm", Height: "60 cm", Depth: "15 cm" });
  await typeAll(page, { Frequency: "1420 MHz", Receiver: "0.8 dB" });
  await inAddress(page).toMatchObject({ feed: "dipole", noiseFigureDb: "0.8" });
  const [{ gainDbi, noise }] = (await api("losses", stateOf(page))).results;
  expect(await figure(page, "Gain")).toEqual([Number(gainDbi.toFixed(2))]);
  expect(await figure(page, "System temperature")).toEqual([Number(noise.systemK.toFixed(1))]);
  // An evenly lit side has a beam of 50.8° λ/L, and a taper widens that by up to a third.
  const widths = await figure(page, "Beamwidths");
  for (const [n, side] of [1, 0.6].entries()) {
    expect(widths[n] / ((50.8 * 0.2111) / side)).toBeGreaterThan(0.97);
    expect(widths[n] / ((50.8 * 0.2111) / side)).toBeLessThan(1.35);
  }
  expect(page.errors).toEqual([]);
});

test("what to build for a dish ends with the printed build sheet", async () => {
  const page = await open("/");
  await follow(page, await inMenu(page, "[data-design]"));
  await typeAll(page, { Diameter: "1.5 m", Depth: "24 cm", Frequency: "1420 MHz" });
  await page.getByRole("button", { name: "Design the feed" }).click();
  // The whole search takes longer than a test should, and its first good design has a sheet too.
  await page.waitForSelector("#best svg");
  await page.getByRole("button", { name: "Stop at the best so far" }).click();
  await page.getByRole("link", { name: "Build sheet" }).first().click();
  await page.waitForSelector("#report-page[aria-busy=false]");
  expect(await page.innerText("#sheet")).toMatch(/1\.42 GHz.*probe.*Cutting list/is);
  expect((await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
  expect(page.errors).toEqual([]);
}, 180_000);

test("a station's Sun reading gets a verdict, then what to change, and one sheet has both", async () => {
  const page = await open("/");
  await tab(page, "noise");
  await typeAll(page, { Diameter: "3 m", Frequency: "1296 MHz" });
  await choose(page, "Known design");
  await select(page, "Design", "Square septum");
  await page.getByText("Mesh and surface", { exact: true }).click();
  await typeAll(page, { "Mesh spacing": "12", "Wire diameter": "1", Receiver: "0.3 dB" });
  await typeAll(page, { "Solar index": "150", "Sun reading": "14.2" });
  await advised(page);
  await inAddress(page).toMatchObject({ frequencyGHz: "1.296", measuredSunDb: "14.2" });
  const [{ verdict }] = (await api("losses", stateOf(page))).results;
  expect((await answerOf(page)).startsWith(verdict.headline)).toBe(true);
  expect(await page.getAttribute(".results > :first-child", "id")).toBe("advice");
  const change = await page.innerText("#advice li > span");

  const { pages, text } = await printed(page);
  expect(pages).toBe(1);
  expect(text.split("What to change")[0]).toContain(verdict.headline);
  expect(text.split("What to change")[1]).toContain(change);
  expect(await page.locator("#sheet").count()).toBe(0);
  expect(page.errors).toEqual([]);
});

test("a Cassegrain gets a subreflector that suits its horn, and both mirrors' positions", async () => {
  const page = await open("/");
  await choose(page, "Cassegrain");
  expect(await page.isVisible("#fault")).toBe(false);
  await typeAll(page, { Frequency: "10368 MHz", Diameter: "1.2 m", "f/D": "0.35" });
  for (const name of ["Dimensions", "Rectangular horn"]) await choose(page, name);
  await page.locator("[name=hornWidthMm]:enabled").fill("22.86 22.86 60");
  await page.locator("[name=hornHeightMm]:enabled").fill("10.16 10.16 45");
  await settled(page);

  const proposal = /a magnification of ([\d.]+) and a subreflector (\d+) mm across/;
  const [, magnification, blockageDiameterMm] = proposal.exec(await answerOf(page));
  expect(await page.getAttribute("#dual-magnification", "placeholder")).toContain(magnification);
  const asked = new URL(/'(http.*)'/.exec(await page.textContent("#curl"))[1]).searchParams;
  expect(Object.fromEntries(asked)).toMatchObject({ magnification, blockageDiameterMm });
  const { dish, feed } = await api("losses", asked);
  // A hyperboloid's vertex divides the distance between its foci in the ratio 1 : M.
  const vertex = 0.42 - dish.subreflector.fociApartM / (1 + Number(magnification));
  const shown = await page.innerText("[data-region=answer]");
  expect(shown).toContain(`subreflector's vertex ${vertex.toFixed(3)} m from the dish's vertex`);
  expect(shown).toContain(`mouth ${feed.originToDishM.toFixed(3)} m from the dish's vertex`);

  await type(page, "Subreflector", "25 cm");
  expect(await answerOf(page)).toMatch(/Proposed for this feed: a magnification of [\d.]+\.\n/);
  expect([...page.errors, ...(await violationsIn(page))]).toEqual([]);
});

test("a wide-band feed's file gets its best dish, and SEFD over the band as a figure", async () => {
  const text = await vivaldiFfd();
  const page = await open("/");
  await drop(page, "feed.ffd", text);
  await typeAll(page, { Diameter: "6 m", Receiver: "25 K" });
  await tab(page, "optimum");
  const pattern = await readPattern([fileOf("feed.ffd", text)]);
  const { dish, feed } = optimum({ pattern, diameterM: 6 });
  expect(await figure(page, "Best f/D")).toEqual([Number(dish.fOverD.toPrecision(3))]);
  expect(await answerOf(page)).toContain(`z = ${feed.focusAtMm.toFixed(0)} mm`);
  await choose(page, "SEFD");
  const svg = String(await downloaded(page, "[data-chart=sensitivity] [data-action=svg]"));
  expect(svg).toContain("System equivalent flux density");
  expect(svg).toContain(`f/D ${Number(dish.fOverD.toPrecision(4))}`);
  expect(page.errors).toEqual([]);
});

test("a student moves one slider, and finds the peak near 10 dB", async () => {
  const page = await open("/");
  await page.locator(".starts").getByRole("link", { name: "Why efficiency peaks" }).click();
  const slider = page.getByRole("slider", { name: "Edge taper" });
  const seen = [];
  for (const edgeTaperDb of ["3", "10", "25"]) {
    await page.waitForSelector("#lesson[aria-busy=false]");
    await slider.fill(edgeTaperDb);
    await page.waitForSelector("#lesson[aria-busy=false]");
    seen.push({
      product: (await figure(page, "Their product"))[0],
      verdict: await page.innerText("[data-region=verdict]"),
      beam: await page.innerHTML("[data-region=beam] g"),
      curves: await page.innerHTML("[data-region=curves] g"),
    });
  }
  expect(seen.map(({ product }) => product)).toEqual([56, 80, 59]);
  expect(seen.map(({ verdict }) => verdict).join()).toMatch(/too wide.*near the peak.*too narrow/);
  for (const part of ["beam", "curves"]) expect(new Set(seen.map((it) => it[part])).size).toBe(3);
  expect(await page.innerText("main")).toContain("A perfect feed would light the dish evenly");
  expect(page.errors).toEqual([]);
});
