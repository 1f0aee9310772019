// The worked examples that the front page offers. The user types their own numbers over one.
import { PAPER_EXAMPLE, queryOf, type State } from "./calculators.ts";

const link = (path: string, state: State): string => `${path}?${queryOf(state)}`;

const TV_DISH = { rimWidthM: "0.9", rimHeightM: "0.99", rimDepthM: "0.085" };

export const STARTS = [
  {
    title: "QO-100",
    // The satellite's uplink needs a right-hand beam, and so a left-hand feed.
    href: link("/feeds", { ...TV_DISH, frequencyGHz: "2.4", polarization: "lhcp" }),
  },
  {
    title: "TV dish",
    href: link("/feeds", {
      ...TV_DISH,
      frequencyGHz: "10.368",
      noiseFigureDb: "1",
      objective: "sensitivity",
      elevationDeg: "30",
      sky: "clear",
    }),
  },
  {
    title: "Grid dish",
    href: link("/", {
      apertureWidthM: "0.9",
      apertureHeightM: "0.7",
      depthM: "0.14",
      feed: "dipole",
      frequencyGHz: "1.42",
      groundDiameterMm: "130",
      groundSpacingMm: "50",
      noiseFigureDb: "1",
    }),
  },
  {
    title: "Moonbounce",
    href: link("/noise", {
      diameterM: "3.7",
      fOverD: "0.4",
      meshSpacingMm: "10",
      meshWireMm: "1",
      feed: "septum",
      frequencyGHz: "1.296",
      noiseFigureDb: "0.3",
      elevationDeg: "45",
      sky: "clear",
    }),
  },
  {
    title: "Cassegrain",
    href: link("/", {
      diameterM: "1.8",
      fOverD: "0.35",
      subreflector: "cassegrain",
      feed: "w2imuLarge",
      frequencyGHz: "10.368",
    }),
  },
  {
    title: "Datasheet",
    href: link("/", {
      diameterM: "1.8",
      fOverD: "0.5",
      feed: "cosHalf",
      frequencyGHz: "3,6,12",
      feedDirectivityDbi: "8,10.5,12.5",
      eBeamwidthDeg: "70,52,38",
      hBeamwidthDeg: "64,48,36",
      beamwidthLevelDb: "3",
      sweep: "19",
      sweepThrough: "listed",
    }),
  },
  { title: "The paper's feed", href: link("/", PAPER_EXAMPLE) },
  { title: "Why efficiency peaks", href: "/why-efficiency-peaks" },
];
