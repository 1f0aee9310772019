// A tuned feed's drawing, with its sizes written as its sheet writes them.
import { raw } from "hono/html";
import { render } from "../../../shared/charts/draw/figure.ts";
import { NO_EXTRAS, sketchOf } from "../../../shared/charts/feed-sketch.ts";
import type { Parameters } from "../../../shared/parameters/index.ts";
import type { Markup } from "../markup.ts";

interface Settings {
  width: number;
  height: number;
  title: string;
  theme: "auto" | "light";
  write(lengthMm: number): string;
}

export function drawingHtml(parameters: Parameters, { write, ...frame }: Settings): Markup {
  const figure = sketchOf(parameters, NO_EXTRAS, { write, hasNote: false });
  return raw(render(figure, frame).svg);
}
