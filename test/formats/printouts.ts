// How the programs of amateurs and ranges print a pattern. Their headers follow real files.
import { lines, range } from "./helpers.ts";
import { type Field, SPHERE, sizesAndPhases, thetaPhi } from "./writers.ts";

const row = (...values: number[]) => values.map((value) => value.toFixed(9).padStart(16)).join(" ");
const each = ({ theta, phi }: typeof SPHERE, write: (t: number, p: number) => string) =>
  phi.flatMap((p) => theta.map((t) => write(t, p)));

/** Longer than the lines that a format is told by. */
const CURRENTS = range(1, 250, 1).map((n) => `${n}   .00829025   -.02546582   .02678127  -71.96`);

export const fekoOut = (angles = SPHERE, field = thetaPhi) =>
  lines(
    ["  Altair Feko - Solver (seq) Version 2022.1-1234", ""],
    " Frequency in Hz:               FREQ =    2.00000E+09",
    CURRENTS,
    "      VALUES OF THE SCATTERED ELECTRIC FIELD STRENGTH IN THE FAR FIELD in V",
    "       LOCATION          ETHETA             EPHI              gain in dB      POLARISATION",
    "   THETA    PHI      magn.    phase     magn.    phase     vert.  horiz.  total  axial r.",
    each(angles, (t, p) => `${row(t, p, ...sizesAndPhases(field(t, p)), 1, 2, 3, 0, 9)}  LEFT`),
    ["", " Gain is a factor of 1.00000E+00 ( 0.00 dB) larger than directivity"],
  );

export function mininec(angles = SPHERE, field = thetaPhi, withFields = true) {
  const banner = "********************    PATTERN DATA    ********************";
  const gains = (t: number, p: number) => {
    const [vertical, , horizontal] = sizesAndPhases(field(t, p), true);
    return row(t, p, vertical, horizontal, 0);
  };
  const fields = [
    [banner, "ZENITH   AZIMUTH         E(THETA)                    E(PHI)"],
    " ANGLE    ANGLE     MAG(V/M)    PHASE(DEG)      MAG(V/M)    PHASE(DEG)",
    each(angles, (t, p) => row(t, p, ...sizesAndPhases(field(t, p)))),
  ];
  return lines(
    ["      MINI-NUMERICAL ELECTROMAGNETICS CODE", "      MININEC", "FREQUENCY (MHZ): 2000"],
    CURRENTS,
    [banner, "ZENITH        AZIMUTH       VERTICAL      HORIZONTAL    TOTAL"],
    " ANGLE         ANGLE        PATTERN (DB)  PATTERN (DB)  PATTERN (DB)",
    each(angles, gains),
    ...(withFields ? fields : []),
  );
}

export function eznecSlice(swept: "Azimuth" | "Elevation", fixed: number, field: Field, step = 30) {
  const isAzimuth = swept === "Azimuth";
  const rows = range(0, 360 - step, step).map((angle) => {
    const sample = isAzimuth ? field(90 - fixed, angle) : field(90 - angle, fixed);
    const [v, vPhase, h, hPhase] = sizesAndPhases(sample, true);
    return row(angle, v, h, 0, vPhase, hPhase);
  });
  return [
    `${swept} Pattern   ${isAzimuth ? "Elevation" : "Azimuth"} angle = ${fixed} deg.`,
    " Deg      V dB      H dB      Tot dB    V Pha     H Pha",
    ...rows,
    "",
  ];
}

export const eznec = (...slices: string[][]) =>
  lines(
    ["      EZNEC Pro/2+ ver. 7.0", "", "23 cm feed       1/2/2024     10:11:12", ""],
    "      --------------- FAR FIELD PATTERN DATA ---------------",
    ["", "Frequency = 2000 MHz", "", "   Reference = 0 dBi", ""],
    ...slices,
  );

/** From θ = 0 down, its components are those of the direction (−θ, φ + 180°). */
export function nsi(system = "Th-Phi; Polarization: L2 Eth-Eph") {
  const angles = { theta: range(-180, 180, 30), phi: range(-90, 90, 30) };
  const table = (letter: string, k: number) => [
    `Theta(deg)  Phi(deg)    Amp     Phase    ${letter}-pol Data starts on next line:`,
    ...each(angles, (t, p) => {
      const sample = t > 0 ? thetaPhi(t, p) : thetaPhi(-t, p + 180);
      return row(t, p, ...sizesAndPhases(sample, true).slice(k, k + 2));
    }),
    "",
  ];
  return lines(
    "Far-field amplitude, Eprincipal: Linear, Tau = 0.000  deg, X-pol at peak = -50.33  dB",
    ["NSI2000 V4.13.45, Filename:C:\\NSI2000\\Data\\Horn 18GHz.NSI", "Far-field display setup"],
    [`   Coordinate system: ${system}, Auto Tau: Off`, "   Probe model: WR430: 1.7-2.6 GHz"],
    ["Selected beam(s) 3 of 35", "Beam    Frequency        Phi axis  Azimuth  Pol axis"],
    ["----    ---------        --------", "3       2.0000000  GHz  Phi axis  Azimuth  Dual-pol"],
    ["Near-field setup:", "Measured data:", "   Theta (deg)"],
    table("P", 0),
    table("X", 2),
  );
}

export function uan(angles = SPHERE, isLinear = false) {
  const turn = isLinear ? Math.PI / 180 : 1;
  const unit = isLinear ? "radians" : "degrees";
  return lines(
    ["begin_<parameters>", "format free", "complex", "mag_phase", "pattern gain"],
    [`magnitude ${isLinear ? "linear" : "dB"}`, `direction ${unit}`, "frequencyHz 2e+09"],
    [`phase ${unit}`, "polarization theta_phi", "ReferencePoint 0 0 0", "end_<parameters>"],
    each(angles, (t, p) => {
      const [a, aPhase, b, bPhase] = sizesAndPhases(thetaPhi(t, p), !isLinear);
      const gains = isLinear ? [a * a, b * b] : [a, b];
      return [turn * t, turn * p, ...gains, turn * aPhase, turn * bPhase].join(" ");
    }),
  );
}

export const planet = (polarization: string, vertical = ["0 0", "40 40", "80 60"]) =>
  lines(
    ["NAME Horn 23", "FREQUENCY\t2000", "H_WIDTH 66", "GAIN 9.1 dBd", polarization],
    ["HORIZONTAL\t3", "0 0", "40 20", "80 30", "VERTICAL 3", ...vertical],
  );
