// For a browser: a chart's code, and the calculations that only it needs, come when asked for.
import type { Maker } from "./chart.ts";
import type { ChartName } from "./names.ts";

const LOADERS: Record<ChartName, () => Promise<Maker>> = {
  tradeoff: async () => (await import("./tradeoff.ts")).tradeoffChart,
  losses: async () => (await import("./band.ts")).lossesChart,
  directivity: async () => (await import("./band.ts")).directivityChart,
  "phase-center": async () => (await import("./band.ts")).phaseCenterChart,
  beamwidth: async () => (await import("./band.ts")).beamwidthChart,
  pattern: async () => (await import("./cuts.ts")).patternChart,
  budget: async () => (await import("./budget.ts")).budgetChart,
  "design-map": async () => (await import("./design-map.ts")).designMapChart,
  defocus: async () => (await import("./defocus.ts")).defocusChart,
  noise: async () => (await import("./noise.ts")).noiseChart,
  temperature: async () => (await import("./temperature.ts")).temperatureChart,
  "sun-moon": async () => (await import("./sun-moon.ts")).sunMoonChart,
  beam: async () => (await import("./beam.ts")).beamChart,
  geometry: async () => (await import("./geometry/index.ts")).geometryChart,
  blockage: async () => (await import("./band.ts")).blockageChart,
  shadow: async () => (await import("./shadow.ts")).shadowChart,
  "feed-directivity": async () => (await import("./band.ts")).feedDirectivityChart,
  feed: async () => (await import("./feed.ts")).feedChart,
  feeds: async () => (await import("./feeds.ts")).feedsChart,
  "full-wave": async () => (await import("./full-wave.ts")).fullWaveChart,
};

export const loadChart = (name: ChartName): Promise<Maker> => LOADERS[name]();
