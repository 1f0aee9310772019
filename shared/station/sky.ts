// The interface of a sky model. The clear-sky model is in sky/, and is loaded only when it is used.

export interface SkyInBeam {
  /** The Rayleigh–Jeans brightness temperature of the sky. */
  skyK: number;
  /** The attenuation along the path through the atmosphere. */
  atmosphereDb: number;
}

/** The sky at one frequency, by elevation. */
export type Sky = (elevation: number) => SkyInBeam;

export interface Site {
  altitude: number;
  /** The depth of precipitable water above the site. */
  waterVapor: number;
}

/** A model is evaluated in stages, so that the work for a site and for a frequency is done once. */
export type SkyModel = (site: Site) => (frequencyHz: number) => Sky;

/** The highest frequency that ITU-R P.676 covers. */
export const HIGHEST_SKY_HZ = 1e12;

export const VAPOR_SCALE_HEIGHT = 2000;

/** ITU-R P.835's mean atmosphere has 7.5 g/m³ at sea level, which is 15 mm of water. */
export const usualWaterVapor = (altitude: number): number =>
  0.015 * Math.exp(-altitude / VAPOR_SCALE_HEIGHT);

export const uniformSky =
  (skyK: number): Sky =>
  () => ({ skyK, atmosphereDb: 0 });
