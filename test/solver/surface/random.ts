// Random feeds, in wavelengths. `USUAL` ones are like those that people build. `ODD` ones go to
// the ends of what can be built at all.
import * as fc from "fast-check";
import { real } from "../../support/checks.ts";

const spread = (low, high) => real(Math.log(low), Math.log(high)).map(Math.exp);
const maybe = (arbitrary) => fc.oneof(fc.constant(undefined), arbitrary);
const total = (lengths) => lengths.reduce((a, b) => a + b);

const helixFrom = (parts) =>
  fc.record(parts).map(({ clearance, margin, height, cup, ...helix }) => ({
    ...helix,
    spacing: helix.wireDiameter + clearance,
    groundDiameter: helix.diameter + helix.wireDiameter + margin,
    groundSpacing: helix.wireDiameter / 2 + height,
    cupHeight: cup ?? 0,
    hand: 1,
  }));

/** Each `place` is a fraction of the room that there is. */
function hornOf({ width, height, lengths, growths, ring, probe }, isRound) {
  const sizesFrom = (first) => [
    first,
    ...lengths.map((_, n) => first + total([0, ...growths.slice(0, n)])),
  ];
  const widths = sizesFrom(width);
  const heights = isRound ? widths : sizesFrom(height);
  const across = isRound ? widths.at(-1) : Math.hypot(widths.at(-1), heights.at(-1));
  const floor = ring && -ring.place * total(lengths);
  const choke = ring && {
    diameters: [across + ring.gap],
    depth: ring.depth,
    setback: -floor - ring.depth,
  };
  const drive = probe
    ? {
        kind: "probe",
        diameter: probe.diameter,
        length: Math.min(probe.length, 0.9 * heights[0]),
        fromBack: probe.diameter / 2 + probe.place * (lengths[0] - probe.diameter),
      }
    : { kind: "dipole", fromBack: Math.min(0.38, lengths[0] / 2) };
  return { ...(isRound ? { diameters: widths } : { widths, heights }), lengths, choke, drive };
}

const hornsFrom = (parts) => ({
  round: fc.record(parts).map((horn) => hornOf(horn, true)),
  rectangular: fc.record(parts).map((horn) => hornOf(horn, false)),
});

export const USUAL = {
  helix: helixFrom({
    diameter: real(0.27, 0.38),
    wireDiameter: spread(0.004, 0.03),
    clearance: real(0.08, 0.26),
    turns: real(1.5, 6),
    margin: real(0.3, 0.8),
    height: real(0.01, 0.06),
    cup: maybe(real(0.05, 0.3)),
  }),
  ...hornsFrom({
    width: real(0.66, 0.8),
    height: real(0.35, 0.6),
    lengths: fc.oneof(fc.tuple(real(0.8, 1.2)), fc.tuple(real(0.8, 1), real(0.1, 0.5))),
    growths: fc.tuple(real(0, 0.4)),
    ring: maybe(fc.record({ gap: real(0.3, 0.7), depth: real(0.2, 0.45), place: real(0.1, 0.6) })),
    probe: maybe(
      fc.record({
        diameter: spread(0.008, 0.04),
        length: real(0.18, 0.24),
        place: real(0.25, 0.45),
      }),
    ),
  }),
};

const anyPlace = fc.oneof(real(0.001, 0.999), fc.constantFrom(0.001, 0.5, 0.999));

export const ODD = {
  helix: helixFrom({
    diameter: spread(0.1, 1),
    wireDiameter: spread(1e-4, 0.08),
    clearance: spread(1e-3, 1),
    turns: spread(0.05, 20),
    margin: spread(1e-4, 3),
    height: spread(1e-4, 0.5),
    cup: maybe(spread(1e-3, 1)),
  }),
  ...hornsFrom({
    width: real(0.6, 1.5),
    height: spread(0.03, 1),
    lengths: fc.tuple(spread(0.1, 5), spread(1e-3, 3), spread(1e-3, 3)),
    growths: fc.tuple(real(0, 1), real(0, 1)),
    ring: maybe(
      fc.record({
        gap: spread(1e-3, 2),
        depth: spread(1e-3, 1),
        place: fc.oneof(real(0, 1), fc.constantFrom(0, 1)),
      }),
    ),
    probe: maybe(
      fc.record({ diameter: spread(1e-4, 0.08), length: spread(0.01, 1), place: anyPlace }),
    ),
  }),
};
