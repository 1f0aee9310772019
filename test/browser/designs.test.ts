import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { losses, readPattern } from "../../shared/index.ts";
import { bor1, ffd, fileOf } from "../support/feeds.ts";
import {
  answerOf,
  follow,
  gzippedSize,
  inAddress,
  inMenu,
  poll,
  scriptsOf,
  settled,
  stateOf,
  type,
  useBrowser,
  violationsIn,
  WIDE,
} from "./browser.ts";

const { open } = await useBrowser();

/** A feed whose 10 dB width goes with the frequency as listed. */
const solved = (ghz, widths) =>
  ffd((k, psi, phi, n) => bor1({ e: widths[n] })(k, psi, phi), { ghz, digits: 6 });
const FILES = {
  "narrow.ffd": solved([3, 4, 5, 6], [110, 85, 70, 55]),
  "wide.ffd": solved([3, 4, 5, 6], [190, 160, 130, 105]),
};

async function choose(page, names, { by = page.locator("#picker") } = {}) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), by.click()]);
  const fileNamed = (name) => ({ name, mimeType: "", buffer: Buffer.from(FILES[name]) });
  await chooser.setFiles([names].flat().map(fileNamed));
  await settled(page);
}

async function pick(page, letter) {
  await page.getByRole("radio", { name: `Design ${letter}` }).check();
  await settled(page);
}

async function gainsOf(name, dish) {
  const pattern = await readPattern([fileOf(name, FILES[name])]);
  return losses({ pattern, ...dish }).results.map(({ gainDbi }) => gainDbi);
}

const lineOf = (page, title) =>
  page.locator("tr", { has: page.getByRole("rowheader", { name: title }) }).locator("td");

async function pagesOf(page, format) {
  const pdf = await page.pdf({ format });
  return pdf.toString("latin1").match(/\/Type \/Page\b/g).length;
}

/** The pages' own test sees only their examples. */
async function expectAccessible(page) {
  const { width } = page.viewportSize();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  expect(await violationsIn(page)).toEqual([]);
}

async function expectOneSheet(page) {
  await page.waitForSelector("#report-page[aria-busy=false]");
  expect([await pagesOf(page, "A4"), await pagesOf(page, "Letter")]).toEqual([1, 1]);
  expect(page.errors).toEqual([]);
  await expectAccessible(page);
}

test("two solver files: which is better and where, on one sheet, in a link", async () => {
  const page = await open("/");
  await follow(page, await inMenu(page, "[data-compare]"));
  await type(page, "Diameter", "6 ft");
  await type(page, "f/D", "0.48");
  await choose(page, ["narrow.ffd", "wide.ffd"]);

  const dish = { diameterM: 1.8288, fOverD: 0.48 };
  const narrow = await gainsOf("narrow.ffd", dish);
  const wide = await gainsOf("wide.ffd", dish);
  const answer = await answerOf(page);
  const lead = (a, b) => (a - b).toFixed(1);
  expect(answer).toContain(`A is ahead from 3 to 4 GHz, by up to ${lead(narrow[0], wide[0])} dB`);
  expect(answer).toContain(`B is ahead from 5 to 6 GHz, by up to ${lead(wide[3], narrow[3])} dB`);
  expect(answer).toMatch(/less to spillover.*less to taper/s);
  expect(await lineOf(page, "Feed").allInnerTexts()).toEqual(["narrow.ffd", "wide.ffd"]);
  await type(page, "Frequency shown", "6");
  const gains = [narrow[3], wide[3]].map((gain) => gain.toFixed(2));
  expect(await lineOf(page, "Gain").allInnerTexts()).toEqual(gains);
  expect(await page.locator("[data-series=B]").count()).toBe(3);

  await page.getByRole("link", { name: "Print one sheet" }).click();
  await expectOneSheet(page);
  const sheet = await page.innerText("#sheet");
  for (const text of [answer.split("\n")[0], "wide.ffd", "1.8288 m", gains[1], manifest.version])
    expect(sheet).toContain(text);
  const link = await page.getAttribute("#address", "href");
  await follow(page, page.locator("#address"));
  expect(await answerOf(page)).toBe(answer);

  // The colleague's browser lacks the files.
  const theirs = await open(link);
  expect(await theirs.innerText("main")).not.toMatch(/dBi|ahead/);
  expect(await theirs.innerText("#others-fault")).toContain("“wide.ffd”");
  await choose(theirs, "narrow.ffd");
  expect(await theirs.innerText("main")).not.toMatch(/dBi|ahead/);
  await theirs.getByRole("button", { name: "Go to design B" }).click();
  await settled(theirs);
  await choose(theirs, "wide.ffd");
  expect(await answerOf(theirs)).toBe(answer);
  const lacking = await open(link.replace("/compare", "/report"));
  await lacking.getByRole("alert").getByText("“narrow.ffd”").waitFor();
  expect(await lacking.isVisible("#sheet")).toBe(false);
});

test("one file on two dishes, then on four, on a phone", async () => {
  const page = await open("/compare", { width: 360, height: 740, colorScheme: "dark" });
  await choose(page, "wide.ffd");
  await type(page, "Depth", "40 cm");
  await pick(page, "B");
  await type(page, "Diameter", "4 m");
  await type(page, "f/D", "0.55");
  const gains = [
    await gainsOf("wide.ffd", { diameterM: 3, depthM: 0.4 }),
    await gainsOf("wide.ffd", { diameterM: 4, fOverD: 0.55 }),
  ];
  expect(await lineOf(page, "Gain").allInnerTexts()).toEqual(gains.map((it) => it[1].toFixed(2)));
  expect(await answerOf(page)).toMatch(/^B is better/);

  for (const diameter of ["5.5", "1.2"]) {
    await page.getByRole("button", { name: "Add a design" }).click();
    await settled(page);
    await type(page, "Diameter", diameter);
  }
  expect(await page.isVisible("#add-design")).toBe(false);
  await type(page, "Receiver", "0.6 dB");
  expect(await answerOf(page)).toMatch(/^C is best .* ahead of B in G\/T/);
  await expectAccessible(page);
  await page.getByRole("button", { name: "Remove design A" }).click();
  await poll(() => stateOf(page)["b.diameterM"]).toBe("5.5");
  expect(await answerOf(page)).toMatch(/^B is best/);

  await page.getByRole("link", { name: "Print one sheet" }).click();
  await expectOneSheet(page);
});

test("feeds given one by one share their dish, and a fault in one shows no numbers", async () => {
  const page = await open("/compare");
  await page.getByLabel("Feeds", { exact: true }).check();
  await choose(page, "wide.ffd");
  await pick(page, "B");
  await type(page, "f/D", "0.4");
  expect(await page.innerText("[data-region=warnings]")).toMatch(/^B .*model/);
  await inAddress(page).toMatchObject({ fOverD: "0.4", "b.feed": "cosHalf" });
  expect(await lineOf(page, "f/D").count()).toBe(0);
  await page.goto(page.url().replace("?", "?a.vswr=0.5&"));
  await settled(page);
  expect(await page.innerText("#fault")).toContain("VSWR");
  expect(await page.innerText("main")).not.toMatch(/ahead/);
});

test("built feeds are compared at one frequency, which is typed once", async () => {
  const dish = "diameterM=3&fOverD=0.36&frequencyGHz=1.42";
  const page = await open(`/compare?${dish}&a.feed=can&b.feed=superVe4ma`);
  await type(page, "Frequency", "2320 MHz");
  // On such a dish the ring raises the efficiency from about 70 % to 80 %.
  expect(await answerOf(page)).toMatch(/^B is better at 2.32 GHz, by 0.[4-7] dB in gain/);
  expect(await lineOf(page, "Feed").allInnerTexts()).toEqual(["Plain can", "Super VE4MA"]);
  expect(await page.locator(".results [data-series=B]").count()).toBe(2);
});

test("a long solve is given up as soon as its input is typed over", async () => {
  const can = "feed=horn&hornDiameterMm=160&hornLengthMm=275&frequencyGHz=1.42&diameterM=3";
  const page = await open(`/compare?${can}&a.fOverD=0.4&b.fOverD=0.7`);
  await page.getByRole("textbox", { name: "Frequency (" }).evaluate((field) => {
    for (const text of ["142", "1.4"]) {
      field.value = text;
      field.dispatchEvent(new Event("input", { bubbles: true }));
    }
  });
  await settled(page);
  expect(await answerOf(page)).toMatch(/^A is better at 1.4 GHz/);
});

test("a second, different feed under Add more is offered for comparison", async () => {
  const page = await open("/");
  await choose(page, "narrow.ffd");
  await choose(page, "wide.ffd", { by: page.getByRole("button", { name: "Add more" }) });
  await follow(page, page.getByRole("button", { name: "Compare them" }).last());
  expect(await lineOf(page, "Feed").allInnerTexts()).toEqual(["narrow.ffd", "wide.ffd"]);
});

test("a calculator's design is compared with a changed copy of itself", async () => {
  const page = await open(WIDE);
  await type(page, "Diameter", "2");
  await follow(page, await inMenu(page, "[data-compare]"));
  await type(page, "Diameter", "4");
  expect(await answerOf(page)).toMatch(/^B is better .*, by 6.0 dB in gain/);
});

test("printing a calculator leads to one sheet, however much there is to say", async () => {
  const much =
    "/?diameterM=0.6&fOverD=0.7&feed=vivaldi&focusAtXMm=20&polarization=45&noiseFigureDb=1" +
    "&sky=clear&elevationDeg=20&meshSpacingMm=3&meshWireMm=0.5&surfaceRmsMm=0.5&vswr=1.5" +
    "&feedLossDb=0.2&blockageDiameterMm=60&struts=3&strutWidthMm=8&measuredSunDb=3";
  // While the advice has not come, the page's own sheet is not ready.
  const page = await open(much, { colorScheme: "dark", stalled: /\/advice-/ });
  expect(await pagesOf(page, "Letter")).toBe(1);
  const lead = await page.innerText(".lead");
  const warnings = await page.locator("[data-region=warnings] p").count();
  expect(warnings).toBeGreaterThan(2);

  await page.context().unrouteAll();
  await page.context().addInitScript(() => {
    window.print = () => document.body.setAttribute("data-printed", "");
  });
  await page.keyboard.press("ControlOrMeta+p");
  await page.waitForSelector("[data-printed]");
  await expectOneSheet(page);
  expect(await page.innerText(".lead")).toBe(lead);
  expect(await page.locator("#sheet .warning").count()).toBe(warnings);
  expect(await page.locator("#sheet svg[role=img]").count()).toBe(4);
  expect(await page.innerText(".given")).toMatch(/Mesh spacing\s+3 mm/);
  const back = new URL(await page.getAttribute("#address", "href"));
  expect(Object.fromEntries(back.searchParams)).toEqual(
    Object.fromEntries(new URLSearchParams(much.slice(1))),
  );
});

test.each(["/compare", "/report"])("%s answers within 150 kB of gzipped script", async (path) => {
  // The sheet for printing is prepared after the answer.
  const page = await open(path, { stalled: /comparison-sheet/ });
  await page.waitForSelector(".lead");
  expect(scriptsOf(page).join()).toMatch(/worker/);
  expect(gzippedSize(scriptsOf(page))).toBeLessThan(150_000);
});
