// Downloads, and the dialog for embedding a chart.
import type { Picture } from "../../../shared/charts/draw/figure.ts";
import type { ChartName } from "../../../shared/charts/names.ts";
import type { ChartOrder } from "../../engine/protocol.ts";
import type { State } from "../../lib/calculators.ts";
import { type EmbeddedChart, snippetsFor } from "../../lib/snippets.ts";
import { copy, create, one, prefersDark, save } from "../dom.ts";

/** A chart as it is shown outside the site: with its caption, and in a fixed theme. */
export function downloadOrder(name: ChartName): ChartOrder {
  return { name, width: 720, theme: prefersDark().matches ? "dark" : "light", alone: true };
}

const svgBlob = ({ svg }: Picture): Blob => new Blob([svg], { type: "image/svg+xml" });
export const saveCsv = (name: string, csv: string): void =>
  save(`${name}.csv`, new Blob([csv], { type: "text/csv" }));

/** The PNG has this many pixels for each of the SVG's, which is enough for print. */
const PNG_SCALE = 3;

async function pngBlob(picture: Picture): Promise<Blob> {
  const image = create("img", { src: URL.createObjectURL(svgBlob(picture)) });
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * picture.width, PNG_SCALE * picture.height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob();
}

export async function download(
  name: ChartName,
  format: string,
  picture: Picture & { csv: string },
): Promise<void> {
  if (format === "csv") saveCsv(name, picture.csv);
  else save(`${name}.${format}`, format === "png" ? await pngBlob(picture) : svgBlob(picture));
}

export function openEmbed(
  chart: EmbeddedChart,
  state: State,
  files: readonly File[],
  picture: Picture,
): void {
  const dialog = one<HTMLDialogElement>("#embed");
  const preview = one<HTMLImageElement>("img", dialog);
  URL.revokeObjectURL(preview.src);
  preview.src = URL.createObjectURL(svgBlob(picture));
  one("#embed-own", dialog).hidden = files.length === 0;
  const snippets = snippetsFor(
    location.origin,
    chart,
    state,
    files.map((file) => file.name),
  ).map(({ name: title, code }) => {
    const source = create("pre", { tabIndex: 0 }, code);
    const button = create(
      "button",
      {
        type: "button",
        ariaLabel: `Copy the ${title} snippet`,
        onclick: () => copy(source, button),
      },
      "Copy",
    );
    return create("div", { className: "snippet" }, create("h3", {}, title), button, source);
  });
  one("#embed-snippets", dialog).replaceChildren(...snippets);
  dialog.showModal();
}
