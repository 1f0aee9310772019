// Loads every chart at once, for the Worker, the command and the build. A browser uses `loadChart`.
import type { Request } from "../answers/request/request.ts";
import { pictureBy } from "./chart.ts";
import type { Picture } from "./draw/figure.ts";
import { CHART_NAMES, type ChartName, loadChart } from "./names.ts";

export { captionOf, lenientFrame } from "./chart.ts";
export { chartNamed } from "./names.ts";

const MAKERS = await Promise.all(CHART_NAMES.map(loadChart));

export const drawChart = (name: ChartName, request: Request): Picture =>
  pictureBy(MAKERS[CHART_NAMES.indexOf(name)], request);
