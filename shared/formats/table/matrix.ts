// A matrix has numbers as its titles, with an angle or a frequency along each side. This file
// rewrites them as full titles, such as "Level (dBm) theta=-180", so that a matrix can be read like
// any other wide table.

import { extent, pairs } from "d3-array";
import { HERTZ } from "../../units.ts";
import { SURELY_HERTZ } from "../frequency.ts";
import { levelUnitOf } from "../units.ts";
import { filled, isNumber, numberOf, unitAfter } from "./cells.ts";
import { meaningOf } from "./titles.ts";

type Side = "angle" | "theta" | "phi" | "azimuth" | "elevation" | "frequency";

export interface Matrix {
  /** The first row of titles, and the row after the last. */
  first: number;
  past: number;
  titles: string[];
  /** The cells to the left of the corner cell, rewritten as the lines of a heading. */
  heading: string[];
  /**
   * The unit of frequencies that are written without one. It also applies to the matrices that
   * follow.
   */
  frequencyUnit: string | undefined;
  /** Whether the titles are frequencies with no known unit. */
  lacksUnit: boolean;
}

/** A heading is looked for this many lines above the titles. */
const HEADING_LINES = 3;

const numberIn = (cell = ""): number => numberOf(cell, cell.includes(",") ? "," : ".");
const isTick = (cell: string): boolean => isNumber(cell) && (unitAfter(cell) ?? "deg") === "deg";

function sideOf(text = ""): Side | undefined {
  // A wrong encoding may have turned the degree sign into a question mark, so such a bracket is
  // removed.
  const { kind, axis } = meaningOf(text.replace(/[[(]\W?[\])]?\s*$/, ""));
  if (kind === "frequency" || kind === "phi") return kind;
  if (kind !== "angle") return undefined;
  if (axis === undefined || axis === "turning") return "angle";
  return axis === "zenith" ? "theta" : axis;
}

/**
 * If a row ends in rising or falling numbers, the index of the corner cell before them. Otherwise
 * −1.
 */
function cornerOf(cells: string[]): number {
  const reach = cells.findLastIndex((cell) => cell !== "") + 1;
  const corner = cells.slice(0, reach).findLastIndex((cell) => !isTick(cell));
  if (corner < 0 || corner === reach - 1) return -1;
  const steps = pairs(cells.slice(corner + 1, reach).map(numberIn), (a, b) => Math.sign(b - a));
  return steps.every((step) => step !== 0 && step === steps[0]) ? corner : -1;
}

/** The levels at θ = 0 are one direction, so they vary this many times less than those at φ = 0. */
const POLE_CONTRAST = 5;

/** The side along which θ runs, if the levels show it: at θ = 0 they are the same for every φ. */
function poleSide(ticks: number[], body: number[][]): "down" | "across" | undefined {
  const spread = (values: number[] = []): number => {
    const [least = Number.NaN, most = Number.NaN] = extent(values);
    return values.length > 3 ? most - least : Number.NaN;
  };
  const zero = ticks.indexOf(0);
  const ofColumn = spread(zero < 0 ? [] : body.map((row) => row[zero + 1]));
  const ofRow = spread(body.find(([angle]) => angle === 0)?.slice(1));
  if (ofColumn < ofRow / POLE_CONTRAST) return "across";
  return ofRow < ofColumn / POLE_CONTRAST ? "down" : undefined;
}

interface Sides {
  /** The title of the first column. */
  down: string;
  across: Side;
  /** Whether the line above the numbers is their title. */
  isTitledAbove?: boolean;
}

/** With more angles than this across the top, they are a sweep of elevation and not a few cuts. */
const MOST_CUTS = 8;

/**
 * Infers the two sides from the numbers, where the corner cell names only one of them or neither.
 */
function inferredSides(corner: string, ticks: number[], body: number[][]): Sides | undefined {
  const side = sideOf(corner);
  const pole = poleSide(ticks, body);
  const areAngles = ticks.length > 1 && ticks.some((tick) => tick <= 0);
  if (side === "frequency") return areAngles ? { down: corner, across: "angle" } : undefined;
  if (side && !areAngles) return { down: corner, across: "frequency" };
  if (side === "azimuth" && ticks.length > MOST_CUTS) return { down: corner, across: "elevation" };
  if (side === "elevation") return { down: corner, across: "phi" };
  if (pole === "across") return { down: "Phi", across: "theta" };
  if (side === "phi")
    return pole ? { down: "Theta", across: "phi" } : { down: corner, across: "theta" };
  if (side) return { down: corner, across: "phi" };
  return corner === "" && pole ? { down: "Theta", across: "phi" } : undefined;
}

function namedSides(corner: string, below: string, above: string[]): Sides | undefined {
  const [rows, columns] = corner.split(/\s*(?:\\+|\/(?![^[(]*[\])]))\s*/);
  const paired = sideOf(rows) && sideOf(columns);
  if (paired) return { down: rows, across: paired };
  const side = sideOf(corner);
  if (side && sideOf(below) && sideOf(below) !== side) return { down: below, across: side };
  const headed = above.map((line) => sideOf(line));
  if (!side) return undefined;
  const across = headed.at(-1);
  if (across && across !== side) return { down: corner, across, isTitledAbove: true };
  const isAmongFrequencies = side !== "frequency" && headed.includes("frequency");
  return isAmongFrequencies ? { down: corner, across: "frequency" } : undefined;
}

function tagOf({ down, across }: Sides, tick: number, frequencyUnit = ""): string {
  const value = Number(tick.toFixed(6));
  if (across === "frequency") return `${tick} ${frequencyUnit}`;
  if (across === "elevation" && sideOf(down) !== "frequency") return `elevation=${value}`;
  const isPolarDown = ["angle", "theta", "elevation"].includes(sideOf(down) ?? "");
  return isPolarDown ? `phi=${value}` : `theta=${value}`;
}

/** The quantity in the cells and its unit, as far as the text around the titles states them. */
function quantityOf(texts: string[]): string {
  const meanings = texts.map((text) => meaningOf(text.replace(/\W*freq.*/i, "")));
  const units = meanings.map(({ unit }) => unit ?? "");
  if (meanings.some(({ kind }) => kind === "phase")) {
    return units.includes("rad") ? "Phase (rad)" : "Phase (deg)";
  }
  const unit = units.findLast((each) => levelUnitOf(each));
  return unit ? `Level (${unit})` : "Level";
}

/**
 * The heading of an EMQuest matrix. The polarisation is in a line such as "Theta,Frequency (MHz)",
 * and the frequency is beside the corner cell.
 */
function leadHeading(lead: string[], above: string[][], unit: string | undefined): string[] {
  const section = above.map(filled).findLast((cells) => sideOf(cells[1]) === "frequency");
  const cells = filled([section?.[0] ?? "", ...lead]);
  return cells.map((cell) =>
    isNumber(cell) ? `Frequency: ${numberIn(cell)} ${unit ?? ""}` : `Polarization: ${cell}`,
  );
}

function matrixAt(rows: string[][], first: number, knownUnit?: string): Matrix | undefined {
  const cells = rows[first];
  const corner = cornerOf(cells);
  if (corner < 0) return undefined;
  const ticks = filled(cells.slice(corner + 1)).map(numberIn);
  const below = rows[first + 1] ?? [];
  const past = isNumber(below[corner] ?? "") ? first + 1 : first + 2;
  const fits = (row: string[] = []): boolean =>
    isNumber(row[corner] ?? "") && filled(row.slice(corner + 1)).length === ticks.length;
  if (!fits(rows[past])) return undefined;

  const above = rows.slice(Math.max(first - HEADING_LINES, 0), first);
  const lines = above.map((row) => filled(row).join(" "));
  const second = past > first + 1 ? below : [];
  const body = rows.slice(past).filter(fits);
  const numbers = body.map((row) => row.slice(corner, corner + ticks.length + 1).map(numberIn));
  const hasDegrees = unitAfter(cells[corner + 1]) === "deg";
  const sides =
    namedSides(cells[corner], second[corner] ?? "", lines) ??
    inferredSides(cells[corner], hasDegrees ? [...ticks, 0] : ticks, numbers);
  // A word and a single number are a setting, not a matrix, unless the number is the frequency of a
  // column.
  const isColumn = sides?.across === "frequency" && second.length === 0;
  if (!sides || (ticks.length < 2 && !isColumn)) return undefined;

  const stated = [...above.flat(), ...lines, ...cells[corner].split(/[\\/]/)]
    .map((text) => meaningOf(text).unit)
    .findLast((unit) => Object.hasOwn(HERTZ, unit ?? ""));
  const frequencyUnit = stated ?? knownUnit ?? (ticks[0] >= SURELY_HERTZ ? "Hz" : undefined);
  const lead = cells.slice(0, corner);
  const quantity = quantityOf([...lines, ...lead, second[corner + 1] ?? ""]);
  const tagged = ticks.map((tick, j) => {
    const own = second[corner + 1 + j] ?? "";
    const isTelling = quantity.startsWith("Level") && meaningOf(own).component;
    const name = isTelling ? own : quantity;
    return `${name} ${tagOf(sides, tick, frequencyUnit)}`;
  });
  return {
    first: sides.isTitledAbove ? first - 1 : first,
    past,
    titles: [...lead.map(() => ""), sides.down.replace(/[[(]\W?[\])]?\s*$/, ""), ...tagged],
    heading: leadHeading(lead, above, frequencyUnit),
    frequencyUnit,
    lacksUnit: sides.across === "frequency" && !frequencyUnit,
  };
}

/** The first matrix whose titles begin no later than row `last`. */
export function findMatrix(rows: string[][], last: number, knownUnit?: string): Matrix | undefined {
  for (let first = 0; first <= Math.min(last, rows.length - 2); first++) {
    const matrix = matrixAt(rows, first, knownUnit);
    if (matrix) return matrix;
  }
  return undefined;
}
