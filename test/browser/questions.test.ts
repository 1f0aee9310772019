// Where the page asks, waits or must show nothing: files, a station's match, the full-wave check.
import { expect, test } from "vitest";
import { bor1, ffd } from "../support/feeds.ts";
import { answerOf, drop, fill, poll, settled, stateOf, tab, useBrowser } from "./browser.ts";

const { origin, browser, open, api } = await useBrowser();

const CAN =
  "diameterM=1.5&fOverD=0.4&feed=horn&frequencyGHz=1.42&hornDiameterMm=160&hornLengthMm=275";
const FEED = ffd(bor1({ e: 90 }), { ghz: [4] });

test("a link shows no example's numbers, before its script or without its file", async () => {
  const early = await (await browser.newContext()).newPage();
  await early.route("**/_astro/*.js", (route) => route.abort());
  await early.goto(`${origin}/?${CAN}`);
  expect(await early.innerText("main")).not.toMatch(/\d dBi/);

  const page = await open("/?diameterM=2&fOverD=0.5#file=mine.ffd~1");
  expect(await page.innerText("#fault")).toContain("made with “mine.ffd”");
  expect(await page.textContent("main")).not.toMatch(/\d dBi/);
  expect(await page.locator("[data-chart] svg").count()).toBe(0);
});

test("a new feed does not inherit the last one's position", async () => {
  const page = await open(`/?${CAN}&focusAtMm=30`);
  await page.getByRole("radio", { name: "Known design" }).check();
  expect(await page.inputValue("#focusAtMm")).toBe("");
  await fill(page, { focusAtMm: "20" });
  await page.getByRole("button", { name: "Change its dimensions" }).click();
  await settled(page);
  // The same metal keeps its place. The can is 0.76 wavelengths across.
  expect(await page.inputValue("#focusAtMm")).toBe("20");
  expect(Number(await page.inputValue("#hornDiameterMm"))).toBeCloseTo(0.76 * 211.12, 1);
  await drop(page, "feed.ffd", FEED);
  expect(await page.inputValue("#focusAtMm")).toBe("");
});

test("a feed waits while the ranking is visited, and comes back on its dish", async () => {
  const page = await open("/");
  await drop(page, "feed.ffd", FEED);
  await tab(page, "feeds");
  expect(await answerOf(page)).toContain("at 4 GHz, build");
  await fill(page, { diameterM: "2" });
  await tab(page, "losses");
  expect([await page.innerText("#held-name"), stateOf(page).diameterM]).toEqual(["feed.ffd", "2"]);
});

test("a question shows the file's top, and a beam along x takes one button", async () => {
  const page = await open("/?diameterM=3&fOverD=0.5");
  await drop(page, "bare.ffd", FEED.replace(/Frequenc.*\n/g, ""));
  expect(await page.innerText("#top")).toMatch(/The top of bare\.ffd\s+0 180/);

  const levels = (theta, phi) => 12 * (Math.sin(theta / 57.2958) * Math.cos(phi / 57.2958) - 1);
  const rows = Array.from({ length: 37 * 72 }, (_, n) => [
    5 * (n % 37),
    5 * Math.floor(n / 37),
  ]).map(([theta, phi]) => `${theta},${phi},${levels(theta, phi)},-100`);
  const titles = "Theta (deg),Phi (deg),Etheta (dB),Ephi (dB)";
  await drop(page, "along x 4GHz.csv", [titles, ...rows].join("\n"));
  expect(await page.innerText(".headline")).toMatch(/The top of along x.*Theta \(deg\)/s);
  await page.locator(".headline").getByRole("button", { name: "to +x" }).click();
  await settled(page);
  await poll(() => stateOf(page).boresight).toBe("+x");
  expect(await page.locator("[data-code=off-axis], #top:visible").count()).toBe(0);
  expect(await answerOf(page)).toContain("dBi");
});

test("a Touchstone file gives the match of a built feed, and stays through a reload", async () => {
  const page = await open(`/?${CAN}`);
  await drop(page, "can.s1p", "# GHz S MA R 50\n1.3 0.5 0\n1.5 0.5 0\n");
  const { results } = await api("losses", `${CAN}&vswr=3`);
  const realised = `Realised gain\n${results[0].realizedGainDbi.toFixed(2)} dBi`;
  expect(await answerOf(page)).toContain(realised);
  await page.reload();
  await settled(page);
  expect(await answerOf(page)).toContain(realised);
  await page.locator("#match").getByRole("button", { name: "Remove" }).click();
  await settled(page);
  expect(await answerOf(page)).not.toContain("Realised");
});

test("the full-wave check solves a helix on an offset dish", async () => {
  const query = "diameterM=0.45&fOverD=0.6&offsetM=0.25&feed=helix3&frequencyGHz=2.4&receiverK=40";
  const page = await open(`/?${query}`);
  const card = page.locator("#full-wave");
  await card.getByRole("button", { name: "Check with a full-wave solution" }).click();
  const { results } = await api("full-wave", query);
  await card.locator("#solved-chart svg").first().waitFor();
  expect(await card.locator(".verdict").innerText()).toBe(results[0].summary);
});

test("the full-wave check waits for its button, cancels, and goes with its inputs", async () => {
  const page = await open(`/?${CAN}&receiverK=40`);
  const card = page.locator("#full-wave");
  const button = card.getByRole("button", { name: "Check with a full-wave solution" });
  await page.getByRole("link", { name: "Full-wave check" }).click();
  await card.getByText(/At 1\.42 GHz the check takes about/).waitFor();
  expect(await card.locator("svg").count()).toBe(0);
  await button.click();
  await card.locator("svg[role=img]").waitFor();
  const { results } = await api("full-wave", `${CAN}&receiverK=40`);
  expect(await card.innerText()).toContain(results[0].summary);

  await fill(page, { diameterM: "40" });
  expect(await card.locator("svg, .verdict").count()).toBe(0);
  await button.click();
  await card.locator("progress[value]").waitFor();
  await card.getByRole("button", { name: "Cancel" }).click();
  await card.getByText("Cancelled.").waitFor();

  await page.getByRole("radio", { name: "Offset, by tape" }).check();
  await fill(page, { rimWidthM: "8", rimHeightM: "8.7", rimDepthM: "0.75" });
  await card.scrollIntoViewIfNeeded();
  await card.getByText(/offset or not round takes far more work/).waitFor();
  expect(await button.isDisabled()).toBe(true);
  expect(page.errors).toEqual([]);
});

test("a huge solve that a keystroke began is dropped when the next key comes", async () => {
  const page = await open(`/?${CAN}`);
  const answer = await answerOf(page);
  for (const waitsForProgress of [false, true]) {
    await page.fill("#built-frequencyGHz", "142");
    if (waitsForProgress) await page.waitForSelector("#status");
    await fill(page, { frequencyGHz: "1420 MHz" });
    expect(await answerOf(page)).toBe(answer);
  }
});
