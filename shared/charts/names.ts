// The list of charts. The API, the command, the embeds and the manual's gallery are made from it.
import { badParameter, quote } from "../errors.ts";
import type { Maker } from "./chart.ts";

/** A parameter that an embedded chart offers as a slider. */
export type SliderName = "fOverD" | "focusAtMm" | "atGHz" | "elevationDeg" | "blockageDiameterMm";

interface Chart {
  summary: string;
  /** The calculator that it belongs to. */
  page: string;
  sliders: SliderName[];
  /** Imports its code on demand, so that a browser fetches only the charts that it shows. */
  load(): Promise<Maker>;
}

export const CHARTS = {
  tradeoff: {
    summary: "Spillover, taper and their product",
    page: "/tradeoff",
    sliders: ["fOverD", "atGHz"],
    load: async () => (await import("./tradeoff.ts")).tradeoffChart,
  },
  losses: {
    summary: "Each loss over the band",
    page: "/",
    sliders: ["fOverD", "focusAtMm"],
    load: async () => (await import("./band.ts")).lossesChart,
  },
  directivity: {
    summary: "Directivity against the ideal",
    page: "/",
    sliders: ["fOverD", "focusAtMm"],
    load: async () => (await import("./band.ts")).directivityChart,
  },
  "phase-center": {
    summary: "The phase centre over the band",
    page: "/",
    sliders: ["fOverD"],
    load: async () => (await import("./band.ts")).phaseCenterChart,
  },
  beamwidth: {
    summary: "The feed's 10 dB beamwidth over the band",
    page: "/",
    sliders: ["fOverD"],
    load: async () => (await import("./band.ts")).beamwidthChart,
  },
  pattern: {
    summary: "The feed's E- and H-plane cuts",
    page: "/tradeoff",
    sliders: ["fOverD", "atGHz"],
    load: async () => (await import("./cuts.ts")).patternChart,
  },
  budget: {
    summary: "Where the decibels go at one frequency",
    page: "/",
    sliders: ["fOverD", "atGHz"],
    load: async () => (await import("./budget.ts")).budgetChart,
  },
  "design-map": {
    summary: "The score over f/D and feed position",
    page: "/optimum",
    sliders: ["fOverD"],
    load: async () => (await import("./design-map.ts")).designMapChart,
  },
  defocus: {
    summary: "Phase loss against the feed's position",
    page: "/defocus",
    sliders: ["focusAtMm", "atGHz"],
    load: async () => (await import("./defocus.ts")).defocusChart,
  },
  noise: {
    summary: "Noise and G/T against f/D or elevation",
    page: "/noise",
    sliders: ["fOverD", "elevationDeg"],
    load: async () => (await import("./noise.ts")).noiseChart,
  },
  temperature: {
    summary: "Where the system's kelvins come from",
    page: "/noise",
    sliders: ["fOverD", "elevationDeg"],
    load: async () => (await import("./temperature.ts")).temperatureChart,
  },
  "sun-moon": {
    summary: "Sun and Moon noise against elevation",
    page: "/noise",
    sliders: ["elevationDeg", "atGHz"],
    load: async () => (await import("./sun-moon.ts")).sunMoonChart,
  },
  sensitivity: {
    summary: "G/T, effective area over system temperature, or SEFD against frequency",
    page: "/noise",
    sliders: ["fOverD", "elevationDeg"],
    load: async () => (await import("./sensitivity.ts")).sensitivityChart,
  },
  beam: {
    summary: "The dish's own beam",
    page: "/defocus",
    sliders: ["focusAtMm", "atGHz"],
    load: async () => (await import("./beam.ts")).beamChart,
  },
  geometry: {
    summary: "A side view to scale",
    page: "/",
    sliders: ["fOverD", "atGHz"],
    load: async () => (await import("./geometry/index.ts")).geometryChart,
  },
  blockage: {
    summary: "What the shadows cost over the band",
    page: "/blockage",
    sliders: ["blockageDiameterMm"],
    load: async () => (await import("./band.ts")).blockageChart,
  },
  shadow: {
    summary: "The shadow, from the front",
    page: "/blockage",
    sliders: ["blockageDiameterMm"],
    load: async () => (await import("./shadow.ts")).shadowChart,
  },
  "feed-directivity": {
    summary: "The feed's own directivity over the band",
    page: "/",
    sliders: [],
    load: async () => (await import("./band.ts")).feedDirectivityChart,
  },
  feed: {
    summary: "A solved feed to scale, with its sizes",
    page: "/",
    sliders: ["fOverD"],
    load: async () => (await import("./feed.ts")).feedChart,
  },
  match: {
    summary: "The VSWR and impedance of a horn's probe over the band",
    page: "/",
    sliders: [],
    load: async () => (await import("./match.ts")).matchChart,
  },
  feeds: {
    summary: "The named feeds' efficiency against f/D",
    page: "/feeds",
    sliders: ["fOverD"],
    load: async () => (await import("./feeds.ts")).feedsChart,
  },
  "full-wave": {
    summary: "The whole antenna's pattern by a full-wave solution, with the rays' beam",
    page: "/",
    sliders: ["atGHz"],
    load: async () => (await import("./full-wave.ts")).fullWaveChart,
  },
} satisfies Record<string, Chart>;

export type ChartName = keyof typeof CHARTS;
export const CHART_NAMES = Object.keys(CHARTS) as ChartName[];
const isChart = (name: string): name is ChartName => Object.hasOwn(CHARTS, name);

export function chartNamed(name: string): ChartName {
  if (isChart(name)) return name;
  throw badParameter([], `${quote(name)} is not a chart. Choose one of ${CHART_NAMES.join(", ")}.`);
}

export const loadChart = (name: ChartName): Promise<Maker> => CHARTS[name].load();
