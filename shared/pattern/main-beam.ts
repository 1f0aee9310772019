import { max } from "d3-array";
import { radians, TAU } from "../units.ts";
import type { Sphere } from "./sphere.ts";

const MAIN_BEAM = radians(60.01);

/** How one ring follows from the one before it. */
interface Turn {
  phase: number;
  strength: number;
}

function turnTo({ count, field }: Sphere, i: number): Turn {
  let re = 0;
  let im = 0;
  for (let p = 4 * count * i, q = p - 4 * count, end = p + 4 * count; p < end; p += 2, q += 2) {
    re += field[p] * field[q] + field[p + 1] * field[q + 1];
    im += field[p + 1] * field[q] - field[p] * field[q + 1];
  }
  return { phase: Math.atan2(im, re), strength: Math.sqrt(re * re + im * im) };
}

/**
 * The z that best explains how the phase turns from ring to ring within 60° of the axis. Near the
 * axis the turn is small however far the origin is, so each turn is unwrapped by what the rings
 * before it predict. A null on the axis predicts nothing, and is passed over.
 */
export function mainBeamCenter(sphere: Sphere, k: number): number {
  const { theta } = sphere;
  const turns: Turn[] = [];
  for (let i = 1; i < theta.length && theta[i] <= MAIN_BEAM; i++) turns.push(turnTo(sphere, i));
  const faint = (max(turns, ({ strength }) => strength) ?? 0) / 10;
  let moment = 0;
  let inertia = 0;
  turns.forEach(({ phase, strength }, i) => {
    if (inertia === 0 && strength < faint) return;
    const lever = k * (Math.cos(theta[i + 1]) - Math.cos(theta[i]));
    const expected = inertia > 0 ? (lever * moment) / inertia : 0;
    const weight = strength / (theta[i + 1] - theta[i]);
    moment += weight * lever * (phase + TAU * Math.round((expected - phase) / TAU));
    inertia += weight * lever * lever;
  });
  return inertia > 0 ? moment / inertia : 0;
}
