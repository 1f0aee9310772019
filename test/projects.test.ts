// `npm run test:unit` must work on a fresh clone, where nothing has been built.
import { globSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import config from "../vitest.config.mjs";

const NEEDS_A_BUILD = /["`/]dist\/|support\/server\.ts|browser\/browser\.ts/;

test("no unit test uses a build, a server or a browser", () => {
  const { include, exclude } = config.test.projects.find(({ test }) => test.name === "unit").test;
  const files = globSync(include, { exclude });
  expect(files.length).toBeGreaterThan(50);
  expect(files.filter((path) => NEEDS_A_BUILD.test(readFileSync(path, "utf8")))).toEqual([]);
});
