import { expect, test } from "vitest";
import { answerCsv } from "../../shared/answers/index.ts";
import { losses, readPattern } from "../../shared/index.ts";
import { CALCULATORS, PAPER_EXAMPLE } from "../../site/lib/calculators.ts";
import { expectAlike } from "../support/checks.ts";
import { fileOf, PAPER, query, vivaldiFfd, workbook } from "../support/feeds.ts";
import {
  advised,
  answerOf,
  downloaded,
  drop,
  fill,
  inAddress,
  poll,
  settled,
  stateOf,
  tab,
  useBrowser,
  WIDE,
} from "./browser.ts";

const { origin, open, api } = await useBrowser();

const VIVALDI = await vivaldiFfd();
const pattern = await readPattern([fileOf("vivaldi.ffd", VIVALDI)]);
const cells = (csv) =>
  String(csv)
    .split("\r\n")
    .map((line) =>
      line.split(",").map((cell) => (Number.isNaN(Number(cell)) ? cell : Number(cell))),
    );

const HEADLINES = {
  losses: ["losses", ({ results }) => `${results[0].directivityDbi.toFixed(2)} dBi`],
  feeds: ["feeds", ({ feeds }) => `${feeds[0].directivityDbi.toFixed(2)} dBi`],
  tradeoff: ["tradeoff", ({ results }) => results[4].peak.product.toFixed(3)],
  optimum: ["optimum", ({ feed }) => `z = ${feed.focusAtMm.toFixed(0)} mm`],
  defocus: ["losses", ({ results }) => `${results[14].lossDb.phase.toFixed(2)} dB`],
  blockage: ["losses", ({ results }) => `${results[10].blockageLossDb.toFixed(2)} dB`],
  noise: ["losses", ({ results }) => `${results[0].noise.gOverTDbK.toFixed(1)} dB/K`],
  paper: ["losses", ({ band }) => `${(100 * band.worstEfficiency).toFixed(0)}%`],
};

test.each(Object.entries(CALCULATORS))(
  "%s follows its inputs, with the numbers that its curl line gets from the API",
  async (name, { path, route }) => {
    const page = await open(path);
    await fill(page, { diameterM: "2,6" });
    const url = new URL(/'(http.*)'/.exec(await page.textContent("#curl"))[1]);
    expect([url.pathname, url.searchParams.get("diameterM")]).toEqual([`/api/v1/${route}`, "2.6"]);
    expect(await answerOf(page)).toContain(
      HEADLINES[name][1](await api(HEADLINES[name][0], url.search)),
    );
    expectAlike(
      cells(await downloaded(page, "#table-csv")),
      cells(await (await fetch(`${url}&format=csv`)).text()),
      route === "losses" ? 1e-9 : 1e-6,
    );
    expect(page.errors).toEqual([]);
  },
);

test("a dropped file is read in the browser, and follows a reload and a link", async () => {
  const page = await open(WIDE);
  await fill(page, { depthM: "0.45" });
  await drop(page, "<b>vivaldi.ffd", VIVALDI);
  const wanted = losses({ pattern, diameterM: 3, depthM: 0.45 });
  const headline = `${wanted.results[6].directivityDbi.toFixed(1)} dBi`;
  expect(await answerOf(page)).toContain(headline);
  expect(await page.textContent("#reading")).toMatch(
    /<b>vivaldi\.ffd.*HFSS.*21 frequencies from 2 to 12 GHz/s,
  );
  expectAlike(
    cells(await downloaded(page, "#table-csv")),
    cells(answerCsv("losses", wanted)),
    1e-9,
  );
  expect(
    page.requests.filter(
      (request) => request.method() !== "GET" || request.url().includes("/api/"),
    ),
  ).toEqual([]);

  await page.waitForURL(/#file=/);
  await page.reload();
  await settled(page);
  expect(await answerOf(page)).toContain(headline);
  await tab(page, "optimum");
  expect(await answerOf(page)).toContain(`z = ${wanted.feed.focusAtMm.toFixed(0)} mm`);
  await page.locator("[data-action=embed]").first().click();
  expect(await page.textContent("#embed[open]")).toMatch(
    /A URL cannot hold your file.*src="%3Cb%3Evivaldi.ffd"/s,
  );
  expect(page.errors).toEqual([]);

  const stranger = await open(page.url());
  expect(await stranger.textContent("#fault")).toMatch(
    /made with “<b>vivaldi.ffd”. A link cannot hold a file/,
  );
  await drop(stranger, "vivaldi.ffd", VIVALDI);
  expect(await answerOf(stranger)).toBe(await answerOf(page));
});

test("a workbook is read on the page, within its content security policy", async () => {
  const page = await open(WIDE);
  await page.setInputFiles("#picker", {
    name: "range.xlsx",
    mimeType: "application/octet-stream",
    buffer: workbook(),
  });
  await settled(page);
  const wanted = losses({
    feed: "gaussian",
    beamwidthDeg: 80,
    frequencyGHz: 5,
    diameterM: 3,
    fOverD: 0.8,
  });
  expect(await answerOf(page)).toContain(`${wanted.results[0].directivityDbi.toFixed(1)} dBi`);
  expect(page.errors).toEqual([]);
});

test("a datasheet's half-power width gives the API's answer", async () => {
  const page = await open(WIDE);
  await page.getByLabel("Beamwidth", { exact: true }).first().check();
  await fill(page, { depthM: "0,45", beamwidthDeg: "70" });
  await inAddress(page).toMatchObject({
    depthM: "0.45",
    feed: "cosHalf",
    beamwidthDeg: "70",
    beamwidthLevelDb: "3",
  });
  expect(await answerOf(page)).toContain(
    `${(await api("losses", stateOf(page))).results[0].directivityDbi.toFixed(1)} dBi`,
  );
});

test("a bad file and a wrong field say why beside themselves, and nothing is lost", async () => {
  const page = await open(WIDE);
  await fill(page, { diameterM: "three" });
  expect(await page.textContent(".field:has(#diameterM) + .fault")).toMatch(/“Diameter”.*"three"/);
  expect(await page.locator(".result:visible").count()).toBe(0);
  await fill(page, { diameterM: "4.2" });
  await drop(page, "short.ffd", VIVALDI.slice(0, 30_000));
  expect(await page.textContent("#drop + .fault")).toMatch(/short\.ffd/);
  await page.getByLabel("Datasheet", { exact: true }).check();
  await settled(page);
  expect(await answerOf(page)).toContain(
    `${losses({ ...PAPER, diameterM: 4.2, fOverD: 0.8 }).results[6].directivityDbi.toFixed(1)} dBi`,
  );
});

test("an unclear table gets a form, and is read once its columns are named", async () => {
  const page = await open(WIDE);
  await drop(
    page,
    "range.csv",
    Array.from({ length: 37 }, (_, n) => `${5 * n};${-10 * ((5 * n) / 40) ** 2}`).join("\n"),
  );
  await page.getByLabel("Column 1 holds").selectOption("angle");
  await page.getByLabel("Column 2 holds").selectOption("level");
  await page.getByLabel("Levels are in").selectOption("dB");
  await settled(page);
  await fill(page, { frequencyGHz: "5" });
  const wanted = losses({
    feed: "gaussian",
    beamwidthDeg: 80,
    frequencyGHz: 5,
    diameterM: 3,
    fOverD: 0.8,
  });
  expect(await answerOf(page)).toContain(`${wanted.results[0].directivityDbi.toFixed(1)} dBi`);
  expect(
    await page.locator(".warning:is([data-code=no-phase], [data-code=cuts-only])").count(),
  ).toBe(2);
  expect(await page.innerText(".answer")).not.toMatch(/no-phase|cuts-only/);
});

test.each([
  {
    diameterM: 5,
    focalLengthM: 2,
    feed: "gaussian",
    beamwidthDeg: [130, 90],
    phaseCenterMm: [10, 40],
    frequencyGHz: [2, 6],
    surfaceRmsMm: 1,
    struts: 4,
    strutWidthMm: 30,
  },
  {
    rimWidthM: 0.8,
    rimHeightM: 0.87,
    rimDepthM: 0.075,
    feed: "cosHalf",
    beamwidthDeg: 45,
    beamwidthLevelDb: 3,
    frequencyGHz: 10.4,
    focusAtMm: 5,
  },
  {
    diameterM: 3,
    fOverD: 0.4,
    feed: "cos",
    exponent: 2,
    frequencyGHz: [2, 12],
    sweep: 3,
    receiverK: 30,
  },
  {
    diameterM: 3,
    fOverD: 0.4,
    feed: "gaussian",
    beamwidthDeg: 140,
    beamwidthLevelDb: 12,
    frequencyGHz: 4,
  },
  {
    diameterM: 4,
    fOverD: 0.4,
    feed: "lpda",
    frequencyGHz: [1, 2],
    polarization: 20,
    focusAtGHz: 3,
  },
])("a shared link opens whole: %o", async (state) => {
  const page = await open(`/?${query(state)}`);
  expectAlike(
    cells(await downloaded(page, "#table-csv")),
    cells(answerCsv("losses", losses(state))),
    1e-9,
  );
});

test("a link with a contradiction or an unknown name says so", async () => {
  expect(
    await (await open("/?diameterM=3&fOverD=0.4&depthM=1&feed=lpda")).textContent("#fault"),
  ).toMatch(/“f\/D”.*“Depth”/);
  const page = await open("/?diameterM=3&fOverD=0.4&feed=lpda&strut=3");
  expect(await page.textContent("#fault")).toMatch(/"strut"/);
  await page.click(".chip");
  await settled(page);
  expect(await page.isHidden("#fault")).toBe(true);
});

test("a piece of advice is a button with its gain, and Undo and Back take it back", async () => {
  const given = { ...PAPER_EXAMPLE, focusAtMm: "40" };
  const page = await open(`/?${new URLSearchParams(given)}`);
  await fill(page, { diameterM: "300 cm" });
  await advised(page);
  const before = await answerOf(page);
  const { change, gainDb } = (await api("advice", given)).advice.find(
    ({ code }) => code === "move-feed",
  );
  const button = page.locator("[data-code=move-feed] button");
  expect(await button.innerText()).toContain(`+${gainDb.toFixed(2)} dB`);
  expect(await page.isVisible("[data-code$=er-dish] button")).toBe(false);

  await button.click();
  await advised(page);
  await inAddress(page).toEqual({ ...given, focusAtMm: String(change.focusAtMm) });
  expect(await button.count()).toBe(0);
  await page.getByRole("button", { name: "Undo" }).click();
  await advised(page);
  expect([await answerOf(page), await page.inputValue("#diameterM")]).toEqual([before, "300 cm"]);

  await button.click();
  await advised(page);
  await page.goBack();
  await poll(() => answerOf(page)).toBe(before);
});

test("a chart shows values to the pointer and keys, and dragging it changes the dish", async () => {
  const page = await open("/tradeoff");
  const chart = page.locator("[data-chart=tradeoff] .chart");
  await chart.scrollIntoViewIfNeeded();
  const tick = await chart.locator(".x-ticks text", { hasText: /^1$/ }).boundingBox();
  await page.mouse.move(tick.x - 60, tick.y - 100);
  expect(await chart.locator(".tip").textContent()).toMatch(
    /^f\/D [\d.]+\nSpillover: .*\nTaper: .*\nProduct: /,
  );
  await page.mouse.down();
  await page.mouse.move(tick.x + tick.width / 2, tick.y - 100, { steps: 4 });
  await page.mouse.up();
  await settled(page);
  expect(Number(await page.inputValue("#fOverD"))).toBeCloseTo(1, 1);
  await page.keyboard.press("ArrowRight");
  expect(await chart.locator(".tip").isVisible()).toBe(true);
  await page.getByLabel("Frequency shown slider").press("End");
  await settled(page);
  expect(await chart.textContent()).toContain("at 12 GHz");
});

test("a chart downloads as SVG, PNG and CSV", async () => {
  const page = await open(WIDE);
  const [svg, png, csv] = [
    await downloaded(page, "[data-action=svg]"),
    await downloaded(page, "[data-action=png]"),
    await downloaded(page, "[data-action=csv]"),
  ];
  const asked = new URLSearchParams({ ...PAPER_EXAMPLE, theme: "light" });
  expect(String(svg)).toBe(
    await (await fetch(`${origin}/api/v1/charts/budget.svg?${asked}`)).text(),
  );
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 3 * 720]);
  expect(String(csv)).toMatch(/^frequencyGHz,loss,lossDb,efficiency\r\n5,Spillover,/);
  expect(page.errors).toEqual([]);
});

test("a long search shows progress, leaves the page alive, and can be cancelled", async () => {
  const page = await open("/optimum");
  await page.getByText("Sweep and shape").click();
  await page.fill("#sweep", "2000");
  await page.getByRole("button", { name: "Cancel" }).click();
  await settled(page);
  expect(await page.textContent("#fault")).toMatch(/Cancelled/);
  await fill(page, { sweep: "11" });
  expect(await answerOf(page)).toContain("0.942");
});
