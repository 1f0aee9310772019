// Problems for the surface solver's tests and benchmark. Lengths are in wavelengths, or in mm where
// a frequency is given.
import {
  helixModel,
  rectangularHornModel,
  roundHornModel,
} from "../../../shared/solver/surface/index.ts";
import { decibels, radians, TAU, wavenumber } from "../../../shared/units.ts";

export const inWavelengths = (model) => ({ ...model, wavenumber: TAU });

export const inMillimetres = (model, gigahertz) => ({
  ...model,
  wavenumber: wavenumber(gigahertz * 1e9) / 1000,
});

/** A quarter of a sphere, in a plane wave. */
export const sphere = (radius) =>
  inWavelengths({
    patches: [
      {
        at: (u, v) => [
          radius * Math.sin(Math.PI * u) * Math.cos((Math.PI / 2) * v),
          radius * Math.sin(Math.PI * u) * Math.sin((Math.PI / 2) * v),
          radius * Math.cos(Math.PI * u),
        ],
      },
    ],
    wires: [],
    source: { kind: "plane" },
    mirrors: { x: "electric", y: "magnetic" },
  });

/** A straight wire along x, fed in the middle. */
export function wireDipole(length, radius, gap) {
  const part = (from, to) => ({ at: (u) => [from + u * (to - from), 0, 0], radius });
  return inWavelengths({
    patches: [],
    wires: [part(-gap / 2, gap / 2), part(gap / 2, length / 2), part(-gap / 2, -length / 2)],
    source: { kind: "gap", wire: 0 },
  });
}

/** The helix of test/reference/helix.nec. */
export const HELIX = {
  diameter: 42,
  spacing: 28,
  turns: 3.5,
  wireDiameter: 2,
  groundDiameter: 120,
  groundSpacing: 4,
  cupHeight: 0,
  hand: -1,
};
export const NEC_HELIX = inMillimetres(helixModel(HELIX), 2.4);

/** The can of test/reference/can.nec, with its dipole or with a probe. */
const canWith = (drive) =>
  inMillimetres(roundHornModel({ diameters: [160, 160], lengths: [275], drive }), 1.42);
export const CAN = canWith({ kind: "dipole", fromBack: 83.25 });
export const PROBED_CAN = canWith({ kind: "probe", length: 46, diameter: 4, fromBack: 80 });

export const probedBox = (gigahertz) =>
  inMillimetres(
    rectangularHornModel({
      widths: [90, 90],
      heights: [45, 45],
      lengths: [150],
      drive: { kind: "probe", length: 26, diameter: 3, fromBack: 32 },
    }),
    gigahertz,
  );

export const SEPTUM_RING = inWavelengths(
  rectangularHornModel({
    widths: [0.635, 0.635],
    heights: [0.635, 0.635],
    lengths: [1.5],
    choke: { diameters: [2], depth: 0.375, setback: 0.175 },
    drive: { kind: "dipole", fromBack: 0.405 },
  }),
);

/** A pyramid on a waveguide of the proportions of WR-90. */
export const pyramid = (width, height, flare) =>
  inWavelengths(
    rectangularHornModel({
      widths: [0.76, 0.76, width],
      heights: [0.34, 0.34, height],
      lengths: [1, flare],
      drive: { kind: "dipole", fromBack: 0.33 },
    }),
  );

export const LONG_HELIX = inMillimetres(helixModel({ ...HELIX, turns: 12, cupHeight: 30 }), 2.4);

export const PROBED_CHOKE = inWavelengths(
  roundHornModel({
    diameters: [0.77, 0.77],
    lengths: [1.5],
    choke: { diameters: [1.79], depth: 0.5, setback: 0.15 },
    drive: { kind: "probe", length: 0.22, diameter: 0.02, fromBack: 0.38 },
  }),
);

export const STANDARD_GAIN_HORN = pyramid(4.1, 3.1, 8.5);

/** An offset paraboloid of f/D 0.6 as five patches, with a helix at its focus that looks at it. */
export function dishWithHelix(diameter) {
  const focal = 0.6 * diameter;
  const offset = 0.55 * diameter;
  const tilt = radians(43.6);
  const surface = (a, b) => {
    const x = offset + (a * diameter) / 2;
    const y = (b * diameter) / 2;
    const z = focal - (x * x + y * y) / (4 * focal);
    return [x * Math.cos(tilt) - z * Math.sin(tilt), y, x * Math.sin(tilt) + z * Math.cos(tilt)];
  };
  const side = (quarter) => ({
    at(u, v) {
      const angle = (Math.PI / 2) * (v - 0.5);
      const a = 0.4 + u * (Math.cos(angle) - 0.4);
      const b = 0.8 * (v - 0.5) * (1 - u) + u * Math.sin(angle);
      return surface(
        ...[
          [a, b],
          [-b, a],
          [-a, -b],
          [b, -a],
        ][quarter],
      );
    },
  });
  const middle = { at: (u, v) => surface(0.8 * (u - 0.5), 0.8 * (v - 0.5)) };
  const sizes = { diameter: 0.336, spacing: 0.224, wireDiameter: 0.016, groundDiameter: 0.96 };
  const helix = helixModel({ ...HELIX, ...sizes, groundSpacing: 0.032 });
  return inWavelengths({
    ...helix,
    patches: [...helix.patches, middle, ...[0, 1, 2, 3].map(side)],
  });
}

export function dbi(solution, thetaDeg = 0, phiDeg = 0) {
  const field = solution.farField([radians(thetaDeg)], [radians(phiDeg)]);
  return decibels((4 * Math.PI * Math.hypot(...field) ** 2) / solution.radiatedPower);
}
