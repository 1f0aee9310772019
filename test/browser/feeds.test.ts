// Jobs with the feeds that are not round, and with a probe, by clicking and typing.
import { expect, test } from "vitest";
import {
  answerOf,
  fill,
  follow,
  inAddress,
  poll,
  settled,
  stateOf,
  useBrowser,
  violationsIn,
} from "./browser.ts";

const { open, api } = await useBrowser();

const TV_DISH = "diameterM=0.8&fOverD=0.6&offsetM=0.44&frequencyGHz=2.4";
const CAN =
  "diameterM=3&fOverD=0.4&frequencyGHz=1.42&feed=horn&hornDiameterMm=160&hornLengthMm=275";
const PROBE = { probeLengthMm: "47", probeDiameterMm: "4", probeFromBackMm: "70" };
const sketchOf = (page) => page.textContent("#sketch desc");

test("a helix is wound as its hand says, and the page names the feed's hand and the beam's", async () => {
  const page = await open(`/?${TV_DISH}&feed=helix3`);
  expect(await sketchOf(page)).toContain("wound right-handed");
  await page.getByRole("combobox", { name: "Beam's polarisation" }).selectOption("rhcp");
  await settled(page);
  expect(await sketchOf(page)).toContain("wound left-handed");
  expect(await answerOf(page)).toMatch(/23\.6\d\sdBi[\s\S]*feed is left-hand.*beam is right-hand/);

  await page.getByRole("button", { name: "Change its dimensions" }).click();
  await fill(page, { helixTurns: "5.5" });
  expect(await sketchOf(page)).toMatch(/5\.5 turns.*left-handed/);
  await inAddress(page).toMatchObject({ feed: "helix", helixTurns: "5.5", polarization: "lhcp" });
  const { results } = await api("losses", stateOf(page));
  expect(await answerOf(page)).toContain(results[0].gainDbi.toFixed(2));
  expect(await violationsIn(page)).toEqual([]);

  await fill(page, { helixSpacingMm: "1" });
  expect(await page.innerText("#fault")).toMatch(/Turn spacing.*touch/);
  expect(page.errors).toEqual([]);
});

test("each kind of feed starts with dimensions that work", async () => {
  const page = await open(`/?${CAN}`);
  const kinds = await page
    .getByRole("radiogroup", { name: "Kind of feed" })
    .getByRole("radio")
    .all();
  expect(kinds).toHaveLength(5);
  for (const kind of kinds) {
    await kind.check();
    await settled(page);
    expect(await answerOf(page)).toMatch(/3[01]\.\d\d\sdBi|2[89]\.\d\d\sdBi/);
    const codes = await page.$$eval("[data-region=warnings] [data-code]", (all) =>
      all.map(({ dataset }) => dataset.code),
    );
    expect(codes.filter((code) => code !== "large-feed")).toEqual([]);
  }
});

test("a probe typed into a can gives its impedance, its VSWR and their chart", async () => {
  const page = await open(`/?${CAN}`);
  expect(await page.isVisible("[data-chart=match]")).toBe(false);
  await page.getByText("Probe", { exact: true }).click();
  await fill(page, PROBE);
  const [{ match }] = (await api("losses", `${CAN}&${new URLSearchParams(PROBE)}`)).results;
  const answer = await answerOf(page);
  expect(answer).toContain(match.vswr.toFixed(2));
  expect(answer).toMatch(new RegExp(`${match.resistanceOhm.toFixed(0)} [−+] j\\d+\\sΩ.*trim`));
  expect(await page.isVisible("[data-chart=match] [data-series=VSWR]")).toBe(true);
  expect(page.errors).toEqual([]);
});

test("a long solution shows its progress, leaves the page alive, and can be cancelled", async () => {
  const horn = "hornWidthMm=22.86,22.86,124&hornHeightMm=10.16,10.16,92&hornLengthMm=25,230";
  const page = await open(`/?diameterM=3&fOverD=1.5&frequencyGHz=10&feed=can`);
  const band = "frequencyGHz=9.5,10.5&sweep=21";
  await page.goto(
    new URL(`/?diameterM=3&fOverD=1.5&feed=rectangularHorn&${horn}&${band}`, page.url()).href,
  );
  await poll(() => page.$eval("#status progress", ({ value }) => value)).toBeGreaterThan(0);
  expect(await sketchOf(page)).toContain("22.86, 124");
  await page.locator("#status").getByRole("button", { name: "Cancel" }).click();
  await settled(page);
  expect(await page.innerText("#fault")).toContain("Cancelled");
  await page.locator("details:has(#built-sweep) summary").click();
  await fill(page, { sweep: "", frequencyGHz: "10" });
  expect(await answerOf(page)).toContain("Put the horn's mouth");
});

test("the ranking marks a bulky feed, and recommends the next with its size", async () => {
  const dish = "diameterM=0.6&fOverD=0.8&offsetM=0.4&frequencyGHz=2.4";
  const page = await open(`/feeds?${dish}&polarization=lhcp`);
  expect(await answerOf(page)).toMatch(/build the W2IMU, 387\smm long and 166\smm wide/);
  expect(await page.innerText(".ranking li")).toMatch(/1\. Large W2IMU[\s\S]*Too big/);
  await follow(page, page.locator("[data-feed=helix6] .button"));
  expect(stateOf(page)).toMatchObject({ feed: "helix", helixTurns: "6", polarization: "lhcp" });
  expect(await sketchOf(page)).toContain("left-handed");
});
