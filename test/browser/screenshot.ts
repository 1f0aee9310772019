// Makes the README's picture from the built site: npm test, then npm run screenshot.
import { startBrowser } from "./browser.ts";

const { open, stop } = await startBrowser();
const page = await open("/", { width: 1280, height: 1190 });
await page.evaluate(() => document.fonts.ready);
await page.screenshot({ path: "site/docs/screenshot.png" });
await stop();
