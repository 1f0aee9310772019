// A horn of any cross-section, as a tube with a closed back, choke rings and a dipole or a probe.
// Its mouth is at z = 0. It is symmetric about y = 0, and with a dipole about x = 0 as well.
import { cumsum, pairs, sum } from "d3-array";
import type { Model, Patch } from "../problem.ts";
import { between, mix } from "../vector.ts";
import { type Choke, chokePatches, floorRoot, narrowOpening } from "./choke.ts";
import { type Block, blockRound, type Probe, probeOn } from "./probe.ts";
import { isSharp, leastStep, type Outline, type Tube, wallAt } from "./wall.ts";

/** A probe, or a short dipole along x on the axis. */
export type Drive = Probe | { kind: "dipole"; fromBack: number };

export interface Horn {
  lengths: readonly number[];
  choke?: Choke;
  drive: Drive;
}

const sortedOnce = (numbers: number[]): number[] => [...new Set(numbers)].sort((a, b) => a - b);

/** The values of z at which the wall is divided, from the back to the mouth. */
function planesOf(tube: Tube, joints: number[], block: Block | null, choke?: Choke): number[] {
  const planes = block ? [...joints, block.back, block.front] : joints;
  const opening = choke ? narrowOpening(tube, choke) : null;
  if (opening === null) return sortedOnce(planes);
  const crossesBlock = block !== null && opening > block.back && opening < block.front;
  const isThere = planes.some((z) => Math.abs(z - opening) < leastStep(tube));
  return sortedOnce(crossesBlock || isThere ? planes : [...planes, opening]);
}

/** The places at which the wall is divided along its length, over a half or a quarter of it. */
function placesOf({ corners }: Outline, block: Block | null): number[] {
  if (block) return sortedOnce([0, block.side, ...corners, 1]);
  return [0, ...corners.filter((place) => place < 0.5), 0.5];
}

/** The back plate and the wall between two places round it, but for a probe's block. */
function wallPatches(
  tube: Tube,
  planes: readonly number[],
  block: Block | null,
  [from, to]: readonly [number, number],
): Patch[] {
  const back = planes[0];
  const plate: Patch = {
    at: (u, v) => between([0, 0, back], wallAt(tube, mix(from, to, v), back), u),
  };
  const walls = pairs(planes)
    .filter(([low]) => !(from === 0 && low === block?.back))
    .map(
      ([low, high]): Patch => ({
        at: (u, v) => wallAt(tube, mix(from, to, v), mix(low, high, u)),
        sharp: [isSharp(tube, low), isSharp(tube, high)],
      }),
    );
  return [plate, ...walls];
}

/** `heights` are along x and `widths` along y, from the back to the mouth. */
export function tubeModel(
  outline: Outline,
  heights: readonly number[],
  widths: readonly number[],
  { lengths, choke, drive }: Horn,
): Model {
  const back = -sum(lengths);
  const stations = [back, ...cumsum(lengths.slice(0, -1)).map((length) => back + length), 0];
  const tube: Tube = { outline, stations, heights, widths };
  const probe = drive.kind === "probe" ? drive : null;
  const root = choke ? floorRoot(tube, choke, probe) : back;
  const joints = sortedOnce([...stations, root]);
  const block = probe && blockRound(tube, joints, probe);
  const planes = planesOf(tube, joints, block, choke);
  const patches = pairs(placesOf(outline, block)).flatMap((stretch) => [
    ...wallPatches(tube, planes, block, stretch),
    ...(choke ? chokePatches(tube, choke, root, stretch) : []),
  ]);

  if (probe && block) {
    const standing = probeOn(tube, block, probe);
    return {
      patches: [...patches, ...standing.patches],
      wires: standing.wires,
      source: { kind: "gap", wire: 0 },
      mirrors: { y: "magnetic" },
    };
  }
  return {
    patches,
    wires: [],
    source: { kind: "dipole", at: [0, 0, back + drive.fromBack] },
    mirrors: { x: "electric", y: "magnetic" },
  };
}
