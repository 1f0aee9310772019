import { expect, test } from "vitest";
import { badParameter } from "../shared/errors.ts";
import { joinMessages, say, spell, spellingOf } from "../shared/message.ts";
import { nameOf, namesOf, setting, valueFor } from "../shared/parameters/mention.ts";

const LOUD = spellingOf((name) => name.toUpperCase());

test("a message has the API's spelling as its text, and any other on request", () => {
  const said = say`Give ${namesOf(["fOverD", "focalLengthM", "depthM"], "or")}, with
    ${setting("hornLengthMm", [35, 80])} and ${valueFor("polarization", "rhcp")}.`;
  expect(said.message).toBe(
    "Give fOverD, focalLengthM or depthM, with hornLengthMm=35,80 and rhcp.",
  );
  expect(spell(said, LOUD)).toBe(
    "Give FOVERD, FOCALLENGTHM or DEPTHM, with HORNLENGTHMM=35,80 and rhcp.",
  );
});

test("text that only looks like a parameter is not respelt, nor unwrapped", () => {
  const said = say`The file ${"fOverD\n.csv"} sets ${nameOf("feed")}: the feed is ${3}.`;
  expect(spell(said, LOUD)).toBe("The file fOverD\n.csv sets FEED: the feed is 3.");
});

test("a message that names no parameter has no parts", () => {
  expect(joinMessages(["One.", "", say`Two.`])).toEqual({ message: "One. Two." });
});

test("an error keeps the parts of its message", () => {
  const error = badParameter("depthM", say`${nameOf("depthM")} is missing.`);
  expect(error.message).toBe("depthM is missing.");
  expect(error.messageParts).toEqual([{ parameter: "depthM" }, " is missing."]);
});
