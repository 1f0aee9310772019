// What "Why efficiency peaks" shows for one position of its slider.
import { percent } from "../../shared/answers/output/format.ts";
import { lessonAt, lessonText } from "../../shared/answers/tradeoff/lesson.ts";
import { render } from "../../shared/charts/draw/figure.ts";
import { lessonBeam, lessonCurves } from "../../shared/charts/lesson.ts";
import { figuresHtml } from "./pages/summary.ts";
import type { Jobs } from "./protocol.ts";

const HEIGHT = 340;

export function lessonView({
  edgeTaperDb,
  width,
}: Jobs["lesson"]["order"]): Jobs["lesson"]["result"] {
  const lesson = lessonAt(edgeTaperDb);
  const { spillover, taper, product } = lesson.chosen;
  const frame = { width, height: Math.min(HEIGHT, 0.8 * width), theme: "auto" } as const;
  const figures = figuresHtml([
    ["Spillover efficiency", percent(spillover)],
    ["Taper efficiency", percent(taper)],
    ["Their product", percent(product)],
  ]);
  return {
    figures: String(figures),
    verdict: lessonText(lesson),
    beam: render(lessonBeam(lesson), frame).svg,
    curves: render(lessonCurves(lesson), frame).svg,
  };
}
