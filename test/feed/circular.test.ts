import { expect, test } from "vitest";
import { requestOf } from "../../shared/answers/request/request.ts";
import { losses } from "../../shared/index.ts";
import { near } from "../support/checks.ts";

const MODEL = { feed: "cosHalf", eBeamwidthDeg: 90, hBeamwidthDeg: 150, frequencyGHz: 10 };

function fieldOf(polarization, phi) {
  const out = [0, 0, 0, 0];
  requestOf({ ...MODEL, polarization })
    .feed()
    .fields[0].circle(0.8)(phi, out);
  return out;
}

test.each([
  ["rhcp", 1],
  ["lhcp", -1],
])("%s is two linear sources in quadrature", (polarization, hand) => {
  // Ludwig-3 parts of the x source, which are real, and of the same source turned by 90°.
  const [xx, , xy] = fieldOf("x", 0.5);
  const [yy, , minusYx] = fieldOf("x", 0.5 - Math.PI / 2);
  const yx = -minusYx;
  // The source (x − j·hand·y)/√2, taken along (x ± j·hand·y)/√2.
  const wanted = [xx + yy, hand * (xy - yx), xx - yy, -hand * (xy + yx)];
  for (const [n, part] of fieldOf(polarization, 0.5).entries()) near(part, wanted[n] / 2, 1e-12);
});

test("a hand changes no gain on a bare centred dish, and the dish reverses it", () => {
  const dish = { ...MODEL, diameterM: 1.2, fOverD: 0.4 };
  const circular = losses({ ...dish, polarization: "rhcp" });
  near(circular.results[0].directivityDbi, losses(dish).results[0].directivityDbi, 1e-6);
  expect(circular.feed.beamPolarization).toBe("lhcp");
});
