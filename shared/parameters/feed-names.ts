// The feeds that are solved from their dimensions, in words. A page may load this file alone.

interface Words {
  title: string;
  description: string;
}

/** The values of `feed` that take dimensions. */
export const BUILT_FEEDS = {
  horn: {
    title: "Can or horn",
    description: "A round tube, closed at the back, with any flares and choke rings.",
  },
  patch: {
    title: "Patch",
    description: "A round patch before a round ground plane, with air between.",
  },
  dipole: { title: "Dipole and disc", description: "A dipole before a round reflector." },
} as const satisfies Record<string, Words>;

/** The values of `feed` that stand for dimensions. */
export const FEED_TITLES = {
  can: { title: "Plain can", description: "An open tube: the simplest feed for a deep dish." },
  ve4ma: {
    title: "VE4MA",
    description: "VE4MA's can with one deep choke ring, for deep dishes.",
  },
  superVe4ma: {
    title: "Super VE4MA",
    description: "A can with one wide, deep choke ring, after VE4MA, for deep dishes.",
  },
  chaparral: {
    title: "Chaparral",
    description: "A can with three shallow rings, as on deep satellite dishes.",
  },
  w2imu: {
    title: "W2IMU",
    description: "W2IMU's dual-mode horn, with low sidelobes, for shallow dishes.",
  },
  w2imuLarge: {
    title: "Large W2IMU",
    description: "W2IMU's dual-mode horn with a wider mouth, for most offset dishes.",
  },
  roundPatch: {
    title: "Round patch",
    description: "Two discs with air between: flat, light and narrow in band.",
  },
  splashPlate: {
    title: "Splash plate",
    description: "A dipole before a disc one wavelength across.",
  },
} as const satisfies Record<string, Words>;

export type BuiltKind = keyof typeof BUILT_FEEDS;
export type FeedName = keyof typeof FEED_TITLES;

export const BUILT_KINDS = Object.keys(BUILT_FEEDS) as BuiltKind[];
export const FEED_NAMES = Object.keys(FEED_TITLES) as FeedName[];

export const isBuiltKind = (feed: unknown): feed is BuiltKind =>
  BUILT_KINDS.includes(feed as BuiltKind);
export const isFeedName = (feed: unknown): feed is FeedName =>
  FEED_NAMES.includes(feed as FeedName);

/** The parameters that each kind takes. */
export const DIMENSION_NAMES = {
  horn: [
    "hornDiameterMm",
    "hornLengthMm",
    "wallMm",
    "chokeDiameterMm",
    "chokeDepthMm",
    "chokeSetbackMm",
  ],
  patch: ["patchDiameterMm", "groundDiameterMm", "groundSpacingMm"],
  dipole: ["groundDiameterMm", "groundSpacingMm"],
} as const satisfies Record<BuiltKind, readonly string[]>;
