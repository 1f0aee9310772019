// Every warning's code, and what it means. The manual's list is made from this table, and each
// message is worded in a file beside it.
import type { Message } from "../../message.ts";
import type { Change } from "../request/change.ts";

export const WARNINGS = {
  // The antenna.
  "unit-slip":
    "A value is probably in the wrong unit. The dish is under 1 wavelength across, or over 3000 " +
    "with no `surfaceRmsMm`; a solved feed is under 0.3 wavelengths across; or the dish's " +
    "lengths give an f/D over 10.",
  "steep-rim":
    "Tape measurements give an offset angle over 40°, so the dish probably has another outline.",
  "no-subreflector": "A dual reflector's subreflector is not given, so its shadow is left out.",
  "uncounted-shadow":
    "The feed casts a shadow that is not counted: it stands in an offset dish's beam, or is " +
    "wider than the subreflector or the given disc.",
  "subreflector-diffraction":
    "Diffraction would cost 0.1 dB or more, but `subreflector` is not given.",
  "circular-on-bars": "A circular feed is used on parallel bars, which let half its power through.",
  "dark-plane": "No power reaches the aperture in one plane, whose figures are null.",

  // The station.
  "reference-impedance": "A Touchstone file's S11 has a reference other than 50 Ω.",
  "amplifier-mismatch": "The VSWR is over 1.5, where a real amplifier's noise changes.",
  "quiet-sun": "`measuredSunDb` is given without the day's `solarIndexSfu` or `solarFluxSfu`.",
  "low-solar-flux":
    "`solarFluxSfu` is under 0.8 of the quiet Sun's flux, so it is probably the 10.7 cm index.",
  "implausible-reading":
    "A reading makes the station over 1.5 dB better than a perfect one, or implies an efficiency " +
    "over 1; or the atmosphere absorbs over 10 dB; or the ground is no warmer than the sky.",
  "default-sky":
    "The default sky of 10 K is used below 0.7 GHz, above 15 GHz or under 10° of elevation.",
  "rough-surface": "The rms surface error is over λ/12, where Ruze's formula no longer holds.",

  // The dish's beam.
  squint: "The beam's peak lies outside the E- or the H-plane cut.",
  shoulder: "A lobe above the first sidelobe has merged into the main beam.",

  // Where geometrical optics may be in error.
  "small-dish":
    "The dish is under 10 wavelengths across. Under 3, even its directivity is uncertain.",
  "large-feed":
    "A solved feed is wider than 1/8 of the dish, so waves reflect back and forth between them. " +
    "The limit is 1/15 for a plate or rings on a centred dish, and for any feed in an offset " +
    "dish's beam.",
  "near-feed": "A dish under 30 wavelengths across is in the feed's near field.",
  "small-subreflector": "The subreflector is under 10 wavelengths across.",
  "subreflector-ripple":
    "The subreflector is under 20 wavelengths across, or wider than 1/8 of the dish, so waves " +
    "reflect back and forth between the two.",
  "dual-ground-noise":
    "A dual reflector's ground noise is uncertain: the subreflector is under 30 wavelengths " +
    "across, or `subreflector` is not given.",

  // A full-wave solution.
  "feed-too-close": "A reflector is too near a feed for the feed's pattern to describe its field.",
  "hole-in-dish": "The feed passes through a dual reflector's dish, which is given a hole for it.",
  "unscattered-orders":
    "Over 2 % of a file's power is in azimuthal orders other than m = ±1, which the round " +
    "solver does not reflect from the dish.",
  "solid-cuts": "The full-wave cuts are for a solid dish, since a mesh is not solved.",
  "assumed-cassegrain": "`subreflector` is not given, so the antenna is solved as a Cassegrain.",

  // The searches.
  "range-edge": "The best f/D is on the edge of the range searched.",
  "not-tried": "The advice could not try every kind of change, so there may be more to gain.",
  "search-cut-short": "Tuning was stopped, or reached the limit on work. A better feed may exist.",
  "mesh-sensitive": "A tuned feed's result changes by over 0.1 dB on a finer mesh.",
  "no-probe-tolerance": "A tuned feed's probe has a return loss under 15 dB at some frequency.",
  "resonance-moved": "Tuning changed a patch's size or spacing, which also set its resonance.",
  "centered-curve": "The trade-off curve is for centred dishes, but the marked dish is offset.",

  // The feed.
  "off-axis": "The feed's main beam does not point along `boresight`.",
  "off-center": "The phase centre is over a tenth of a wavelength beside the focus.",
  "cross-polarized": "Another `polarization` would gain over 1 dB, or most power is cross-polar.",
  "fixed-phase-center":
    "A model covers more than an octave with no phase centres given, so they are assumed not " +
    "to move.",
  "extrapolated-beam":
    "At the rim, a model is more than twice `beamwidthLevelDb` below its peak, far outside the " +
    "beamwidth that was given.",
  overmoded:
    "A horn's first section can carry a second mode: it is over 0.8 wavelengths across if round, " +
    "over 0.7 if square, and otherwise over 1 wide or 0.5 high.",
  "not-axial-mode": "A helix's circumference is under 0.75 or over 1.33 wavelengths.",
  "poor-match": "The VSWR of a horn's probe is over 2, and no measured match is given.",
  "bulky-feed":
    "A solved feed is wider than 0.4 of the dish or, without a subreflector, longer than its " +
    "distance from the dish.",
  "off-resonance": "A patch cannot resonate: it is under 0.42 or over 0.62 wavelengths across.",
  "shorted-source": "A dipole, or a horn's probe, is under 0.08 wavelengths from the metal behind.",
  "feed-left-out": "A named feed cannot be used on this dish or band, and is not ranked.",
  "no-phase": "The pattern has no phase. The phase factor and the phase centres are null.",
  "no-cross-polar": "The pattern has one component only. The cross-polar factor is null.",
  "cuts-only": "The file has only one or two cuts, from which the whole pattern was estimated.",
  mirrored: "The file covers only part of the range of φ. The rest was filled in by symmetry.",
  "partial-sphere": "Directions are missing, and count as zero.",
  "cut-ends-early":
    "A cut ends only 3 to 10 dB below its peak, so its phase centre is fitted over less than " +
    "the beamwidth.",
  "coarse-grid":
    "The pattern's angular steps are over 15°, over a sixth of the beamwidth, or too wide to " +
    "follow the phase of a feed beside the axis.",
  "assumed-unit": "The frequency came from a file's name that gives no unit.",
  "frequency-overruled": "`frequencyGHz` contradicts the file's name.",

  // Reading files.
  "repeats-differ":
    "Two readings of one direction differ by over 12 % of the peak field. Over 60 % is refused.",
  "axis-differs": "The cuts disagree on the axis, so the components may not be what the file says.",
  "near-field":
    "A GRASP file has a small radial component, which a true far field lacks. Over 3 % is refused.",
  "own-axes": "A CST `.ffs` file has its own axes, which differ from those of the CST model.",
  "mixed-ports": "The files' names end in different ports, as `[1]` and `[2]`.",
  "elevation-or-theta":
    "A table's elevation could mean 90° − θ or θ. The meaning was inferred from the levels.",
  "phase-unit": "A table's phases do not fit the unit in their title.",
  "formulas-uncalculated": "A workbook's formulas have no values, and read as zero or as empty.",
  "horizon-unused": "A cut at θ = 90° was not used, since the boresight is along z.",
  "empty-frequency": "A frequency with only zeros or a placeholder level was left out.",
  "lines-left-out": "A footer, or a row with no level, was left out.",
  "files-left-out": "A text note in an archive, or a hidden or short worksheet, was left out.",
  "patterns-left-out":
    "Part of a file was not used: an extra cut for plotting, a conical cut, or another quantity.",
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
