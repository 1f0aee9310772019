// Outside values for the surface solver. `outside.test.ts` holds each to its tolerance, and the
// manual's table is made from them. `theirs` is a string, with the digits that its source gives.
import { lazy } from "../../../shared/lazy.ts";
import { solve } from "../../../shared/solver/surface/index.ts";
import { TAU } from "../../../shared/units.ts";
import { CAN, dbi, NEC_HELIX, PROBED_CAN, probedBox, sphere, wireDipole } from "./bodies.ts";

function echoOf(radius, fineness) {
  const field = solve({ ...sphere(radius), fineness }).farField([Math.PI], [0]);
  return (4 * Math.hypot(...field) ** 2) / (TAU * radius) ** 2;
}

function impedanceRows(problem, where, resistance, reactance, tolerance) {
  const impedance = lazy(() => solve(problem).impedance);
  return [
    {
      quantity: `resistance${where} (Ω)`,
      theirs: resistance,
      tolerance,
      ours: () => impedance().re,
    },
    { quantity: `reactance${where} (Ω)`, theirs: reactance, tolerance, ours: () => impedance().im },
  ];
}

function patternRows(problem, directivity, directivityTolerance, levels, tolerance) {
  const solution = lazy(() => solve(problem));
  return [
    {
      quantity: "directivity (dBi)",
      theirs: directivity,
      tolerance: directivityTolerance,
      ours: () => dbi(solution()),
    },
    ...levels.map(([theta, phi, theirs]) => ({
      quantity: `θ = ${theta}°, φ = ${phi}° (dB)`,
      theirs,
      tolerance,
      ours: () => dbi(solution(), theta, phi) - dbi(solution()),
    })),
  ];
}

export const CHECKS = [
  {
    name: "A metal sphere's echo over its area, at a radius of 0.5 λ",
    source: "the Mie series",
    rows: [
      {
        quantity: "on the usual mesh",
        theirs: "0.7564",
        tolerance: 0.015,
        ours: () => echoOf(0.5, 1),
      },
      {
        quantity: "refined by 1.5",
        theirs: "0.7564",
        tolerance: 0.001,
        ours: () => echoOf(0.5, 1.5),
      },
    ],
  },
  {
    name: "A half-wave dipole of radius 0.001 λ",
    source: "nec2c, on 25 segments",
    rows: impedanceRows(wireDipole(0.5, 0.001, 0.02), "", "85.0", "48.1", 2),
  },
  {
    name: "The can of 160 by 275 mm at 1.42 GHz",
    source: "nec2c, on `test/reference/can.nec`",
    rows: patternRows(
      CAN,
      "8.00",
      0.05,
      [
        [60, 0, "-7.01"],
        [60, 90, "-7.54"],
        [180, 0, "-13.1"],
      ],
      0.15,
    ),
  },
  {
    name: "A helix of 3.5 turns at 2.4 GHz",
    source: "nec2c, over the plate of wires in `test/reference/helix.nec`",
    rows: patternRows(
      NEC_HELIX,
      "10.45",
      0.1,
      [
        [30, 0, "-3.39"],
        [30, 90, "-3.51"],
        [30, 180, "-3.88"],
      ],
      0.2,
    ),
  },
  {
    name: "A probe of 26 by 3 mm in a box of 90 by 45 by 150 mm",
    source: "openEMS, on cells of 1.3 mm",
    rows: [
      ...impedanceRows(probedBox(2.2), " at 2.2 GHz", "53.0", "-55.2", 8),
      ...impedanceRows(probedBox(2.4), " at 2.4 GHz", "38.5", "-15.0", 8),
      ...impedanceRows(probedBox(2.6), " at 2.6 GHz", "79.9", "19.2", 8),
    ],
  },
  {
    name: "A probe of 46 by 4 mm, 80 mm from the back of the can",
    source: "openEMS",
    rows: impedanceRows(PROBED_CAN, "", "34", "1", 8),
  },
  {
    name: "The same two probes",
    source: "a method of moments on flat triangles that shares no code with dishloss",
    rows: [
      ...impedanceRows(probedBox(2.4), " in the box at 2.4 GHz", "37.0", "-19.6", 1.5),
      ...impedanceRows(PROBED_CAN, " in the can", "30.7", "-5.5", 1.5),
    ],
  },
];
