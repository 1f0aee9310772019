// Every chart at once, for the Worker, the command and the build. A browser uses load.ts.

import type { Request } from "../answers/request.ts";
import {
  beamwidthChart,
  blockageChart,
  directivityChart,
  feedDirectivityChart,
  lossesChart,
  phaseCenterChart,
} from "./band.ts";
import { beamChart } from "./beam.ts";
import { budgetChart } from "./budget.ts";
import { type Maker, pictureBy } from "./chart.ts";
import { patternChart } from "./cuts.ts";
import { defocusChart } from "./defocus.ts";
import { designMapChart } from "./design-map.ts";
import type { Picture } from "./draw/figure.ts";
import { feedChart } from "./feed.ts";
import { feedsChart } from "./feeds.ts";
import { fullWaveChart } from "./full-wave.ts";
import { geometryChart } from "./geometry/index.ts";
import type { ChartName } from "./names.ts";
import { noiseChart } from "./noise.ts";
import { shadowChart } from "./shadow.ts";
import { sunMoonChart } from "./sun-moon.ts";
import { temperatureChart } from "./temperature.ts";
import { tradeoffChart } from "./tradeoff.ts";

export { captionOf, chartNamed, lenientFrame } from "./chart.ts";

export const MAKERS: Record<ChartName, Maker> = {
  tradeoff: tradeoffChart,
  losses: lossesChart,
  directivity: directivityChart,
  "phase-center": phaseCenterChart,
  beamwidth: beamwidthChart,
  pattern: patternChart,
  budget: budgetChart,
  "design-map": designMapChart,
  defocus: defocusChart,
  noise: noiseChart,
  temperature: temperatureChart,
  "sun-moon": sunMoonChart,
  beam: beamChart,
  geometry: geometryChart,
  blockage: blockageChart,
  shadow: shadowChart,
  "feed-directivity": feedDirectivityChart,
  feed: feedChart,
  feeds: feedsChart,
  "full-wave": fullWaveChart,
};

export const drawChart = (name: ChartName, request: Request): Picture =>
  pictureBy(MAKERS[name], request);
