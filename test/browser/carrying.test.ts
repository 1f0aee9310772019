// What follows the user from one input, file or calculator to the next, and what must not.
import { expect, test } from "vitest";
import { bor1, ffd } from "../support/feeds.ts";
import { answerOf, drop, fill, poll, settled, stateOf, tab, useBrowser, WIDE } from "./browser.ts";

const { open } = await useBrowser();

const BARE = ffd(bor1({ e: 90 })).replace(/Frequenc.*\n/g, "");

test("the frequency field stays usable while its value is wrong", async () => {
  const page = await open(WIDE);
  await page.fill("#atGHz", "0");
  await settled(page);
  expect(await page.textContent(".answer .fault")).toMatch(/Frequency shown/);
  await page.keyboard.type("9");
  await settled(page);
  expect(await answerOf(page)).toContain("at 9 GHz");
});

test("a visit to the optimum pins no position, but its link does", async () => {
  const page = await open(WIDE);
  await fill(page, { depthM: "0.45" });
  await tab(page, "optimum");
  expect(await answerOf(page)).toMatch(/given f\/D 0\.417.*Within 0\.1 dB: z from/);
  expect(await page.getAttribute("#use-design", "href")).toMatch(/depthM=0\.45.*focusAtMm=\d/);
  await tab(page, "losses");
  expect(stateOf(page)).toMatchObject({ depthM: "0.45" });
  expect(stateOf(page)).not.toHaveProperty("focusAtMm");
});

test("an example's shadows stay behind, and the user's own come along", async () => {
  const page = await open("/blockage");
  await fill(page, { diameterM: "2" });
  const link = () => page.getAttribute("nav [data-calculator=losses]", "href");
  expect(await link()).toMatch(/^(?!.*strut).*diameterM=2/);
  await fill(page, { strutWidthMm: "20" });
  expect(await link()).toContain("struts=3&strutWidthMm=20");
});

test("a typed table waits while another feed is in use on another page", async () => {
  const page = await open(WIDE);
  await page.getByLabel("E-plane beamwidth, row 1").fill("77");
  await page.getByLabel("Sample", { exact: true }).check();
  await tab(page, "defocus");
  await page.getByLabel("Datasheet", { exact: true }).check();
  expect(await page.getByLabel("E-plane beamwidth, row 1").inputValue()).toBe("77");
});

test("one file's frequency is not given to the next", async () => {
  const page = await open(WIDE);
  await drop(page, "first.ffd", BARE);
  await fill(page, { frequencyGHz: "10" });
  expect(await answerOf(page)).toContain("at 10 GHz");
  await drop(page, "second.ffd", BARE);
  expect(await page.textContent("#fault")).toMatch(/no frequency.*“Frequency”/);
  await page.getByRole("button", { name: "Go to the field" }).click();
  await page.keyboard.type("10368 MHz");
  await poll(() => answerOf(page)).toContain("Gain at 10.368 GHz");
});

test("files can be added one at a time", async () => {
  const page = await open(WIDE);
  await drop(page, "feed 4GHz.ffd", BARE);
  await page.setInputFiles("#adder", {
    name: "feed 8GHz.ffd",
    mimeType: "text/plain",
    buffer: Buffer.from(BARE),
  });
  await settled(page);
  expect(await page.textContent("#reading")).toContain("2 frequencies from 4 to 8 GHz");
});
