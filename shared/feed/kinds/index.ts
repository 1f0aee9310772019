// The kinds of built feed. Code outside this folder reaches them only through `FeedKind`.
import type { BuiltKind } from "../../parameters/feed-names.ts";
import { dipole } from "./dipole.ts";
import { horn } from "./horn.ts";
import type {
  DrawnPoint,
  FeedDrawing,
  FeedKind,
  FeedSize,
  FeedView,
  Resize,
  RoundMetal,
} from "./kind.ts";
import { patch } from "./patch.ts";

export type * from "./kind.ts";
export { type Choke, resizedChoke } from "./parts/choke.ts";

const KINDS = { horn, patch, dipole } satisfies { [Name in BuiltKind]: FeedKind<{ kind: Name }> };

/** The dimensions of a feed of any kind. They are in metres unless a comment says otherwise. */
export type Dimensions = ReturnType<(typeof KINDS)[BuiltKind]["parse"]>;

export const kindNamed = (name: BuiltKind): FeedKind<Dimensions> => KINDS[name];

export const feedKindOf = ({ kind }: Dimensions): FeedKind<Dimensions> => kindNamed(kind);

export const resized = (feed: Dimensions, resize: Resize): Dimensions =>
  feedKindOf(feed).resized(feed, resize);

export const sizeOf = (feed: Dimensions): FeedSize => feedKindOf(feed).size(feed);

export const drawingOf = (feed: Dimensions): FeedDrawing => feedKindOf(feed).drawing(feed);

export const roundMetalOf = (feed: Dimensions): RoundMetal => feedKindOf(feed).round(feed);

/** Every line of a view that is to scale: its sheet metal and its wires. */
export const linesOf = ({ metal, wires }: FeedView): DrawnPoint[][] => [
  ...metal,
  ...wires.filter(({ thickness }) => thickness > 0).map(({ points }) => points),
];
