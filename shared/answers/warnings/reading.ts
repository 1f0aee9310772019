import { quote } from "../../errors.ts";
import type { Fact, Finding } from "../../formats/findings.ts";
import { brief, gigahertz } from "../../units.ts";
import type { Warning, WarningCode } from "./codes.ts";

/** A fact's code, and a sentence that continues the file's name. */
type Wordings = {
  [Kind in Fact["kind"]]: [WarningCode, (fact: Extract<Fact, { kind: Kind }>) => string];
};

const at = (frequencyHz: number | null): string =>
  frequencyHz === null ? "" : ` at ${brief(gigahertz(frequencyHz), 7)} GHz`;

const vector = (parts: readonly number[]): string => `(${parts.map((x) => brief(x)).join(", ")})`;

const listed = (names: readonly string[]): string => quote(names.join(", "), 120);

const ELEVATION = {
  elevation: ["the angle above the horizon, 90° − θ", "θ itself, give it the role angle"],
  theta: [
    "θ, the angle from the z axis",
    "the angle above the horizon, give it the role elevation",
  ],
};

const PHASES = {
  deg: ["degrees", "one turn in radians", "rad"],
  rad: ["radians", "more than a turn, unless they were unwrapped", "deg"],
};

const WORDINGS: Wordings = {
  "repeats-differ": [
    "repeats-differ",
    ({ repeat: { thetaDeg, phiDeg, frequencyHz, difference } }) =>
      `gives θ = ${brief(thetaDeg)}°, φ = ${brief(phiDeg)}° more than once${at(frequencyHz)}, ` +
      `with values that differ by ${Math.round(100 * difference)} % of the peak field. They were ` +
      "averaged, which blurs the pattern. If they are different planes, frequencies, ports or " +
      "polarisations, label them or keep only one.",
  ],
  "empty-frequency": [
    "empty-frequency",
    ({ frequencyHz, index, others }) => {
      const where = at(frequencyHz) || ` in its pattern number ${index + 1}`;
      const more = others > 0 ? `, as were ${others} more of the same kind` : "";
      return (
        `has no field${where}, only zeros or a placeholder level. That pattern was left ` +
        `out${more}. If you need it, simulate or measure it again.`
      );
    },
  ],
  "unmeasured-match": [
    "lines-left-out",
    ({ count, frequencyHz }) =>
      `has a placeholder instead of a measured S11 in ${count} of its rows, the first` +
      `${at(frequencyHz)}. Those rows were left out, and the match there is unknown.`,
  ],
  "axis-differs": [
    "axis-differs",
    () =>
      "gives a different field on the axis from one cut to the next. If its angles, its " +
      "components or its order of rows are not what they were taken for, every loss is wrong. " +
      "Check the plotted cuts, and export Eθ and Eφ on a θ–φ grid.",
  ],
  "near-field": [
    "near-field",
    () =>
      "has a small radial component, so it is the field at some distance. It was taken as the " +
      "far field, which can shift the beamwidth and the phase centre. Export the far field to be " +
      "sure.",
  ],
  "own-axes": [
    "own-axes",
    ({ zAxis, xAxis }) =>
      `has its z axis along ${vector(zAxis)} and its x axis along ${vector(xAxis)} of the model. ` +
      "Boresight, polarisation and positions here refer to the file's axes, not the model's.",
  ],
  "mixed-ports": [
    "mixed-ports",
    ({ otherFile }) =>
      `and ${quote(otherFile, 120)} are named for different ports, so the band may mix two ` +
      "feeds. Give one port's files at a time.",
  ],
  "elevation-or-theta": [
    "elevation-or-theta",
    ({ column, takenAs }) =>
      `has an elevation in ${column}, and some ranges call θ so. By its levels it was taken as ` +
      `${ELEVATION[takenAs][0]}. The wrong choice moves the beam by 90°. If it is ` +
      `${ELEVATION[takenAs][1]} in columns.`,
  ],
  "phase-unit": [
    "phase-unit",
    ({ column, stated, least, most }) =>
      `has ${column} in ${PHASES[stated][0]}, but it runs from ${brief(least)} to ` +
      `${brief(most)}, which is ${PHASES[stated][1]}. If the unit is wrong, so are the phase ` +
      `centre and the phase loss. Correct the title, or set phaseUnit to ${PHASES[stated][2]}.`,
  ],
  "formulas-uncalculated": [
    "formulas-uncalculated",
    ({ sheet }) =>
      `has formulas on its sheet ${quote(sheet)} that were never calculated, so their cells read ` +
      "as zero or as empty. Open the workbook in a spreadsheet program, and save it.",
  ],
  "horizon-unused": [
    "horizon-unused",
    () =>
      "has a cut round the horizon, which misses the z axis and went unused. If the feed looks " +
      "along x or y, set boresight to that axis, and both cuts count.",
  ],
  "cone-unused": [
    "patterns-left-out",
    ({ thetaDeg }) =>
      `has a sweep of φ at θ = ${brief(thetaDeg)}° beside its cuts, which went unused. Only cuts ` +
      "through the boresight count, or a whole sphere.",
  ],
  "extra-patterns": [
    "patterns-left-out",
    ({ count, unused, frequencyHz }) =>
      `holds ${count} patterns${at(frequencyHz)}, of which the ${unused} with fewest directions ` +
      "went unused. If they belong to another excitation, export only the one you mean.",
  ],
  "other-quantity": [
    "patterns-left-out",
    ({ heading }) =>
      `also holds a table headed ${quote(heading)}, which went unused. If that is the pattern ` +
      "you mean, give it by itself.",
  ],
  "companion-files": [
    "files-left-out",
    ({ names }) =>
      `also holds ${listed(names)}, which went unread. If a pattern is among them, give it by ` +
      "itself.",
  ],
  "hidden-sheets": [
    "files-left-out",
    ({ names }) =>
      `has hidden sheets, which went unread: ${listed(names)}. If one belongs to the pattern, ` +
      "unhide it.",
  ],
  "short-sheet": [
    "files-left-out",
    ({ sheet }) => `has too few rows on its sheet ${quote(sheet)}, which went unread.`,
  ],
  footer: [
    "lines-left-out",
    ({ line, text }) =>
      `has text from line ${line} on, ${quote(text)}, which went unread. Delete it if it is no ` +
      "data.",
  ],
  "numbers-above": [
    "lines-left-out",
    ({ line, text }) =>
      `has numbers above its table, ${quote(text)} on line ${line}, which went unread. Move or ` +
      "delete them.",
  ],
  "no-level": [
    "lines-left-out",
    ({ line }) =>
      `has no level on line ${line}. Such rows went unused, which leaves gaps. Fill them in or ` +
      "delete them.",
  ],
  "one-polarization": [
    "lines-left-out",
    ({ thetaDeg, phiDeg }) =>
      `has only one polarisation at θ = ${brief(thetaDeg)}°, φ = ${brief(phiDeg)}°. Such rows ` +
      "went unused. Give both at every angle.",
  ],
};

/** What to tell the user about how their files were read. */
export function readingWarnings(findings: readonly Finding[]): Warning[] {
  return findings.map((finding) => {
    const [code, sentence] = WORDINGS[finding.kind] as [WarningCode, (fact: Fact) => string];
    return { code, message: `${quote(finding.file, 120)} ${sentence(finding)}` };
  });
}
