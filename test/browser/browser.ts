import { chromium } from "playwright-core";
import { findChromium } from "../../bin/tasks/chromium.ts";
import { startServer } from "../support/server.ts";

/**
 * The built site in Chromium. Every page that `open` gives records its console errors and its
 * requests.
 */
export async function startBrowser() {
  const server = await startServer();
  const browser = await chromium.launch({ executablePath: findChromium() });
  async function open(url, { width = 1360, height = 900, ...options } = {}) {
    const context = await browser.newContext({ viewport: { width, height }, ...options });
    context.setDefaultTimeout(20_000);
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

export const answerOf = (page) => page.innerText("[data-region=answer]");
export const stateOf = (page) => Object.fromEntries(new URL(page.url()).searchParams);
export const tab = async (page, name) => {
  await follow(page, page.locator(`nav [data-calculator=${name}]`));
};

export async function follow(page, link) {
  await Promise.all([page.waitForEvent("load"), link.click()]);
  await settled(page);
}
