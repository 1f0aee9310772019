// A built feed as metal and a source, in its place on the dish.
import {
  type Dimensions,
  feedKindOf,
  isRound,
  roundMetalOf,
  withoutWallUnder,
} from "../../feed/kinds/index.ts";
import type { Field } from "../../pattern/field.ts";
import * as surface from "../../solver/surface/index.ts";
import { TAU } from "../../units.ts";
import type { Frame } from "./frame.ts";
import type { PointSource } from "./point-source.ts";
import { dipoleRadiator, type Radiator } from "./radiator.ts";

/** A feed in its place on the dish: all of its metal, without the use of mirror planes. */
export interface Placed {
  patches: surface.Patch[];
  wires: surface.Wire[];
  source: surface.Gap | Radiator;
  /** The source again, if it stands for a feed's pattern. */
  point?: PointSource;
}

type Move = (point: surface.Vector) => surface.Vector;

/**
 * A wall thinner than this, in wavelengths, is solved as one sheet. That changes a pattern by about
 * 1 %, which is less than the error of solving two faces so close together.
 */
const THINNEST_WALL = 0.002;

/** Sheets that are closer than this, in wavelengths, are given matching elements. */
const CLOSE_SHEETS = 0.1;

const moved = (patches: readonly surface.Patch[], move: Move): surface.Patch[] =>
  patches.map((patch) => ({ ...patch, at: (u, v) => move(patch.at(u, v)) }));

/** A model's patches and their mirror images. A feed's wires lie in its mirror planes. */
function unfolded({ patches, mirrors }: surface.Model): surface.Patch[] {
  const all = [...patches];
  if (mirrors?.x) all.push(...moved(all, ([x, y, z]) => [-x, y, z]));
  if (mirrors?.y) all.push(...moved(all, ([x, y, z]) => [x, -y, z]));
  return all;
}

/** Places a round feed. Its probe is left out, as it is when the feed's own pattern is solved. */
function placeRound(feed: Dimensions, { k, polarization }: Field, frame: Frame): Placed {
  const wavelength = TAU / k;
  const { outline, sourceAt } = roundMetalOf(withoutWallUnder(feed, THINNEST_WALL * wavelength));
  const lines = outline.map(({ points }) => points);
  return {
    patches: moved(surface.revolvedLines(lines, CLOSE_SHEETS * wavelength), frame.point),
    wires: [],
    source: dipoleRadiator(sourceAt(k), polarization, frame, k),
  };
}

export function placeFeed(feed: Dimensions, field: Field, frame: Frame): Placed {
  const { k, polarization } = field;
  const model = isRound(feed) ? undefined : feedKindOf(feed).surface?.(feed, k, surface);
  if (!model) return placeRound(feed, field, frame);

  // The model is polarised along x, or is right-handed. Its mirror image is left-handed.
  const side = polarization.hand < 0 ? -1 : 1;
  const cos = Math.cos(polarization.angle);
  const sin = Math.sin(polarization.angle);
  const move: Move = ([x, y, z]) =>
    frame.point([x * cos - side * y * sin, x * sin + side * y * cos, z]);
  const { source } = model;
  const dipole = { kind: "electric", z: "at" in source ? source.at[2] : 0 } as const;
  return {
    patches: moved(unfolded(model), move),
    wires: model.wires.map((wire) => ({ ...wire, at: (u) => move(wire.at(u)) })),
    source: source.kind === "gap" ? source : dipoleRadiator(dipole, polarization, frame, k),
  };
}
