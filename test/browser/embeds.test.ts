import { afterAll, expect, test } from "vitest";
import { CHART_NAMES } from "../../shared/charts/names.ts";
import { galleryState } from "../../site/lib/generated.ts";
import { bor1, ffd, query } from "../support/feeds.ts";
import { startOtherSite } from "../support/server.ts";
import { gzippedSize, poll, scriptsOf, useBrowser, violationsIn } from "./browser.ts";

const { origin, open } = await useBrowser();
const files = { "/my%20feed.ffd": ffd(bor1({ e: 90 }), { ghz: [4, 8] }), "/favicon.ico": "" };
const other = await startOtherSite(files);
afterAll(other.stop);

const SCRIPT = `<script type="module" src="${origin}/element/dishloss-chart.js"></script>`;
const COS = 'type="tradeoff" feed="cos" exponent="2" frequency-ghz="10"';

function host(html, options) {
  const path = `/${Object.keys(files).length}.html`;
  files[path] = `<!doctype html><meta charset="utf-8">${html}`;
  return open(other.origin + path, options);
}

test("the Embed button's snippets show the chart on another origin", async () => {
  const calculator = await open("/tradeoff");
  await calculator.locator("[data-action=embed]").first().click();
  await calculator.waitForSelector("#embed[open]");
  const [markdown, picture, rst, iframe, element] = await calculator
    .locator("#embed pre")
    .allTextContents();
  const url = /\((.*)\)/.exec(markdown)[1];
  expect(rst).toContain(`.. image:: ${url}\n`);

  const page = await host(
    `<img src="${url}">${picture}${iframe.replace(' loading="lazy"', "")}${element}`,
    {
      colorScheme: "dark",
    },
  );
  const title = "Spillover against taper at 4 GHz";
  for (const svg of [
    page.locator("dishloss-chart svg[role]"),
    page.frameLocator("iframe").locator("svg[role]"),
  ])
    expect(await svg.getAttribute("aria-label")).toBe(title);
  expect(
    await page.$$eval("img", (images) =>
      images.map((image) => [image.naturalWidth, image.currentSrc.includes("theme=dark")]),
    ),
  ).toEqual([
    [720, false],
    [720, true],
  ]);
  expect(page.errors).toEqual([]);
});

test("a bad picture still shows, and a calculator cannot be framed", async () => {
  const page = await host(
    `<img src="${origin}/api/v1/charts/losses.svg?feed=horn"><iframe src="${origin}/"></iframe>`,
  );
  expect(await page.$eval("img", (image) => image.naturalWidth)).toBe(720);
  await poll(() => page.errors.join()).toMatch(/frame-ancestors/);
});

test.each(CHART_NAMES)(
  "the frame of %s fits, and its sliders move the chart and the link",
  async (name) => {
    const page = await open(`/embed/${name}?${query(galleryState(name))}`, {
      width: 320,
      height: 480,
    });
    await page.waitForSelector("svg[role] [data-series]", { state: "attached" });
    await poll(() =>
      page.evaluate(
        () =>
          document.querySelector("svg").getBoundingClientRect().bottom <=
          document.querySelector(".tools").offsetTop + 1,
      ),
    ).toBe(true);
    expect(
      await page.evaluate(() => [
        document.documentElement.scrollWidth,
        document.documentElement.scrollHeight,
      ]),
    ).toEqual([320, 480]);
    for (const slider of await page.locator("input[type=range]:visible").all()) {
      const before = await page.innerHTML(".chart");
      await slider.press("PageUp");
      await poll(() => page.innerHTML(".chart")).not.toBe(before);
      expect(await page.getAttribute("#full", "href")).toContain(
        `${await slider.getAttribute("data-slides")}=`,
      );
    }
    expect(page.errors).toEqual([]);
    expect(await violationsIn(page)).toEqual([]);
  },
);

test("elements take no style from their page, and follow their attributes and width", async () => {
  const hostile =
    "<style>* { color: red; letter-spacing: 9px; text-transform: uppercase } " +
    "svg, div { display: none } main { display: grid; grid-template-columns: 1fr 1fr }</style>";
  const page = await host(
    `${SCRIPT}${hostile}<main><dishloss-chart id="a" ${COS}></dishloss-chart>` +
      '<dishloss-chart id="b" type="losses" src="my feed.ffd" diameter-m="3" f-over-d="0.6" ' +
      'title="<i>Mine</i>"></dishloss-chart></main>',
    { width: 1016 },
  );
  const [a, b] = ["#a", "#b"].map((id) => page.locator(`${id} svg[role]`));
  expect(await a.textContent()).toMatch(/0\.829.*f\/D 0\.385/);
  expect(await b.textContent()).toMatch(/<i>Mine<\/i>.*Pattern my feed\.ffd/s);
  expect(
    await a.evaluate((svg) => [
      svg.clientWidth,
      getComputedStyle(svg).letterSpacing,
      getComputedStyle(svg).textTransform,
    ]),
  ).toEqual([500, "normal", "none"]);
  expect(
    await page.evaluate(() => document.styleSheets.length + document.adoptedStyleSheets.length),
  ).toBe(1);

  await page.$eval("#a", (element) => element.setAttribute("exponent", "6"));
  await poll(() => a.textContent()).toContain("Exponent 6");
  await page.setViewportSize({ width: 696, height: 600 });
  await poll(() => a.getAttribute("width")).toBe("340");
  await page.$eval("#a", (element) => element.setAttribute("frequency-ghz", "ten"));
  await poll(() => a.textContent()).toMatch(/frequency-ghz.*"ten"/);
  await page.$eval("#b", (element) => element.setAttribute("src", "gone.ffd"));
  await poll(() => b.textContent()).toContain("404");
});

test("the element is at most 70 kB gzipped, and loads samples on demand", async () => {
  const page = await host(`${SCRIPT}<dishloss-chart ${COS}></dishloss-chart>`);
  await page.waitForSelector("svg[role]");
  expect(gzippedSize(scriptsOf(page))).toBeLessThan(70_000);
  await page.evaluate(() =>
    document.body.insertAdjacentHTML(
      "beforeend",
      '<dishloss-chart id="c" type="pattern" feed="lpda"></dishloss-chart>',
    ),
  );
  expect(await page.locator("#c svg[role]").textContent()).toContain("lpda (simulated)");
});
