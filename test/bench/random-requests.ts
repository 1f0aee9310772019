// Seeded random requests that favour costly cases: long sweeps, shadows, badly misplaced feeds.
import * as fc from "fast-check";
import { CALCULATION_NAMES } from "../../shared/answers/index.ts";
import { CHART_NAMES } from "../../shared/charts/names.ts";

const pick = (...values) => fc.constantFrom(...values);
const between = (low, high) =>
  fc
    .integer({ min: 0, max: 1000 })
    .map((n) => Number((low * (high / low) ** (n / 1000)).toPrecision(3)));
const pair = (each) => fc.tuple(each, each);
const sometimes = (record, odds = 3) =>
  fc.oneof(
    { arbitrary: fc.constant({}), weight: odds - 1 },
    { arbitrary: fc.record(record), weight: 1 },
  );
const together = (...parts) => fc.tuple(...parts).map((each) => Object.assign({}, ...each));

const SWEEP = pick(2, 21, 100, 500);

const MODEL = together(
  fc.record({
    feed: pick("cosHalf", "gaussian", "cos"),
    frequencyGHz: fc.tuple(between(1, 5), between(6, 100)),
    sweep: SWEEP,
    eBeamwidthDeg: pair(between(5, 170)),
    hBeamwidthDeg: pair(between(5, 170)),
  }),
  sometimes({ ePhaseCenterMm: pair(between(1, 500)), hPhaseCenterMm: pair(between(1, 500)) }, 2),
  sometimes({ feedDirectivityDbi: pick(3) }, 6),
);

const SAMPLE = together(
  fc.record({ feed: pick("vivaldi", "lpda") }),
  sometimes({ polarization: pick(30, "rhcp") }, 5),
  sometimes({ boresight: pick("+y", "-z") }, 6),
);

const BAND = fc.record({ frequencyGHz: fc.constant([1.4, 1.7]), sweep: SWEEP });

const BUILT = fc.oneof(
  fc.record({ feed: pick("can", "chaparral", "w2imuLarge"), frequencyGHz: between(1, 10) }),
  together(fc.record({ feed: pick("superVe4ma", "roundPatch"), designGHz: pick(1.5) }), BAND),
  together(
    fc.record({
      feed: pick("horn"),
      hornDiameterMm: fc.tuple(pick(150), between(150, 1200)),
      hornLengthMm: between(100, 4000),
      wallMm: pick(0, 2),
    }),
    fc.oneof(BAND, fc.constant({ frequencyGHz: 1.4 })),
  ),
);

const SIZE = fc.record({ diameterM: between(2, 30) });

const DISH = fc.oneof(
  SIZE,
  together(SIZE, fc.record({ blockageDiameterMm: between(50, 800) })),
  together(
    SIZE,
    fc.record({
      struts: pick(1, 3, 4, 12),
      strutWidthMm: between(5, 200),
      blockageDiameterMm: pick(200),
    }),
    sometimes({ strutFootM: pick(0.7) }),
    sometimes({ blockageWidthMm: between(100, 900), blockageThicknessMm: between(0.5, 200) }),
  ),
  together(
    fc.record({ apertureHeightM: between(1, 3), apertureWidthM: pick(3) }),
    fc.record({ outline: pick("rectangle", "ellipse") }),
    sometimes({ offsetAngleDeg: between(10, 40) }),
  ),
  fc.record({ diameterM: pick(3), offsetM: between(0.5, 12) }),
  together(
    SIZE,
    fc.record({ magnification: between(2, 10), blockageDiameterMm: between(200, 800) }),
    sometimes({ subreflector: pick("cassegrain", "gregorian") }, 2),
  ),
);

const NOISE = together(
  fc.record({ receiverK: pick(40), elevationDeg: between(0.1, 90) }),
  fc.record({ objective: pick("sensitivity", "sensitivity", "mean", "worst") }),
  sometimes({ sky: pick("clear") }),
  sometimes({ meshSpacingMm: pick(1), meshWireMm: pick(0.1) }),
);

const PARAMETERS = together(
  fc.oneof(MODEL, MODEL, SAMPLE, BUILT),
  DISH,
  fc.record({ fOverD: between(0.2, 1.5) }),
  fc.oneof(fc.constant({}), fc.constant({ objective: "worst" }), NOISE),
  sometimes({ focusAtMm: between(1, 3000) }, 4),
  sometimes({ focusAtXMm: between(1, 500), focusAtYMm: between(1, 100) }, 4),
  sometimes({ format: pick("csv") }),
);

/** Each calculation comes up as often as three charts do. */
const ROUTES = [
  ...CALCULATION_NAMES.flatMap((name) => [name, name, name]),
  ...CHART_NAMES.map((name) => `charts/${name}.svg`),
];

export async function randomRequests(count, seed) {
  const drawn = await fc.sample(fc.noBias(PARAMETERS), { numRuns: count, seed });
  return drawn.map((parameters, n) => {
    const route = ROUTES[n % ROUTES.length];
    const { fOverD: _, ...open } = parameters;
    const isSearched = /optimum|design-map/.test(route) && parameters.fOverD < 0.9;
    return `${route}?${decodeURIComponent(new URLSearchParams(isSearched ? open : parameters))}`;
  });
}
