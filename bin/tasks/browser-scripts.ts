// Build settings that keep the scripts of the Web Worker and the element correct and small.
import { normalize, resolve } from "node:path";
import type { OutputOptions, Plugin } from "rolldown";
import { Visitor } from "rolldown/utils";

export const ALIASES = { "d3-interpolate": resolve("site/lib/interpolate.ts") };

/** Small modules that nearly every chart needs. As one chunk they compress better. */
const OF_MOST_CHARTS = [
  "answers/(losses/names|request/size|warnings/feed)",
  "reflector/(losses/edge|losses/illumination|search/shapes)",
  "charts/draw/plot",
];

/**
 * Puts what `entry` imports at once in a chunk of its own, so that chunks which are loaded later
 * import that chunk and never the entry. If a site adds a query to the entry's URL, such an import
 * would evaluate the entry a second time, and there would be two copies of every module in it.
 */
export function apartFromEntry(entry: string): OutputOptions {
  const isImported = (id: string): boolean => normalize(id) !== resolve(entry);
  const common = { name: "common", test: modulesIn("shared", OF_MOST_CHARTS) };
  return {
    codeSplitting: { groups: [{ name: "core", tags: ["$initial"], test: isImported }, common] },
  };
}

/** The table of what each warning's code means, which only the manual shows. */
const WARNING_CODES = /shared[\\/]answers[\\/]warnings[\\/]codes\.ts$/;
/** The parameters' definitions. Those in built.ts keep their help, because an error quotes it. */
const PARAMETER_FILES = /shared[\\/]parameters[\\/](?!built\.ts)[^\\/]+\.ts$/;

/**
 * Empties the parameters' help and the meanings of the warnings' codes, 5 kB compressed. They are
 * in the pages' HTML already, and the Web Worker and the element never show them.
 */
export const withoutManualText = (): Plugin => ({
  name: "without-manual-text",
  transform: {
    filter: { id: [WARNING_CODES, PARAMETER_FILES] },
    handler(code, id) {
      const texts: { start: number; end: number }[] = [];
      new Visitor({
        Property({ key, value }) {
          const isHelp = key.type === "Identifier" && key.name === "help";
          const isText = /^["`]/.test(code.slice(value.start));
          if (isText && (isHelp || WARNING_CODES.test(id))) texts.push(value);
        },
      }).visit(this.parse(code, { lang: "ts" }));
      return texts.reduceRight(
        (rest, { start, end }) => `${rest.slice(0, start)}""${rest.slice(end)}`,
        code,
      );
    },
  },
});

/** Selects the modules whose paths end in the folder and one of the names, which are patterns. */
function modulesIn(folder: string, names: string[]): (id: string) => boolean {
  const paths = RegExp(`/${folder}/(${names.join("|")})\\.ts$`);
  return (id) => paths.test(id.replaceAll("\\", "/"));
}

/** The charts that the front page draws at one frequency, with the modules that only they use. */
const FRONT_CHARTS = [
  "charts/(geometry/\\w+|budget|cuts|feed|shadow|sun-moon|temperature)",
  "charts/draw/(stacked|waterfall)",
  "answers/(antenna/(side|front)-view|pattern/lit-cut|output/rows|station/curves)",
];

/** What both the front page and the ranking of feeds need to draw and use a built feed. */
const OF_BUILT_FEEDS = [
  "engine/sketch",
  "feed/built/feed",
  "charts/(draw/plot|shape-name)",
  "pattern/two-cuts",
  "reflector/noise/sensitivity",
];

/** One chunk compresses better than many small ones, so what is loaded together is put together. */
export const WORKER_CHUNKS: OutputOptions = {
  codeSplitting: {
    groups: [
      { name: "serve", test: modulesIn("engine", ["serve"]), priority: 2 },
      { name: "sketch", test: modulesIn("(shared|site)", OF_BUILT_FEEDS), priority: 1 },
      { name: "solver", test: modulesIn("shared", ["feed/built/solver"]) },
      { name: "charts", test: modulesIn("shared", FRONT_CHARTS) },
    ],
  },
};

const OF_MOST_PAGES = ["engine", "glossary", "layout", "links", "state/(results|store)"];
const OF_THE_FORM = ["chart-view", "form/\\w+", "history", "print", "status"];

/** The same for the pages' own scripts. Each chunk also takes what its modules import. */
export const PAGE_CHUNKS: OutputOptions = {
  codeSplitting: {
    groups: [
      { name: "page", test: modulesIn("client", OF_MOST_PAGES), priority: 1 },
      { name: "form", test: modulesIn("client", OF_THE_FORM) },
    ],
  },
};
