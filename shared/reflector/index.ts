// The reflector's one entry: a feed's fields and a dish in; losses, designs and beams out.
// Lengths are in metres and angles in radians. The paper's equations are in equations.ts.
export {
  type Antenna,
  illuminationOf,
  inFocus,
  mount,
  type Placement,
} from "./antenna.ts";
export { atOneFrequency, type Band, centred, combine, scoreOf } from "./band.ts";
export { type Beam, type BeamCut, beamAt } from "./beam.ts";
export { astigmatismAt, type Defocus, defocusAt } from "./defocus.ts";
export { fineMap } from "./design-map.ts";
export {
  type Aperture,
  angleAt,
  type Dish,
  fOverDFor,
  withFOverD,
} from "./dish.ts";
export {
  givenAngles,
  givesDish,
  givesShape,
  parseAngles,
  parseAperture,
  parseBareAperture,
  parseDish,
} from "./dish-parameters.ts";
export type { Efficiency } from "./efficiency.ts";
export { travelOf } from "./focusing.ts";
export { dualOf } from "./hardware.ts";
export type { Kildal } from "./kildal.ts";
export {
  type Losses,
  lossesAt,
  type ShadowCosts,
  shadowCostsAt,
  unnamedDiffractionAt,
} from "./losses.ts";
export { dishMeasures, feedMeasures, type Point as SectionPoint } from "./measures.ts";
export { onGround, type Surroundings } from "./noise.ts";
export { bestDesign, type Design } from "./optimum.ts";
export { ruleDesigns } from "./rule.ts";
export { type Section, sectionOf } from "./section.ts";
export { directivityDbiAt, type Sensitivity, sensitivityAt } from "./sensitivity.ts";
export { discShadow, type Shadow } from "./shadow.ts";
export { coveredBy, coveredShapes, deepestWithMirror, SEARCHED, shapesAbout } from "./shapes.ts";
export { focusTolerance, shapeTolerance, TOLERATED } from "./tolerance.ts";
export { type Balance, balanceCurve, balanceOn } from "./tradeoff.ts";
