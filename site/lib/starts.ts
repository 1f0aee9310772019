// The worked examples that the front page offers. The user types their own numbers over one.
import { queryOf, type State } from "./calculators.ts";

const link = (path: string, state: State): string => `${path}?${queryOf(state)}`;

export const STARTS = [
  {
    title: "A can on a dish",
    question: "Where does it go, and what do I get?",
    href: link("/", {
      diameterM: "2.4",
      depthM: "0.38",
      meshSpacingMm: "10",
      meshWireMm: "1",
      feed: "horn",
      frequencyGHz: "1.42",
      hornDiameterMm: "160",
      hornLengthMm: "275",
      noiseFigureDb: "0.7",
      elevationDeg: "45",
      sky: "clear",
    }),
  },
  {
    title: "A TV dish",
    question: "Which feed, and where do I aim it?",
    href: link("/feeds", {
      rimWidthM: "0.9",
      rimHeightM: "0.99",
      rimDepthM: "0.085",
      frequencyGHz: "10.368",
      noiseFigureDb: "1",
      objective: "sensitivity",
      elevationDeg: "30",
      sky: "clear",
    }),
  },
  {
    title: "A datasheet",
    question: "What will this horn give on my dish?",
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
  { title: "Two designs", question: "Which is better, and where?", href: "/compare" },
  { title: "Why efficiency peaks", question: "And what is edge taper?", href: "/tradeoff" },
];
