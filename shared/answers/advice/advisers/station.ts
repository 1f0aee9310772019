// Advice on better parts for the station. Each idea halves one loss or noise, so that their gains
// can be compared.
import { asList, type Parameters } from "../../../parameters/index.ts";
import { vswrToReflection } from "../../../station/receiver.ts";
import { brief } from "../../../units.ts";
import { type Adviser, buildable, type Idea } from "../trial.ts";

type ListName = "feedLossDb" | "noiseFigureDb" | "vswr" | "returnLossDb";

interface Purchase {
  name: ListName;
  code: string;
  what: string;
  unit: string;
  better(value: number): number;
}

const half = (value: number): number => value / 2;

/** The VSWR at which half as much power is reflected. */
function betterVswr(vswr: number): number {
  const reflection = vswrToReflection(vswr) * Math.SQRT1_2;
  return (1 + reflection) / (1 - reflection);
}

const PURCHASES: readonly Purchase[] = [
  {
    name: "feedLossDb",
    code: "less-cable",
    what: "Less cable, with a loss of",
    unit: " dB",
    better: half,
  },
  {
    name: "noiseFigureDb",
    code: "quieter-amplifier",
    what: "A quieter amplifier, with a noise figure of",
    unit: " dB",
    better: half,
  },
  {
    name: "vswr",
    code: "better-match",
    what: "A better match, with a VSWR of",
    unit: "",
    better: betterVswr,
  },
  {
    name: "returnLossDb",
    code: "better-match",
    what: "A better match, with a return loss of",
    unit: " dB",
    better: (returnLossDb) => returnLossDb + 3,
  },
];

function spanOf(values: number[], unit: string): string {
  const ends = new Set([Math.min(...values), Math.max(...values)].map((end) => brief(end)));
  return `${[...ends].join(" to ")}${unit}`;
}

function ideaOf({ name, code, what, unit, better }: Purchase, parameters: Parameters): Idea[] {
  const given = parameters[name];
  if (given === undefined) return [];
  const values = asList(given).map((value) => buildable(better(value)));
  const subject = `${what} ${spanOf(values, unit)} in place of ${spanOf(asList(given), unit)},`;
  return [{ code, needs: "part", change: { [name]: values }, subject }];
}

function quieterReceiver({ receiverK: given }: Parameters): Idea[] {
  if (!given) return [];
  const receiverK = buildable(half(given));
  const subject = `A quieter amplifier, of ${receiverK} K in place of ${brief(given)} K,`;
  return [{ code: "quieter-amplifier", needs: "part", change: { receiverK }, subject }];
}

function finerMesh({ meshSpacingMm: given, meshWireMm, mesh }: Parameters): Idea[] {
  if (given === undefined || meshWireMm === undefined) return [];
  // A mesh stops leaking once its spacing is two wire diameters, so a finer one gains nothing.
  const meshSpacingMm = buildable(Math.max(half(given), 2 * meshWireMm));
  const spacing = `${meshSpacingMm} mm in place of ${brief(given)} mm`;
  const finer: Idea = {
    code: "finer-mesh",
    needs: "dish",
    change: { meshSpacingMm },
    subject: `A finer mesh of the same wire, with a spacing of ${spacing},`,
  };
  const crossed: Idea = {
    code: "square-mesh",
    needs: "dish",
    change: { mesh: null },
    subject: "A square mesh, in place of the bars,",
  };
  return mesh === "bars" ? [finer, crossed] : [finer];
}

function strutsAtRim({ strutFootM, strutTopMm }: Parameters): Idea[] {
  if (strutFootM === undefined) return [];
  const change = { strutFootM: null, ...(strutTopMm !== undefined && { strutTopMm: null }) };
  const subject = "Attaching the struts at the rim of the dish";
  return [{ code: "struts-at-rim", needs: "part", change, subject }];
}

function armBelow({ feedArm }: Parameters): Idea[] {
  if (feedArm === undefined) return [];
  const subject = "Mounting the dish with its feed below the beam";
  return [{ code: "feed-arm-below", needs: "part", change: { feedArm: null }, subject }];
}

export const betterStation: Adviser = ({ parameters }) => [
  ...finerMesh(parameters),
  ...strutsAtRim(parameters),
  ...armBelow(parameters),
  ...PURCHASES.flatMap((purchase) => ideaOf(purchase, parameters)),
  ...quieterReceiver(parameters),
];
