// What the calculations on a pattern cost on the work meter, in steps of about a nanosecond. The
// benchmark compares them with the time taken.

export const COST = {
  /** Creating a BOR1 field, apart from its rings. */
  field: 15_000,
  /** Both cuts of a model at one angle. */
  modelCuts: 110,
  /** Both cuts of a solved feed at one angle, and each number in their cosine series. */
  solvedCuts: 80,
  seriesNumber: 3,
  /** The field of a sampled pattern's ring at one angle, from its spline. */
  splineRing: 20,
  /** What one plane's ring adds to the cost of the cuts. */
  planeRing: 40,
  /** What a feed off the dish's axis adds to a ring, and each order of its Bessel functions. */
  shiftedRing: 100,
  besselOrder: 3,
  /** What finding a beamwidth and a phase centre adds to each evaluation of a cut. */
  fitPoint: 100,
  /** Rotating a grid to another boresight, and each sample of the result. */
  rotation: 2e6,
  rotatedSample: 500,
} as const;

/** All of a ring's means cost this many times as much as its field alone. */
export const ALL_MEANS_FACTOR = 2;

/** About how many more times a cut is evaluated to find its 10 dB points and to fit its phase. */
export const FIT_EVALUATIONS = 150;

/** About how many more times the cuts are evaluated to refine the peak of a solved pattern. */
export const PEAK_EVALUATIONS = 50;
