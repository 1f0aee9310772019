// Aperture efficiency by brute force: rays traced as vectors from points of the aperture, with Simpson's rule.
import { C, mix, polar, times } from "./feeds.ts";

export function simpson(f, from, to, steps) {
  let sum = 0;
  for (let i = 0; i <= steps; i++)
    sum += (i % steps === 0 ? 1 : i % 2 ? 4 : 2) * f(from + ((to - from) * i) / steps);
  return (sum * (to - from)) / (3 * steps);
}

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const power = ([re, im]) => re * re + im * im;

/** For a point (x, y) from the paraboloid's axis: the ray that meets it, and the field there. */
export function tracer(feed, { k, focal, tilt, z, hand }) {
  const axes = [
    [Math.cos(tilt), 0, -Math.sin(tilt)],
    [0, 1, 0],
    [Math.sin(tilt), 0, Math.cos(tilt)],
  ];
  return (x, y) => {
    const length = focal + (x * x + y * y) / (4 * focal);
    const ray = [x / length, y / length, (2 * focal - length) / length];
    const [u, v, w] = axes.map((axis) => dot(axis, ray));
    const [psi, phi] = [Math.atan2(Math.hypot(u, v), w), Math.atan2(v, u)];
    const units = [
      [Math.cos(psi) * Math.cos(phi), Math.cos(psi) * Math.sin(phi), -Math.sin(psi)],
      [-Math.sin(phi), Math.cos(phi), 0],
    ];
    // A mirror whose normal bisects the ray and the axis.
    const normal = [ray[0], ray[1], ray[2] + 1];
    const [theta, azimuth] = units.map((unit) => {
      const world = [0, 1, 2].map((n) =>
        dot(
          unit,
          axes.map((axis) => axis[n]),
        ),
      );
      return world.map(
        (part, n) => part - (2 * dot(world, normal) * normal[n]) / dot(normal, normal),
      );
    });
    const [eTheta, ePhi] = feed(k, psi, phi);
    const [ex, ey] = [0, 1].map((n) => mix(eTheta, theta[n], ePhi, azimuth[n]));
    const co = hand === 0 ? ex : mix(ex, Math.SQRT1_2, times(ey, [0, hand]), Math.SQRT1_2);
    const cross = hand === 0 ? ey : mix(ex, Math.SQRT1_2, times(ey, [0, -hand]), Math.SQRT1_2);
    const travel = polar(1 / length, -k * z * w);
    return { co: times(co, travel), cross: times(cross, travel), psi, phi, length };
  };
}

/** `feed` is x-polarised, or circular with `hand`. `shadow(φ)` is the outline's radius. All in metres. */
export function directAperture(
  feed,
  { ghz, diameter, focal, offset = 0, z = 0, hand = 0, shadow = () => 0, rays = 64, steps = 200 },
) {
  const k = (2e9 * Math.PI * ghz) / C;
  const tilt =
    Math.atan((offset + diameter / 2) / (2 * focal)) +
    Math.atan((offset - diameter / 2) / (2 * focal));
  const trace = tracer(feed, { k, focal, tilt, z, hand });
  const onAperture = (x, y) => trace(x, y).co;
  const around = (f, count) =>
    Array.from({ length: count }, (_, n) => f((2 * Math.PI * (n + 0.5)) / count)).reduce(
      (a, b) => a + b,
    ) *
    ((2 * Math.PI) / count);
  const field = [0, 1].map((part) =>
    around(
      (phi) =>
        simpson(
          (r) => r * onAperture(offset + r * Math.cos(phi), r * Math.sin(phi))[part],
          Math.min(shadow(phi), diameter / 2),
          diameter / 2,
          steps,
        ),
      rays,
    ),
  );
  const total = around(
    (phi) =>
      simpson(
        (psi) => Math.sin(psi) * feed(k, psi, phi).reduce((sum, part) => sum + power(part), 0),
        0,
        Math.PI,
        1000,
      ),
    8,
  );
  return power(field) / (Math.PI * (diameter / 2) ** 2 * total);
}
