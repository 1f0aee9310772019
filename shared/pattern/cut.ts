import { addSmooth, type Nodes } from "../numeric/quadrature.ts";
import { climb, root } from "../numeric/search.ts";
import type { Spline } from "../numeric/spline.ts";
import { TAU } from "../units.ts";
import type { Plane } from "./field.ts";
import { zeros } from "./rings.ts";

/** The first points 10 dB under the cut's maximum, walking out from it on each side. */
function tenDbPoints(spline: Spline): [number, number] | null {
  const { knots } = spline;
  const value = zeros(2);
  const power = (psi: number): number => {
    spline.evaluate(psi, value);
    return value[0] * value[0] + value[1] * value[1];
  };
  const levels: number[] = [];
  let top = 0;
  for (let i = 0; i < knots.length; i++) {
    levels.push(power(knots[i]));
    // Of equal maxima, such as a symmetric cut's, the one nearest the axis.
    const nearer = Math.abs(knots[i]) < Math.abs(knots[top]);
    if (levels[i] > levels[top] * (nearer ? 1 - 1e-9 : 1 + 1e-9)) top = i;
  }
  const step = knots[Math.max(top, 1)] - knots[Math.max(top, 1) - 1];
  const floor =
    climb(power, knots[top], step, [knots[0], knots[knots.length - 1]], 1e-6).value / 10;
  const [left, right] = [-1, 1].map((side) => {
    let i = top;
    while (levels[i] > floor) i += side;
    if (i === top || levels[i] === undefined) return null;
    return root((psi) => power(psi) - floor, knots[i - side], knots[i], 1e-12);
  });
  return left === null || right === null ? null : [left, right];
}

/** The paper's phase centre: the least-squares fit phase = a + k·(beside·sin ψ + along·cos ψ), uniform in ψ. */
function fitPhase(
  spline: Spline,
  from: number,
  to: number,
  k: number,
): { along: number; beside: number } | null {
  const nodes: Nodes = { at: [], weight: [] };
  addSmooth(nodes, from, to, 160);
  const value = zeros(2);
  // The sums of 1, s = sin ψ, c = cos ψ − 1 and the phase p, and of their products.
  let [s, c, p, ss, sc, cc, sp, cp, phase] = [0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (let n = 0; n < nodes.at.length; n++) {
    spline.evaluate(nodes.at[n], value);
    const wrapped = Math.atan2(value[1], value[0]);
    phase = wrapped + TAU * Math.round((phase - wrapped) / TAU);
    const w = nodes.weight[n] / (to - from);
    const sin = Math.sin(nodes.at[n]);
    const cos = Math.cos(nodes.at[n]) - 1;
    s += w * sin;
    c += w * cos;
    p += w * phase;
    ss += w * sin * sin;
    sc += w * sin * cos;
    cc += w * cos * cos;
    sp += w * sin * phase;
    cp += w * cos * phase;
  }
  [ss, sc, cc, sp, cp] = [ss - s * s, sc - s * c, cc - c * c, sp - s * p, cp - c * p];
  const scale = k * (ss * cc - sc * sc);
  return scale > 0
    ? { along: (ss * cp - sc * sp) / scale, beside: (cc * sp - sc * cp) / scale }
    : null;
}

/** The beamwidth and phase centre of a sampled cut, whose phase is referred to z = `origin`. */
export function measureCut(
  spline: Spline,
  k: number,
  origin: number,
  hasPhase: boolean,
): Pick<Plane, "beamwidth" | "phaseCenter"> {
  const points = tenDbPoints(spline);
  const fit = points && hasPhase ? fitPhase(spline, ...points, k) : null;
  return {
    beamwidth: points && points[1] - points[0],
    phaseCenter: fit && { ...fit, along: fit.along + origin },
  };
}
