import { brief } from "../../units.ts";
import { fixed } from "../output/format.ts";
import { paragraph, type Section } from "../output/report.ts";
import { handNote, type Placed, placement } from "./words.ts";

/** The opening of a report: the dish, the polarisation, and where the feed goes. */
export function antennaSection(answer: Placed): Section {
  const { dish, feed } = answer;
  const shape =
    `A ${dish.diameterM} m dish of f/D ${brief(dish.fOverD, 3)}, with its rim ` +
    `${fixed(dish.halfAngleDeg, 1)}° from the feed's axis.`;
  const polarization = handNote(answer) ?? `Polarisation: ${feed.polarization}.`;
  return [paragraph(`${shape} ${polarization}`), paragraph(placement(answer))];
}
