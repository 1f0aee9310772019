// Outside values for the round solver. `outside.test.ts` holds each to its tolerance, and the
// manual's table is made from them. `theirs` is a string, with the digits that its source gives.
import { losses } from "../../../shared/index.ts";
import { lazy } from "../../../shared/lazy.ts";
import { squaredSize } from "../../../shared/numeric/complex.ts";
import { solve } from "../../../shared/solver/revolution/index.ts";
import { TAU } from "../../../shared/units.ts";
import { dbi, inPlaneWave, NEC_CAN, sphere } from "./bodies.ts";

export const MIE_ECHOES = [
  [0.16, "3.6435"],
  [0.5, "0.7564"],
  [1.6, "0.9003"],
];

function echoOf(radius) {
  const { e } = solve(inPlaneWave(sphere(radius))).farField(Math.PI);
  return (4 * squaredSize(e)) / (TAU * radius) ** 2;
}

const can = lazy(() => solve(NEC_CAN));

const percentOn = (fOverD, feed) =>
  100 * losses({ diameterM: 3, fOverD, frequencyGHz: 10.368, ...feed }).band.meanEfficiency;

export const CHECKS = [
  {
    name: "A metal sphere's echo over its area",
    source: "the Mie series",
    rows: MIE_ECHOES.map(([radius, theirs]) => ({
      quantity: `radius ${radius} λ`,
      theirs,
      tolerance: 0.001,
      ours: () => echoOf(radius),
    })),
  },
  {
    name: "A can of 160 by 275 mm at 1.42 GHz",
    source: "nec2c, on the grid of wires in `test/reference/can.nec`",
    rows: [
      { quantity: "directivity (dBi)", theirs: "8.00", tolerance: 0.05, ours: () => dbi(can()) },
      ...[
        ["e", 30, "-1.95"],
        ["e", 60, "-7.01"],
        ["e", 180, "-13.1"],
        ["h", 30, "-2.22"],
        ["h", 60, "-7.54"],
      ].map(([plane, angle, theirs]) => ({
        quantity: `${plane.toUpperCase()}-plane at ${angle}° (dB)`,
        theirs,
        tolerance: 0.15,
        ours: () => dbi(can(), angle, plane) - dbi(can()),
      })),
    ],
  },
  {
    name: "Named feeds on a 3 m dish at 10.368 GHz, in per cent",
    source: "W1GHZ's *Online Microwave Antenna Book*, by NEC-2",
    rows: [
      ["w2imu", 0.55, "77"],
      ["w2imuLarge", 0.8, "80"],
      ["superVe4ma", 0.37, "79"],
    ].map(([feed, fOverD, theirs]) => ({
      quantity: `\`${feed}\`, f/D ${fOverD}`,
      theirs,
      tolerance: 2,
      ours: () => percentOn(fOverD, { feed }),
    })),
  },
  {
    // From fdtd/results/{ve4ma,chaparral}_fD0.40_3m_confirm.json: `eta_ill` at 10.368 GHz.
    // FeedLab's cells are about 1 mm, against walls of 1.73 mm.
    name: "Machined ring feeds on that dish at f/D 0.4, in per cent",
    source:
      "IZ0JNY's [FeedLab](https://github.com/IZ0JNY/FeedLab), by openEMS, without the mismatch",
    rows: [
      ["one ring of 58.7 mm", "78.0", 20.53, 76.86, [58.69], 13.01, 4.34],
      ["one ring of 54.6 mm", "73.2", 22.26, 66.89, [54.64], 14.46, 4.34],
      ["one ring of 58.1 mm, standing proud", "81.3", 22.67, 65.3, [58.13], 17.81, -1.09],
      ["three rings out to 65.6 mm", "74.1", 20.53, 76.86, [35.56, 50.58, 65.61], 5.78, 11.57],
      ["three rings out to 107.6 mm", "80.7", 21.31, 71.57, [50.06, 78.8, 107.55], 11.22, 2.25],
    ].map(([quantity, theirs, bore, length, rings, depth, setback]) => ({
      quantity,
      theirs,
      tolerance: 2.5,
      ours: () =>
        percentOn(0.4, {
          feed: "horn",
          hornDiameterMm: bore,
          hornLengthMm: length,
          wallMm: 1.73,
          chokeDiameterMm: rings,
          chokeDepthMm: depth,
          chokeSetbackMm: setback,
        }),
    })),
  },
];
