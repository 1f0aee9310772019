// The manual's pages and the calculators' notes, from their Markdown.
import { CALCULATORS, type CalculatorName } from "./calculators.ts";
import { fillGenerated } from "./generated.ts";
import { imageHtml } from "./images.ts";
import { type Rendered, renderMarkdown } from "./markdown.ts";

const SOURCES = import.meta.glob<string>(["../docs/*.md", "../notes/*.md"], {
  query: "?raw",
  import: "default",
  eager: true,
});

export const MANUAL = [
  "getting-started",
  "glossary",
  "method",
  "feeds",
  "tuning",
  "formats",
  "api",
  "library",
  "embedding",
  "validation",
  "speed-and-limits",
  "deploying",
  "architecture",
];

const docOf = (page: string): string => SOURCES[`../docs/${page}.md`].replaceAll("\r\n", "\n");

export const titleOf = (page: string): string => /^# (.*)/.exec(docOf(page))?.[1] ?? page;

export const manualPage = (page: string): Rendered & { title: string } => ({
  title: titleOf(page),
  ...renderMarkdown(fillGenerated(docOf(page), "site"), imageHtml),
});

/** A section of the method's page with lower headings. Calculators reuse its equations. */
function methodSection(heading: string): string {
  const section = docOf("method")
    .split(/^## /m)
    .find((each) => each.startsWith(`${heading}\n`));
  if (!section) throw new Error(`The method has no section "${heading}".`);
  return `### ${section.replaceAll("](#", "](method.md#")}`;
}

/**
 * A calculator's notes. A part marked `<!-- before chart N -->` goes before that chart, and the
 * part marked `<!-- after -->` goes below all the charts.
 */
export function notesOf(page: CalculatorName): { before: string[]; after: string } {
  const equations = CALCULATORS[page].equations.map(methodSection).join("\n");
  const parts = fillGenerated(SOURCES[`../notes/${page}.md`], "site")
    .replace("<!-- equations -->", () => equations)
    .split("<!-- after -->");
  const before: string[] = [];
  for (const [, index, text] of parts[0].matchAll(
    /<!-- before chart (\d+) -->([\s\S]*?)(?=<!-- before chart|$)/g,
  ))
    before[Number(index)] = renderMarkdown(text).html;
  return { before, after: renderMarkdown(parts[parts.length - 1]).html };
}

/** The glossary's paragraphs on why efficiency peaks: those above its table, and those below. */
export function peakExplanation(): string[] {
  const section = docOf("glossary").split(/^## /m)[1];
  const words = section.replace(/^(Why efficiency peaks|!\[.*)$/gm, "");
  const parts = words.replaceAll("](#", "](glossary.md#").split(/<!-- generated.*<!-- end -->/s);
  return parts.map((part) => renderMarkdown(part).html);
}
