import type { Request } from "../../../shared/answers/request/request.ts";
import { figureBy } from "../../../shared/charts/chart.ts";
import { type Figure, render } from "../../../shared/charts/draw/figure.ts";
import type { ChartName } from "../../../shared/charts/names.ts";
import { loadChart } from "../../../shared/charts/names.ts";

/** A report has two charts side by side. It is always white, even in the dark theme. */
export const SHEET_FRAME = { width: 410, theme: "light" } as const;

/** A chart as SVG, without its note about warnings. The report prints those in full. */
export const sheetSvg = (figure: Figure, height?: number): string =>
  render({ ...figure, warnings: [] }, { ...SHEET_FRAME, height }).svg;

export async function sheetChart(
  request: Request,
  name: ChartName,
  height?: number,
): Promise<string> {
  return sheetSvg(figureBy(await loadChart(name), request), height);
}
