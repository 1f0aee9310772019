// The transmission through a reflector of wire mesh or parallel bars.

export interface WireMesh {
  /** The distance between the centres of neighbouring wires. */
  spacing: number;
  wire: number;
  /** Parallel bars, along a linear feed's E-plane. Otherwise the mesh is square. */
  bars: boolean;
}

export interface MeshEffect {
  /** The fraction of the incident power that passes through the mesh. */
  leak: number;
  /** The factor by which the mesh multiplies the aperture efficiency. */
  efficiency: number;
}

export const SOLID: MeshEffect = { leak: 0, efficiency: 1 };

/** At a wider spacing a wire grid has grating lobes, and no longer acts as a reflector. */
export const widestSpacing = (wavelength: number): number => wavelength / 2;

/**
 * The power transmission of wires parallel to the electric field, modelled as a shunt reactance X
 * across free space (Marcuvitz, Waveguide Handbook, §5.19). A round wire acts as a strip twice as
 * wide as its diameter.
 */
export function wireTransmission({ spacing, wire }: WireMesh, wavelength: number): number {
  if (wire >= spacing / 2) return 0;
  const reactance = (spacing / wavelength) * -Math.log(Math.sin((Math.PI * wire) / spacing));
  return (4 * reactance ** 2) / (1 + 4 * reactance ** 2);
}

/**
 * Bars transmit the half of a circularly polarised wave whose field is across them. The reflected
 * wave is linearly polarised, so only half of its power is in the wanted hand.
 */
export function meshEffect(mesh: WireMesh, wavelength: number, circular: boolean): MeshEffect {
  const passed = wireTransmission(mesh, wavelength);
  if (mesh.bars && circular) return { leak: (1 + passed) / 2, efficiency: (1 - passed) / 4 };
  return { leak: passed, efficiency: 1 - passed };
}
