// Nothing that the user entered is lost: not by a reload, by Back, or by a new version of the site.
import { expect, test } from "vitest";
import { losses, readPattern } from "../../shared/index.ts";
import { bor1, ffd, fileOf } from "../support/feeds.ts";
import { answerOf, fill, inAddress, settled, useBrowser } from "./browser.ts";

const { origin, open } = await useBrowser();

/** Types each text and reloads, all in one task, so that no timer of the page can run between. */
async function typeAndReload(page, selector, texts) {
  const reloaded = page.waitForEvent("load");
  await page.$eval(
    selector,
    (field, all) => {
      for (const text of all) {
        field.value = text;
        field.dispatchEvent(new Event("input", { bubbles: true }));
      }
      location.reload();
    },
    texts,
  );
  await reloaded;
  await settled(page);
}

/** More edits than the page may write to its URL at once, as a slider makes. */
const BURST = [...Array.from({ length: 60 }, (_, n) => String(1 + n / 100)), "247 cm"];

test.each([
  ["/", "diameterM"],
  ["/compare", "a.diameterM"],
])("a reload of %s straight after a burst of edits loses none of them", async (path, name) => {
  const page = await open(path);
  await typeAndReload(page, "#diameterM", BURST);
  expect(await page.inputValue("#diameterM")).toBe("247 cm");
  await inAddress(page).toMatchObject({ [name]: "2.47" });
});

test("a reload that began before the URL caught up keeps the newest edit", async () => {
  const page = await open("/?diameterM=2");
  await fill(page, { diameterM: "5" });
  await page.evaluate(() => history.replaceState(null, "", "/?diameterM=2"));
  await page.reload();
  await settled(page);
  await inAddress(page).toMatchObject({ diameterM: "5" });
});

test("a reload keeps what no link holds, and a link to the same page does not", async () => {
  const page = await open("/");
  await page.getByRole("radio", { name: "File" }).check();
  await typeAndReload(page, "#diameterM", [""]);
  expect(await page.getByRole("radio", { name: "File" }).isChecked()).toBe(true);
  expect(await page.inputValue("#diameterM")).toBe("");
  await page.goto(`${origin}/?diameterM=2`);
  await settled(page);
  expect(await page.inputValue("#diameterM")).toBe("2");
});

test("pasted text is read again when an edit keeps its length", async () => {
  const page = await open("/?diameterM=3&fOverD=0.8");
  await page.getByRole("radio", { name: "File" }).check();
  await page.getByText("Paste a table instead").click();
  for (const beamwidthDeg of [80, 50]) {
    const rows = Array.from({ length: 37 }, (_, n) => {
      const level = -10 * ((10 * n) / beamwidthDeg) ** 2;
      return `5,${5 * n},${level.toFixed(3).padStart(9)}`;
    });
    await page.fill("#pasted", ["Frequency (GHz),Theta (deg),Gain (dB)", ...rows].join("\n"));
    await settled(page);
    const model = { feed: "gaussian", beamwidthDeg, frequencyGHz: 5, diameterM: 3, fOverD: 0.8 };
    expect(await answerOf(page)).toContain(`${losses(model).results[0].gainDbi.toFixed(1)} dBi`);
  }
});

/** Stores files as version 0.2.0 did. The signatures below are the ones that it gave them. */
function storeAsReleased(sets) {
  const opening = indexedDB.open("keyval-store");
  opening.onupgradeneeded = () => opening.result.createObjectStore("keyval");
  return new Promise((resolve) => {
    opening.onsuccess = () => {
      const store = opening.result.transaction("keyval", "readwrite").objectStore("keyval");
      for (const [signature, files] of Object.entries(sets)) {
        const made = files.map(([name, text]) => new File([text], name, { lastModified: 1e12 }));
        store.put(made, signature);
      }
      store.put(Object.keys(sets), "order").transaction.oncomplete = () => resolve();
      opening.result.close();
    };
  });
}

test("links and stored files of version 0.2.0 open whole", async () => {
  const [narrow, wide] = [70, 130].map((e) => ffd(bor1({ e }), { ghz: [4] }));
  const match = "# GHz S MA R 50\n3 0.5 0\n5 0.5 0\n";
  const page = await open("/404");
  await page.evaluate(storeAsReleased, {
    "narrow.ffd and 1 more~ll0ldj": [
      ["narrow.ffd", narrow],
      ["narrow.s1p", match],
    ],
    "wide.ffd~e6a9g2": [["wide.ffd", wide]],
  });
  async function rowOf(text, input) {
    const pattern = await readPattern([fileOf("feed.ffd", text)]);
    return losses({ pattern, diameterM: 2, fOverD: 0.5, focusAtMm: 12, ...input }).results[0];
  }
  const query = "diameterM=2&fOverD=0.5&focusAtMm=12";

  await page.goto(`${origin}/?${query}#file=narrow.ffd+and+1+more%7Ell0ldj`);
  await settled(page);
  const { realizedGainDbi } = await rowOf(narrow, { vswr: 3 });
  expect(await answerOf(page)).toContain(`${realizedGainDbi.toFixed(1)} dBi`);

  const rows = [await rowOf(narrow, { vswr: 3 }), await rowOf(wide, { surfaceRmsMm: 2 })];
  const files = "a.file=narrow.ffd+and+1+more%7Ell0ldj&b.file=wide.ffd%7Ee6a9g2";
  for (const path of ["/compare", "/report"]) {
    await page.goto(`${origin}${path}?${query}&b.surfaceRmsMm=2#${files}`);
    await page.waitForSelector("main[aria-busy=false]");
    for (const row of rows)
      expect(await page.innerText("main")).toContain(row.realizedGainDbi.toFixed(2));
  }
  expect(page.errors).toEqual([]);
});
