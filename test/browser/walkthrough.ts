// The jobs of Getting started, done on the site as that page tells them. Its pictures are taken
// from these steps, and its quotations are tested against them.
import { readFileSync } from "node:fs";
import { advised, follow, settled, type } from "./browser.ts";

const MANUAL = readFileSync("site/docs/getting-started.md", "utf8");

export const sectionOf = (title) => MANUAL.split(/^## /m).find((text) => text.startsWith(title));

/** Types what the section's table says, whose rows are a field and its `text`. */
async function typeTable(page, title) {
  for (const [, label, text] of sectionOf(title).matchAll(/^\| ([^|]+) \| `(.+)` \|$/gm))
    await type(page, label, text);
}

async function choose(page, name) {
  await page.getByRole("radio", { name }).check();
  await settled(page);
}

const start = (page, name) => follow(page, page.locator(".starts").getByRole("link", { name }));

/** By the section's title. `show` is given each picture's name and the elements that it spans. */
export const WALKS = {
  async "A can on a dish"(page, show, title) {
    await start(page, title);
    await typeTable(page, title);
    await advised(page);
    await show("can", [".inputs .group", ".answer", "#advice"]);
  },
  async "A TV dish"(page, show, title) {
    await start(page, title);
    await typeTable(page, title);
    const cards = page.locator("[data-feed]");
    await show("feeds", [".inputs", ".answer", "[data-feed]"]);
    await follow(page, cards.first().getByRole("link", { name: "Use this feed" }));
    await show("offset", ["[data-chart=geometry] .chart"]);
  },
  async "A grid dish"(page, show, title) {
    for (const name of ["Rectangular or grid", "Dimensions", "Dipole and disc"])
      await choose(page, name);
    await typeTable(page, title);
    await show("grid", ["[data-chart=geometry] .chart"]);
  },
  async "Two designs"(page, show, title) {
    await start(page, title);
    await choose(page, "Sample");
    await type(page, "f/D", "0.6");
    await choose(page, "Design B");
    await type(page, "f/D", "0.9");
    await show("compare", ["#designs", ".answer", ".results figure"]);
  },
};
