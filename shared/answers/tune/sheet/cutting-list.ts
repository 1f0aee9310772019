// The pieces of metal that a feed is made of, as they are marked out on a flat sheet.
import { type Blank, workshopNamed } from "../../../feed/kinds/index.ts";
import { degrees } from "../../../units.ts";
import { fixed } from "../../output/format.ts";
import { type Design, feedOf } from "../search/variables.ts";

export type { Blank };

export interface Cut {
  name: string;
  count: number;
  /** In mm. */
  blank: Blank;
  /** How to mark it out. */
  text: string;
}

type Write = (lengthMm: number) => string;

function holeText(hole: number[] | undefined, write: Write): string {
  if (!hole) return "";
  const size = hole.length > 1 ? hole.map(write).join(" × ") : `Ø ${write(hole[0])}`;
  return `, with a central hole ${size}`;
}

function blankText(blank: Blank, write: Write): string {
  switch (blank.shape) {
    case "rectangle":
      return `Rectangle ${write(blank.length)} × ${write(blank.width)}`;
    case "trapezoid": {
      const bases = blank.bases.map(write).join(" and ");
      const height = write(blank.height);
      return `Symmetric trapezoid with parallel sides ${bases}, which are ${height} apart`;
    }
    case "disc":
      return `Disc Ø ${write(blank.diameter)}${holeText(blank.hole, write)}`;
    case "sector": {
      const [inner, outer] = blank.radii;
      const chord = 2 * outer * Math.sin(blank.angle / 2);
      return (
        `Sector of ${fixed(degrees(blank.angle), 1)}° between the radii ${write(inner)} and ` +
        `${write(outer)}, with its outer corners ${write(chord)} apart`
      );
    }
    case "wire":
      return `Wire or rod Ø ${write(blank.diameter)}, ${write(blank.length)} long`;
  }
}

export function cuttingList(design: Design, write: Write): Cut[] {
  const feed = feedOf(design);
  const parts = workshopNamed(feed.kind).parts(feed);
  return parts.map((part) => ({ ...part, text: blankText(part.blank, write) }));
}
