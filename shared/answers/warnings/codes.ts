// Every warning's code, and what it means. The manual's list is made from this table, and each
// message is worded in a file beside it.
import type { Message } from "../../message.ts";
import type { Change } from "../request/change.ts";

export const WARNINGS = {
  // The antenna.
  "unit-slip":
    "The dish is over 3000 wavelengths across with no `surfaceRmsMm`, or under one; or a solved " +
    "feed is under 0.3; or its lengths make an f/D over 10.",
  "steep-rim":
    "Tape measurements give an offset angle over 40°, so the dish probably has another outline.",
  "no-subreflector": "A dual reflector's subreflector is not given, so its shadow is left out.",
  "uncounted-shadow":
    "The feed stands in an offset dish's beam, or hides more than the subreflector or given disc.",
  "subreflector-diffraction":
    "Diffraction would cost 0.1 dB or more, but `subreflector` is not given.",
  "circular-on-bars": "A circular feed lights a dish of bars. A linear one would do better.",
  "dark-plane": "No power reaches the aperture in one plane, whose figures are null.",

  // The station.
  "reference-impedance": "A Touchstone file's S11 is not against 50 Ω.",
  "amplifier-mismatch": "The VSWR is over 1.5, where a real amplifier's noise changes.",
  "quiet-sun": "`measuredSunDb` is given without the day's `solarIndexSfu` or `solarFluxSfu`.",
  "low-solar-flux":
    "`solarFluxSfu` is under 0.8 of the quiet Sun's flux, so it is probably the 10.7 cm index.",
  "implausible-reading":
    "A reading makes the station over 1.5 dB better than a perfect one, or implies an efficiency " +
    "over 1; or the atmosphere takes over 10 dB; or the ground is no warmer than the sky.",
  "default-sky":
    "The default sky of 10 K is used below 0.7 GHz, above 15 GHz or under 10° of elevation.",
  "rough-surface": "The rms surface error is over λ/12, where Ruze's formula no longer holds.",

  // The dish's beam.
  squint: "The beam's peak lies outside the E- or the H-plane cut.",
  shoulder: "A lobe above the first sidelobe has merged into the main beam.",

  // Where rays fall short, and a full-wave solution tells.
  "small-dish": "The dish is under 10 wavelengths across. Its directivity is in doubt under 3.",
  "large-feed": "A solved feed is over 1/8 of its dish, or 1/15 for a plate or rings in the beam.",
  "near-feed": "A dish under 30 wavelengths across is in the near field of a long or narrow feed.",
  "small-subreflector": "The subreflector is under 10 wavelengths across.",
  "subreflector-ripple": "The subreflector is under 20 wavelengths, or over 1/8 of the dish.",
  "dual-ground-noise":
    "A dual reflector's ground noise is uncertain: the subreflector is under 30 wavelengths " +
    "across, or `subreflector` is not given.",

  // A full-wave solution.
  "feed-too-close": "A reflector is too near a feed for the feed's pattern to describe its field.",
  "hole-in-dish": "The feed passes through a dual reflector's dish, which is given a hole for it.",
  "unscattered-orders": "Over 2 % of a file's power is in orders that the mirrors do not scatter.",
  "solid-cuts": "The cuts are a solid dish's, since a mesh is not solved.",
  "assumed-cassegrain": "The subreflector's kind is not given, so it is solved as a Cassegrain's.",

  // The searches.
  "range-edge": "The best f/D is on the edge of the range searched.",
  "not-tried": "One kind of advice could not be searched for.",
  "search-cut-short": "Tuning was stopped, or reached the limit on work. A better feed may exist.",
  "mesh-sensitive": "A tuned feed's result changes by over 0.1 dB on a finer mesh.",
  "no-probe-tolerance": "A tuned feed's probe has a return loss under 15 dB at some frequency.",
  "resonance-moved": "Tuning changed a patch's size or spacing, which also set its resonance.",
  "centered-curve": "An offset dish was marked on the centred dish's curve.",

  // The feed.
  "off-axis": "The beam does not look along the boresight.",
  "off-center": "The phase centre is over a tenth of a wavelength beside the focus.",
  "cross-polarized": "Another `polarization` would gain over 1 dB, or most power is cross-polar.",
  "fixed-phase-center": "A model spans over an octave with no phase centres, so one is assumed.",
  "extrapolated-beam": "A model from widths is over twice `beamwidthLevelDb` down at the rim.",
  overmoded:
    "A horn's first section can carry a second mode: it is over 0.8 wavelengths across if round, " +
    "over 0.7 if square, and otherwise over 1 wide or 0.5 high.",
  "not-axial-mode": "A helix's circumference is under 0.75 or over 1.33 wavelengths.",
  "poor-match": "The VSWR of a horn's probe is over 2, and no measured match is given.",
  "bulky-feed":
    "A solved feed is wider than 0.4 of the dish, or longer than its distance from a single dish.",
  "off-resonance": "A patch is under 0.42 or over 0.62 wavelengths across.",
  "shorted-source": "A dipole, or a horn's probe, is under 0.08 wavelengths from the metal behind.",
  "feed-left-out": "A named feed cannot serve on this dish or band, and is not ranked.",
  "no-phase": "The pattern has no phase. The phase factor and the phase centres are null.",
  "no-cross-polar": "The pattern has one component only. The cross-polar factor is null.",
  "cuts-only": "The sphere was filled in from one cut or two.",
  mirrored: "The sphere was completed by symmetry.",
  "partial-sphere": "Directions are missing, and count as zero.",
  "cut-ends-early": "A cut ends between 3 and 10 dB down. Its phase centre is fitted to its ends.",
  "coarse-grid":
    "The steps are over 15°, over a sixth of the beamwidth, or too wide for the phase of a feed " +
    "beside the axis.",
  "assumed-unit": "The frequency came from a file's name that gives no unit.",
  "frequency-overruled": "`frequencyGHz` contradicts the file's name.",

  // Reading files.
  "repeats-differ":
    "Two readings of one direction differ by over 12 % of the peak field. Over 60 % is refused.",
  "axis-differs": "The cuts disagree on the axis, so the components may not be what the file says.",
  "near-field": "A GRASP file has a small radial component. Over 3 % is refused.",
  "own-axes": "A `.ffs` has axes other than the model's.",
  "mixed-ports": "The files' names end in different ports, as `[1]` and `[2]`.",
  "elevation-or-theta": "A table's elevation may be 90° − θ or θ itself, and its levels decided.",
  "phase-unit": "A table's phases do not fit the unit in their title.",
  "formulas-uncalculated": "A workbook's formulas have no values, and read as zero or as empty.",
  "horizon-unused": "A cut round the horizon went unused, since the boresight is along z.",
  "empty-frequency": "A frequency with only zeros or a placeholder level was left out.",
  "lines-left-out": "A footer, or a row with no level, was left out.",
  "files-left-out": "A note in an archive, or a hidden or short sheet, was left out.",
  "patterns-left-out": "A cut for plotting, a cone or another quantity was left out.",
} as const;

export type WarningCode = keyof typeof WARNINGS;

/** Doubt about an answer: what was noticed, what it does to the numbers, and the likely fix. */
export interface Warning extends Message {
  code: WarningCode;
  /** The parameters that would answer it, where that is clear. */
  change?: Change;
}

/** A pattern is plain data that has been outside, so its warnings' codes are any text. */
export const isWarning = (given: { code: string; message: string }): given is Warning =>
  Object.hasOwn(WARNINGS, given.code);
