// The jobs of Getting started, done on the site as that page tells them. Its pictures are taken
// from these steps, and its quotations are tested against them.
import { readFileSync } from "node:fs";
import { advised, choose, follow, inMenu, select, settled, start, tab, type } from "./browser.ts";

const MANUAL = readFileSync("site/docs/getting-started.md", "utf8");

export const sectionOf = (title) => MANUAL.split(/^## /m).find((text) => text.startsWith(title));

/** Types what the section's table says, whose rows are a field and its `text`. */
async function typeTable(page, title) {
  for (const [, label, text] of sectionOf(title).matchAll(/^\| ([^|]+) \| `(.+)` \|$/gm))
    await type(page, label, text);
}

/** By the section's title. `show` is given each picture's name and the elements that it spans. */
export const WALKS = {
  async "A can on a dish"(page, show, title) {
    await choose(page, "Dimensions");
    await typeTable(page, title);
    await advised(page);
    await show("can", [".inputs .group", ".answer", "#advice"]);
  },
  async "A TV dish for QO-100"(page, show, title) {
    await tab(page, "feeds");
    await choose(page, "Offset, by tape");
    await select(page, "Beam's polarisation", "Right-hand circular");
    await typeTable(page, title);
    await show("feeds", [".card:has(.league)"]);
    await follow(page, page.locator(".league").getByRole("link", { name: "Helix of 6 turns" }));
    await show("offset", ["[data-chart=geometry] .chart"]);
  },
  async "A grid dish"(page, show, title) {
    for (const name of ["Rectangular or grid", "Dimensions", "Dipole and disc"])
      await choose(page, name);
    await typeTable(page, title);
    await show("grid", ["[data-chart=geometry] .chart"]);
  },
  async "A moonbounce station"(page, show, title) {
    await start(page, "Moonbounce");
    await typeTable(page, title);
    await advised(page);
    await show("station", [".answer", "#advice"]);
  },
  async "A Cassegrain"(page, show, title) {
    await choose(page, "Cassegrain");
    await type(page, "Frequency", "10368 MHz");
    for (const name of ["Dimensions", "Rectangular horn"]) await choose(page, name);
    await typeTable(page, title);
    await show("cassegrain", [".answer"]);
  },
  async "Two designs"(page, show) {
    await follow(page, await inMenu(page, "[data-compare]"));
    await choose(page, "Sample");
    await type(page, "f/D", "0.6");
    await page.getByRole("radio", { name: "Design B" }).check();
    await settled(page);
    await type(page, "f/D", "0.9");
    await show("compare", ["#designs", ".answer", ".results figure"]);
  },
};
