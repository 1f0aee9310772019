import { expect, test } from "vitest";
import { losses } from "../../shared/index.ts";
import { CASES, compare } from "../../site/lib/validation.ts";
import { near } from "../support/checks.ts";

test("no case has been dropped", () => expect(CASES).toHaveLength(77));

test.each(CASES.filter((each) => each.expect && !each.warns))(
  "$name ($route) agrees with its source",
  (each) => {
    for (const { path, ours, theirs, tolerance } of compare(each)) {
      if (typeof theirs === "string") expect(ours, path).toBe(theirs);
      else near(ours ?? Number.NaN, theirs, tolerance, path);
    }
  },
);

test.each(CASES.filter((each) => each.refused))(
  "$name is refused by name",
  ({ parameters, refused }) => {
    expect(() => losses(parameters)).toThrow(new RegExp(refused));
  },
);

test.each(CASES.filter((each) => each.warns))("$name is warned of", ({ parameters, warns }) => {
  const codes = losses(parameters).warnings.map(({ code }) => code);
  expect(codes).toEqual(expect.arrayContaining(warns));
});
