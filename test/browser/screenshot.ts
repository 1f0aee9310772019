// Makes the pictures of the README and of Getting started from the built site: npm test, then
// npm run screenshot.
import { advised, startBrowser } from "./browser.ts";
import { WALKS } from "./walkthrough.ts";

const MARGIN = 10;

const { open, stop } = await startBrowser();

/** The first element of each selector, and all that lies between them. */
async function shoot(page, name, selectors) {
  await page.evaluate(() => {
    document.activeElement.blur();
    for (const scrolled of [window, document.querySelector(".inputs")]) scrolled.scrollTo(0, 0);
    return document.fonts.ready;
  });
  await page.mouse.move(0, 0);
  const boxes = await Promise.all(selectors.map((it) => page.locator(it).first().boundingBox()));
  const margin = selectors.length > 1 ? MARGIN : 0;
  const x = Math.min(...boxes.map((box) => box.x)) - margin;
  const y = Math.min(...boxes.map((box) => box.y)) - margin;
  const width = Math.max(...boxes.map((box) => box.x + box.width)) + margin - x;
  const height = Math.max(...boxes.map((box) => box.y + box.height)) + margin - y;
  const path = `site/docs/pictures/${name}.webp`;
  await page.screenshot({ path, quality: 80, fullPage: true, clip: { x, y, width, height } });
}

const front = await open("/", { width: 1280, height: 1130 });
await advised(front);
await front.evaluate(() => document.fonts.ready);
await front.screenshot({ path: "site/docs/screenshot.png" });

for (const [title, walk] of Object.entries(WALKS)) {
  const page = await open("/", { width: 1180, height: 1200 });
  await walk(page, (name, selectors) => shoot(page, name, selectors), title);
}
await stop();
