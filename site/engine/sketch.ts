import { describeDimensions } from "../../shared/answers/antenna/describe.ts";
import { render } from "../../shared/charts/draw/figure.ts";
import { sketchOf } from "../../shared/charts/feed-sketch.ts";
import type { Parameters } from "../../shared/parameters/index.ts";
import { stateOf } from "./markup.ts";
import type { Sketch } from "./protocol.ts";

export function sketch(parameters: Parameters, width: number, title?: string): Sketch {
  const { svg } = render(sketchOf(parameters), { width, theme: "auto", title });
  return { svg, dimensions: stateOf(describeDimensions(parameters).dimensions ?? {}) };
}
