import type { ChartName } from "../../shared/charts/names.ts";

/** Parameters as text, under their names in the API. This is what a page's URL holds. */
export type State = Record<string, string>;

/** The parameters that switches on the charts set. They stay on their page. */
export const CHART_SWITCHES = ["plane", "against", "quantity"] as const;

export interface Slot {
  name: ChartName;
  /** Parameters that apply to this chart only. */
  view?: State;
  /** A parameter that a switch on the chart's card sets. */
  choose?: { name: (typeof CHART_SWITCHES)[number]; options: Record<string, string> };
  /** The chart's height if it shares a row with its neighbour, which it does if there is room. */
  half?: number;
}

export type PageRoute = "losses" | "feeds" | "tradeoff" | "optimum" | "beam";

export interface Calculator {
  path: string;
  tab: string;
  title: string;
  lead: string;
  /** The API route that gives the same numbers as the page. */
  route: PageRoute;
  example: State;
  /** What a link without a feed starts from, where that is not the example. See `completed`. */
  linkBase?: State;
  /**
   * Parameters that the example has only to demonstrate the page's subject. They are not carried to
   * other pages, unless the user changes one of them.
   */
  demonstration?: string[];
  /** Parameters that the page needs, and adds to a design from another page that lacks them. */
  needs?: State;
  /** Whether the page is about the whole band, and so has no frequency to choose. */
  wholeBand?: boolean;
  /** Whether the page's advice, if it has any, comes before its charts or after them. */
  advises?: "first" | "last";
  slots: Slot[];
  /** The headings in the manual's page on the method under which this page's equations are. */
  equations: string[];
}

/** The figures that the paper's text gives for its Vivaldi, at the two ends of its band. */
export const PAPER_FEED: State = {
  feed: "cosHalf",
  frequencyGHz: "2,12",
  sweep: "21",
  eBeamwidthDeg: "90,60",
  hBeamwidthDeg: "85,37",
  ePhaseCenterMm: "220,125",
  hPhaseCenterMm: "220,50",
};

const SENSITIVITY: Slot = {
  name: "sensitivity",
  choose: {
    name: "quantity",
    options: { gOverTDbK: "G/T", aeOverTsysM2K: "Aeff/Tsys", sefdJy: "SEFD" },
  },
};

const BOARD: State = { blockageWidthMm: "150", blockageThicknessMm: "0.635" };
export const WIDE_BAND: State = { diameterM: "3", fOverD: "0.8", ...PAPER_FEED };
export const PAPER_EXAMPLE: State = { ...WIDE_BAND, atGHz: "5" };

/** The calculators that take one feed: all except the ranking of named feeds. */
export type OneFeedPage =
  "losses" | "tradeoff" | "optimum" | "defocus" | "blockage" | "noise" | "paper";
export type CalculatorName = OneFeedPage | "feeds";

export const CALCULATORS: Record<CalculatorName, Calculator> = {
  losses: {
    path: "/",
    tab: "Place a feed",
    advises: "first",
    title: "Dish antenna calculator",
    lead: "Where to put the feed, what gain you get, and what to change.",
    route: "losses",
    example: { diameterM: "2.4", fOverD: "0.4", feed: "can", frequencyGHz: "1.42" },
    // Links of version 0.2.0 may leave out what its example, the paper's feed, supplied.
    linkBase: PAPER_EXAMPLE,
    slots: [
      { name: "budget" },
      {
        name: "losses",
        choose: {
          name: "plane",
          options: { whole: "Whole pattern", e: "E-plane", h: "H-plane", both: "Both planes" },
        },
      },
      { name: "geometry" },
      { name: "feed" },
      { name: "match" },
      { name: "temperature", half: 400 },
      { name: "sun-moon", half: 400 },
      { name: "directivity", half: 350 },
      { name: "phase-center", half: 350 },
      { name: "beamwidth", half: 350 },
      { name: "pattern", half: 350 },
    ],
    equations: ["The losses"],
  },
  feeds: {
    path: "/feeds",
    tab: "Choose a feed",
    title: "Which feed to build",
    lead: "Known designs, scaled for your frequency and ranked on your dish.",
    route: "feeds",
    wholeBand: true,
    example: { diameterM: "3", fOverD: "0.4", frequencyGHz: "1.296" },
    slots: [{ name: "feeds", half: 400 }],
    equations: ["The losses"],
  },
  tradeoff: {
    path: "/tradeoff",
    tab: "Spillover against taper",
    advises: "last",
    title: "Spillover against taper",
    lead: "The dish that suits a feed best. Drag along the chart to change the dish.",
    route: "tradeoff",
    example: { ...WIDE_BAND, fOverD: "0.6", atGHz: "4" },
    slots: [
      {
        name: "tradeoff",
        choose: {
          name: "against",
          options: { fOverD: "f/D", halfAngleDeg: "Rim angle", edgeTaperDb: "Edge taper" },
        },
        half: 420,
      },
      { name: "pattern", half: 420 },
      { name: "geometry" },
    ],
    equations: ["The losses", "Edge taper"],
  },
  optimum: {
    path: "/optimum",
    tab: "Best design for a feed",
    wholeBand: true,
    title: "Best f/D and feed position",
    lead: "The best dish and position for your feed. Give a receiver to see SEFD over the band.",
    route: "optimum",
    example: { diameterM: "3", ...PAPER_FEED },
    slots: [{ name: "design-map" }, SENSITIVITY, { name: "losses" }, { name: "geometry" }],
    equations: ["The optimum"],
  },
  defocus: {
    path: "/defocus",
    tab: "Defocus",
    advises: "last",
    title: "Defocus and astigmatism",
    lead: "What it costs when the phase centre is not at the focus, or differs between the planes.",
    route: "beam",
    example: { ...WIDE_BAND, focusAtMm: "171", atGHz: "9" },
    demonstration: ["focusAtMm"],
    slots: [{ name: "defocus" }, { name: "beam" }, { name: "geometry" }],
    equations: ["Phase centre and focus", "The dish's beam"],
  },
  blockage: {
    path: "/blockage",
    tab: "Blockage",
    advises: "last",
    title: "Blockage",
    lead: "What the shadows of the feed and its struts cost over the band.",
    route: "losses",
    example: {
      ...WIDE_BAND,
      diameterM: "1.5",
      blockageDiameterMm: "60",
      ...BOARD,
      struts: "3",
      strutWidthMm: "12",
      strutAngleDeg: "90",
    },
    demonstration: [
      "blockageDiameterMm",
      ...Object.keys(BOARD),
      "struts",
      "strutWidthMm",
      "strutAngleDeg",
    ],
    slots: [{ name: "blockage", half: 350 }, { name: "shadow", half: 350 }, { name: "geometry" }],
    equations: ["Shadows", "The losses"],
  },
  noise: {
    path: "/noise",
    tab: "Check a station",
    advises: "first",
    title: "Check a station",
    lead: "The noise and G/T to expect. Give your Sun reading to see how the station compares.",
    route: "losses",
    example: {
      diameterM: "3",
      fOverD: "0.45",
      feed: "cosHalf",
      frequencyGHz: "1.42",
      beamwidthDeg: "130",
      receiverK: "30",
      elevationDeg: "60",
    },
    needs: { receiverK: "50" },
    slots: [
      { name: "temperature", half: 400 },
      { name: "sun-moon", half: 400 },
      SENSITIVITY,
      { name: "noise", view: { against: "fOverD" } },
      { name: "noise", view: { against: "elevationDeg" } },
      { name: "geometry" },
    ],
    equations: ["Noise", "From the feed to the receiver", "Sun and Moon"],
  },
  paper: {
    path: "/paper",
    tab: "The paper",
    wholeBand: true,
    title: "The paper, worked through",
    lead:
      "Kara and Turker Tokan's argument, with the numbers from their paper. " +
      "The charts follow the inputs.",
    route: "losses",
    example: { diameterM: "3", fOverD: "0.793", ...PAPER_FEED, focusAtGHz: "4", ...BOARD },
    demonstration: ["focusAtGHz", ...Object.keys(BOARD)],
    slots: [
      { name: "pattern", view: { atGHz: "0.0001" }, half: 350 },
      { name: "pattern", view: { atGHz: "10000" }, half: 350 },
      { name: "geometry", view: { atGHz: "0.0001" }, half: 520 },
      { name: "geometry", view: { atGHz: "10000" }, half: 520 },
      { name: "shadow", half: 350 },
      { name: "blockage", half: 350 },
      { name: "feed-directivity", half: 350 },
      { name: "phase-center", half: 350 },
      { name: "losses", view: { plane: "both" } },
      { name: "directivity" },
      {
        name: "design-map",
        view: { fOverD: "", focalLengthM: "", depthM: "", focusAtMm: "", focusAtGHz: "" },
      },
    ],
    equations: ["The losses"],
  },
};

/** `state` with `changes` made. An empty value removes its parameter. */
export function changed(state: State, changes: State = {}): State {
  return Object.fromEntries(
    Object.entries({ ...state, ...changes }).filter(([name]) => changes[name] !== ""),
  );
}

/** The changes that remove these parameters. */
export const emptied = (names: readonly string[]): State =>
  Object.fromEntries(names.map((name) => [name, ""]));

/** A query string that keeps its commas, to stay readable. */
export const queryOf = (state: State): string =>
  new URLSearchParams(state).toString().replaceAll("%2C", ",");
