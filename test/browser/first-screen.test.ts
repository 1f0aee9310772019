// What a newcomer meets first: on a wide screen, on a phone, and by keyboard.
import { expect, test } from "vitest";
import { losses } from "../../shared/index.ts";
import { bor1, ffd, PAPER } from "../support/feeds.ts";
import {
  answerOf,
  choose,
  drop,
  inAddress,
  PHONE,
  printed,
  settled,
  start,
  type,
  useBrowser,
  violationsIn,
} from "./browser.ts";

const { open } = await useBrowser();

async function bottomOf(page, selector) {
  const { y, height } = await page.locator(`${selector}:visible`).first().boundingBox();
  return y + height;
}

test("the front page says what it is, and draws a can on a dish beside a short answer", async () => {
  const page = await open("/", { width: 1280, height: 720 });
  expect(await page.innerText("h1")).toMatch(/antenna calculator/);
  expect(await page.locator(".masthead nav :is(a, button):visible").count()).toBe(5);
  expect(await page.innerText(".lead")).toMatch(/^Put the can's mouth/);
  expect(await page.locator(".answer [data-series=Feed]").count()).toBeGreaterThan(0);
  expect(await bottomOf(page, ".answer .side-view")).toBeLessThan(720);
  await type(page, "Receiver", "50");
  expect(await page.locator(".answer dt").allInnerTexts()).toEqual([
    "Gain at 1.42 GHz",
    "Aperture efficiency",
    "Beamwidth",
    "System temperature",
    "G/T",
  ]);
  expect(await page.locator(".answer-text p:visible").count()).toBe(2);
});

test("a phone has the answer and the first field on one screen, and the drawing next", async () => {
  const page = await open("/", { ...PHONE, height: 667 });
  expect(await bottomOf(page, "#diameterM")).toBeLessThan(667);
  expect(await bottomOf(page, ".side-view")).toBeLessThan(2 * 667);
  await choose(page, "Dimensions");
  await page.$$eval("details", (folds) => folds.map((fold) => fold.setAttribute("open", "")));
  const cutOff = await page.$$eval(".inputs .label", (labels) =>
    labels.filter((it) => it.scrollWidth > it.clientWidth + 1).map((it) => it.textContent),
  );
  expect(cutOff).toEqual([]);
});

test("by keyboard the first field is two keys away, or nine stops", async () => {
  for (const keys of [["Tab", "Enter"], Array(9).fill("Tab")]) {
    const page = await open("/");
    for (const key of keys) await page.keyboard.press(key);
    expect(await page.evaluate(() => document.activeElement.id)).toBe("diameterM");
  }
});

test("a term explains itself in place, and Escape returns to it", async () => {
  const page = await open("/", PHONE);
  const entry = page.getByRole("dialog", { name: "From the glossary" });
  const term = page.getByRole("link", { name: "f/D in the glossary" });
  await term.press("Enter");
  expect(await entry.innerText()).toContain("the focal length over the diameter");
  const { x, width } = await entry.boundingBox();
  expect(x >= 0 && x + width <= PHONE.width).toBe(true);
  expect(await violationsIn(page)).toEqual([]);
  await page.keyboard.press("Escape");
  expect(await term.evaluate((link) => link === document.activeElement)).toBe(true);

  await page.locator(".answer").getByRole("link", { name: /^Gain/ }).click();
  await entry.getByRole("link", { name: "mismatch" }).click();
  await entry.getByRole("heading", { name: "Mismatch" }).waitFor();
  await entry.getByRole("button", { name: "Close" }).click();
  await page.getByText("Kildal's factors").first().click();
  await page.getByRole("link", { name: "BOR1" }).click();
  await entry.getByRole("heading", { name: "BOR1" }).waitFor();
  expect([new URL(page.url()).pathname, page.errors]).toEqual(["/", []]);
});

test("the paper's feed is one click away, and fills in a link that names no feed", async () => {
  const gainOn = (dish) => `${losses({ ...PAPER, ...dish }).results[6].gainDbi.toFixed(1)} dBi`;
  const page = await open("/");
  await start(page, "The paper's feed");
  expect(await answerOf(page)).toContain(gainOn({ diameterM: 3, fOverD: 0.8 }));
  expect(await answerOf(await open("/?diameterM=5"))).toContain(
    gainOn({ diameterM: 5, fOverD: 0.8 }),
  );
});

test("another kind of feed keeps the frequency, and starts with dimensions for it", async () => {
  const page = await open("/");
  await type(page, "Frequency", "2320 MHz");
  for (const name of ["Dimensions", "Patch", "Beamwidth", "Datasheet", "Known design"]) {
    await choose(page, name);
    expect(await answerOf(page)).toContain("Gain at 2.32 GHz");
    // The example's patch is 110 mm across at 1.42 GHz.
    if (name === "Patch") await inAddress(page).toMatchObject({ patchDiameterMm: "67.3" });
  }
});

test("a long calculation with a file gives way to the next, without Cancel", async () => {
  const page = await open("/optimum");
  await page.getByText("Sweep and shape").click();
  await page.fill("#sweep", "2000");
  await page.waitForSelector("#status:visible");
  await drop(page, "feed.ffd", ffd(bor1({ e: 90 }), { ghz: [4] }));
  await settled(page);
  expect(await page.innerText("#reading")).toContain("4 GHz");
  // The outdated calculation was ended with its worker, and not waited for.
  expect(page.requests.filter((it) => /worker/.test(it.url())).length).toBeGreaterThan(1);
});

test.each(["/", "/optimum", "/compare"])(
  "the browser's Print of %s gives the sheet",
  async (path) => {
    const page = await open(path, { colorScheme: "dark" });
    const { pages, text } = await printed(page);
    expect(pages).toBe(1);
    expect(text).toMatch(/Diameter.*Calculated by geometrical optics/s);
  },
);
