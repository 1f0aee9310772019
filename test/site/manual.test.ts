import { execSync } from "node:child_process";
import {
  globSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";
import { flatten } from "../../shared/answers/output/csv.ts";
import { losses } from "../../shared/index.ts";
import { fillGenerated } from "../../site/lib/generated.ts";
import { expectAlike } from "../support/checks.ts";
import { bor1, ffd } from "../support/feeds.ts";
import { startServer } from "../support/server.ts";

const { origin, stop } = await startServer();
const cwd = mkdtempSync(join(tmpdir(), "dishloss-"));
afterAll(async () => {
  rmSync(cwd, { recursive: true });
  await stop();
});
writeFileSync(join(cwd, "feed.ffd"), ffd(bor1({ e: 80, ze: 0.2 })));
mkdirSync(join(cwd, "node_modules"));
symlinkSync(resolve("."), join(cwd, "node_modules/dishloss"), "junction");

const PAGES = ["README.md", ...globSync("site/docs/*.md")];
const blocks = (language) =>
  PAGES.flatMap((page) =>
    [
      ...readFileSync(page, "utf8").matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)\`\`\``, "gm")),
    ].map((match) => match[1]),
  );
const shell = (line) => execSync(line, { cwd, encoding: "utf8", stdio: "pipe" });
const local = (line) =>
  line
    .replace("http://localhost:8787", origin)
    .replace(/^curl/, "curl --fail-with-body -sS")
    .replace(/^npx dishloss/, "node node_modules/dishloss/dist/lib/dishloss.js");

test.each(
  blocks("sh").flatMap((block) => block.split("\n").filter((line) => /^(curl|npx)/.test(line))),
)("the example runs: %s", (line) => {
  const printed = shell(local(line));
  const file = /(?:-o|--output) (\S+)/.exec(line)?.[1];
  expect(file ? readFileSync(join(cwd, file), "utf8") : printed).toMatch(
    file ? /data-series/ : /frequency|gains/i,
  );
});

test("the library's examples run", () => {
  expect(blocks("js")).not.toHaveLength(0);
  for (const source of blocks("js")) {
    writeFileSync(join(cwd, "example.mjs"), source);
    expect(shell("node example.mjs")).toMatch(/^[\d.\s]+$/);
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
