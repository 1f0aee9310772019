import { maxIndex, sum } from "d3-array";
import { badParameter, notCovered } from "../errors.ts";
import { lazy, remembered } from "../lazy.ts";
import { checkLimit, type Meter } from "../limits.ts";
import { say } from "../message.ts";
import { asList, type Parameters } from "../parameters/index.ts";
import { nameOf, namesOf, valueFor } from "../parameters/mention.ts";
import { type AngleSplines, angleSplines } from "../pattern/angle-splines.ts";
import { phaseOver, usualBeside, usualCentre } from "../pattern/beside.ts";
import { axesOf, turningSteps, turnPattern } from "../pattern/boresight.ts";
import { checkCompleted, fewestSamples } from "../pattern/complete.ts";
import type { Across, Polarization } from "../pattern/field.ts";
import type { Boresight, Grid, Pattern } from "../pattern/pattern.ts";
import { choosePolarization, polarizationName } from "../pattern/polarization.ts";
import { type SampledField, sampledField } from "../pattern/sampled.ts";
import { towards } from "../pattern/turn/vector.ts";
import { TAU } from "../units.ts";
import { pointOnAxis, type SampledFeed } from "./feed.ts";
import { type Labelled, label, listGHz, pick, select, withoutEmpty } from "./frequencies.ts";

/** The sums over φ for one way of mounting a pattern. */
interface Mounting {
  key: string;
  pattern: Pattern;
  polarization: Polarization;
  onAxis: Across;
  fields: Map<Grid, SampledField>;
  splinesAt: (theta: Float64Array) => AngleSplines;
}

/** A pattern caches its latest mountings, so that another dish or focus needs only sums over ψ. */
const MOUNTINGS = Symbol("mountings");
const MOUNTINGS_KEPT = 3;

type CachingPattern = Pattern & { [MOUNTINGS]?: Mounting[] };

function turned(pattern: CachingPattern, boresight: Boresight, meter: Meter): Pattern {
  if (boresight === pattern.boresight) return pattern;
  const known = pattern[MOUNTINGS]?.find((each) => each.pattern.boresight === boresight);
  if (known) return known.pattern;
  if (pattern.boresight === "+z") {
    meter.spend(sum(pattern.grids, turningSteps));
    return turnPattern(pattern, boresight);
  }
  throw badParameter(
    "boresight",
    say`${nameOf("boresight")} is ${boresight}, but the pattern was read with ${pattern.boresight}.
      Read the files again with the right one.`,
  );
}

function mountingOf(
  given: CachingPattern,
  parameters: Parameters,
  onAxis: Across,
  meter: Meter,
): Mounting {
  const { boresight = given.boresight, polarization: asked = "auto" } = parameters;
  const key = [boresight, asked, onAxis.x, onAxis.y].join();
  const kept = given[MOUNTINGS] ?? [];
  const known = kept.find((each) => each.key === key);
  if (known) return known;
  const pattern = turned(given, boresight, meter);
  const polarization = choosePolarization(pattern.grids, asked);
  const splinesAt = remembered(angleSplines);
  const mounting = { key, pattern, polarization, onAxis, fields: new Map(), splinesAt };
  const value = [mounting, ...kept].slice(0, MOUNTINGS_KEPT);
  Reflect.defineProperty(given, MOUNTINGS, { value, configurable: true });
  return mounting;
}

/** Co-polar power under this share of the total is only rounding error. */
const NEGLIGIBLE_POWER = 1e-12;

function fieldOf(mounting: Mounting, { grid, frequencyHz }: Labelled): SampledField {
  const { polarization, onAxis, fields, splinesAt } = mounting;
  const kept = fields.get(grid);
  if (kept?.frequencyHz === frequencyHz) return kept;
  const field = sampledField(grid, frequencyHz, polarization, onAxis, splinesAt);
  if (field.rings.sphere.power > NEGLIGIBLE_POWER * field.rings.sphere.total) {
    fields.set(grid, field);
    return field;
  }
  throw notCovered(
    ["polarization", "boresight"],
    say`At ${listGHz([frequencyHz])} the pattern has no power in the polarisation
      ${valueFor("polarization", polarizationName(polarization))}. Check
      ${namesOf(["polarization", "boresight"], "and")}.`,
  );
}

/** The work of making a field from a grid, in the steps of `Meter`. */
const STEPS = { field: 30_000, ring: 1500, sample: 30, shiftedSample: 100, completedSample: 150 };

/** The steps of work in summing a grid's rings and measuring its two cuts. */
function samplingSteps(grid: Grid, { x, y }: Across): number {
  const samples = fewestSamples(grid);
  const shifting = x === 0 && y === 0 ? 0 : STEPS.shiftedSample;
  const completing = samples > grid.field.length / 4 ? STEPS.completedSample : 0;
  const perSample = STEPS.sample + shifting + completing;
  return STEPS.field + STEPS.ring * grid.theta.length + perSample * samples;
}

function fieldsOf(mounting: Mounting, chosen: Labelled[], meter: Meter): SampledField[] {
  // Cuts of a feed beside the axis are completed with more samples than can be known in advance, so
  // the samples are counted again as each field is made.
  let samples = 0;
  return meter.map(chosen, (labelled) => {
    // A cached field counts as a new one, so that no refusal depends on earlier requests.
    meter.spend(samplingSteps(labelled.grid, mounting.onAxis));
    const field = fieldOf(mounting, labelled);
    samples += field.meridians.length * field.grid.theta.length;
    checkCompleted(samples, meter.tier);
    return field;
  });
}

/** A twentieth of a wavelength, as phase. Nearer the axis than this, squint costs under 0.1 dB. */
const CENTRED = TAU / 20;

/** The phase centre across the axis, or null if it is near enough to the axis. */
function centreToSearchAt(fields: readonly SampledField[]): Across | null {
  const aimed = fields.filter(({ aim }) => !aim.offAxis);
  if (aimed.length < fields.length / 2) return null;
  const highest = fields[fields.length - 1];
  return phaseOver(highest, usualBeside(aimed)) > CENTRED ? usualCentre(aimed) : null;
}

function nearestAxis({ aim }: SampledField, boresight: Boresight): Boresight {
  const turned = towards(aim.theta, aim.phi);
  const axes = axesOf(boresight);
  const along = [0, 1, 2].map((n) => turned.reduce((sum, part, m) => sum + part * axes[m][n], 0));
  const nearest = maxIndex(along, Math.abs);
  const sign = along[nearest] < 0 ? "-" : "+";
  return `${sign}${"xyz"[nearest]}` as Boresight;
}

export function sampledFeed(given: Pattern, parameters: Parameters, meter: Meter): SampledFeed {
  checkLimit("frequencies", meter.tier, given.grids.length, "The pattern");
  const mounting = mountingOf(given, parameters, pointOnAxis(parameters), meter);
  const { pattern, polarization } = mounting;
  const { frequencyGHz } = parameters;
  const listed =
    frequencyGHz === undefined ? undefined : withoutEmpty(pattern, asList(frequencyGHz));
  checkLimit("frequencies", meter.tier, listed?.length ?? 0, nameOf("frequencyGHz"));
  const all = label(pattern.grids, listed);
  const chosen = select(all, listed);
  checkCompleted(
    sum(chosen, ({ grid }) => fewestSamples(grid)),
    meter.tier,
  );
  const fields = fieldsOf(mounting, chosen, meter);
  const centred = lazy(() => {
    const centre = centreToSearchAt(fields);
    return centre ? mountingOf(given, parameters, centre, meter) : mounting;
  });
  return {
    fields,
    pattern,
    polarization,
    nearestAxis: (field) => nearestAxis(field, pattern.boresight),
    centredFields: lazy(() => fieldsOf(centred(), chosen, meter)),
    focusField: (atGHz) => fieldOf(centred(), pick(all, atGHz, "focusAtGHz")),
  };
}
