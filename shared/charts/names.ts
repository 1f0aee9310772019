/** A parameter that an embedded chart offers as a slider. */
export type SliderName = "fOverD" | "focusAtMm" | "atGHz" | "elevationDeg" | "blockageDiameterMm";

interface About {
  summary: string;
  /** The calculator that it belongs to. */
  page: string;
  sliders: SliderName[];
}

/**
 * The charts' public names. This file draws nothing, so that a page can list them without loading
 * them.
 */
export const CHARTS = {
  tradeoff: {
    summary: "Spillover, taper and their product",
    page: "/tradeoff",
    sliders: ["fOverD", "atGHz"],
  },
  losses: { summary: "Each loss over the band", page: "/", sliders: ["fOverD", "focusAtMm"] },
  directivity: {
    summary: "Directivity against the ideal",
    page: "/",
    sliders: ["fOverD", "focusAtMm"],
  },
  "phase-center": { summary: "The phase centre over the band", page: "/", sliders: ["fOverD"] },
  beamwidth: {
    summary: "The feed's 10 dB beamwidth over the band",
    page: "/",
    sliders: ["fOverD"],
  },
  pattern: {
    summary: "The feed's E- and H-plane cuts",
    page: "/tradeoff",
    sliders: ["fOverD", "atGHz"],
  },
  budget: {
    summary: "Where the decibels go at one frequency",
    page: "/",
    sliders: ["fOverD", "atGHz"],
  },
  "design-map": {
    summary: "The score over f/D and feed position",
    page: "/optimum",
    sliders: ["fOverD"],
  },
  defocus: {
    summary: "Phase loss against the feed's position",
    page: "/defocus",
    sliders: ["focusAtMm", "atGHz"],
  },
  noise: {
    summary: "Noise and G/T against f/D or elevation",
    page: "/noise",
    sliders: ["fOverD", "elevationDeg"],
  },
  temperature: {
    summary: "Where the system's kelvins come from",
    page: "/noise",
    sliders: ["fOverD", "elevationDeg"],
  },
  "sun-moon": {
    summary: "Sun and Moon noise against elevation",
    page: "/noise",
    sliders: ["elevationDeg", "atGHz"],
  },
  beam: { summary: "The dish's own beam", page: "/defocus", sliders: ["focusAtMm", "atGHz"] },
  geometry: { summary: "A side view to scale", page: "/", sliders: ["fOverD", "atGHz"] },
  blockage: {
    summary: "What the shadows cost over the band",
    page: "/blockage",
    sliders: ["blockageDiameterMm"],
  },
  shadow: {
    summary: "The shadow, from the front",
    page: "/blockage",
    sliders: ["blockageDiameterMm"],
  },
  "feed-directivity": {
    summary: "The feed's own directivity over the band",
    page: "/",
    sliders: [],
  },
  feed: { summary: "A solved feed to scale, with its sizes", page: "/", sliders: ["fOverD"] },
  feeds: {
    summary: "The named feeds' efficiency against f/D",
    page: "/feeds",
    sliders: ["fOverD"],
  },
  "full-wave": {
    summary: "The whole antenna's pattern by a full-wave solution, with the rays' beam",
    page: "/",
    sliders: ["atGHz"],
  },
} satisfies Record<string, About>;

export type ChartName = keyof typeof CHARTS;
export const CHART_NAMES = Object.keys(CHARTS) as ChartName[];
export const isChart = (name: string): name is ChartName => Object.hasOwn(CHARTS, name);
