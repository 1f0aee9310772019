// The sensitivity against frequency, in the measure of communications or of radio astronomy.
import { losses } from "../answers/losses/calculate.ts";
import type { LossesRow } from "../answers/losses/schema.ts";
import { numberOf, type Parameters } from "../parameters/index.ts";
import { brief } from "../units.ts";
import { bandFigure } from "./band-figure.ts";
import type { Maker } from "./chart.ts";
import type { Axis } from "./draw/axes.ts";

type Quantity = NonNullable<Parameters["quantity"]>;

const MEASURES: Record<Quantity, { title: string; better: string; y: Axis }> = {
  gOverTDbK: {
    title: "Gain over system temperature",
    better: "Higher",
    y: { name: "G/T", unit: "dB/K", decimals: 2, least: 1 },
  },
  aeOverTsysM2K: {
    title: "Effective area over system temperature",
    better: "Higher",
    y: { name: "Aeff/Tsys", unit: "m²/K", include: [0] },
  },
  sefdJy: {
    title: "System equivalent flux density",
    better: "Lower",
    y: { name: "SEFD", unit: "Jy", include: [0] },
  },
};

const NO_RECEIVER = "The sensitivity needs the receiver's noise temperature or noise figure.";

export const sensitivityChart: Maker = (request, parameters) => {
  const { quantity = "gOverTDbK" } = parameters;
  const { title, better, y } = MEASURES[quantity];
  const answer = losses(request);
  const of = ({ noise }: LossesRow): number | undefined => noise?.[quantity];
  const lines = [{ name: y.name, color: "ink", bold: true, of } as const];
  const figure = bandFigure(answer, { title, y, lines, absent: NO_RECEIVER });
  if (!answer.results[0].noise) return figure;
  const elevation = `${brief(numberOf(parameters, "elevationDeg"))}° of elevation`;
  const subtitle = `For one polarisation, at ${elevation}. ${better} is better.`;
  return { ...figure, subtitle, legend: [] };
};
