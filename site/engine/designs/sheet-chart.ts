import type { Request } from "../../../shared/answers/request/request.ts";
import { figureBy } from "../../../shared/charts/chart.ts";
import { type Figure, render } from "../../../shared/charts/draw/figure.ts";
import type { ChartName } from "../../../shared/charts/names.ts";
import { loadChart } from "../../../shared/charts/names.ts";

/** Two charts stand side by side on a sheet, which is white whatever the screen is. */
export const SHEET_FRAME = { width: 410, theme: "light" } as const;

/** As SVG. It does not point to the warnings, which a sheet has in full above it. */
export const sheetSvg = (figure: Figure, height?: number): string =>
  render({ ...figure, warnings: [] }, { ...SHEET_FRAME, height }).svg;

export async function sheetChart(
  request: Request,
  name: ChartName,
  height?: number,
): Promise<string> {
  return sheetSvg(figureBy(await loadChart(name), request), height);
}
