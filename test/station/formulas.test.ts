import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { meshEffect, wireTransmission } from "../../shared/reflector/hardware/mesh.ts";
import { wedgeShare, wedgeSpan } from "../../shared/reflector/hardware/strut-wedges.ts";
import { diffractionEfficiency, mirrorOf } from "../../shared/reflector/hardware/subreflector.ts";
import * as receiver from "../../shared/station/receiver.ts";
import * as sources from "../../shared/station/sun-and-moon.ts";
import { radians, SPEED_OF_LIGHT } from "../../shared/units.ts";
import { holds, near, real } from "../support/checks.ts";

describe("a mesh", () => {
  test("of 6.8 and 0.8 mm leaks about YA-NEC's 0.34 % at 1296 MHz", () => {
    const mesh = { spacing: 6.8e-3, wire: 0.8e-3, bars: false };
    near(wireTransmission(mesh, SPEED_OF_LIGHT / 1296e6), 0.0034, 0.0003);
  });

  test("leaks nothing once its wires are half as thick as their spacing", () => {
    for (const wire of [0.5, 0.7, 0.99]) expect(wireTransmission({ spacing: 1, wire }, 3)).toBe(0);
  });

  test("of close bars passes half of a circular wave, and keeps a quarter of its gain", () => {
    const bars = { spacing: 1, wire: 0.5, bars: true };
    expect(meshEffect(bars, 10, true)).toEqual({ leak: 0.5, efficiency: 0.25 });
    expect(meshEffect(bars, 10, false)).toEqual({ leak: 0, efficiency: 1 });
    expect(meshEffect({ ...bars, bars: false }, 10, true)).toEqual({ leak: 0, efficiency: 1 });
  });
});

describe("a strut's wedge", () => {
  const legs = { count: 3, width: 0.02, foot: 1, top: 0.1 };

  test.each([1.2, 0.6, 0.4])("is the strut as the focus sees it, with f = %d", (focalLength) => {
    // Walk along the strut, from the focal plane to the dish.
    const drop = focalLength - legs.foot ** 2 / (4 * focalLength);
    const [from, to] = wedgeSpan(legs, focalLength, Math.PI);
    for (const along of [0.1, 0.5, 0.9]) {
      const radius = legs.top + along * (legs.foot - legs.top);
      const psi = Math.atan2(radius, along * drop);
      const onDish = 2 * focalLength * Math.tan(psi / 2);
      const wanted = ((3 * 0.02) / (2 * Math.PI)) * (1 / radius - 1 / onDish);
      expect(psi > from && psi < to).toBe(true);
      near(wedgeShare(legs, focalLength, psi), wanted, 1e-12);
    }
  });

  test("never hides more than the whole ring", () => {
    const share = wedgeShare({ ...legs, width: 0.5, top: 0.001 }, 0.6, radians(89));
    expect(share).toBeGreaterThan(0.5);
    expect(share).toBeLessThan(1);
  });
});

describe("a subreflector", () => {
  const duals = fc.record({
    kind: fc.constantFrom("cassegrain", "gregorian"),
    diameter: fc.constant(3),
    focalLength: real(0.75, 2),
    magnification: real(1.5, 30),
    subreflectorDiameter: real(0.1, 1),
  });

  test("gives every ray from the feed the same path, and sends its rim's ray to the dish's", () =>
    holds(duals, (dual) => {
      const { fociApart, vertexToFeed, heightAt } = mirrorOf(dual);
      const sign = dual.kind === "cassegrain" ? -1 : 1;
      const path = (radius) =>
        Math.hypot(radius, heightAt(radius)) +
        sign * Math.hypot(radius, heightAt(radius) - fociApart);
      const edge = dual.subreflectorDiameter / 2;
      near(heightAt(0), vertexToFeed, 1e-12);
      near(path(edge), path(0), 1e-9);
      near(path(edge / 2), path(0), 1e-9);
      const fromFocus = Math.atan2(edge, sign * (heightAt(edge) - fociApart));
      const fromFeed = Math.atan2(edge, heightAt(edge));
      near(2 * dual.focalLength * Math.tan(fromFocus / 2), 1.5, 1e-9);
      near(Math.tan(fromFocus / 2) / Math.tan(fromFeed / 2), dual.magnification, 1e-8);
    }));

  test("diffracts as an independent program finds", () => {
    const dual = {
      diameter: 3.7,
      focalLength: 1.295,
      magnification: 3,
      subreflectorDiameter: 0.45,
    };
    near(diffractionEfficiency(dual, SPEED_OF_LIGHT / 8.4e9, 10 ** -0.6), 0.927489, 1e-6);
  });

  test("loses no more at a shorter wavelength, and never gains, under any beam", () =>
    holds(
      fc.tuple(duals, real(-14, 2), real(0.001, 1)),
      ([dual, decade, wavelength]) => {
        const longer = diffractionEfficiency(dual, wavelength, 10 ** decade);
        const shorter = diffractionEfficiency(dual, wavelength / 2, 10 ** decade);
        expect(longer).toBeLessThanOrEqual(shorter);
        expect(shorter).toBeLessThanOrEqual(1);
      },
      200,
    ));
});

test("noise figures, VSWRs and return losses convert as in the handbooks' tables", () => {
  near(receiver.noiseFigureToKelvin(1), 75.1, 0.05);
  near(receiver.vswrToReflection(1.5), 0.2, 1e-12);
  near(receiver.returnLossToReflection(13.98), 0.2, 1e-4);
  near(10 * Math.log10(receiver.mismatchLoss(1 / 3)), 0.512, 0.001);
  near(receiver.cableNoiseK({ ohmicLoss: 2, mismatchLoss: 1.5 }), 290, 1e-9);
  near(receiver.receiverNoiseK({ ohmicLoss: 2, mismatchLoss: 1.5 }, 50), 150, 1e-9);
});

describe("the noise of the Sun and the Moon", () => {
  const wavelength = SPEED_OF_LIGHT / 24.048e9;
  const beamwidth = (1.2 * wavelength) / 2.4;
  const systemFlux = sources.equivalentFlux(221.1, 0.66 * Math.PI * 1.2 ** 2);
  const riseDb = (flux, widthDeg) =>
    sources.riseDbOf(
      (flux * sources.gaussianMeanOverDisc(radians(widthDeg), beamwidth)) / systemFlux,
    );

  test("in a Gaussian beam is that of VK3UM's calculator for 2.4 m on 24 GHz", () => {
    near(riseDb(732e-22, 0.54), 12.8, 0.05);
    const nearMoon = sources.moonFlux(wavelength) * (213 / 215) * (0.559 / 0.518) ** 2;
    near(riseDb(nearMoon, 0.559), 2.23, 0.02);
  });

  test.each([
    [0.2, 0.67],
    [1, 0.67],
    [3, 0.69],
    [5, 0.71],
    [7, 0.78],
    [8, 0.84],
    [9, 0.96],
    [10.5, 1],
    [13, 0.94],
    [16, 0.8],
    [23, 0.725],
  ])("at %d cm rises by %d sfu for each unit of the solar index", (cm, ratio) => {
    const flux = (index) => sources.solarFluxFromIndex(index, SPEED_OF_LIGHT / (cm / 100));
    near(flux(200) - flux(100), 100 * ratio, 1e-9);
  });

  test("rests on a quiet Sun whose three laws meet, with 73 sfu at 10.7 cm", () => {
    near(sources.quietSunSfu(2.8e9), 73, 0.5);
    for (const joint of [350e6, 6e9])
      near(sources.quietSunSfu(joint - 1) / sources.quietSunSfu(joint), 1, 0.005);
  });
});
