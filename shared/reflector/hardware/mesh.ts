// A reflector of wires.

export interface WireMesh {
  /** From centre to centre. */
  spacing: number;
  wire: number;
  /** Parallel bars, along a linear feed's E-plane. Otherwise the mesh is square. */
  bars: boolean;
}

export interface MeshEffect {
  /** The share of the power on the dish that goes through it. */
  leak: number;
  /** The factor of the aperture efficiency. */
  efficiency: number;
}

export const SOLID: MeshEffect = { leak: 0, efficiency: 1 };

/** Past this, a wire grid has grating lobes, and is no mirror. */
export const widestSpacing = (wavelength: number): number => wavelength / 2;

/**
 * The power that passes wires along the field: a shunt reactance X across free space (Marcuvitz,
 * Waveguide Handbook, §5.19, with a round wire as a strip twice as wide).
 */
export function wireTransmission({ spacing, wire }: WireMesh, wavelength: number): number {
  if (wire >= spacing / 2) return 0;
  const reactance = (spacing / wavelength) * -Math.log(Math.sin((Math.PI * wire) / spacing));
  return (4 * reactance ** 2) / (1 + 4 * reactance ** 2);
}

/**
 * Bars let through the half of a circular wave that lies across them. What they reflect is linear,
 * and so only half of it is of the wanted hand.
 */
export function meshEffect(mesh: WireMesh, wavelength: number, circular: boolean): MeshEffect {
  const passed = wireTransmission(mesh, wavelength);
  if (mesh.bars && circular) return { leak: (1 + passed) / 2, efficiency: (1 - passed) / 4 };
  return { leak: passed, efficiency: 1 - passed };
}
