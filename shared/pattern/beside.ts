// The lateral offset of a feed's phase centre from the dish's axis.
import { median } from "d3-array";
import type { Across, Field } from "./field.ts";

/** The lateral vector from the dish's axis to the phase centre, at one frequency. */
function besideOf({ planes, polarization }: Field): Across {
  const { e, h } = planes();
  const cos = Math.cos(polarization.angle);
  const sin = Math.sin(polarization.angle);
  return { x: e.beside * cos - h.beside * sin, y: e.beside * sin + h.beside * cos };
}

/**
 * The median of that offset over a band, which ignores a few frequencies at which the beam breaks
 * up.
 */
export function usualBeside(fields: readonly Field[]): Across {
  const offsets = fields.map(besideOf);
  return { x: median(offsets, ({ x }) => x) ?? 0, y: median(offsets, ({ y }) => y) ?? 0 };
}

/** The median lateral position of the phase centre over a band, in the feed's own coordinates. */
export function usualCentre(fields: readonly Field[]): Across {
  const { x, y } = usualBeside(fields);
  return { x: fields[0].onAxis.x + x, y: fields[0].onAxis.y + y };
}

/** A lateral distance in radians of phase at this frequency. */
export const phaseOver = ({ k }: Field, { x, y }: Across): number => k * Math.hypot(x, y);

/** How far this frequency's phase centre is from the axis, in radians of phase. */
export const phaseBeside = (field: Field): number => phaseOver(field, besideOf(field));
