import katex from "katex";
import { Marked, Renderer, type TokenizerAndRendererExtension } from "marked";
import { escapeXml } from "../../shared/charts/draw/svg.ts";

export interface Rendered {
  html: string;
  headings: { id: string; text: string }[];
}

const THIN = '<mspace width="0.17em"></mspace>';

/**
 * KaTeX's HTML output needs inline styles, which the content security policy forbids, so this gives
 * MathML only. Browsers put no space around names such as "sin", so that is added here.
 */
function math(source: string, displayMode: boolean): string {
  const markup = katex.renderToString(source, { displayMode, output: "mathml" });
  return markup.replace(
    /<mi>(sin|cos|tan|cot|sec|log|arc\w+)<\/mi><mo>\u2061<\/mo>(?=(<\/mrow>|<mo)?)/g,
    (name, _, tight) => THIN + name + (tight ? "" : THIN),
  );
}

const inlineMath: TokenizerAndRendererExtension = {
  name: "math",
  level: "inline",
  start: (source) => source.indexOf("$`"),
  tokenizer(source) {
    const match = /^\$`([^`]+)`\$/.exec(source);
    return match ? { type: "math", raw: match[0], text: match[1] } : undefined;
  },
  renderer: ({ text }) => math(text, false),
};

/** A heading's id as GitHub makes it, so that a link to the heading also works there. */
const slug = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

/** Links to the third-level headings, in alphabetical order. */
function indexOf(source: string): string {
  const terms = [...source.matchAll(/^### (.*)/gm)].map(([, term]) => term);
  const links = terms
    .sort((a, b) => a.localeCompare(b, "en"))
    .map((term) => `<a href="#${slug(term)}">${escapeXml(term)}</a>`);
  return `<p class="index">${links.join(" ")}</p>`;
}

/**
 * Renders GitHub's Markdown, including both of its notations for mathematics. Links between the
 * manual's files become links within the site, and `<!-- index -->` becomes an index of headings.
 * An image that has a paragraph to itself is rendered by `imageHtml`.
 */
export function renderMarkdown(
  source: string,
  imageHtml?: (path: string, description: string) => string,
): Rendered {
  const headings: Rendered["headings"] = [];
  const marked = new Marked({
    extensions: [inlineMath],
    walkTokens(token) {
      if (token.type !== "link") return;
      token.href = token.href
        .replace(/^(?:\.\.\/docs\/)?([\w-]+)\.md/, "/docs/$1")
        .replace(/^\.\.\/public\//, "/");
    },
    renderer: {
      heading({ tokens, depth, text }) {
        if (depth === 2) headings.push({ id: slug(text), text: text.replaceAll("`", "") });
        return `<h${depth} id="${slug(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
      paragraph({ tokens: [first, ...rest] }) {
        if (first.type !== "image" || rest.length > 0 || !imageHtml) return false;
        return imageHtml(first.href, first.text);
      },
      code({ text, lang }) {
        if (lang === "math") return `<div class="scroll" tabindex="0">${math(text, true)}</div>\n`;
        const escaped = text.split("\n").map(escapeXml).join("\n");
        return `<pre tabindex="0"><code>${escaped}</code></pre>\n`;
      },
      table(token) {
        const table = Renderer.prototype.table.call(this, token);
        return `<div class="scroll" tabindex="0">${table}</div>\n`;
      },
    },
  });
  const indexed = source.replace("<!-- index -->", () => indexOf(source));
  return { html: marked.parse(indexed, { async: false }), headings };
}
