import { quote } from "../../errors.ts";
import type { Block } from "../format.ts";
import { decimal, frequencyIn } from "../frequency.ts";
import { checkRegular } from "../samples.ts";
import type { Scanner } from "../text/scanner.ts";
import type { Listing, Watcher } from "./listing.ts";

const TITLES = /^(\w+) ?\(deg\) (\w+) ?\(deg\) Amp (Phase )?(?:([PX])-pol )?Data starts/i;
const EXPORT_THETA_PHI =
  "Export the far field in Th-Phi coordinates, as Eth-Eph or Ludwig 3, with Tau at 0.";

/** What the principal and the cross component are. */
function componentsOf(principal: string, system: string): [p: string, x: string] | undefined {
  if (/\bR(HC|ight)/i.test(principal)) return ["right", "left"];
  if (/\bL(HC|eft)/i.test(principal)) return ["left", "right"];
  if (/Polarization: ?L(udwig)? ?-?3/i.test(system)) return ["co", "cross"];
  const tau = decimal(/Tau ?= ?(-?[\d.,]*\d)/i.exec(principal)?.[1] ?? "0");
  return /Eth-Eph/i.test(system) && tau === 0 ? ["theta", "phi"] : undefined;
}

function watch(scanner: Scanner): Watcher {
  let principal = "";
  let system = "";
  let frequencies: number[] = [];
  let tables = { P: 0, X: 0 };
  return (text) => {
    if (/^Near-field (amplitude|phase)/i.test(text) && !principal) {
      throw scanner.refusal(`this is a near field. ${EXPORT_THETA_PHI}`);
    }
    if (/Eprincipal/i.test(text)) principal = text;
    if (/^Coordinate system/i.test(text)) system = text;
    if (/^Selected beam/i.test(text)) {
      frequencies = [];
      tables = { P: 0, X: 0 };
    }
    const frequencyHz = /^\d+ /.test(text) && frequencyIn(text);
    if (frequencyHz) frequencies.push(frequencyHz);
    if (!/Data starts on next line/i.test(text)) return undefined;
    const [, first, second, phase, letter = "P"] = TITLES.exec(text) ?? [];
    const components = componentsOf(principal, system);
    if (`${first} ${second}`.toLowerCase() !== "theta phi" || !components) {
      const noticed = `${quote(system || text, 100)} is not a θ–φ grid of known components.`;
      throw scanner.refusal(`${noticed} ${EXPORT_THETA_PHI}`);
    }
    const isCross = letter.toUpperCase() === "X";
    const [p, x] = components;
    const withPhase = phase ? " and phase" : "";
    return {
      frequencyHz: frequencies[tables[isCross ? "X" : "P"]++] ?? null,
      theta: (row) => row[0],
      phi: (row) => row[1],
      basis: "single",
      label: isCross ? x : p,
      levels: [2],
      phases: phase ? [3] : [],
      unit: "dB",
      readAs: `P-pol as the ${p} component and X-pol as the ${x}, in dB${withPhase}`,
    };
  };
}

/** At θ ≤ 0 its components are those of the direction (−θ, φ + 180°). */
function finish(blocks: Block[], scanner: Scanner): Block[] {
  for (const { cuts } of blocks) checkRegular(scanner, cuts);
  return blocks.map((block) => ({ ...block, flipsAtPoles: true }));
}

export const nsi: Listing = {
  format: "NSI2000",
  recognises: ({ head }) => /^NSI ?2000\W+V|Data\W+starts\W+on\W+next\W+line/im.test(head),
  watch,
  isSliced: true,
  advice: EXPORT_THETA_PHI,
  finish,
};
