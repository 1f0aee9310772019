// A BOR1 feed is fully described by its two principal cuts. Every model and every round feed is of
// this type. Polarised along x, with the E-plane field A and the H-plane field B, it has E_θ = A
// cos φ and E_φ = −B sin φ.

import { lazy } from "../lazy.ts";
import type { Meter } from "../limits.ts";
import { bessel, lastOrder } from "../numeric/bessel.ts";
import { type Mesh, quadrature } from "../numeric/quadrature.ts";
import { cos, sin } from "../numeric/trig.ts";
import { zeros } from "../numeric/zeros.ts";
import { type PlaneName, perPlane } from "../planes.ts";
import { wavenumber } from "../units.ts";
import { COST, FIT_EVALUATIONS } from "./costs.ts";
import { measureCut } from "./cut.ts";
import {
  type Across,
  AMPLITUDE,
  BOR1,
  type Circle,
  type Field,
  IM,
  type Plane,
  POWER,
  type Polarization,
  RE,
  type Rings,
  TOTAL,
} from "./field.ts";
import { meanAmplitude } from "./mean-amplitude.ts";
import { makeRings } from "./rings.ts";
import { harmonicsOf, isShifted, multiply, type Shift } from "./sphere.ts";

/** Writes Re and Im of A, then of B, at a ψ from 0 to π. */
export type Cuts = (psi: number, out: number[]) => void;

export interface PlaneShape extends Pick<Plane, "beamwidth" | "phaseCenter"> {
  mesh: Mesh;
}

export interface Bor1Pattern extends Pick<Field, "frequencyHz" | "origin" | "spread"> {
  /** The two cuts, with their phase referred to `origin`. */
  cuts: Cuts;
  /** The cost on the work meter of one call of `cuts`. */
  steps: number;
  mesh: Mesh;
  /**
   * A plane's beamwidth and phase centre, if they have a closed form. Otherwise they are found from
   * the cut.
   */
  planeShape?: ((name: PlaneName) => PlaneShape) | undefined;
}

export interface Mounting {
  /** A circularly polarised feed is modelled as two linear ones in quadrature. */
  polarization: Polarization;
  onAxis: Across;
  meter: Meter;
}

export interface Bor1Field extends Field {
  cuts: Cuts;
}

const faster = ({ edges, rates }: Mesh, by: number): Mesh => ({
  edges,
  rates: rates && by > 0 ? Array.from(rates, (rate) => rate + by) : rates,
});

/**
 * The field round one ring. With S = (A + B)/2 and D = (A − B)/2, a linear feed has the co-polar
 * field S + D cos 2φ and the cross-polar field D sin 2φ. A circular feed has S and D·e^{∓2jφ}.
 */
function circleOf(cuts: Cuts, { angle, hand }: Polarization, shift: Shift, psi: number): Circle {
  const ab = zeros(4);
  cuts(psi, ab);
  const isBeside = isShifted(shift);
  const kx = shift.kx * Math.sin(psi);
  const ky = shift.ky * Math.sin(psi);
  return (phi, out) => {
    const cosTwice = cos(2 * (phi - angle));
    const sinTwice = sin(2 * (phi - angle));
    for (let c = 0; c < 2; c++) {
      const sum = (ab[c] + ab[c + 2]) / 2;
      const difference = (ab[c] - ab[c + 2]) / 2;
      out[c] = hand === 0 ? sum + difference * cosTwice : sum;
      out[c + 2] = hand === 0 ? difference * sinTwice : difference;
    }
    if (hand !== 0) multiply(out, 2, 1, cosTwice, -hand * sinTwice);
    if (!isBeside) return;
    const delay = kx * cos(phi) + ky * sin(phi);
    multiply(out, 0, 2, cos(delay), -sin(delay));
  };
}

/** The means over φ for a feed on the dish's axis. Each call also leaves the two cuts in `ab`. */
function centredMean(cuts: Cuts, { hand }: Polarization, ab: number[]): Rings["mean"] {
  return (psi, out) => {
    cuts(psi, ab);
    out[RE] = (ab[0] + ab[2]) / 2;
    out[IM] = (ab[1] + ab[3]) / 2;
    if (out.length <= POWER) return;
    const aa = ab[0] * ab[0] + ab[1] * ab[1];
    const bb = ab[2] * ab[2] + ab[3] * ab[3];
    const mixed = ab[0] * ab[2] + ab[1] * ab[3];
    out[POWER] = hand === 0 ? (3 * aa + 2 * mixed + 3 * bb) / 8 : out[RE] ** 2 + out[IM] ** 2;
    if (out.length <= TOTAL) return;
    out[TOTAL] = out[BOR1] = (aa + bb) / 2;
    if (out.length <= AMPLITUDE) return;
    out[AMPLITUDE] = hand === 0 ? meanAmplitude(aa, bb, mixed) : Math.sqrt(out[POWER]);
  };
}

/**
 * The means over φ for a feed that is offset sideways. The levels stay the same, and each ring
 * gains the phase κ·cos(φ − φₛ). The mean of that factor is J₀(κ), and its mean with cos 2φ is
 * −J₂(κ)·cos 2φₛ (Abramowitz and Stegun, 9.1.44).
 */
function shiftedMean(cuts: Cuts, polarization: Polarization, { kx, ky }: Shift): Rings["mean"] {
  const ab = zeros(4);
  const centred = centredMean(cuts, polarization, ab);
  const sideways = Math.hypot(kx, ky);
  const slant = Math.atan2(ky, kx) - polarization.angle;
  const alignment = polarization.hand === 0 ? Math.cos(2 * slant) : 0;
  const j = new Float64Array(3);
  return (psi, out) => {
    centred(psi, out);
    bessel(sideways * Math.sin(psi), j);
    out[RE] = j[0] * out[RE] - (j[2] * alignment * (ab[0] - ab[2])) / 2;
    out[IM] = j[0] * out[IM] - (j[2] * alignment * (ab[1] - ab[3])) / 2;
    if (out.length <= BOR1) return;
    const imbalance = ab[0] * ab[0] + ab[1] * ab[1] - ab[2] * ab[2] - ab[3] * ab[3];
    out[BOR1] = out[TOTAL] * (j[0] * j[0] + j[2] * j[2]) - imbalance * j[0] * j[2] * alignment;
  };
}

/** The co-polar field at a signed ψ, with the feed on the axis. */
function coPolarCut(cuts: Cuts, { hand }: Polarization, name: PlaneName): Plane["cut"] {
  const ab = zeros(4);
  const linearShare = name === "e" ? 1 : 0;
  const shareOfA = hand === 0 ? linearShare : 0.5;
  return (psi, out) => {
    cuts(Math.abs(psi), ab);
    out[RE] = shareOfA * ab[0] + (1 - shareOfA) * ab[2];
    out[IM] = shareOfA * ab[1] + (1 - shareOfA) * ab[3];
  };
}

/**
 * A cut is sampled as finely as if its phase changed by this many more radians per radian, so that
 * no 10 dB point is missed.
 */
const CUT_SAMPLING_RATE = 20;

function measuredShape(
  { frequencyHz, origin, mesh, steps }: Bor1Pattern,
  cut: Plane["cut"],
  meter: Meter,
): PlaneShape {
  const half = [...quadrature(mesh, 0, Math.PI, CUT_SAMPLING_RATE).at, Math.PI];
  const knots = [...half.map((psi) => -psi).reverse(), 0, ...half];
  meter.spend((knots.length + FIT_EVALUATIONS) * (steps + COST.fitPoint));
  const phase = { k: wavenumber(frequencyHz), origin };
  const { beamwidth, phaseCenter } = measureCut({ knots, evaluate: cut }, phase);
  return { mesh, beamwidth, phaseCenter };
}

function planeOf(pattern: Bor1Pattern, mounting: Mounting, name: PlaneName): Plane {
  const { polarization, onAxis, meter } = mounting;
  const centred = coPolarCut(pattern.cuts, polarization, name);
  const { mesh, ...shape } = pattern.planeShape?.(name) ?? measuredShape(pattern, centred, meter);
  const turn = polarization.angle + (name === "e" ? 0 : Math.PI / 2);
  const along = onAxis.x * Math.cos(turn) + onAxis.y * Math.sin(turn);
  const sideways = wavenumber(pattern.frequencyHz) * along;
  const cut: Plane["cut"] = (psi, out) => {
    centred(psi, out);
    const phase = -sideways * Math.sin(psi);
    multiply(out, RE, 1, Math.cos(phase), Math.sin(phase));
  };
  const mean: Rings["mean"] = (psi, out) => {
    centred(psi, out);
    const power = out[RE] * out[RE] + out[IM] * out[IM];
    if (sideways !== 0) multiply(out, RE, 1, Math.cos(sideways * Math.sin(psi)), 0);
    if (out.length <= POWER) return;
    out[POWER] = out[TOTAL] = out[BOR1] = power;
    if (out.length > AMPLITUDE) out[AMPLITUDE] = Math.sqrt(power);
  };
  const rings = makeRings(
    faster(mesh, Math.abs(sideways)),
    mean,
    pattern.steps + COST.planeRing,
    meter,
  );
  return { ...shape, rings, cut, beside: -along };
}

export function bor1Field(pattern: Bor1Pattern, mounting: Mounting): Bor1Field {
  const { frequencyHz, origin, spread, cuts, mesh } = pattern;
  const { polarization, onAxis, meter } = mounting;
  meter.spend(COST.field);
  const k = wavenumber(frequencyHz);
  const shift: Shift = { kx: k * onAxis.x, ky: k * onAxis.y };
  const sideways = Math.hypot(shift.kx, shift.ky);
  const steepest = Math.sin(Math.min(Math.PI / 2, mesh.edges[mesh.edges.length - 1]));
  const isBeside = isShifted(shift);
  const mean = isBeside
    ? shiftedMean(cuts, polarization, shift)
    : centredMean(cuts, polarization, zeros(4));
  const shiftSteps = COST.shiftedRing + COST.besselOrder * lastOrder(sideways * steepest);
  const steps = pattern.steps + (isBeside ? shiftSteps : 0);
  return {
    polarization,
    circle: (psi) => circleOf(cuts, polarization, shift, psi),
    harmonics: 2 + harmonicsOf(sideways * steepest),
    frequencyHz,
    k,
    onAxis,
    origin,
    spread,
    cuts,
    rings: makeRings(faster(mesh, sideways), mean, steps, meter),
    planes: lazy(() => perPlane((name) => planeOf(pattern, mounting, name))),
    covered: Math.PI,
    knows: { phase: true, crossPolar: true, bor1: true },
  };
}
