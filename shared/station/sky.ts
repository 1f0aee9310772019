// What a sky is to the rest of the core. The clear sky's model is in sky/, and loads only if used.

export interface SkyInBeam {
  /** Its Rayleigh–Jeans brightness temperature. */
  skyK: number;
  /** What the path through the air takes from a source. */
  atmosphereDb: number;
}

/** The sky at one frequency, by elevation. */
export type Sky = (elevation: number) => SkyInBeam;

export interface Site {
  altitude: number;
  /** The depth of precipitable water above it. */
  waterVapor: number;
}

/** The work is staged: once for a site, once for each frequency, and little for an elevation. */
export type SkyModel = (site: Site) => (frequencyHz: number) => Sky;

/** Where ITU-R P.676 ends. */
export const HIGHEST_SKY_HZ = 1e12;

export const VAPOR_SCALE_HEIGHT = 2000;

/** ITU-R P.835's mean atmosphere has 7.5 g/m³ at sea level, which is 15 mm of water. */
export const usualWaterVapor = (altitude: number): number =>
  0.015 * Math.exp(-altitude / VAPOR_SCALE_HEIGHT);

export const uniformSky =
  (skyK: number): Sky =>
  () => ({ skyK, atmosphereDb: 0 });
