import * as fc from "fast-check";
import { describe, test } from "vitest";
import { specificAttenuation, vaporPressure } from "../../shared/station/sky/absorption.ts";
import { airAt, clearSky } from "../../shared/station/sky/clear.ts";
import { usualWaterVapor } from "../../shared/station/sky.ts";
import { radians } from "../../shared/units.ts";
import { holds, near, real } from "../support/checks.ts";

const SEA_LEVEL = { altitude: 0, waterVapor: usualWaterVapor(0) };
const skyAt = (gigahertz, elevationDeg, site = SEA_LEVEL) =>
  clearSky(site)(gigahertz * 1e9)(radians(elevationDeg));

/** The same air, in short steps along the ray in place of layers. */
function marched(gigahertz, elevationDeg, site) {
  const start = 8.5e6 + site.altitude;
  const sine = Math.sin(radians(elevationDeg));
  let skyK = 0;
  let atmosphereDb = 0;
  for (let range = 0, step = 2; ; range += step, step *= 1.02) {
    const middle = range + step / 2;
    const altitude = Math.sqrt(start ** 2 + middle ** 2 + 2 * start * middle * sine) - 8.5e6;
    if (altitude > 30e3) break;
    const air = airAt(altitude, site);
    const loss = (specificAttenuation(air)(gigahertz) * step) / 1000;
    skyK += air.temperatureK * 10 ** (-atmosphereDb / 10) * (1 - 10 ** (-loss / 10));
    atmosphereDb += loss;
  }
  skyK += (2.725 + 20 * (gigahertz / 0.408) ** -2.75) * 10 ** (-atmosphereDb / 10);
  return { skyK, atmosphereDb };
}

describe("the clear sky", () => {
  test.each([
    [1, 0.005439563],
    [22, 0.187337256],
    [60, 14.7783166],
    [90, 0.380843105],
  ])("absorbs at %d GHz as in ITU-R's validation examples", (gigahertz, dbPerKm) => {
    const vaporPressureHPa = vaporPressure(7.5, 288.15);
    const air = { temperatureK: 288.15, dryPressureHPa: 1013.25, vaporPressureHPa };
    near(specificAttenuation(air)(gigahertz) / dbPerKm, 1, 1e-6);
  });

  test("takes ITU-R's 0.4708 dB from a path at 28 GHz and 30°", () => {
    near(skyAt(28, 30).atmosphereDb, 0.4708, 0.005);
  });

  test("has the pressures of the standard atmosphere", () => {
    const dry = { altitude: 0, waterVapor: 0 };
    near(airAt(5000, dry).dryPressureHPa, 540.2, 0.1);
    near(airAt(20_000, dry).dryPressureHPa, 54.75, 0.02);
  });

  test.each([
    [1.42, 90, SEA_LEVEL, 5.3435, 0.03346],
    [10.368, 10, SEA_LEVEL, 20.018, 0.29625],
    [22.2, 30, SEA_LEVEL, 59.803, 1.03705],
    [230, 45, { altitude: 5000, waterVapor: 0.001 }, 21.012, 0.34312],
  ])("at %d GHz and %d° is as an independent program finds", (gigahertz, up, site, skyK, loss) => {
    const sky = skyAt(gigahertz, up, site);
    near(sky.skyK / skyK, 1, 0.003);
    near(sky.atmosphereDb / loss, 1, 0.003);
  });

  test("is as warm as the air nearby where it is opaque", () => {
    near(skyAt(557, 90).skyK, 288.15, 0.1);
  });

  test("is within 1 % of a fine march along the ray, down to the horizon", () => {
    const cases = fc.tuple(real(-1, 3), real(0, 1), real(0, 5000), real(0, 0.05));
    return holds(cases, ([decade, up, altitude, waterVapor]) => {
      const where = [10 ** decade, 90 * up ** 4, { altitude, waterVapor }];
      near(skyAt(...where).skyK / marched(...where).skyK, 1, 0.01);
      near(skyAt(...where).atmosphereDb / marched(...where).atmosphereDb, 1, 0.01);
    });
  });
});
