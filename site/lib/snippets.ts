import { escapeXml } from "../../shared/charts/draw/svg.ts";
import type { ChartName } from "../../shared/charts/names.ts";
import { kebabCase } from "../../shared/parameters/names.ts";
import { queryOf, type State } from "./calculators.ts";

export interface Snippet {
  name: string;
  code: string;
}

const shellWord = (word: string): string =>
  /^[\w.,+=@/:-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/** curl treats these characters in a file's name as syntax, unless the name is quoted. */
const formName = (name: string): string =>
  /[",;\\]/.test(name) ? `"${name.replace(/["\\]/g, "\\$&")}"` : name;

export function curlLine(
  origin: string,
  route: string,
  state: State,
  files: readonly string[],
): string {
  const uploads = files.map((name) => ` -F ${shellWord(`pattern=@${formName(name)}`)}`);
  return `curl${uploads.join("")} '${origin}/api/v1/${route}?${queryOf(state)}'`;
}

function elementSnippet(origin: string, name: ChartName, state: State, src?: string): string {
  const attributes = Object.entries({ type: name, ...(src && { src }), ...state }).map(
    ([key, value]) => `${kebabCase(key)}="${escapeXml(value)}"`,
  );
  const script = `<script type="module" src="${origin}/element/dishloss-chart.js"></script>`;
  return `${script}\n<dishloss-chart ${attributes.join(" ")}></dishloss-chart>`;
}

export const pictureUrl = (origin: string, name: ChartName, state: State): string =>
  `${origin}/api/v1/charts/${name}.svg?${queryOf(state)}`;

/** The summary comes from the page, so that its script need not hold the list of charts. */
export interface EmbeddedChart {
  name: ChartName;
  summary: string;
}

/**
 * The code for each way of putting a chart in another page. A URL cannot hold a file, so with
 * `files` only the element and the command are offered.
 */
export function snippetsFor(
  origin: string,
  { name, summary }: EmbeddedChart,
  state: State,
  files: readonly string[] = [],
): Snippet[] {
  if (files.length > 0) {
    const flags = Object.entries(state).map(
      ([key, value]) => `--${kebabCase(key)} ${shellWord(value)}`,
    );
    return [
      {
        name: "Element",
        code: elementSnippet(
          origin,
          name,
          state,
          files.length > 1 ? "pattern.zip" : encodeURIComponent(files[0]),
        ),
      },
      {
        name: "Command",
        code: ["dishloss chart", name, ...files.map(shellWord), ...flags].join(" "),
      },
    ];
  }
  const picture = (theme: string): string =>
    escapeXml(pictureUrl(origin, name, { ...state, theme }));
  const url = pictureUrl(origin, name, state);
  const frame = escapeXml(`${origin}/embed/${name}?${queryOf(state)}`);
  return [
    { name: "Markdown", code: `![${summary}](${url})` },
    {
      name: "HTML",
      code: [
        "<picture>",
        `  <source media="(prefers-color-scheme: dark)" srcset="${picture("dark")}">`,
        `  <img alt="${summary}" src="${picture("light")}">`,
        "</picture>",
      ].join("\n"),
    },
    { name: "reStructuredText", code: `.. image:: ${url}\n   :alt: ${summary}` },
    {
      name: "Iframe",
      code:
        `<iframe src="${frame}" title="${summary}" width="100%" height="540" ` +
        'frameborder="0" loading="lazy"></iframe>',
    },
    { name: "Element", code: elementSnippet(origin, name, state) },
  ];
}
