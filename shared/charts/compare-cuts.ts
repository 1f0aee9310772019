// Designs at one frequency: their feeds' cuts overlaid, with each dish's rim.
import { groups, max, range } from "d3-array";
import { scaleLinear } from "d3-scale";
import { LETTERS } from "../answers/compare/letters.ts";
import { named } from "../answers/compare/words.ts";
import type { PatternRow } from "../answers/pattern/schema.ts";
import type { PlaneName } from "../planes.ts";
import { DESIGN_STYLES } from "./compare.ts";
import type { Axes, Axis } from "./draw/axes.ts";
import type { Figure } from "./draw/figure.ts";
import { drawPlot, guides, type Series } from "./draw/plot.ts";
import type { Child } from "./draw/svg.ts";

export interface LitDish {
  cuts: PatternRow["cuts"];
  rimDeg: number;
}

const LEVEL: Axis = { name: "Level", unit: "dB", decimals: 1, domain: [-30, 0] };

function rimMarks(axes: Axes, designs: readonly LitDish[]): Child {
  const rims = groups(range(designs.length), (n) => Math.round(designs[n].rimDeg));
  const lines = rims.flatMap(([rimDeg, owners], n) => {
    const name = rims.length > 1 ? `Rim of ${named(owners)}` : "Rim";
    // The labels alternate between the two sides, so that they do not overlap.
    const side = n % 2 === 0 ? 1 : -1;
    return [
      { value: side * rimDeg, name },
      { value: -side * rimDeg, name: "" },
    ];
  });
  return guides(axes, lines);
}

export function overlaidCutsFigure(designs: readonly LitDish[], plane: PlaneName): Figure {
  const reach = Math.min(180, Math.ceil(1.8 * (max(designs, ({ rimDeg }) => rimDeg) ?? 90)));
  const at = range(-reach, reach + 1);
  const series = designs.map(({ cuts }, n): Series => {
    const { angleDeg, levelDb } = cuts[plane];
    const levelAt = scaleLinear(angleDeg, levelDb);
    const isKnown = (angle: number): boolean => Math.abs(angle) <= angleDeg[angleDeg.length - 1];
    const values = at.map((angle) => (isKnown(angle) ? levelAt(angle) : null));
    return { ...DESIGN_STYLES[n], name: LETTERS[n], bold: true, values };
  });
  const x = { name: "Angle from the axis", unit: "°" };
  const over = (axes: Axes): Child => rimMarks(axes, designs);
  return {
    title: `The feeds in the ${plane.toUpperCase()}-plane`,
    description: "Each feed's co-polar level against angle, and where its dish's rim is.",
    legend: series,
    warnings: [],
    rows: at.map((angleDeg, i) => ({
      angleDeg,
      ...Object.fromEntries(series.map(({ name, values }) => [`${name} (dB)`, values[i]])),
    })),
    draw: (canvas) => drawPlot(canvas, { x, y: LEVEL, at, series, over }),
  };
}
