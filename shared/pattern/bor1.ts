// A feed that its two principal cuts tell whole, as every model and every round feed is. Polarised
// along x, with A the E-plane field and B the H-plane field, E_θ = A cos φ and E_φ = −B sin φ.
import { lazy } from "../lazy.ts";
import { type Mesh, quadrature } from "../numeric/quadrature.ts";
import { type PlaneName, perPlane } from "../planes.ts";
import { wavenumber } from "../units.ts";
import { measureCut } from "./cut.ts";
import {
  type Across,
  AMPLITUDE,
  BOR1,
  CHANNELS,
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
import { toLudwig3 } from "./polarization.ts";
import { makeRings, ringSummer, zeros } from "./rings.ts";
import { evenAngles, harmonicsOf, isShifted, multiply, type Shift, shiftPhase } from "./sphere.ts";

/** Writes Re and Im of A, then of B, at a ψ from 0 to π. */
export type Cuts = (psi: number, out: number[]) => void;

export interface PlaneShape extends Pick<Plane, "beamwidth" | "phaseCenter"> {
  mesh: Mesh;
}

export interface Bor1Pattern extends Pick<Field, "frequencyHz" | "origin" | "spread"> {
  /** Referred to `origin`. */
  cuts: Cuts;
  mesh: Mesh;
  /** Where a closed form gives it. Otherwise it is measured on the cut. */
  planeShape?: ((name: PlaneName) => PlaneShape) | undefined;
}

export interface Mounting {
  /** A circular feed is two linear ones in quadrature. */
  polarization: Polarization;
  onAxis: Across;
}

export interface Bor1Field extends Field {
  cuts: Cuts;
}

const faster = ({ edges, rates }: Mesh, by: number): Mesh => ({
  edges,
  rates: rates && Array.from(rates, (rate) => rate + by),
});

/**
 * With S = (A + B)/2 and D = (A − B)/2, a linear feed has the co-polar field S + D cos 2φ and the
 * cross-polar D sin 2φ. A circular one has S and D·e^{∓2jφ}.
 */
function circleOf(cuts: Cuts, { angle, hand }: Polarization, shift: Shift, psi: number): Circle {
  const ab = zeros(4);
  cuts(psi, ab);
  const isBeside = isShifted(shift);
  return (phi, out) => {
    const cos = Math.cos(2 * (phi - angle));
    const sin = Math.sin(2 * (phi - angle));
    for (let c = 0; c < 2; c++) {
      const sum = (ab[c] + ab[c + 2]) / 2;
      const difference = (ab[c] - ab[c + 2]) / 2;
      out[c] = hand === 0 ? sum + difference * cos : sum;
      out[c + 2] = hand === 0 ? difference * sin : difference;
    }
    if (hand !== 0) multiply(out, 2, 1, cos, -hand * sin);
    if (!isBeside) return;
    const phase = shiftPhase(shift, psi, phi);
    multiply(out, 0, 2, Math.cos(phase), Math.sin(phase));
  };
}

function centredMean(cuts: Cuts, { hand }: Polarization): Rings["mean"] {
  const ab = zeros(4);
  return (psi, out) => {
    cuts(psi, ab);
    out[RE] = (ab[0] + ab[2]) / 2;
    out[IM] = (ab[1] + ab[3]) / 2;
    if (out.length <= POWER) return;
    const aa = ab[0] * ab[0] + ab[1] * ab[1];
    const bb = ab[2] * ab[2] + ab[3] * ab[3];
    const mixed = ab[0] * ab[2] + ab[1] * ab[3];
    out[POWER] = hand === 0 ? (3 * aa + 2 * mixed + 3 * bb) / 8 : out[RE] ** 2 + out[IM] ** 2;
    if (out.length <= AMPLITUDE) return;
    out[AMPLITUDE] = hand === 0 ? meanAmplitude(aa, bb, mixed) : Math.sqrt(out[POWER]);
    out[TOTAL] = out[BOR1] = (aa + bb) / 2;
  };
}

/** Beside the axis the feed keeps its levels, but its phase must be summed round each ring. */
function shiftedMean(
  centred: Rings["mean"],
  { circle, harmonics, polarization }: Pick<Field, "circle" | "harmonics" | "polarization">,
): Rings["mean"] {
  const angles = evenAngles(0, harmonics + 4);
  const sumRing = ringSummer(angles.length, polarization);
  const samples = new Float64Array(4 * angles.length);
  const means = new Float64Array(CHANNELS);
  const value = zeros(4);
  const isLudwig3 = polarization.angle === 0 && polarization.hand === 0;
  return (psi, out) => {
    centred(psi, out);
    const ring = circle(psi);
    angles.forEach((phi, j) => {
      ring(phi, value);
      samples.set(value, 4 * j);
    });
    if (!isLudwig3) toLudwig3(polarization, samples);
    sumRing(samples, 0, means, 0);
    out[RE] = means[RE];
    out[IM] = means[IM];
    if (out.length > BOR1) out[BOR1] = means[BOR1];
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

function measuredShape({ frequencyHz, origin, mesh }: Bor1Pattern, cut: Plane["cut"]): PlaneShape {
  const half = [...quadrature(mesh, 0, Math.PI, 20).at, Math.PI];
  const knots = Float64Array.from([...half.map((psi) => -psi).reverse(), 0, ...half]);
  const phase = { k: wavenumber(frequencyHz), origin };
  const { beamwidth, phaseCenter } = measureCut({ knots, evaluate: cut }, Math.PI, phase);
  return { mesh, beamwidth, phaseCenter };
}

function planeOf(pattern: Bor1Pattern, { polarization, onAxis }: Mounting, name: PlaneName): Plane {
  const centred = coPolarCut(pattern.cuts, polarization, name);
  const { mesh, ...shape } = pattern.planeShape?.(name) ?? measuredShape(pattern, centred);
  const cos = Math.cos(polarization.angle);
  const sin = Math.sin(polarization.angle);
  const along = name === "e" ? onAxis.x * cos + onAxis.y * sin : onAxis.y * cos - onAxis.x * sin;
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
    out[AMPLITUDE] = Math.sqrt(power);
    out[POWER] = out[TOTAL] = out[BOR1] = power;
  };
  const rings = makeRings(faster(mesh, Math.abs(sideways)), mean);
  return { ...shape, rings, cut, beside: -along };
}

export function bor1Field(pattern: Bor1Pattern, mounting: Mounting): Bor1Field {
  const { frequencyHz, origin, spread, cuts, mesh } = pattern;
  const { polarization, onAxis } = mounting;
  const k = wavenumber(frequencyHz);
  const shift: Shift = { kx: k * onAxis.x, ky: k * onAxis.y };
  const sideways = Math.hypot(shift.kx, shift.ky);
  const steepest = Math.sin(Math.min(Math.PI / 2, mesh.edges[mesh.edges.length - 1]));
  const round = {
    polarization,
    circle: (psi: number) => circleOf(cuts, polarization, shift, psi),
    harmonics: 2 + harmonicsOf(sideways * steepest),
  };
  const centred = centredMean(cuts, polarization);
  const mean = isShifted(shift) ? shiftedMean(centred, round) : centred;
  return {
    ...round,
    frequencyHz,
    k,
    onAxis,
    origin,
    spread,
    cuts,
    rings: makeRings(faster(mesh, sideways), mean),
    planes: lazy(() => perPlane((name) => planeOf(pattern, mounting, name))),
    covered: Math.PI,
    knows: { phase: true, crossPolar: true, bor1: true },
  };
}
