import { intensityAt } from "../../numeric/phasors.ts";
import { type PerPlane, perPlane } from "../../planes.ts";
import type { Noise } from "../../station/system.ts";
import { decibels } from "../../units.ts";
import { type Antenna, illuminationOf } from "../antenna.ts";
import { isRoundAndCentred, rimInPlane, withAssumedSubreflector } from "../geometry/dish.ts";
import { noiseWith, receptionOf } from "../noise/noise.ts";
import { integrateAperture } from "./aperture.ts";
import { edgeTaperDb, spaceLossDb } from "./edge.ts";
import { apertureScale, type Efficiency, efficiency } from "./efficiency.ts";
import { idealDirectivity } from "./equations.ts";
import { diffraction } from "./hardware.ts";
import { type Illumination, inPlane, withDisc } from "./illumination.ts";
import { type Kildal, kildal } from "./kildal.ts";

/** An antenna's losses at one frequency. `planes` and `kildal` need a round, centred dish. */
export interface Losses {
  idealDirectivity: number;
  efficiency: Efficiency;
  shadowCostDb: number;
  edgeTaperDb: PerPlane<number | null> & { spaceLoss: number };
  planes: PerPlane<Efficiency | null> | null;
  kildal: Kildal | null;
  noise: Noise | null;
}

/** How much directivity the shadows cost. `aperture` is the efficiency with the shadows. */
function shadowCostDb(lit: Illumination, z: number, aperture: number): number {
  if (lit.dish.shadow.areaShare === 0) return 0;
  const bare = withDisc(lit, 0);
  const { field } = integrateAperture(bare, Math.abs(z - lit.field.origin), "field");
  return decibels(apertureScale(bare) * intensityAt(field, z)) - decibels(aperture);
}

/** The losses at the antenna's nth frequency. Null if no power reaches the unshadowed aperture. */
export function lossesAt(antenna: Antenna, n: number): Losses | null {
  const { dish, z, surroundings } = antenna;
  const lit = illuminationOf(antenna, n);
  const whole = efficiency(lit, z);
  if (!whole) return null;
  const ideal = idealDirectivity(lit.field, dish);
  const directivityDbi = decibels(ideal) + decibels(whole.aperture);
  const hasPlanes = isRoundAndCentred(dish);
  const edges = perPlane((plane) => {
    const phi = lit.field.polarization.angle + (plane === "e" ? 0 : Math.PI / 2);
    return edgeTaperDb(lit.field.planes()[plane].rings, rimInPlane(dish, phi));
  });
  return {
    idealDirectivity: ideal,
    efficiency: whole,
    shadowCostDb: shadowCostDb(lit, z, whole.aperture),
    edgeTaperDb: { ...edges, spaceLoss: spaceLossDb(dish) },
    planes: hasPlanes ? perPlane((plane) => efficiency(inPlane(lit, plane), z)) : null,
    kildal: hasPlanes ? kildal(lit, z) : null,
    noise: surroundings && noiseWith(lit, surroundings, z, receptionOf(lit, z, directivityDbi)),
  };
}

/**
 * The diffraction factor that is left out because the subreflector's kind is not given. It is the
 * same for a Cassegrain and a Gregorian.
 */
export function unnamedDiffractionAt(antenna: Antenna, n: number): number {
  const { dish } = antenna;
  if (dish.kind !== "dual" || dish.shadow.disc === 0 || dish.subreflector) return 1;
  return diffraction({ ...illuminationOf(antenna, n), dish: withAssumedSubreflector(dish) });
}

/**
 * The cost of the shadows in dB, for the whole pattern and for each plane. Null where no power
 * reaches the dish.
 */
export type ShadowCosts = PerPlane<number | null> & { whole: number | null };

export function shadowCostsAt(antenna: Antenna, n: number): ShadowCosts {
  const { dish, z } = antenna;
  const lit = illuminationOf(antenna, n);
  const costOf = (shaded: Illumination): number | null => {
    const factors = efficiency(shaded, z);
    return factors && shadowCostDb(shaded, z, factors.aperture);
  };
  const planes = perPlane((plane) =>
    isRoundAndCentred(dish) ? costOf(inPlane(lit, plane)) : null,
  );
  return { whole: costOf(lit), ...planes };
}
