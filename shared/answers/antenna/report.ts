import { brief } from "../../units.ts";
import { fixed } from "../output/format.ts";
import { paragraph, type Section } from "../output/report.ts";
import { handNote, type Placed, placement, sizeText } from "./words.ts";

/** The opening of a report: the dish, the polarisation, and where the feed goes. */
export function antennaSection(answer: Placed): Section {
  const { dish, feed } = answer;
  const rim = `${fixed(dish.halfAngleDeg, 1)}° from the feed's axis`;
  const rims =
    dish.sideHalfAngleDeg === undefined
      ? rim
      : `${rim} along its height and ${fixed(dish.sideHalfAngleDeg, 1)}° along its width`;
  const shape = `A ${sizeText(dish)} dish of f/D ${brief(dish.fOverD, 3)}, with its rim ${rims}.`;
  const polarization = handNote(answer) ?? `Polarisation: ${feed.polarization}.`;
  return [paragraph(`${shape} ${polarization}`), paragraph(placement(answer))];
}
