// Seeded requests that take a sound design and push a few parameters to the ends of their ranges.
// The routes, the charts, the ranges and the feeds' dimensions all come from the product's own lists.
import * as fc from "fast-check";
import * as z from "zod/mini";
import { CALCULATION_NAMES } from "../../shared/answers/index.ts";
import { CHART_NAMES } from "../../shared/charts/names.ts";
import { describePattern } from "../../shared/index.ts";
import { FEED_NAMES } from "../../shared/parameters/feed-names.ts";
import { PARAMETER_NAMES, PARAMETERS } from "../../shared/parameters/index.ts";

const ROUTES = [...CALCULATION_NAMES, ...CHART_NAMES.map((name) => `charts/${name}.svg`)];

const AT = { frequencyGHz: 1.42 };
const BAND = { frequencyGHz: [1.3, 1.5], designGHz: 1.4 };
const MODEL = { feed: "cosHalf", ...AT };

const MODELS = [
  { ...MODEL, beamwidthDeg: 120, beamwidthLevelDb: 9, phaseCenterMm: 20, feedDirectivityDbi: 6 },
  { ...MODEL, ...BAND, beamwidthDeg: [120, 100], sweep: 3, sweepThrough: "listed" },
  { ...MODEL, feed: "gaussian", eBeamwidthDeg: 110, hBeamwidthDeg: 130 },
  { ...MODEL, beamwidthDeg: 120, ePhaseCenterMm: 20, hPhaseCenterMm: 5 },
  { ...MODEL, edgeTaperDb: 10 },
  { ...MODEL, feed: "cos", exponent: 2 },
  { feed: "lpda", frequencyGHz: [1, 2], designGHz: 1.5, boresight: "+z" },
];
const NAMED = FEED_NAMES.flatMap((feed) => [
  { feed, ...AT },
  { feed, ...BAND },
]);
const BUILT = FEED_NAMES.map((feed) => ({
  ...describePattern({ feed, ...AT }).feed.dimensions,
  ...AT,
}));

const DISH = { diameterM: 2, fOverD: 0.4 };
const DISHES = [
  DISH,
  { diameterM: 2 },
  { diameterM: 2, depthM: 0.3, surfaceRmsMm: 2 },
  { diameterM: 2, focalLengthM: 1.2, offsetM: 1.1 },
  { apertureHeightM: 1.2, apertureWidthM: 2, cornerRadiusM: 0.1, depthM: 0.3 },
  {
    apertureHeightM: 1.5,
    apertureWidthM: 2,
    outline: "ellipse",
    fOverD: 0.6,
    offsetAngleDeg: 25,
    feedTiltDeg: 48,
  },
  { rimWidthM: 1.6, rimHeightM: 1.74, rimDepthM: 0.14 },
  { ...DISH, meshSpacingMm: 6, meshWireMm: 1, mesh: "square" },
  { ...DISH, blockageWidthMm: 200, blockageThicknessMm: 2 },
  { ...DISH, struts: 3, strutWidthMm: 20, strutAngleDeg: 10, blockageDiameterMm: 200 },
  { ...DISH, struts: 4, strutWidthMm: 20, strutFootM: 0.7, strutTopMm: 100 },
  { ...DISH, magnification: 2, blockageDiameterMm: 500, subreflector: "cassegrain" },
];

const STATIONS = [
  {},
  { receiverK: 40, skyK: 8, groundK: 280, elevationDeg: 40 },
  { receiverK: 40, objective: "sensitivity", returnLossDb: 15 },
  {
    noiseFigureDb: 0.5,
    sky: "clear",
    altitudeM: 100,
    waterVaporMm: 10,
    feedLossDb: 0.2,
    vswr: 1.3,
  },
  { receiverK: 40, solarFluxSfu: 80, measuredSunDb: 8 },
];

const fraction = fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000);

const PLACES = ["lowest", "highest", "between"];

/** One end of a range, or any order of magnitude between its ends. */
function numbersIn({ type, minimum, maximum }, place) {
  if (place !== "between") return fc.constant(place === "lowest" ? minimum : maximum);
  const smallest = minimum > 0 ? minimum : 1e-6;
  return fc.tuple(fraction, fc.boolean()).map(([share, isNegative]) => {
    const size = Number((smallest * (maximum / smallest) ** share).toPrecision(3));
    const value = Math.max(minimum, isNegative && minimum < 0 ? -size : size);
    return type === "integer" ? Math.round(value) : value;
  });
}

function valuesIn(schema, place) {
  if (schema.anyOf) return fc.oneof(...schema.anyOf.map((each) => valuesIn(each, place)));
  if (schema.enum) return fc.constantFrom(...schema.enum);
  if (schema.items) return fc.array(valuesIn(schema.items, place), { minLength: 1, maxLength: 2 });
  if (schema.type === "string") return fc.constantFrom("<&>", "W".repeat(schema.maxLength));
  return numbersIn(schema, place);
}

const SCHEMAS = Object.fromEntries(
  PARAMETER_NAMES.map((name) => [name, z.toJSONSchema(PARAMETERS[name].schema)]),
);

const anyValueOf = (name) => fc.oneof(...PLACES.map((place) => valuesIn(SCHEMAS[name], place)));

/** One of the parts that have this parameter, if any has it, so that it is not refused as stray. */
function partWith(name, ...lists) {
  const having = lists.flat().filter((part) => name in part);
  if (having.length > 0) return fc.constantFrom(...having);
  return fc.oneof(...lists.map((parts) => fc.constantFrom(...parts)));
}

/** A design with `name` pushed to a place in its range, and in half the cases others as well. */
function trialsPushing(name, place) {
  const parts = [
    partWith(name, MODELS, NAMED, BUILT),
    partWith(name, DISHES),
    partWith(name, STATIONS),
  ];
  return fc.tuple(...parts).chain((chosen) => {
    const design = Object.assign({}, ...chosen);
    const own = Object.keys(design).filter((each) => each !== "feed");
    const another = fc.oneof(fc.constantFrom(...own), fc.constantFrom(...PARAMETER_NAMES));
    const others = fc.oneof(fc.constant([]), fc.array(another, { minLength: 1, maxLength: 3 }));
    return others.chain((names) => {
      const pushed = Object.fromEntries(names.map((each) => [each, anyValueOf(each)]));
      const values = fc.record({ ...pushed, [name]: valuesIn(SCHEMAS[name], place) });
      return values.map((changes) => ({ name, design, changes }));
    });
  });
}

/** Each pass pushes every parameter on every route. Three passes reach all three places. */
export async function extremeTrials(passes, seed) {
  const trials = [];
  for (let pass = 0; pass < passes; pass++) {
    for (const [p, name] of PARAMETER_NAMES.entries()) {
      for (const [r, route] of ROUTES.entries()) {
        const arbitrary = fc.noBias(trialsPushing(name, PLACES[(pass + p + r) % PLACES.length]));
        const [trial] = await fc.sample(arbitrary, {
          numRuns: 1,
          seed: 1e5 * seed + trials.length,
        });
        trials.push({ ...trial, route });
      }
    }
  }
  return trials;
}

export function urlOf({ route, design, changes }) {
  const query = new URLSearchParams({ ...design, ...changes });
  return `${route}?${String(query).replaceAll("%2C", ",")}`;
}
