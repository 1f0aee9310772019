// The feeds that are solved from their dimensions, in words. A page may load this file alone.

interface Words {
  title: string;
  description: string;
}

interface KindWords extends Words {
  /** The parameters that it takes. */
  dimensions: readonly string[];
}

export const PROBE_NAMES = ["probeLengthMm", "probeDiameterMm", "probeFromBackMm"] as const;

/** The values of `feed` that take dimensions. Each has a module in `feed/kinds`. */
export const BUILT_FEEDS = {
  horn: {
    title: "Can or horn",
    description: "A round tube, closed at the back, with any flares and choke rings.",
    dimensions: [
      "hornDiameterMm",
      "hornLengthMm",
      "wallMm",
      "chokeDiameterMm",
      "chokeDepthMm",
      "chokeSetbackMm",
      ...PROBE_NAMES,
    ],
  },
  rectangularHorn: {
    title: "Rectangular horn",
    description: "A rectangular or square waveguide, closed at the back, with any flares.",
    dimensions: [
      "hornWidthMm",
      "hornHeightMm",
      "hornLengthMm",
      "chokeDiameterMm",
      "chokeDepthMm",
      "chokeSetbackMm",
      ...PROBE_NAMES,
    ],
  },
  helix: {
    title: "Helix",
    description: "An axial-mode helix on a round ground plate, for circular polarisation.",
    dimensions: [
      "helixDiameterMm",
      "helixSpacingMm",
      "helixTurns",
      "wireDiameterMm",
      "groundDiameterMm",
      "groundSpacingMm",
      "cupHeightMm",
    ],
  },
  patch: {
    title: "Patch",
    description: "A round patch in front of a round ground plane, with air between them.",
    dimensions: ["patchDiameterMm", "groundDiameterMm", "groundSpacingMm"],
  },
  dipole: {
    title: "Dipole and disc",
    description: "A dipole in front of a round reflector.",
    dimensions: ["groundDiameterMm", "groundSpacingMm"],
  },
} as const satisfies Record<string, KindWords>;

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
    title: "Round patch (POTY)",
    description: "Two discs with air between them, the size of the POTY feed for QO-100.",
  },
  splashPlate: {
    title: "Splash plate",
    description: "A dipole in front of a disc one wavelength across.",
  },
  helix3: {
    title: "Helix of 3.5 turns",
    description: "The short helix that satellite users put on offset TV dishes.",
    isCircular: true,
  },
  helix6: {
    title: "Helix of 6 turns",
    description: "A closely wound helix with a narrower beam, for offset dishes.",
    isCircular: true,
  },
  septum: {
    title: "Square septum",
    description: "A square septum feed of OK1DFC's size, as used for moonbounce on deep dishes.",
    isCircular: true,
  },
  septumRing: {
    title: "Square septum with ring",
    description: "The square septum feed with W1GHZ's choke ring, which reduces its spillover.",
    isCircular: true,
  },
} as const satisfies Record<string, Words & { isCircular?: true }>;

export type BuiltKind = keyof typeof BUILT_FEEDS;
export type FeedName = keyof typeof FEED_TITLES;

export const BUILT_KINDS = Object.keys(BUILT_FEEDS) as BuiltKind[];
export const FEED_NAMES = Object.keys(FEED_TITLES) as FeedName[];

export const isBuiltKind = (feed: unknown): feed is BuiltKind =>
  BUILT_KINDS.includes(feed as BuiltKind);
export const isFeedName = (feed: unknown): feed is FeedName =>
  FEED_NAMES.includes(feed as FeedName);

/** Whether the feed is solved from dimensions, which are given or which its name stands for. */
export const hasDimensions = (feed: unknown): feed is BuiltKind | FeedName =>
  isBuiltKind(feed) || isFeedName(feed);

/** Whether it names a feed that is always circularly polarised. */
export const isCircularName = (feed: unknown): boolean =>
  isFeedName(feed) && "isCircular" in FEED_TITLES[feed];
