import { badParameter, notCovered } from "../errors.ts";
import { checkLimit, type Meter } from "../limits.ts";
import { asList, numberOf, type Parameters } from "../parameters/index.ts";
import { turnPattern } from "../pattern/boresight.ts";
import { checkCompleted } from "../pattern/complete.ts";
import type { Polarization } from "../pattern/field.ts";
import type { Grid, Pattern } from "../pattern/pattern.ts";
import { choosePolarization, polarizationName } from "../pattern/polarization.ts";
import { type SampledField, sampledField } from "../pattern/sampled.ts";
import type { SampledFeed } from "./feed.ts";
import { type Labelled, label, listGHz, pick, select } from "./frequencies.ts";

/** The sums over φ for one way of mounting a pattern. */
interface Mounted {
  key: string;
  pattern: Pattern;
  polarization: Polarization;
  fields: Map<Grid, SampledField>;
}

/** A pattern remembers its last mounting, so that another dish or focus costs only sums over ψ. */
const MOUNTED = Symbol("mounted");

function turned(pattern: Pattern, { boresight = pattern.boresight }: Parameters): Pattern {
  if (boresight === pattern.boresight) return pattern;
  if (pattern.boresight === "+z") return turnPattern(pattern, boresight);
  const clash = `boresight is ${boresight}, but the pattern was read with ${pattern.boresight}`;
  throw badParameter("boresight", `${clash}. Read it again with the one that is right.`);
}

function mount(given: Pattern & { [MOUNTED]?: Mounted }, parameters: Parameters): Mounted {
  const {
    boresight = given.boresight,
    polarization = "auto",
    focusAtXMm = 0,
    focusAtYMm = 0,
  } = parameters;
  const key = [boresight, polarization, focusAtXMm, focusAtYMm].join();
  if (given[MOUNTED]?.key === key) return given[MOUNTED];
  const pattern = turned(given, parameters);
  const mounted: Mounted = {
    key,
    pattern,
    polarization: choosePolarization(pattern.grids, polarization),
    fields: new Map(),
  };
  Reflect.defineProperty(given, MOUNTED, { value: mounted, configurable: true });
  return mounted;
}

export function sampledFeed(given: Pattern, parameters: Parameters, meter: Meter): SampledFeed {
  checkLimit("frequencies", meter.tier, given.grids.length, "The pattern");
  const { pattern, polarization, fields: known } = mount(given, parameters);
  const listed =
    parameters.frequencyGHz === undefined ? undefined : asList(parameters.frequencyGHz);
  checkLimit("frequencies", meter.tier, listed?.length ?? 0, "frequencyGHz");
  const all = label(pattern.grids, listed);
  const chosen = select(all, listed);
  checkCompleted(
    chosen.map(({ grid }) => grid),
    meter.tier,
  );
  const [x, y] = [
    numberOf(parameters, "focusAtXMm") / 1e3,
    numberOf(parameters, "focusAtYMm") / 1e3,
  ];

  function fieldOf({ grid, frequencyHz }: Labelled): SampledField {
    const kept = known.get(grid);
    const field =
      kept?.frequencyHz === frequencyHz
        ? kept
        : sampledField(grid, frequencyHz, polarization, x, y);
    known.set(grid, field);
    if (field.rings.sphere.power > 1e-12 * field.rings.sphere.total) return field;
    const dark = `At ${listGHz([frequencyHz])} the pattern has no power in polarization ${polarizationName(polarization)}`;
    throw notCovered(["polarization", "boresight"], `${dark}. Check polarization and boresight.`);
  }

  const fields = chosen.map(fieldOf);
  return {
    fields,
    pattern,
    polarization,
    focusField: (frequencyGHz) => fieldOf(pick(all, frequencyGHz, "focusAtGHz")),
  };
}
