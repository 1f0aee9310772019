// One lopsided pattern, and how each solver would write it.
import { lines, RAD, range } from "./helpers.ts";

export type Field = (theta: number, phi: number) => number[];

const polar = (size: number, phase: number) => [size * Math.cos(phase), size * Math.sin(phase)];

/** Ludwig-3 x and y. They depend on the direction alone, so any θ and φ that name it will do. */
export const ludwig: Field = (theta, phi) => {
  const [u, v, w] = [
    Math.sin(theta * RAD) * Math.cos(phi * RAD),
    Math.sin(theta * RAD) * Math.sin(phi * RAD),
    Math.cos(theta * RAD),
  ];
  const beam = (1 + w) / 2;
  return [
    ...polar(beam * (1 + 0.2 * u), 1.5 * w + 0.3),
    ...polar(beam * (0.3 + 0.2 * v), w - 0.4 * u),
  ];
};

export const thetaPhi: Field = (theta, phi) => {
  const [[a, b, c, d], cos, sin] = [ludwig(theta, phi), Math.cos(phi * RAD), Math.sin(phi * RAD)];
  return [a * cos + c * sin, b * cos + d * sin, c * cos - a * sin, d * cos - b * sin];
};

/** Right (1 + j·2)/√2, then left (1 − j·2)/√2. */
export const circular =
  (linear: Field): Field =>
  (theta, phi) => {
    const [a, b, c, d] = linear(theta, phi);
    return [a - d, b + c, a + d, b - c].map((value) => value / Math.SQRT2);
  };

export const swapped =
  (field: Field): Field =>
  (theta, phi) => {
    const [a, b, c, d] = field(theta, phi);
    return [c, d, a, b];
  };

export function sizesAndPhases([a, b, c, d]: number[], inDb = false) {
  const size = (value: number) => (inDb ? Math.max(20 * Math.log10(value), -300) : value);
  return [
    size(Math.hypot(a, b)),
    Math.atan2(b, a) / RAD,
    size(Math.hypot(c, d)),
    Math.atan2(d, c) / RAD,
  ];
}

export interface Angles {
  theta: number[];
  phi: number[];
}

export const SPHERE: Angles = { theta: range(0, 180, 30), phi: range(0, 360, 30) };

const row = (...values: number[]) =>
  values.map((value) => value.toExponential(10).replace(/e([-+])(\d)$/, "e$10$2")).join(" ");
const ends = (angles: number[]) => `${angles[0]} ${angles.at(-1)} ${angles.length}`;
const thetaFirst = ({ theta, phi }: Angles, write: (t: number, p: number) => string) =>
  phi.flatMap((p) => theta.map((t) => write(t, p)));
const phiFirst = ({ theta, phi }: Angles, field: Field) =>
  theta.flatMap((t) => phi.map((p) => row(...field(t, p))));

export const ffd = (angles = SPHERE, field = thetaPhi) =>
  lines(
    ends(angles.theta),
    ends(angles.phi),
    "Frequencies 1",
    "Frequency 2e9",
    phiFirst(angles, field),
  );

export const cut = ({ theta, phi } = SPHERE, icomp = 1, field = thetaPhi) =>
  lines(
    ...phi.map((p) => [
      "Field data in cuts",
      `${theta[0]} ${theta[1] - theta[0]} ${theta.length} ${p} ${icomp} 1 2`,
      ...theta.map((t) => row(...field(t, p))),
    ]),
  );

export const conicalCut = ({ theta, phi } = SPHERE) =>
  lines(
    ...theta.map((t) => [
      "",
      `${phi[0]} ${phi[1] - phi[0]} ${phi.length} ${t} 3 2 2`,
      ...phi.map((p) => row(...ludwig(t, p))),
    ]),
  );

export const grd = ({ theta, phi } = SPHERE, field = thetaPhi) =>
  lines(
    ["FREQUENCIES [GHz]:", "0.2E+01", "++++", "1", "1 1 2 7", "0 0"],
    [`${phi[0]} ${theta[0]} ${phi.at(-1)} ${theta.at(-1)}`, `${phi.length} ${theta.length} 0`],
    phiFirst({ theta, phi }, field),
  );

export const ffs = (angles = SPHERE) =>
  lines(
    [
      "// CST Farfield Source File",
      "3.0",
      "Farfield",
      "1",
      "0 0 0",
      "0 0 1",
      "1 0 0",
      "-1",
      "-1",
      "-1",
      "2e9",
    ],
    `${angles.phi.length} ${angles.theta.length}`,
    thetaFirst(angles, (t, p) => row(p, t, ...thetaPhi(t, p))),
  );

export const cst = (
  angles = SPHERE,
  [a, b] = ["Theta", "Phi  "],
  field = thetaPhi,
  unit = "V/m   ",
) =>
  lines(
    `Theta [deg.]  Phi   [deg.]  Abs(E   )[${unit}]  Abs(${a})[${unit}]  Phase(${a})[deg.]  Abs(${b})[${unit}]  Phase(${b})[deg.]  Ax.Ratio[      ]`,
    "-".repeat(150),
    thetaFirst(angles, (t, p) =>
      row(t, p, 1, ...sizesAndPhases(field(t, p), unit.startsWith("dB")), 40),
    ),
  );

export const ffe = (angles = SPHERE) =>
  lines(
    ["##File Type: Far Field", "#Frequency: 2.0E+09", "#Coordinate System: Spherical"],
    [`#No. of Theta Samples: ${angles.theta.length}`, `#No. of Phi Samples: ${angles.phi.length}`],
    '#  "Theta" "Phi" "Re(Etheta)""Im(Etheta)" "Re(Ephi)" "Im(Ephi)" "Gain(Total)"',
    thetaFirst(angles, (t, p) => row(t, p, ...thetaPhi(t, p), 7)),
  );

export const nec = (angles = SPHERE) =>
  lines(
    [
      "NUMERICAL ELECTROMAGNETICS CODE (nec2c)",
      `DATA CARD No: 3 RP 0 ${angles.theta.length} ${angles.phi.length} 1000`,
    ],
    ["  FREQUENCY : 2.0000E+03 MHz", "---- RADIATION PATTERNS ----", "THETA PHI VERTC HORIZ TOTAL"],
    thetaFirst(
      angles,
      (t, p) =>
        `${row(t, p, 1, 2, 3, 0, 0)} ${t === 180 ? "" : "LINEAR"} ${row(...sizesAndPhases(thetaPhi(t, p)))}`,
    ),
    "DATA CARD No: 4 EN 0 0 0 0",
  );

export const report = (angles = SPHERE) =>
  lines(
    '"Freq [GHz]","Phi [deg]","Theta [deg]","re(rETheta) [V]","im(rETheta) [V]","re(rEPhi) [mV]","im(rEPhi) [mV]"',
    thetaFirst(angles, (t, p) =>
      [2, p, t, ...thetaPhi(t, p).map((value, k) => (k < 2 ? value : 1e3 * value))].join(),
    ),
  );

export function traces({ theta, phi } = SPHERE) {
  const names = [
    "mag(rEL3X) [V]",
    "ang_deg(rEL3X) [deg]",
    "mag(rEL3Y) [V]",
    "ang_deg(rEL3Y) [deg]",
  ];
  return lines(
    [
      '"Theta [deg]"',
      ...phi.flatMap((p) => names.map((name) => `"${name} - Freq='2GHz' Phi='${p}deg'"`)),
    ].join(),
    theta.map((t) => [t, ...phi.flatMap((p) => sizesAndPhases(ludwig(t, p)))].join()),
  );
}

export const byPolarization = (angles = SPHERE) =>
  lines(
    "Theta (deg)\tPhi (deg)\tPolarisation\tLevel (dB)\tPhase (deg)",
    ...["phi", "theta"].map((label, k) =>
      thetaFirst(angles, (t, p) =>
        [t, p, label, ...sizesAndPhases(thetaPhi(t, p), true).slice(2 - 2 * k, 4 - 2 * k)].join(
          "\t",
        ),
      ),
    ),
  );

/** A table of co-polar cuts: each plane's φ with its own angles. */
export const cutsTable = (planes: [number, number[]][], field = ludwig) =>
  lines(
    "Phi (deg),Theta (deg),Re [V],Im [V]",
    ...planes.map(([p, theta]) => theta.map((t) => [p, t, ...field(t, p).slice(0, 2)].join())),
  );

export const WRITERS = {
  ffd,
  cut,
  conicalCut,
  grd,
  ffs,
  cst,
  ffe,
  nec,
  report,
  traces,
  byPolarization,
};
