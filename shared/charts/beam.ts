import { beam } from "../answers/beam.ts";
import { fixed, inGHz } from "../answers/format.ts";
import { PLANES } from "../planes.ts";
import { brief } from "../units.ts";
import type { Maker } from "./chart.ts";
import { rowsOf, seriesOf } from "./cuts.ts";
import { PLANE_KEYS } from "./draw/legend.ts";
import { drawPlot } from "./draw/plot.ts";

export const beamChart: Maker = (request, _, shown) => {
  const { results, warnings } = beam(request, shown());
  const { frequencyGHz, cuts, halfPowerBeamwidthDeg, firstSidelobeDb } = results[0];
  const facts = (plane: "e" | "h"): string => {
    const width = halfPowerBeamwidthDeg[plane];
    const sidelobe = firstSidelobeDb[plane];
    const known = [
      width !== null && `${brief(width, 3)}° wide`,
      sidelobe !== null && `sidelobe ${fixed(sidelobe, 1)} dB`,
    ];
    return [PLANE_KEYS[plane].name, ...known.filter(Boolean)].join(", ");
  };
  const series = seriesOf(cuts);
  return {
    title: `The dish's beam at ${inGHz(frequencyGHz)}`,
    description: `Level against angle. ${facts("e")}. ${facts("h")}.`,
    legend: PLANES.map((plane) => ({ ...PLANE_KEYS[plane], name: facts(plane) })),
    warnings,
    rows: rowsOf(frequencyGHz, cuts),
    draw: (canvas) =>
      drawPlot(canvas, {
        x: { name: "Angle from the axis", unit: "°" },
        y: { name: "Level", unit: "dB", decimals: 1, domain: [-50, 0] },
        at: cuts.e.angleDeg,
        series,
      }),
  };
};
