import { expect, test } from "vitest";
import { losses } from "../../shared/index.ts";
import { CASES, compare } from "../../site/lib/validation.ts";
import { near } from "../support/checks.ts";

test("no case has been dropped", () => expect(CASES).toHaveLength(49));

test.each(CASES.filter((each) => each.expect))("$name ($route) agrees with its source", (each) => {
  for (const { path, ours, theirs, tolerance } of compare(each))
    near(ours ?? Number.NaN, theirs, tolerance, path);
});

test.each(CASES.filter((each) => each.refused))(
  "$name is refused by name",
  ({ parameters, refused }) => {
    expect(() => losses(parameters)).toThrow(new RegExp(refused));
  },
);
