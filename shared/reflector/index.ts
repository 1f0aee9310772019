// The reflector's one entry: a feed's fields and a dish in; losses, designs and beams out.
// Lengths are in metres and angles in radians. The paper's equations are in losses/equations.ts.
export {
  type Antenna,
  illuminationOf,
  inFocus,
  mount,
  type Placement,
} from "./antenna.ts";
export { type Beam, type BeamCut, beamAt } from "./beam/beam.ts";
export { excessOf, isBulky, WIDEST_FEED_SHARE } from "./geometry/bulky.ts";
export {
  type Aperture,
  angleAt,
  type Dish,
  dualOf,
  fOverDFor,
  isRoundAndCentred,
  outerRim,
  rimAngles,
  rimInPlane,
  withAssumedSubreflector,
  withFOverD,
} from "./geometry/dish.ts";
export { dishMeasures, feedMeasures, type Point as SectionPoint } from "./geometry/measures.ts";
export {
  apertureOutline,
  areaOf,
  edgePoints,
  equalAreaDiameter,
  heightOf,
  type Outline,
  shorterSideOf,
} from "./geometry/outline.ts";
export { type Section, sectionOf } from "./geometry/section.ts";
export { discShadow, type Shadow, type Strip, shadowOf } from "./geometry/shadow.ts";
export { focusInBeam, uncountedShare, uncountedShareOf } from "./geometry/uncounted-shadow.ts";
export { isBuildable, mirrorOf } from "./hardware/subreflector.ts";
export { astigmatismAt, type Defocus, defocusAt } from "./losses/defocus.ts";
export { type Efficiency, ROUGHEST_SURFACE } from "./losses/efficiency.ts";
export { footprintOf } from "./losses/footprint.ts";
export type { Kildal } from "./losses/kildal.ts";
export {
  type Losses,
  lossesAt,
  type ShadowCosts,
  shadowCostsAt,
  unnamedDiffractionAt,
} from "./losses/losses.ts";
export { type Balance, balanceCurve, balanceOn } from "./losses/tradeoff.ts";
export { onGround } from "./noise/ground.ts";
export { receptionOf } from "./noise/noise.ts";
export { directivityDbiAt, noiseAt, type Sensitivity, sensitivityAt } from "./noise/sensitivity.ts";
export type { Surroundings } from "./noise/surroundings.ts";
export {
  givenAngles,
  givesDish,
  givesShape,
  parseAngles,
  parseAperture,
  parseBareAperture,
  parseDish,
} from "./parameters/dish.ts";
export { checkRoundHardware, parseOutline } from "./parameters/outline.ts";
export { OTHER_SHAPES } from "./parameters/tape.ts";
export { atOneFrequency, type Band, centred, combine, scoreOf } from "./search/band.ts";
export { fineMap } from "./search/design-map.ts";
export { travelOf } from "./search/focusing.ts";
export { bestDesign, type Design } from "./search/optimum.ts";
export { ruleDesigns } from "./search/rule.ts";
export {
  coveredBy,
  coveredShapes,
  deepestWithMirror,
  SEARCHED,
  shapesAbout,
} from "./search/shapes.ts";
export { focusTolerance, shapeTolerance, TOLERATED } from "./search/tolerance.ts";
