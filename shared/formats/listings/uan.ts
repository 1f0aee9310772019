import { quote } from "../../errors.ts";
import { degrees } from "../../units.ts";
import { decimal } from "../frequency.ts";
import type { Scanner } from "../text/scanner.ts";
import type { LineParser, Listing, Rows } from "./listing.ts";

/** The values that are supported for each setting in the header. */
const KNOWN = {
  polarization: /^theta_phi$/,
  pattern: /^(gain|directivity)$/,
  magnitude: /^(db|linear)$/,
  phase: /^(degrees|radians)$/,
  direction: /^(degrees|radians)$/,
  real_imag: /(?!)/,
};

/** Hertz. Some writers put 0 or a number in another unit here, so a smaller one is ignored. */
const LOWEST_FREQUENCY = 1e6;

function rowsOf(scanner: Scanner, keys: Map<string, string>): Rows {
  for (const [key, form] of Object.entries(KNOWN)) {
    const value = keys.get(key);
    if (value === undefined || form.test(value)) continue;
    const noticed = `the setting ${quote(`${key} ${value}`.trim())} is not supported.`;
    throw scanner.refusal(`${noticed} Export the gain as mag_phase, in theta_phi.`);
  }
  const scale = keys.get("direction") === "radians" ? degrees(1) : 1;
  const frequencyHz = decimal(keys.get("frequencyhz") ?? keys.get("frequency") ?? "0");
  const hasPhase = keys.has("complex") || keys.has("mag_phase");
  const isLinear = keys.get("magnitude") === "linear";
  const levels = isLinear ? "linear" : "in dB";
  const phases = hasPhase ? ", and their phases" : "";
  return {
    frequencyHz: frequencyHz >= LOWEST_FREQUENCY ? frequencyHz : null,
    theta: (row) => scale * row[0],
    phi: (row) => scale * row[1],
    basis: "thetaPhi",
    levels: [2, 3],
    phases: hasPhase ? [4, 5] : [],
    unit: isLinear ? "power" : "dB",
    arePhasesRadians: keys.get("phase") === "radians",
    readAs: `The gains of Eθ and Eφ, ${levels}${phases}`,
  };
}

function createParser(scanner: Scanner): LineParser {
  const keys = new Map<string, string>();
  return (text) => {
    const [key, value = ""] = text.toLowerCase().split("//")[0].trim().split(" ");
    if (key === "begin_<parameters>") keys.clear();
    if (key === "end_<parameters>") return rowsOf(scanner, keys);
    keys.set(key, value);
    return undefined;
  };
}

/** Remcom's user-defined antenna, from XFdtd, XGtd and Wireless InSite. */
export const uan: Listing = {
  format: "XFdtd .uan",
  recognises: ({ head }) => /^begin_<parameters>/im.test(head),
  createParser,
  isSliced: false,
  advice: "Its rows must follow the line end_<parameters>.",
};
