import { expect, test } from "vitest";
import { useBrowser } from "./browser.ts";
import { sectionOf, WALKS } from "./walkthrough.ts";

const { open } = await useBrowser();

const squeezed = (text) => text.replaceAll("**", "").replace(/\s+/g, " ").trim();

test.each(Object.keys(WALKS))("%s: the site says what the manual quotes", async (title) => {
  const section = sectionOf(title);
  const page = await open("/");
  let seen = "";
  const show = async (name) => {
    expect(section).toContain(`(pictures/${name}.webp)`);
    seen += squeezed(await page.innerText("main"));
  };
  await WALKS[title](page, show, title);
  const quotations = section.match(/(^> .*\n)+/gm).map((lines) => lines.replace(/^> /gm, ""));
  for (const quotation of quotations) expect(seen).toContain(squeezed(quotation));
});
