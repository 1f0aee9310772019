// The main paths through the site, in WebKit (Safari's engine) and in Firefox.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { findFirefox, findWebKitDriver } from "../../bin/tasks/other-browsers.ts";
import { losses } from "../../shared/index.ts";
import { startOtherSite, startServer } from "../support/server.ts";
import { poll } from "./browser.ts";
import { startFirefox, startWebKit } from "./webdriver.ts";

const { origin, stop } = await startServer();
const script = (search) =>
  `<script type="module" src="${origin}/element/dishloss-chart.js${search}"></script>`;
const other = await startOtherSite({
  // Site builders add a version to a script's address, which must not load any module twice.
  "/chart.html": `<!doctype html><meta charset="utf-8">${script("?v=2")}
    <dishloss-chart type="tradeoff" feed="cos" exponent="2" frequency-ghz="10"></dishloss-chart>
    <dishloss-chart type="pattern" feed="horn" horn-diameter-mm="50" horn-length-mm="275"
      frequency-ghz="1.42"></dishloss-chart>`,
});
const folder = mkdtempSync(join(tmpdir(), "dishloss-upload-"));
afterAll(async () => {
  await Promise.all([stop(), other.stop()]);
  rmSync(folder, { recursive: true });
});

const MODEL = { feed: "gaussian", beamwidthDeg: 80, frequencyGHz: 5, diameterM: 3, fOverD: 0.8 };
const CAN = {
  feed: "horn",
  hornDiameterMm: 160,
  hornLengthMm: 275,
  frequencyGHz: 1.42,
  diameterM: 1.5,
  fOverD: 0.4,
};
const gainOf = (input) => `${losses(input).results[0].gainDbi.toFixed(1)} dBi`;

const BROWSERS = [
  { name: "WebKit", path: findWebKitDriver(), start: startWebKit },
  { name: "Firefox", path: findFirefox(), start: startFirefox },
];

test.runIf(process.env.REQUIRE_ALL_BROWSERS).each(BROWSERS)("$name is installed", ({ path }) => {
  expect(path).toBeDefined();
});

describe.each(BROWSERS)("$name", ({ name, path, start }) => {
  if (!path) {
    console.warn(`${name} is not installed, so its tests are skipped. See .ci/browsers.`);
    test.skip("is not installed", () => {});
    return;
  }
  let driver = null;
  beforeAll(async () => {
    driver = await start(path);
  });
  afterAll(() => driver?.stop());

  /** Runs a function in the page. Its arguments and its result must be JSON. */
  async function inPage(work, ...given) {
    const call = `(${work})(...${JSON.stringify(given)})`;
    return JSON.parse(await driver.evaluate(`JSON.stringify(${call} ?? null)`));
  }
  const textOf = (selector) => inPage((it) => document.querySelector(it)?.textContent, selector);
  const answer = () => textOf("[data-region=answer]");
  const isBusy = () => inPage(() => document.querySelector("#calculator").ariaBusy);

  async function open(state) {
    await driver.goto(`${origin}/?${new URLSearchParams(state)}`);
    await poll(isBusy).toBe("false");
  }

  const press = (keys) => {
    const strokes = [...keys].flatMap((value) =>
      ["keyDown", "keyUp"].map((type) => ({ type, value })),
    );
    return driver.perform([{ type: "key", id: "keyboard", actions: strokes }]);
  };
  const focus = (selector) => inPage((it) => document.querySelector(it).focus(), selector);

  async function type(selector, text) {
    await focus(selector);
    await inPage(() => document.activeElement.select());
    await press(text);
  }

  /** No protocol opens a menu's list in both browsers, so this sends the events of a choice. */
  const choose = (selector, value) =>
    inPage(
      (it, chosen) => {
        const menu = document.querySelector(it);
        menu.value = chosen;
        for (const kind of ["input", "change"])
          menu.dispatchEvent(new Event(kind, { bubbles: true }));
      },
      selector,
      value,
    );

  test("a typed value gets its answer, and the page's link opens it again", async () => {
    await open(MODEL);
    expect(await answer()).toContain(gainOf(MODEL));
    await type("#diameterM", "240 cm");
    const wanted = gainOf({ ...MODEL, diameterM: 2.4 });
    await poll(answer).toContain(wanted);
    await poll(() => inPage(() => location.search)).toContain("diameterM=2.4&");
    const link = await inPage(() => location.href);
    await driver.goto("about:blank");
    await driver.goto(link);
    await poll(answer).toContain(wanted);
  });

  test("a refusal is shown beside its field, in the form's words", async () => {
    await open({ ...CAN, hornDiameterMm: 50 });
    expect(await textOf("#fault")).not.toMatch(/calculation failed|hornDiameterMm/);
    expect(await textOf(".field:has([aria-invalid=true]) + .fault")).toMatch(/cut-?off/i);
  });

  test("an uploaded table asks for its columns, and is still there after a reload", async () => {
    const file = join(folder, "range.csv");
    const rows = Array.from({ length: 37 }, (_, n) => `${5 * n};${-10 * ((5 * n) / 40) ** 2}`);
    writeFileSync(file, rows.join("\n"));
    await open({ diameterM: 3 });
    await driver.chooseFile("#picker", file);
    await poll(() => inPage(() => document.querySelector("#columns").hidden)).toBe(false);
    await choose("[aria-label='Column 1 holds']", "angle");
    await choose("[aria-label='Column 2 holds']", "level");
    await choose("#levelUnit", "dB");
    await poll(() => inPage(() => document.querySelector("#file-frequencyGHz").ariaInvalid)).toBe(
      "true",
    );
    await type("#file-frequencyGHz", "5");
    await poll(answer).toContain(gainOf(MODEL));
    await poll(() => inPage(() => location.href)).toMatch(/frequencyGHz=5.*#file=range/);
    const link = await inPage(() => location.href);
    await driver.goto("about:blank");
    await driver.goto(link);
    await poll(answer).toContain(gainOf(MODEL));
  });

  test("the full-wave check gives the API's result", async () => {
    await open(CAN);
    await focus("#solve");
    await press(" ");
    const response = await fetch(`${origin}/api/v1/full-wave?${new URLSearchParams(CAN)}`);
    const { results } = await response.json();
    await poll(() => textOf("#solved")).toContain(results[0].summary);
    expect(await inPage(() => document.querySelectorAll("#solved-chart svg[role]").length)).toBe(1);
  });

  test("the element draws a chart and a refusal on another site", async () => {
    await driver.goto(`${other.origin}/chart.html`);
    const drawn = (index) =>
      inPage((n) => {
        const { shadowRoot } = document.querySelectorAll("dishloss-chart")[n];
        return shadowRoot?.querySelector("svg")?.textContent ?? "";
      }, index);
    // The textbook optimum of a cos² feed.
    await poll(() => drawn(0)).toMatch(/0\.829.*0\.385/);
    await poll(() => drawn(1)).toContain("horn-diameter-mm");
  });
});
