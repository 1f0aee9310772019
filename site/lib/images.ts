// The manual's images on the site. In the repository each is a plain file beside its page.
import { readFileSync } from "node:fs";
import { escapeXml } from "../../shared/charts/draw/svg.ts";
import { AUTO_STYLE } from "../../shared/charts/draw/theme.ts";

const PICTURES = import.meta.glob<string>("../docs/pictures/*.png", {
  query: "?url",
  import: "default",
  eager: true,
});

const fileAt = (path: string): Buffer => readFileSync(`site/docs/${path}`);

/** A drawing is in the charts' light colours. In the page it takes their dark ones, and its font. */
function drawingHtml(path: string): string {
  const svg = String(fileAt(path)).replace("</title>", `</title><style>${AUTO_STYLE}</style>`);
  return `<div class="card drawing">${svg}</div>\n`;
}

function pictureHtml(path: string, description: string): string {
  const png = fileAt(path);
  // A PNG's header gives its size here. Without it the page would jump as pictures load.
  const width = png.readUInt32BE(16);
  const height = png.readUInt32BE(20);
  const source = PICTURES[`../docs/${path}`];
  const image = `src="${source}" alt="${escapeXml(description)}" loading="lazy"`;
  return `<p class="picture"><img ${image} width="${width}" height="${height}"></p>\n`;
}

export const imageHtml = (path: string, description: string): string =>
  path.endsWith(".svg") ? drawingHtml(path) : pictureHtml(path, description);
