// The manual's images on the site. In the repository each is a plain file beside its page.
import { readFileSync } from "node:fs";
import type { ImageMetadata } from "astro";
import { escapeXml } from "../../shared/charts/draw/svg.ts";
import { AUTO_STYLE } from "../../shared/charts/draw/theme.ts";

const PICTURES = import.meta.glob<ImageMetadata>("../docs/pictures/*", {
  import: "default",
  eager: true,
});

/** A drawing's file uses the charts' light colours. Inlined in a page, it follows the theme. */
function drawingHtml(path: string): string {
  const file = readFileSync(`site/docs/${path}`, "utf8");
  const svg = file.replace("</title>", `</title><style>${AUTO_STYLE}</style>`);
  return `<div class="card drawing">${svg}</div>\n`;
}

function pictureHtml(path: string, description: string): string {
  const { src, width, height } = PICTURES[`../docs/${path}`];
  const image = `src="${src}" alt="${escapeXml(description)}" loading="lazy"`;
  return `<p class="picture"><img ${image} width="${width}" height="${height}"></p>\n`;
}

export const imageHtml = (path: string, description: string): string =>
  path.endsWith(".svg") ? drawingHtml(path) : pictureHtml(path, description);
