import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, afterEach, expect } from "vitest";
import { findChromium } from "../../bin/tasks/chromium.ts";
import { startServer } from "../support/server.ts";

/** A wait ends as soon as its condition holds, so this is long enough for a very busy machine. */
const PATIENCE_MS = 60_000;

/** The built site in Chromium. Each page that `open` gives records its errors and its requests. */
export async function startBrowser() {
  const server = await startServer();
  const browser = await chromium.launch({ executablePath: findChromium() });
  async function open(url, { width = 1360, height = 900, stalled, ...options } = {}) {
    const context = await browser.newContext({ viewport: { width, height }, ...options });
    context.setDefaultTimeout(PATIENCE_MS);
    // Requests that match `stalled` never get an answer.
    if (stalled) await context.route(stalled, () => {});
    const page = await context.newPage();
    const errors = [];
    const requests = [];
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page.on("pageerror", (error) => errors.push(error.message));
    context.on("request", (request) => requests.push(request));
    await page.goto(new URL(url, server.origin).href);
    if (await page.$("#calculator")) await settled(page);
    return Object.assign(page, { errors, requests });
  }
  const api = async (route, search) =>
    (await fetch(`${server.origin}/api/v1/${route}?${new URLSearchParams(search)}`)).json();
  return {
    origin: server.origin,
    browser,
    open,
    api,
    closePages: () => Promise.all(browser.contexts().map((context) => context.close())),
    stop: () => Promise.all([browser.close(), server.stop()]),
  };
}

/** `startBrowser` for a test file. The pages are closed after each test. */
export async function useBrowser() {
  const started = await startBrowser();
  afterEach(started.closePages);
  afterAll(started.stop);
  return started;
}

export const poll = (read) => expect.poll(read, { timeout: PATIENCE_MS });

/** Waits until the page shows the answer to its present inputs. */
export const settled = (page) => page.waitForSelector("#calculator[aria-busy=false]");
export const advised = (page) => page.waitForSelector("#advice[aria-busy=false]");

/** Types over the field with this label, key by key. */
export async function type(page, label, text) {
  const field = page.getByRole("textbox", { name: new RegExp(`^${label}( \\(.*)?$`) });
  await field.click();
  await field.selectText();
  await page.keyboard.type(text);
  await settled(page);
}

export async function fill(page, fields) {
  for (const [name, value] of Object.entries(fields))
    await page.locator(`input[type=text][name=${name}]:enabled`).fill(value);
  await settled(page);
}

export async function drop(page, name, text) {
  await page.evaluate(
    ([name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      document
        .querySelector("h1")
        .dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, text],
  );
  await settled(page);
}

export async function downloaded(page, selector) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.locator(selector).first().click(),
  ]);
  return Buffer.concat(await (await download.createReadStream()).toArray());
}

/** The page's faults of accessibility, each as the rule and the first element that breaks it. */
export async function violationsIn(page) {
  await page.evaluate(axe.source);
  return page.evaluate(async () => {
    // Without `resultTypes`, axe spends most of its time describing the elements that pass.
    const { violations } = await window.axe.run({ resultTypes: ["violations"] });
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].target}`);
  });
}

/** The paths of the scripts that the page and its worker have asked for. */
export function scriptsOf(page) {
  const paths = new Set(page.requests.map((request) => new URL(request.url()).pathname));
  return [...paths].filter((path) => path.endsWith(".js"));
}

export const gzippedSize = (scripts) =>
  scripts.reduce((sum, path) => sum + gzipSync(readFileSync(`dist/site${path}`)).length, 0);

/** The answer's text, with the part that is folded away. */
export async function answerOf(page) {
  const folded = await page.locator("[data-region=more] p").allTextContents();
  return [await page.innerText("[data-region=answer]"), ...folded].join("\n\n");
}
export const stateOf = (page) => Object.fromEntries(new URL(page.url()).searchParams);
/** An expectation on the URL's parameters, which may lag behind a burst of typing. */
export const inAddress = (page) => poll(() => stateOf(page));

/** The front page with the paper's wide-band feed, by a link that names no feed. */
export const WIDE = "/?atGHz=5";

export const PHONE = { width: 360, height: 640, hasTouch: true, isMobile: true };

/** A link of the menu, which is opened first if the link is hidden in it. */
export async function inMenu(page, selector) {
  const link = page.locator(`.masthead nav ${selector}`);
  if (!(await link.isVisible())) await page.locator(".masthead nav button:visible").click();
  return link;
}

export const tab = async (page, name) =>
  follow(page, await inMenu(page, `[data-calculator=${name}]`));
export const start = (page, name) =>
  follow(page, page.locator(".starts").getByRole("link", { name, exact: true }));

export async function choose(page, name) {
  await page.getByRole("radio", { name, exact: true }).check();
  await settled(page);
}

export async function select(page, name, label) {
  await page.getByRole("combobox", { name }).selectOption({ label });
  await settled(page);
}

/** Prints as the browser's menu does. Returns the number of pages, and the text that was on them. */
export async function printed(page) {
  await page.waitForSelector("#report[data-ready]");
  await page.evaluate(() =>
    addEventListener("beforeprint", () => {
      window.onPaper = document.querySelector("body > #sheet").textContent;
    }),
  );
  const pdf = await page.pdf({ format: "A4" });
  const pages = pdf.toString("latin1").match(/\/Type \/Page\b/g).length;
  return { pages, text: await page.evaluate(() => window.onPaper) };
}

export async function follow(page, link) {
  await Promise.all([page.waitForEvent("load"), link.click()]);
  await settled(page);
}
