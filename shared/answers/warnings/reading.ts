import { quote } from "../../errors.ts";
import type { Fact, Finding } from "../../formats/findings.ts";
import { say, type Wording } from "../../message.ts";
import { nameOf, setting, valueFor } from "../../parameters/mention.ts";
import { brief, gigahertz } from "../../units.ts";
import type { Warning, WarningCode } from "./codes.ts";

/** For each kind of finding: its warning's code, and a sentence that follows the file's name. */
type Wordings = {
  [Kind in Fact["kind"]]: [WarningCode, (fact: Extract<Fact, { kind: Kind }>) => Wording];
};

const at = (frequencyHz: number | null): string =>
  frequencyHz === null ? "" : ` at ${brief(gigahertz(frequencyHz), 7)} GHz`;

const vector = (parts: readonly number[]): string => `(${parts.map((x) => brief(x)).join(", ")})`;

const listed = (names: readonly string[]): string => quote(names.join(", "), 120);

const ELEVATION = {
  elevation: { taken: "the angle above the horizon (90° − θ)", other: "θ", role: "angle" },
  theta: {
    taken: "θ, the angle from the z axis",
    other: "the angle above the horizon",
    role: "elevation",
  },
};

const PHASES = {
  deg: { stated: "degrees", range: "one full turn in radians", other: "rad" },
  rad: { stated: "radians", range: "more than one turn unless it was unwrapped", other: "deg" },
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
      say`gives different fields on the axis (θ = 0) in different cuts, although that is one
        direction. Its angles, its components or the order of its rows may have been misread, which
        would make every loss wrong. Check the plotted cuts, and export Eθ and Eφ on a θ–φ grid.`,
  ],
  "near-field": [
    "near-field",
    () =>
      say`has a small radial component, so it is the field at a finite distance. It was used as the
        far field, which can shift the beamwidth and the phase centre. Export the far field
        instead.`,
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
      say`and ${quote(otherFile, 120)} have different port numbers in their names, so the
        frequencies may come from two different feeds. Give the files of one port at a time.`,
  ],
  "elevation-or-theta": [
    "elevation-or-theta",
    ({ column, takenAs }) => {
      const { taken, other, role } = ELEVATION[takenAs];
      return say`has an elevation in ${column}, but some antenna ranges use that word for θ. From
        the levels, it was taken as ${taken}. The wrong choice moves the beam by 90°. If it is
        ${other}, give that column the role ${valueFor("columns", role)} in ${nameOf("columns")}.`;
    },
  ],
  "phase-unit": [
    "phase-unit",
    ({ column, stated, least, most }) => {
      const unit = PHASES[stated];
      return say`gives the unit of ${column} as ${unit.stated}, but it runs from ${brief(least)} to
        ${brief(most)}, which is ${unit.range}. If the unit is wrong, so are the phase centre and
        the phase loss. Correct the column's title, or set ${setting("phaseUnit", unit.other)}.`;
    },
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
      say`has a cut round the horizon (θ = 90°), which does not pass through the z axis and was not
        used. If the feed points along x or y, set ${nameOf("boresight")} to that axis, and both
        cuts will be used.`,
  ],
  "cone-unused": [
    "patterns-left-out",
    ({ thetaDeg }) =>
      say`has a conical cut (a sweep of φ at θ = ${brief(thetaDeg)}°), which was not used. Only a
        whole sphere, or cuts through the feed's axis, can be used.`,
  ],
  "extra-patterns": [
    "patterns-left-out",
    ({ count, unused, frequencyHz }) =>
      say`holds ${count} patterns${at(frequencyHz)}. The one with the most directions was used, and
        the other ${unused} left out. If they belong to different excitations, export only the one
        that you want.`,
  ],
  "other-quantity": [
    "patterns-left-out",
    ({ heading }) =>
      say`also holds a table headed ${quote(heading)}, which was not used. If that is the pattern
        that you want, give it as a separate file.`,
  ],
  "companion-files": [
    "files-left-out",
    ({ names }) =>
      say`also contains ${listed(names)}, which did not look like pattern data and was not read. If
        a pattern is among these files, give it separately.`,
  ],
  "hidden-sheets": [
    "files-left-out",
    ({ names }) =>
      say`has hidden sheets, which were not read: ${listed(names)}. If one of them is part of the
        pattern, unhide it.`,
  ],
  "short-sheet": [
    "files-left-out",
    ({ sheet }) =>
      say`has too few rows for a pattern on its sheet ${quote(sheet)}, so that sheet was not read.`,
  ],
  footer: [
    "lines-left-out",
    ({ line, text }) =>
      say`has text below its table, from line ${line} on (${quote(text)}), which was not read. If it
        is not pattern data, you can delete it.`,
  ],
  "numbers-above": [
    "lines-left-out",
    ({ line, text }) =>
      say`has numbers above its column titles (${quote(text)} on line ${line}), which were not read.
        If they are part of the pattern, move them below the titles.`,
  ],
  "no-level": [
    "lines-left-out",
    ({ line }) =>
      say`has no level on line ${line}. Rows without a level were left out, so the pattern has gaps.
        Fill them in or delete them.`,
  ],
  "one-polarization": [
    "lines-left-out",
    ({ thetaDeg, phiDeg }) =>
      say`has only one polarisation at θ = ${brief(thetaDeg)}°, φ = ${brief(phiDeg)}°. Such
        directions were left out. Give both polarisations at every angle.`,
  ],
};

/** What to tell the user about how their files were read. */
export function readingWarnings(findings: readonly Finding[]): Warning[] {
  return findings.map((finding) => {
    const [code, sentence] = WORDINGS[finding.kind] as [WarningCode, (fact: Fact) => Wording];
    return { code, ...say`${quote(finding.file, 120)} ${sentence(finding)}` };
  });
}
