import { execFileSync } from "node:child_process";
import { globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";
import { flatten } from "../../shared/answers/output/rows.ts";
import { losses } from "../../shared/index.ts";
import { fillGenerated } from "../../site/lib/generated.ts";
import { expectAlike } from "../support/checks.ts";
import { bor1, ffd } from "../support/feeds.ts";
import { startServer } from "../support/server.ts";
import { wordsOf } from "../support/shell.ts";

const { origin, stop } = await startServer();
// Inside the project, where `import "dishloss"` finds the built package by its own name.
const cwd = mkdtempSync(resolve("dist/examples-"));
afterAll(async () => {
  rmSync(cwd, { recursive: true });
  await stop();
});
writeFileSync(join(cwd, "feed.ffd"), ffd(bor1({ e: 80, ze: 0.2 })));

const PAGES = ["README.md", ...globSync("site/docs/*.md")];
const blocks = (language) =>
  PAGES.flatMap((page) =>
    [
      ...readFileSync(page, "utf8").matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)\`\`\``, "gm")),
    ].map((match) => match[1]),
  );
const printedBy = (program, words) =>
  execFileSync(program, words, { cwd, encoding: "utf8", stdio: "pipe" });

/** Runs an example without a shell, against the server of this test and the built command. */
function runExample(line) {
  const [program, ...words] = wordsOf(line.replace("http://localhost:8787", origin));
  if (program === "curl") return printedBy("curl", ["--fail-with-body", "-sS", ...words]);
  expect([program, words[0]]).toEqual(["npx", "dishloss"]);
  return printedBy(process.execPath, [resolve("dist/lib/dishloss.js"), ...words.slice(1)]);
}

test.each(
  blocks("sh").flatMap((block) =>
    block.split(/(?<!\\)\n/).filter((line) => /^(curl|npx)/.test(line)),
  ),
)("the example runs: %s", (line) => {
  const printed = runExample(line);
  const file = /(?:-o|--output) (\S+)/.exec(line)?.[1];
  expect(file ? readFileSync(join(cwd, file), "utf8") : printed).toMatch(
    file ? /data-series/ : /frequency|gains|directivity/i,
  );
});

test("the library's examples run", () => {
  expect(blocks("js")).not.toHaveLength(0);
  for (const source of blocks("js")) {
    writeFileSync(join(cwd, "example.mjs"), source);
    expect(printedBy(process.execPath, ["example.mjs"])).toMatch(/^[\d.\s]+$/);
  }
});

test("the README's answer is the request's", () => {
  const readme = readFileSync("README.md", "utf8");
  const answer = losses(Object.fromEntries(new URL(/curl '(.*)'/.exec(readme)[1]).searchParams));
  const shown = flatten(JSON.parse(/```json\n([\s\S]*?)```/.exec(readme)[1]));
  const whole = flatten(answer);
  expectAlike(
    shown,
    Object.fromEntries(Object.keys(shown).map((path) => [path, whole[path]])),
    5e-4,
  );
});

test.each(PAGES)("%s is as `npm run docs` leaves it", (page) => {
  const text = readFileSync(page, "utf8");
  expect(text).toBe(fillGenerated(text, "repository"));
});
