// A probe in a horn's wall. The wall round its foot is a block of three patches, on the side y > 0.
import { pairs } from "d3-array";
import type { Patch, Vector, Wire } from "../problem.ts";
import { mix } from "../vector.ts";
import { fanPatch, fedWire, holeRadius, type Place } from "./foot.ts";
import { sizeAt, type Tube, wallAt } from "./wall.ts";

/** A rod along x that stands on the wall at −x, and is fed there. */
export interface Probe {
  kind: "probe";
  length: number;
  diameter: number;
  fromBack: number;
}

/** The wall between two values of z, from place 0 to the place `side`. */
export interface Block {
  back: number;
  front: number;
  side: number;
}

/** A block reaches no farther round the wall than this, which is a rectangle's corner. */
const WIDEST = 0.25;

/** A block grows by up to this factor to reach a joint, rather than leave a narrow strip. */
const MOST_STRETCH = 2;

/** The wall's length for each unit of place, at the probe. */
const speedAt = (tube: Tube, z: number): number => tube.outline.speed * sizeAt(tube, z)[1];

/** A nearly square block that crosses none of these planes. */
export function blockRound(tube: Tube, planes: readonly number[], probe: Probe): Block {
  const z = planes[0] + probe.fromBack;
  const behind = planes.findLast((plane) => plane < z) ?? planes[0];
  const ahead = planes.find((plane) => plane > z) ?? 0;
  const speed = speedAt(tube, z);
  const half = Math.min(z - behind, ahead - z, WIDEST * speed);
  const reaches = (room: number): boolean => room < MOST_STRETCH * half * (1 + 1e-9);
  return {
    back: reaches(z - behind) ? behind : z - half,
    front: reaches(ahead - z) ? ahead : z + half,
    side: reaches(WIDEST * speed) ? WIDEST : half / speed,
  };
}

export function probeOn(
  tube: Tube,
  block: Block,
  probe: Probe,
): { patches: Patch[]; wires: Wire[] } {
  const z = tube.stations[0] + probe.fromBack;
  const speed = speedAt(tube, z);
  const side = block.side * speed;
  const radius = probe.diameter / 2;
  const hole = holeRadius(radius, Math.min(z - block.back, block.front - z, side));
  const sheet = (round: number, along: number): Vector => wallAt(tube, round / speed, along);
  const corners: Place[] = [
    [0, block.back],
    [side, block.back],
    [side, block.front],
    [0, block.front],
  ];
  const patches = pairs(corners).map(([from, to]) =>
    fanPatch(sheet, [0, z], hole, (v) => [mix(from[0], to[0], v), mix(from[1], to[1], v)]),
  );
  const foot = sheet(0, z);
  return { patches, wires: fedWire(foot, [foot[0] + probe.length, 0, z], radius) };
}
