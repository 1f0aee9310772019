// The sums over a sampled pattern's rings that the searches rely on.
import { sum } from "d3-array";
import * as fc from "fast-check";
import { test } from "vitest";
import { losses } from "../../shared/index.ts";
import { Meter } from "../../shared/limits.ts";
import { scan } from "../../shared/numeric/phasors.ts";
import { sampledField } from "../../shared/pattern/sampled.ts";
import { parseAperture, withFOverD } from "../../shared/reflector/index.ts";
import { integrateAperture } from "../../shared/reflector/losses/aperture.ts";
import { focusing } from "../../shared/reflector/search/focusing.ts";
import { withTrialMesh } from "../../shared/reflector/search/survey.ts";
import { holds, near, patternOf, real } from "../support/checks.ts";
import { bor1, mix } from "../support/feeds.ts";

async function lit(feed, fOverD, thetaCount = 91) {
  const { grids } = await patternOf(feed, { theta: [0, 180, thetaCount], phi: [0, 360, 9] });
  const field = sampledField(grids[0], 10e9, { angle: 0, hand: 0 }, { x: 0, y: 0 });
  const dish = withFOverD(parseAperture({ diameterM: 3 }), fOverD);
  return { field, dish, meter: new Meter("local") };
}

test("the energy is the integral of the intensity over all positions", async () => {
  const steps = { start: -5, step: 0.002, count: 5001 };
  const { field, energy } = integrateAperture(await lit(bor1({ e: 140 }), 0.35), 5, "field");
  near((steps.step * sum(scan(field, steps).power)) / energy, 1, 0.005);
});

test("a trial dish's best intensity is right to two digits", () =>
  holds(
    fc.tuple(real(10, 200), real(0, 0.5), real(0.2, 1.5), fc.constantFrom(37, 91, 361)),
    async ([width, ripple, fOverD, thetaCount]) => {
      const smooth = bor1({ e: width, ze: 0.03 });
      const rippled = (k, psi, phi) =>
        smooth(k, psi, phi).map((part) => mix(part, 1, part, ripple * Math.cos(20 * psi)));
      const exact = await lit(rippled, fOverD, thetaCount);
      const trial = { ...exact, field: withTrialMesh(exact.field) };
      near(focusing(trial).peak / focusing(exact).peak, 1, 0.005);
    },
    40,
  ));

test("a feed that is slanted by 30° loses a quarter of its power in each plane", async () => {
  const pattern = await patternOf(bor1({ slant: 30 }));
  const [{ planes }] = losses({ pattern, polarization: "x", diameterM: 3, fOverD: 0.5 }).results;
  near(planes.e.efficiency.crossPolar, 0.75, 1e-9);
  near(planes.h.efficiency.crossPolar, 0.75, 1e-9);
});
