// The layout that the architecture page describes.
import { globSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { BUILT_KINDS } from "../shared/parameters/feed-names.ts";

const SOURCES = globSync("{shared,worker,site,bin}/**/*.{ts,astro,mjs}").map((path) =>
  path.replaceAll("\\", "/"),
);

/** Types and dynamic imports count too. */
function importsOf(path) {
  const text = readFileSync(path, "utf8");
  const named = text.matchAll(/(?:from|import)\s*\(?\s*"(\.[^"]+)"/g);
  return [...named].map(([, relative]) => posix.join(posix.dirname(path), relative));
}

const IMPORTS = new Map(SOURCES.map((path) => [path, importsOf(path)]));
const PAIRS = [...IMPORTS].flatMap(([from, all]) => all.map((to) => ({ from, to })));
const listed = (pairs) => pairs.map(({ from, to }) => `${from} → ${to}`);

/** The core's folders, each of which imports only those before it. `""` is its loose files. */
const ORDER = [
  "numeric",
  "",
  "parameters",
  "station",
  "pattern",
  "samples",
  "formats",
  "solver",
  "feed",
  "reflector",
  "full-wave",
  "answers",
  "charts",
  "index.ts",
];

const PHYSICS = [
  "station",
  "pattern",
  "samples",
  "formats",
  "solver",
  "feed",
  "reflector",
  "full-wave",
];

function folderOf(path) {
  const [top, folder, inner] = path.split("/");
  if (top !== "shared") return null;
  return inner || folder === "index.ts" ? folder : "";
}

test("within the core, imports run one way", () => {
  const isWrong = ({ from, to }) => {
    const place = ORDER.indexOf(folderOf(to));
    return place < 0 || place > ORDER.indexOf(folderOf(from));
  };
  expect(listed(PAIRS.filter(({ from }) => folderOf(from) !== null).filter(isWrong))).toEqual([]);
});

test("the interfaces and the charts see answers, and never the physics behind them", () => {
  const isOutside = (path) => [null, "charts"].includes(folderOf(path));
  const isTask = (path) => path.startsWith("bin/tasks/");
  const wrong = PAIRS.filter(
    ({ from, to }) => isOutside(from) && !isTask(from) && PHYSICS.includes(folderOf(to)),
  );
  expect(listed(wrong)).toEqual([]);
});

test.each(["reflector", "solver/revolution", "solver/surface", "feed/kinds", "full-wave"])(
  "%s has one entry",
  (folder) => {
    const isInside = (path) => path.startsWith(`shared/${folder}/`);
    const entering = PAIRS.filter(({ from, to }) => isInside(to) && !isInside(from));
    expect(new Set(entering.map(({ to }) => to))).toEqual(new Set([`shared/${folder}/index.ts`]));
  },
);

test("the product imports nothing from its tests", () => {
  expect(listed(PAIRS.filter(({ to }) => to.startsWith("test/")))).toEqual([]);
});

test("no imports go round in a circle", () => {
  const circles = [];
  const done = new Set();
  function visit(path, way) {
    if (way.includes(path)) circles.push([...way.slice(way.indexOf(path)), path].join(" → "));
    if (done.has(path)) return;
    done.add(path);
    for (const next of IMPORTS.get(path) ?? []) visit(next, [...way, path]);
  }
  for (const path of SOURCES) visit(path, []);
  expect(circles).toEqual([]);
});

test("warnings are worded in one folder, or by the kind of feed that they concern", () => {
  const WORDED = /\bcode: "[a-z-]+",\s*(message|holds)\b/;
  const elsewhere = SOURCES.filter(
    (path) => !/^shared\/(answers\/warnings|feed\/kinds)\//.test(path),
  );
  expect(elsewhere.filter((path) => WORDED.test(readFileSync(path, "utf8")))).toEqual([]);
});

test("only the kinds of feed and their parameters ask which kind a feed is", () => {
  const kind = `"(${BUILT_KINDS.join("|")})"`;
  const asks = [`[!=]== ${kind}`, `${kind} [!=]==`, `case ${kind}`, `${kind} in `];
  const looksUp = ["Record<BuiltKind", "in BuiltKind\\]", `includes\\(${kind}`];
  const ASKS = new RegExp([...asks, ...looksUp].join("|"));
  // The solvers have sources of their own that are called dipoles.
  const others = SOURCES.filter(
    (path) => !/^shared\/(feed\/kinds\/|parameters\/feed-|solver\/)/.test(path),
  );
  expect(others.filter((path) => ASKS.test(readFileSync(path, "utf8")))).toEqual([]);
});

test("no line of source is wider than 100", () => {
  const isWide = (path) => /^.{101}/mu.test(readFileSync(path, "utf8"));
  expect(SOURCES.filter((path) => !path.endsWith(".astro")).filter(isWide)).toEqual([]);
});
