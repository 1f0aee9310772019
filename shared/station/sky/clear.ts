// A clear sky: layers of air that absorb and emit, in front of the cosmic background and the
// Galaxy.
import { type Site, type SkyInBeam, type SkyModel, VAPOR_SCALE_HEIGHT } from "../sky.ts";
import { type Air, specificAttenuation, vaporPressure } from "./absorption.ts";

/** Four thirds of the true radius, which makes a refracted ray straight (ITU-R P.834). */
const EARTH_RADIUS = 8.5e6;
const TOP_OF_AIR = 30e3;
const COSMIC_BACKGROUND_K = 2.725;
const WATER_GRAMS_PER_M3 = 1e6;

/**
 * The layers thicken with height, so that a horizontal ray travels equally far in each. With this
 * many layers the error is 0.3 %.
 */
const LAYERS = 48;

interface Layer {
  /** The height of the layer's top above the site. */
  height: number;
  temperatureK: number;
  dbPerKm(frequencyGHz: number): number;
}

/** ITU-R P.835's mean atmosphere, held at its tropopause's temperature above 11 km. */
export function airAt(altitude: number, site: Site): Air {
  const km = altitude / 1000;
  const temperatureK = 288.15 - 6.5 * Math.min(km, 11);
  const aboveTropopause = Math.exp(-0.15769 * Math.max(km - 11, 0));
  const pressureHPa = 1013.25 * (temperatureK / 288.15) ** 5.2559 * aboveTropopause;
  const densityAtSite = (WATER_GRAMS_PER_M3 * site.waterVapor) / VAPOR_SCALE_HEIGHT;
  const density = densityAtSite * Math.exp((site.altitude - altitude) / VAPOR_SCALE_HEIGHT);
  const vaporPressureHPa = vaporPressure(density, temperatureK);
  return { temperatureK, vaporPressureHPa, dryPressureHPa: pressureHPa - vaporPressureHPa };
}

function layersOver(site: Site): Layer[] {
  const heightOf = (edge: number): number => (TOP_OF_AIR - site.altitude) * (edge / LAYERS) ** 2;
  return Array.from({ length: LAYERS }, (_, i) => {
    const air = airAt(site.altitude + (heightOf(i) + heightOf(i + 1)) / 2, site);
    return {
      height: heightOf(i + 1),
      temperatureK: air.temperatureK,
      dbPerKm: specificAttenuation(air),
    };
  });
}

/**
 * The length of a straight ray up to `height` above its start, which is `radius` from the Earth's
 * centre.
 */
function slantRange(radius: number, elevation: number, height: number): number {
  const rise = radius * Math.sin(elevation);
  return Math.sqrt(rise * rise + height * (2 * radius + height)) - rise;
}

/**
 * The Galaxy's brightness away from the galactic plane: about 20 K at 408 MHz, with the synchrotron
 * spectrum of ITU-R P.372.
 */
const quietGalaxyK = (frequencyHz: number): number => 20 * (frequencyHz / 408e6) ** -2.75;

export const clearSky: SkyModel = (site) => {
  const layers = layersOver(site);
  return (frequencyHz) => {
    const dbPerKm = layers.map((layer) => layer.dbPerKm(frequencyHz / 1e9));
    const beyondK = COSMIC_BACKGROUND_K + quietGalaxyK(frequencyHz);
    // Radiative transfer: each layer emits as it absorbs, and the layers below attenuate its
    // emission.
    return (elevation): SkyInBeam => {
      let skyK = 0;
      let atmosphereDb = 0;
      let passedBelow = 1;
      let rangeBelow = 0;
      for (let i = 0; i < LAYERS; i++) {
        const range = slantRange(EARTH_RADIUS + site.altitude, elevation, layers[i].height);
        atmosphereDb += (dbPerKm[i] * (range - rangeBelow)) / 1000;
        const passed = Math.exp((-atmosphereDb * Math.LN10) / 10);
        skyK += layers[i].temperatureK * (passedBelow - passed);
        passedBelow = passed;
        rangeBelow = range;
      }
      return { skyK: skyK + beyondK * passedBelow, atmosphereDb };
    };
  };
};
