import { quote } from "../../errors.ts";
import { POSITIONERS, type Positioner, toLudwig3 } from "../fold/azimuth-elevation.ts";
import type { Block } from "../format.ts";
import { decimal, frequencyIn } from "../frequency.ts";
import { checkRegular } from "../samples.ts";
import type { Scanner } from "../text/scanner.ts";
import type { LineParser, Listing, Rows } from "./listing.ts";

const TITLES = /^(\w+) ?\(deg\) (\w+) ?\(deg\) Amp (Phase )?(?:([PX])-pol )?Data starts/i;
const EXPORT_THETA_PHI =
  "Export the far field in Th-Phi coordinates, as Eth-Eph or Ludwig 3, with Tau at 0.";

/** The positioner that a setting of the header names, as in "Polarization: L2 Az/El". */
function positionerOf(setting: string, system: string): Positioner | undefined {
  const named = new RegExp(`${setting}: ?(?:L2 )?(Az|El)\\w*(?:/| over )(?:El|Az)`, "i").exec(
    system,
  );
  if (!named) return undefined;
  return /az/i.test(named[1]) ? "azimuthOverElevation" : "elevationOverAzimuth";
}

/** Tau is the angle from the first component of the pair to the principal polarisation. */
const hasTau = (principal: string): boolean =>
  decimal(/Tau ?= ?(-?[\d.,]*\d)/i.exec(principal)?.[1] ?? "0") !== 0;

/** The names of the principal and of the cross component. */
function componentsOf(principal: string, system: string): [p: string, x: string] | undefined {
  if (/\bR(HC|ight)/i.test(principal)) return ["right", "left"];
  if (/\bL(HC|eft)/i.test(principal)) return ["left", "right"];
  if (/Polarization: ?L(udwig)? ?-?3/i.test(system)) return ["co", "cross"];
  if (positionerOf("Polarization", system)) return ["co", "cross"];
  return /Eth-Eph/i.test(system) && !hasTau(principal) ? ["theta", "phi"] : undefined;
}

type Directions = Pick<Rows, "theta" | "phi" | "convert">;

/** At θ ≤ 0, the components are those of the direction (−θ, φ + 180°). */
const THETA_PHI: Directions = {
  theta: (row) => row[0],
  phi: (row) => row[1],
  convert: (block) => ({ ...block, flipsAtPoles: true }),
};

/** How the two columns of angles give a direction, or undefined where that is not known. */
function directionsOf(titles: string, principal: string, system: string): Directions | undefined {
  const components = positionerOf("Polarization", system);
  if (titles === "theta phi") return components ? undefined : THETA_PHI;
  const grid = positionerOf("Coordinate system", system);
  const isAzimuthFirst = titles === "azimuth elevation";
  if (!grid || /Eth-Eph/i.test(system)) return undefined;
  if (!isAzimuthFirst && titles !== "elevation azimuth") return undefined;
  const { theta, phi } = POSITIONERS[grid];
  const [azimuth, elevation] = isAzimuthFirst ? [0, 1] : [1, 0];
  return {
    theta: (row) => theta(row[azimuth], row[elevation]),
    phi: (row) => phi(row[azimuth], row[elevation]),
    convert(block) {
      // With Tau, the sign of the cross component is not stated, so it stays as it is.
      const isKnownPair = block.basis === "circular" || (components && !hasTau(principal));
      if (block.hasPhase && block.basis !== "single" && isKnownPair) {
        toLudwig3(block, grid, components);
      }
      return { ...block, rotationToZ: POSITIONERS[grid].rotationToZ };
    },
  };
}

function createParser(scanner: Scanner): LineParser {
  let principal = "";
  let system = "";
  let frequencies: number[] = [];
  let tables = { P: 0, X: 0 };
  /** How many points the far field has along each of its two axes. */
  let points: number[] | undefined;
  return (text) => {
    if (/^Near-field (amplitude|phase)/i.test(text) && !principal) {
      throw scanner.refusal(`this is a near field. ${EXPORT_THETA_PHI}`);
    }
    if (/Eprincipal/i.test(text)) principal = text;
    if (/^Coordinate system/i.test(text)) system = text;
    if (/^Far-field display setup/i.test(text)) points = [];
    const count = /#pts ?= ?(\d+)/i.exec(text)?.[1];
    if (count && points && points.length < 2) points.push(Number(count));
    if (/^Selected beam/i.test(text)) {
      frequencies = [];
      tables = { P: 0, X: 0 };
    }
    const frequencyHz = /^\d+ /.test(text) && frequencyIn(text);
    if (frequencyHz) frequencies.push(frequencyHz);
    if (!/Data starts on next line/i.test(text)) return undefined;
    const [, first, second, phase, letter = "P"] = TITLES.exec(text) ?? [];
    const components = componentsOf(principal, system);
    const titles = `${first} ${second}`.toLowerCase();
    const directions = directionsOf(titles, principal, system);
    if (!directions || !components) {
      const noticed = `the grid or components of ${quote(system || text, 100)} are not supported.`;
      throw scanner.refusal(`${noticed} ${EXPORT_THETA_PHI}`);
    }
    const isCross = letter.toUpperCase() === "X";
    const [p, x] = components;
    const withPhase = phase ? " and phase" : "";
    const grid = directions === THETA_PHI ? "" : "; azimuth and elevation, resampled about z";
    return {
      frequencyHz: frequencies[tables[isCross ? "X" : "P"]++] ?? null,
      ...directions,
      // A file may also hold a single cut along either axis.
      ...(points?.length === 2 && { count: points[0] * points[1], otherCounts: points }),
      basis: "single",
      label: isCross ? x : p,
      levels: [2],
      phases: phase ? [3] : [],
      unit: "dB",
      readAs: `P-pol as the ${p} component and X-pol as the ${x}, in dB${withPhase}${grid}`,
    };
  };
}

function finish(blocks: Block[], scanner: Scanner): Block[] {
  for (const { cuts } of blocks) checkRegular(scanner, cuts);
  return blocks;
}

export const nsi: Listing = {
  format: "NSI2000",
  recognises: ({ head }) => /^NSI ?2000\W+V|Data\W+starts\W+on\W+next\W+line/im.test(head),
  createParser,
  isSliced: true,
  advice: EXPORT_THETA_PHI,
  finish,
};
