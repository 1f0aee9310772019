import { clamp } from "../../numeric/search.ts";
import type { Canvas, Drawn, Probe } from "./marks.ts";
import { drawPlot, type Plot } from "./plot.ts";

export const stackedHeight = (width: number): number => clamp(0.55 * width, 330, 420);

/** Two plots over one x, each with its own scale. The pointer reads both. */
export function drawStacked(canvas: Canvas, upper: Plot, lower: Plot): Drawn {
  const split = canvas.height / 2 - 9;
  const above = drawPlot({ ...canvas, height: split }, upper);
  const rest = { top: canvas.top + split + 4, height: canvas.height - split - 4 };
  const below = drawPlot({ ...canvas, ...rest }, lower);
  const probes = below.probes.map(
    ({ x, span, lines }, i): Probe => ({
      x,
      span: [canvas.top + 22, span?.[1] ?? 0],
      lines: lines.toSpliced(1, 0, ...above.probes[i].lines.slice(1)),
    }),
  );
  return { marks: [above.marks, below.marks], probes };
}
