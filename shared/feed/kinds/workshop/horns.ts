// Tuning and building the round and the rectangular horn.
import { type Choke, widestBesideRings } from "../parts/choke.ts";
import type { Probe } from "../parts/probe.ts";
import { pointAt, wallOf } from "../parts/wall.ts";
import { coneBlank, discPart, numbered, one, tubeBlank } from "./blanks.ts";
import type { Blank, Part, Workshop } from "./workshop.ts";

type Sizes = readonly number[];

export interface AnyHorn {
  lengths: Sizes;
  choke?: Choke | undefined;
  probe?: Probe | undefined;
}

/** The inside size at this z, of a horn with these sizes. */
const sizeAt = (sizes: Sizes, lengths: Sizes, z: number): number =>
  2 * pointAt(wallOf(sizes, lengths), z).rho;

const floorOf = ({ depth, setback }: Choke): number => -setback - depth;

/** The gaps from the horn to the first choke ring, and from each ring to the next. */
function ringGaps({ lengths, choke }: AnyHorn, widest: Sizes, wall: number): number[] {
  if (!choke) return [];
  const horn = widestBesideRings({ inside: wallOf(widest, lengths), wall }, choke);
  const inner = [horn, ...choke.diameters.map((diameter) => diameter + 2 * wall)];
  return choke.diameters.map((diameter, n) => (diameter - inner[n]) / 2);
}

/** The gaps from the probe to the back plate, and from its tip to the far wall. */
function probeGaps({ lengths, probe }: AnyHorn, heights: Sizes): number[] {
  if (!probe) return [];
  const z = wallOf(heights, lengths)[0].z + probe.fromBack;
  return [probe.fromBack - probe.diameter / 2, sizeAt(heights, lengths, z) - probe.length];
}

function ringParts({ diameters, depth }: Choke, wall: number, hole: number[]): Part[] {
  const outside = diameters[diameters.length - 1] + 2 * wall;
  const rings = diameters.map((diameter, n) =>
    one(numbered("Choke ring", n, diameters.length), tubeBlank(diameter + wall, depth)),
  );
  return [one("Choke floor", { shape: "disc", diameter: outside, hole }), ...rings];
}

const probeParts = (probe: Probe | undefined): Part[] =>
  probe ? [one("Probe", { shape: "wire", length: probe.length, diameter: probe.diameter })] : [];

export const hornWorkshop: Workshop<AnyHorn & { diameters: Sizes; wall: number }> = {
  gaps: (feed) => [
    ...ringGaps(feed, feed.diameters, feed.wall),
    ...probeGaps(feed, feed.diameters),
  ],

  parts({ diameters, lengths, wall, choke, probe }) {
    const sections = lengths.map((length, n) => {
      const from = diameters[n] + wall;
      const to = diameters[n + 1] + wall;
      const name = numbered(from === to ? "Tube" : "Cone", n, lengths.length);
      return one(name, from === to ? tubeBlank(from, length) : coneBlank(from, to, length));
    });
    const hole = choke ? [sizeAt(diameters, lengths, floorOf(choke)) + 2 * wall] : [];
    return [
      discPart("Back plate", diameters[0] + 2 * wall),
      ...sections,
      ...(choke ? ringParts(choke, wall, hole) : []),
      ...probeParts(probe),
    ];
  },

  missing: (isCircular) =>
    isCircular ? "The polariser, such as a septum, and its probes are not designed here." : null,
};

/**
 * The flat sheet for one wall of section n. `edges` are that wall's widths along the horn, and
 * `apart` the distances to the opposite wall, which set its slant.
 */
function wallBlank(edges: Sizes, apart: Sizes, lengths: Sizes, n: number): Blank {
  const height = Math.hypot(lengths[n], (apart[n + 1] - apart[n]) / 2);
  if (edges[n] === edges[n + 1]) return { shape: "rectangle", length: height, width: edges[n] };
  return { shape: "trapezoid", bases: [edges[n], edges[n + 1]], height };
}

export const rectangularHornWorkshop: Workshop<AnyHorn & { widths: Sizes; heights: Sizes }> = {
  gaps(feed) {
    const diagonals = feed.widths.map((width, n) => Math.hypot(width, feed.heights[n]));
    return [...ringGaps(feed, diagonals, 0), ...probeGaps(feed, feed.heights)];
  },

  // A square guide that became a rectangle would carry a second mode.
  twins({ widths, heights }, isCircular) {
    if (widths[0] !== heights[0]) return null;
    return { names: ["hornWidthMm", "hornHeightMm"], count: isCircular ? widths.length : 1 };
  },

  parts({ widths, heights, lengths, choke, probe }) {
    const walls = lengths.flatMap((_, n): Part[] => {
      const section = lengths.length > 1 ? `, section ${n + 1}` : "";
      return [
        {
          name: `Top and bottom${section}`,
          count: 2,
          blank: wallBlank(widths, heights, lengths, n),
        },
        { name: `Sides${section}`, count: 2, blank: wallBlank(heights, widths, lengths, n) },
      ];
    });
    const hole = choke
      ? [widths, heights].map((each) => sizeAt(each, lengths, floorOf(choke)))
      : [];
    return [
      one("Back plate", { shape: "rectangle", length: widths[0], width: heights[0] }),
      ...walls,
      ...(choke ? ringParts(choke, 0, hole) : []),
      ...probeParts(probe),
    ];
  },

  missing: (isCircular) =>
    isCircular ? "The septum and its two probes are not designed here." : null,
};
