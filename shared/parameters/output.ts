import { CHART_PIXELS } from "../limits.ts";
import { choice, freeText, number, whole } from "./kinds.ts";

export const CHART = {
  theme: choice(["light", "dark", "auto"], {
    label: "Theme",
    help: "A chart's colours; auto follows the reader's setting.",
    fallback: "auto",
  }),
  width: whole(CHART_PIXELS.width, {
    label: "Width",
    unit: "px",
    help: "A chart's width.",
    fallback: 720,
  }),
  height: whole(CHART_PIXELS.height, {
    label: "Height",
    unit: "px",
    help: "A chart's height. By default it is chosen to suit the width.",
  }),
  title: freeText(200, { label: "Title", help: "A chart's title, in place of its own." }),
  atGHz: number([1e-4, 1e4], {
    label: "Frequency shown",
    unit: "GHz",
    help:
      "A chart of one frequency shows the available frequency nearest to this. " +
      "By default it shows the middle of the band.",
  }),
  against: choice(["fOverD", "halfAngleDeg", "edgeTaperDb", "elevationDeg"], {
    label: "Plot against",
    help:
      "The x axis. The trade-off chart takes f/D, the rim angle or the edge taper. " +
      "The noise chart takes f/D or the elevation.",
    fallback: "fOverD",
  }),
  quantity: choice(["gOverTDbK", "aeOverTsysM2K", "sefdJy"], {
    label: "Quantity",
    help:
      "What the sensitivity chart shows: G/T, the effective area over the system temperature, " +
      "or the system equivalent flux density.",
    fallback: "gOverTDbK",
  }),
  plane: choice(["whole", "e", "h", "both"], {
    label: "Plane",
    help: "The losses chart shows the whole pattern, the E-plane, the H-plane, or both planes.",
    fallback: "whole",
  }),
};

export const FORMAT = {
  format: choice(["json", "csv", "cut"], {
    label: "Format",
    help:
      "The answer as JSON, or as a CSV table. For the pattern alone, cut gives the feed's " +
      "whole far field as a GRASP cut file.",
    fallback: "json",
  }),
};
