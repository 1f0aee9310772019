// A dish of any outline by brute force: rays traced as vectors to a grid of points of the aperture.
import { power, simpson, tracer } from "./direct.ts";
import { C, mix, polar, rad, times } from "./feeds.ts";

/** Half the aperture's width at the height x from its centre. */
function halfWidthAt(x, { apertureHeightM, apertureWidthM, outline, cornerRadiusM: r = 0 }) {
  const [a, b] = [apertureHeightM / 2, apertureWidthM / 2];
  if (outline === "ellipse") return b * Math.sqrt(Math.max(0, 1 - (x / a) ** 2));
  const intoCorner = Math.max(0, Math.abs(x) - (a - r));
  return b - r + Math.sqrt(Math.max(0, r * r - intoCorner ** 2));
}

/** Simpson's rule in both directions. x = a·sin t smooths the square root at each end. */
function cellsOf(dish, steps = 80) {
  const a = dish.apertureHeightM / 2;
  const weightOf = (i) => (i % steps === 0 ? 1 : i % 2 ? 4 : 2) / (3 * steps);
  return Array.from({ length: (steps + 1) ** 2 }, (_, n) => {
    const [i, j] = [Math.floor(n / (steps + 1)), n % (steps + 1)];
    const t = Math.PI * (i / steps - 0.5);
    const x = a * Math.sin(t);
    const half = halfWidthAt(x, dish);
    const area = weightOf(i) * Math.PI * a * Math.cos(t) * weightOf(j) * 2 * half;
    return { x, y: half * ((2 * j) / steps - 1), area };
  });
}

/** `feed` is x-polarised or circular, and `dish` holds the parameters as the API names them. */
export function directOutline(feed, dish, hand = 0) {
  const { focalLengthM: focal, offsetM = 0, apertureHeightM: height, focusAtMm = 0 } = dish;
  const k = (2e9 * Math.PI * dish.frequencyGHz) / C;
  const halfTo = (x) => Math.atan(x / (2 * focal));
  const middle = halfTo(offsetM + height / 2) + halfTo(offsetM - height / 2);
  const tilt = dish.feedTiltDeg === undefined ? middle : rad(dish.feedTiltDeg);
  const trace = tracer(feed, { k, focal, tilt, z: focusAtMm / 1e3, hand });
  const cells = cellsOf(dish).map((cell) => ({ ...cell, ...trace(cell.x + offsetM, cell.y) }));
  const overDish = (of) => cells.reduce((sum, cell) => sum + cell.area * of(cell), 0);
  const overSphere = (of) =>
    [0, 1, 2, 3, 4, 5, 6, 7].reduce((sum, j) => {
      const along = (psi) => Math.sin(psi) * of({ psi, phi: (j * Math.PI) / 4 });
      return sum + (simpson(along, 0, Math.PI, 720) * Math.PI) / 4;
    }, 0);
  const total = ({ psi, phi }) => feed(k, psi, phi).reduce((sum, part) => sum + power(part), 0);
  function coPolar({ psi, phi }) {
    const [theta, azimuth] = feed(k, psi, phi);
    const x = mix(theta, Math.cos(phi), azimuth, -Math.sin(phi));
    const y = mix(theta, Math.sin(phi), azimuth, Math.cos(phi));
    return hand === 0 ? power(x) : power(mix(x, 1, times(y, [0, hand]), 1)) / 2;
  }
  const radiated = overSphere(total);
  const area = overDish(() => 1);

  /** The aperture efficiency of one polarisation toward the direction cosines (u, v). */
  function toward(part, u = 0, v = 0) {
    const shifted = (cell) => times(cell[part], polar(1, k * (u * cell.x + v * cell.y)));
    return power([0, 1].map((n) => overDish((cell) => shifted(cell)[n]))) / (area * radiated);
  }

  /** The shares of all power that head below the horizon, past the rim and through the dish. */
  function onGround(elevationDeg) {
    const slope = Math.tan(tilt - rad(elevationDeg));
    const below = (psi) =>
      1 - Math.acos(Math.max(-1, Math.min(1, -slope / Math.tan(psi + 1e-12)))) / Math.PI;
    const grounded = (ray) => total(ray) * below(ray.psi);
    const behind = overDish((cell) => grounded(cell) / cell.length ** 2) / radiated;
    return { behind, pastRim: overSphere(grounded) / radiated - behind };
  }

  return {
    area,
    aperture: toward("co"),
    spillover: overDish((cell) => coPolar(cell) / cell.length ** 2) / overSphere(coPolar),
    phase: (toward("co") * area * radiated) / overDish(({ co }) => Math.hypot(...co)) ** 2,
    toward,
    onGround,
  };
}
