// From a far field to the near field, against dipoles, whose fields are known everywhere.
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { requestOf } from "../../shared/answers/request/request.ts";
import { sampledFeed } from "../../shared/feed/sampled.ts";
import {
  degreeOf,
  neededDegree,
  shareLeftOut,
  validAt,
  wavesOf,
} from "../../shared/full-wave/feed-waves.ts";
import { expand, sourceOfWaves } from "../../shared/full-wave/spherical-waves.ts";
import { Meter } from "../../shared/limits.ts";
import { quadrature } from "../../shared/numeric/quadrature.ts";
import { fieldAtPhi, firstOrderAt } from "../../shared/pattern/first-order.ts";
import { sampleLoader } from "../../shared/samples/loader.ts";
import { fieldOf } from "../../shared/solver/revolution/index.ts";
import { expectAlike, holds, near, real } from "../support/checks.ts";
import { mix } from "../support/feeds.ts";
import { dipoles, fileFeed, GHZ, K } from "./support.ts";

const fieldFrom = (parameters, pattern) =>
  requestOf(parameters, { pattern, sampledFeed }).feed().fields[0];

const wavesFrom = (field) => wavesOf(field, 10, new Meter("local"));

test.each(["electric", "magnetic"])(
  "the far field of an %s dipole gives its exact near field, about any point of the axis",
  (kind) =>
    holds(fc.tuple(real(-0.5, 0.5), real(1.5, 4), real(0, Math.PI)), ([z, range, theta]) => {
      const dipole = fieldOf({ kind, z }, K);
      const nodes = quadrature({ edges: [0, Math.PI], rates: [60] }, 0, Math.PI);
      const far = { nodes, fields: nodes.at.map(dipole.far), origin: 0, k: K };
      const source = sourceOfWaves(expand(far, 0, 16), K);
      const point = { rho: range * Math.sin(theta), z: range * Math.cos(theta) };
      expectAlike(source.near(point), dipole.near(point), 1e-5);
      expectAlike(source.far(theta), dipole.far(theta), 1e-7);
    }),
);

test("a dipole's file needs one wave, about the dipole, which holds right up to it", async () => {
  const pattern = await fileFeed(dipoles({ along: "x", z: 0.8 }));
  const feed = wavesFrom(fieldFrom({}, pattern));
  expect([neededDegree(feed), feed.parts.length]).toEqual([1, 1]);
  near(feed.centre, 0.8, 1e-3);
  const source = sourceOfWaves(validAt(feed, 1).parts[0], K);
  const exact = fieldOf({ kind: "electric", z: 0.8 }, K);
  // A pattern's constant phase means nothing, so each part is compared by its size.
  const sizes = (field) => Object.values(field).map(({ re, im }) => Math.hypot(re, im));
  const point = { rho: 0.12, z: 0.9 };
  const wanted = sizes(exact.near(point));
  for (const [n, size] of sizes(source.near(point)).entries()) near(size / wanted[n], 1, 0.01);
});

test("a long feed is expanded about its middle, not its phase centre", async () => {
  const pair = dipoles({ along: "x", z: 3 }, { along: "x", z: -1, size: [0.3, 0] });
  const field = fieldFrom({}, await fileFeed(pair));
  const feed = wavesFrom(field);
  near(field.origin, 3, 0.3);
  near(feed.centre, 1, 0.25);
  // Each dipole is kr = 12.6 from there, and its waves die away a few degrees past that.
  expect(neededDegree(feed)).toBeGreaterThan(12);
  expect(neededDegree(feed)).toBeLessThan(19);
  expect(shareLeftOut(feed)).toBeLessThan(1e-4);
});

test("the sample Vivaldi, 329 mm long, needs no more waves than its size asks", async () => {
  const field = fieldFrom({ frequencyGHz: 12 }, await sampleLoader()("vivaldi"));
  const feed = wavesFrom(field);
  near(feed.centre, 0.16, 0.02);
  expect(neededDegree(feed)).toBeLessThan(field.k * 0.21);
  expect(shareLeftOut(feed)).toBeLessThan(1e-4);
});

test.each(["x", 30, "rhcp", "lhcp"])(
  "taken as polarisation %s, the orders m = ±1 are all of a pattern but its z dipole",
  async (polarization) => {
    const across = [{ along: "x" }, { along: "y", z: 0.3, size: [0.2, 0.5] }];
    const pattern = await fileFeed(dipoles(...across, { along: "z", size: [0.4, 0] }));
    const field = fieldFrom({ polarization }, pattern);
    const psi = (50 * Math.PI) / 180;
    const phi = 1;
    const [x, xIm, y, yIm] = fieldAtPhi(firstOrderAt(field, psi), field.polarization, phi);
    const [theta, around] = dipoles(...across)(K, psi, phi);
    const wantedX = mix(theta, Math.cos(phi), around, -Math.sin(phi));
    const wantedY = mix(theta, Math.sin(phi), around, Math.cos(phi));
    near(Math.hypot(x, xIm), Math.hypot(...wantedX), 1e-9);
    near(Math.hypot(y, yIm), Math.hypot(...wantedY), 1e-9);
    near(xIm * y - x * yIm, wantedX[1] * wantedY[0] - wantedX[0] * wantedY[1], 1e-9);
  },
);

test("waves are given up only inside their sphere, and more of them the nearer the metal", () => {
  const feed = wavesFrom(fieldFrom({ feed: "gaussian", beamwidthDeg: 20, frequencyGHz: GHZ }));
  const degree = neededDegree(feed);
  const kept = [1, 0.9, 0.5, 0.2].map((share) => degreeOf(validAt(feed, share * degree)));
  expect(kept.slice(0, 2)).toEqual([degree, degree]);
  expect(kept[2]).toBeLessThan(0.75 * degree);
  expect(kept[3]).toBeLessThan(kept[2]);
});
