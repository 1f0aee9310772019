// The kinds of built feed. Code outside this folder reaches them only through `FeedKind`.

import type { BuiltKind } from "../../parameters/feed-names.ts";
import { dipole } from "./dipole.ts";
import { helix } from "./helix.ts";
import { horn } from "./horn.ts";
import type {
  DrawnPoint,
  FeedDrawing,
  FeedKind,
  FeedSize,
  FeedView,
  FrontOutline,
  Hand,
  Resize,
  RoundMetal,
} from "./kind.ts";
import type { Probe } from "./parts/probe.ts";
import { patch } from "./patch.ts";
import { rectangularHorn } from "./rectangular-horn.ts";

export type * from "./kind.ts";
export { type Choke, resizedChoke } from "./parts/choke.ts";
export { workshopNamed } from "./workshop/index.ts";
export type { Blank, Part } from "./workshop/workshop.ts";

const KINDS = { horn, rectangularHorn, helix, patch, dipole } satisfies {
  [Name in BuiltKind]: FeedKind<{ kind: Name }>;
};

/** The dimensions of a feed of any kind. They are in metres unless a comment says otherwise. */
export type Dimensions = ReturnType<(typeof KINDS)[BuiltKind]["parse"]>;

export const kindNamed = (name: BuiltKind): FeedKind<Dimensions> => KINDS[name];

export const feedKindOf = ({ kind }: Dimensions): FeedKind<Dimensions> => kindNamed(kind);

export const resized = (feed: Dimensions, resize: Resize): Dimensions =>
  feedKindOf(feed).resized(feed, resize);

export const sizeOf = (feed: Dimensions): FeedSize => feedKindOf(feed).size(feed);

export function frontOutlineOf(feed: Dimensions): FrontOutline {
  const { outline, width } = sizeOf(feed);
  return outline ?? { diameter: width };
}

/** The diameter of the smallest circle that holds the feed, seen along its axis. */
export function enclosingDiameterOf(feed: Dimensions): number {
  const { diameter, rectangle } = frontOutlineOf(feed);
  return Math.max(diameter, rectangle ? Math.hypot(rectangle.alongX, rectangle.alongY) : 0);
}

/** The diameter of a disc that stands for the feed's shadow: a rectangle's has the same area. */
export function equivalentDiameterOf(feed: Dimensions): number {
  const { diameter, rectangle } = frontOutlineOf(feed);
  const area = rectangle ? rectangle.alongX * rectangle.alongY : 0;
  return Math.max(diameter, 2 * Math.sqrt(area / Math.PI));
}

export const drawingOf = (feed: Dimensions, hand: Hand = 0): FeedDrawing =>
  feedKindOf(feed).drawing(feed, hand);

export const probeOf = (feed: Dimensions): Probe | undefined =>
  "probe" in feed ? feed.probe : undefined;

export const withoutProbe = (feed: Dimensions): Dimensions =>
  "probe" in feed ? { ...feed, probe: undefined } : feed;

/** The feed as thin sheet, if its wall is thinner than this. */
export const withoutWallUnder = (feed: Dimensions, least: number): Dimensions =>
  "wall" in feed && feed.wall < least ? { ...feed, wall: 0 } : feed;

export const isRound = ({ kind }: Pick<Dimensions, "kind">): boolean =>
  kindNamed(kind).round !== undefined;

/** The feed must be round. */
export function roundMetalOf(feed: Dimensions): RoundMetal {
  const metal = feedKindOf(feed).round?.(feed);
  if (!metal) throw new Error(`A ${feed.kind} is not round.`);
  return metal;
}

/** Every line of a view that is to scale: its sheet metal and its wires. */
export const linesOf = ({ metal, wires }: FeedView): DrawnPoint[][] => [
  ...metal,
  ...wires.filter(({ thickness }) => thickness > 0).map(({ points }) => points),
];
