// A phase centre that is beside the dish's axis.
import { median } from "d3-array";
import type { Across, Field } from "./field.ts";

/** From the point of the feed that is on the dish's axis to its phase centre. */
function besideOf({ planes, polarization }: Field): Across {
  const { e, h } = planes();
  const cos = Math.cos(polarization.angle);
  const sin = Math.sin(polarization.angle);
  return { x: e.beside * cos - h.beside * sin, y: e.beside * sin + h.beside * cos };
}

/** The same over a band, unmoved by a few frequencies at which the beam breaks up. */
export function usualBeside(fields: readonly Field[]): Across {
  const offsets = fields.map(besideOf);
  return { x: median(offsets, ({ x }) => x) ?? 0, y: median(offsets, ({ y }) => y) ?? 0 };
}

/** Where the band's phase centre usually is, from the feed's own origin. */
export function usualCentre(fields: readonly Field[]): Across {
  const { x, y } = usualBeside(fields);
  return { x: fields[0].onAxis.x + x, y: fields[0].onAxis.y + y };
}

/** How far an offset is, as the phase that this frequency gains over it. */
export const phaseOver = ({ k }: Field, { x, y }: Across): number => k * Math.hypot(x, y);

/** How far this frequency's phase centre is from the axis, in radians of phase. */
export const phaseBeside = (field: Field): number => phaseOver(field, besideOf(field));
