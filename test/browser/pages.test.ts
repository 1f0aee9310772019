import { globSync } from "node:fs";
import { expect, test } from "vitest";
import { CALCULATORS } from "../../site/lib/calculators.ts";
import { STARTS } from "../../site/lib/starts.ts";
import { advised, gzippedSize, scriptsOf, useBrowser, violationsIn } from "./browser.ts";

const { origin, open } = await useBrowser();

const PAGES = globSync("**/*.html", { cwd: "dist/site" })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => !/^(embed|404)/.test(file))
  .map((file) => `/${file.replace(/(index)?\.html$/, "")}`);

/** The texts of charts that leave their picture, or lie on another text. */
function badLabels() {
  return [...document.querySelectorAll("svg[role=img]")].flatMap((svg) => {
    const frame = svg.getBoundingClientRect();
    const texts = [...svg.querySelectorAll("text")].map((text) => ({
      name: text.textContent,
      box: text.getBoundingClientRect(),
    }));
    const overlap = (a, b) =>
      Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
      Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 4;
    const bad = texts.filter(
      ({ box }, n) =>
        box.left < frame.left - 0.5 ||
        box.right > frame.right + 0.5 ||
        box.bottom > frame.bottom + 0.5 ||
        texts.slice(0, n).some((other) => overlap(box, other.box)),
    );
    return bad.map(({ name }) => `${svg.ariaLabel}: ${name}`);
  });
}

/** The worked examples show fields, charts and warnings that the bare pages lack. */
const EXAMPLES = STARTS.map(({ href }) => href).filter((href) => href.includes("?"));

test.each([
  ...PAGES.flatMap((path) => [
    [path, 1360, "light"],
    [path, 360, "dark"],
  ]),
  ...EXAMPLES.flatMap((path) => [
    [path, 1360, "dark"],
    [path, 360, "light"],
  ]),
])(
  "%s at %i px, %s, is whole, accessible and keeps to its origin",
  async (path, width, colorScheme) => {
    const page = await open(path, { width, colorScheme });
    await page.evaluate(() => document.fonts.ready);
    if (await page.$("#calculator #advice")) await advised(page);
    if (EXAMPLES.includes(path))
      await page.$$eval("details", (folds) => folds.map((fold) => fold.setAttribute("open", "")));
    expect((await page.locator(".masthead").boundingBox()).height).toBeLessThan(56);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      width,
    );
    expect(await page.evaluate(badLabels)).toEqual([]);
    expect(page.errors).toEqual([]);
    expect(
      page.requests.map((request) => request.url()).filter((url) => !url.startsWith(origin)),
    ).toEqual([]);
    expect(await violationsIn(page)).toEqual([]);
  },
);

test("no link is broken, nor any link to a heading", async () => {
  const page = await open("/404");
  const links = new Set();
  for (const path of PAGES) {
    await page.goto(origin + path);
    for (const href of await page.$$eval("a[href]", (anchors) =>
      anchors.map((anchor) => anchor.href),
    ))
      links.add(href);
  }
  const own = [...links].filter((link) => link.startsWith(origin));
  expect(own.length).toBeGreaterThan(50);
  // A source elsewhere is not fetched, but must be named in full.
  for (const link of links) if (!own.includes(link)) expect(link).toMatch(/^https:\/\//);
  for (const { href, hash } of own.map((link) => new URL(link))) {
    const response = await fetch(href);
    expect([
      href,
      response.status,
      !hash || (await response.text()).includes(`id="${hash.slice(1)}"`),
    ]).toEqual([href, 200, true]);
  }
});

test.each(Object.values(CALCULATORS))(
  "$path has its charts and equations in its HTML, under a strict policy",
  async ({ path, slots }) => {
    const response = await fetch(origin + path);
    const html = await response.text();
    const cards = html.match(/<figure.*?<\/figure>/gs);
    const shown = cards.filter((card) => !/^<figure[^>]* hidden/.test(card));
    expect(cards).toHaveLength(slots.length);
    expect(new Set(shown.map((card) => card.includes("<svg xmlns")))).toEqual(new Set([true]));
    expect(html).toContain("<math");
    expect(response.headers.get("content-security-policy")).toMatch(
      /^default-src 'none'; script-src 'self';(?!.*unsafe)/,
    );
  },
);

const SOLVED_CAN =
  "/?diameterM=2.4&depthM=0.38&meshSpacingMm=10&meshWireMm=1&feed=horn&frequencyGHz=1.42" +
  "&hornDiameterMm=160&hornLengthMm=275&noiseFigureDb=0.7&elevationDeg=45&sky=clear";
const LIGHT_EXAMPLES = STARTS.filter(({ title }) => /TV dish|Datasheet|paper/.test(title));

test.each(["/", SOLVED_CAN, ...LIGHT_EXAMPLES.map(({ href }) => href)])(
  "the first answer of %s takes at most 150 kB of gzipped script, and no sample or reader",
  async (path) => {
    // The advice is loaded after the answer. So is the solver, unless the answer itself needs it.
    const later = path === SOLVED_CAN ? /\/advice-/ : /\/(advice|solver)-/;
    const page = await open(path, { stalled: later });
    const scripts = scriptsOf(page).filter((script) => !later.test(script));
    expect(scripts.join()).toMatch(/worker/);
    expect(scripts.join()).not.toMatch(/vivaldi|lpda|read-|full-wave/);
    expect(gzippedSize(scripts)).toBeLessThan(150_000);
  },
);
