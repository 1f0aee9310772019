import { expect, test } from "vitest";
import { badParameter } from "../../shared/errors.ts";
import { say } from "../../shared/message.ts";
import { nameOf, setting, valueFor } from "../../shared/parameters/mention.ts";
import { faultOf } from "../../site/engine/inputs.ts";
import { changeText, inFormWords } from "../../site/lib/words.ts";

test.each([
  [nameOf("focusAtXMm"), "“Sideways, x”"],
  [setting("feed", "cosHalf"), "“cosᴺ(ψ/2)”"],
  [setting("levelUnit", "dBBelow"), "“Levels are in” = “dB below the peak”"],
  [setting("rimDepthM", 0.07), "“Depth” = 0.07"],
  [valueFor("polarization", "rhcp"), "“Right-hand circular”"],
  [valueFor("hornLengthMm", [35, 80.5]), "35 80.5"],
  [valueFor("columns", ["angle", "eLevel"]), "“angle from the axis”, “E-plane level”"],
])("the page spells $message as the form does", (mentioned, words) => {
  expect(inFormWords(say`Use ${mentioned}.`)).toBe(`Use ${words}.`);
});

test("the user's text and other numbers stay as they are", () => {
  const message = say`${"fOverD=1,2.csv"} has 2,000,000 rows. Give ${nameOf("rimDepthM")}.`;
  expect(inFormWords(message)).toBe("fOverD=1,2.csv has 2,000,000 rows. Give “Depth”.");
});

test("an error reaches the page in the form's words, and with its parts", () => {
  const message = say`Give ${nameOf("rimDepthM")}.`;
  const fault = structuredClone(faultOf(badParameter("rimDepthM", message)));
  expect(fault).toMatchObject({ message: "Give “Depth”.", original: message });
});

test("a button says what it sets and what it clears", () => {
  expect(changeText({ angleUnit: "rad", rimDepthM: null })).toBe(
    "Set “Angles are in” to “Radians” and clear “Depth”",
  );
});
