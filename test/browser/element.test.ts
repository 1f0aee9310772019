import { afterAll, expect, test } from "vitest";
import { bor1, ffd } from "../support/feeds.ts";
import { startOtherSite } from "../support/server.ts";
import { poll, useBrowser } from "./browser.ts";

const { origin, open } = await useBrowser();
const files = { "/favicon.ico": "" };
const other = await startOtherSite(files);
afterAll(other.stop);

const FILE = ffd(bor1({ e: 90 }), { ghz: [4, 8] });

async function host(attributes, style = "") {
  const path = `/${Object.keys(files).length}.html`;
  files[path] = `<!doctype html><meta charset="utf-8"><body style="margin:0;${style}">
    <script type="module" src="${origin}/element/dishloss-chart.js"></script>
    <dishloss-chart ${attributes}></dishloss-chart>`;
  const page = await open(other.origin + path, { width: 800 });
  const set = (name, value) =>
    page.$eval("dishloss-chart", (chart, pair) => chart.setAttribute(...pair), [name, value]);
  return { page, set, svg: page.locator("svg[role]") };
}

test("width is a share of the container, or pixels", async () => {
  const model = 'type="tradeoff" feed="cos" exponent="2" frequency-ghz="10"';
  const { page, set, svg } = await host(`${model} width="100%"`, "display:flex");
  const width = () => svg.getAttribute("width");
  await poll(width).toBe("800");
  expect(await svg.textContent()).toContain("Spillover against taper");
  await page.setViewportSize({ width: 640, height: 600 });
  await poll(width).toBe("640");
  for (const [given, drawn] of [
    ["62.5%", "400"],
    ["500px", "500"],
    ["450", "450"],
  ]) {
    await set("width", given);
    await poll(width).toBe(drawn);
    expect(await svg.evaluate((chart) => chart.clientWidth)).toBe(Number(drawn));
  }
  await set("width", "wide");
  await poll(() => svg.textContent()).toMatch(/width.*"wide"/);
});

test("a src that failed is tried again unasked", async () => {
  const { svg } = await host('type="pattern" src="late.ffd"');
  await poll(() => svg.textContent()).toContain("404");
  files["/late.ffd"] = FILE;
  await poll(() => svg.textContent()).toContain("Pattern late.ffd");
});

test("those tries end, and setting an attribute tries once more", async () => {
  const { page, set, svg } = await host('type="tradeoff"');
  const tries = () => page.requests.filter((request) => request.url().endsWith(".ffd")).length;
  await page.clock.install();
  await set("src", "later.ffd");
  await poll(() => page.clock.fastForward(60_000).then(tries)).toBe(4);
  await page.setViewportSize({ width: 640, height: 600 });
  await poll(() => svg.getAttribute("width")).toBe("640");
  await page.clock.fastForward(3_600_000);
  files["/later.ffd"] = FILE;
  await set("src", "later.ffd");
  await poll(() => svg.textContent()).toContain("Pattern later.ffd");
  await set("title", "Loaded once");
  await poll(() => svg.textContent()).toContain("Loaded once");
  expect(tries()).toBe(5);
});
