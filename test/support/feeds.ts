// Feeds written out as files, by formulas that share nothing with the product.
import { sampleLoader } from "../../shared/samples/loader.ts";
import { rowsXml, workbookParts, zip } from "../formats/workbook.ts";

export const C = 299_792_458;
export const rad = (degrees) => (degrees * Math.PI) / 180;
export const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
export const polar = (size, phase) => [size * Math.cos(phase), size * Math.sin(phase)];
export const mix = (u, a, v, b) => [a * u[0] + b * v[0], a * u[1] + b * v[1]];
export const fileOf = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });

/**
 * A BOR1 feed with cosᴺ(ψ/2) cuts, as (k, ψ, φ) → [E_θ, E_φ]. Widths are at 10 dB in degrees, and lengths in metres.
 * `slant` turns it about its axis, and `hand` makes it circular.
 */
export function bor1({
  e = 100,
  h = e,
  ze = 0,
  zh = ze,
  x = 0,
  y = 0,
  slant = 0,
  hand = 0,
  gain = [1, 0],
}) {
  const exponent = (width) => Math.log(10 ** -0.5) / Math.log(Math.cos(rad(width) / 4));
  return (k, psi, phi) => {
    const beside = times(
      gain,
      polar(1, k * Math.sin(psi) * (x * Math.cos(phi) + y * Math.sin(phi))),
    );
    const cut = (width, z) =>
      times(
        beside,
        polar(Math.abs(Math.cos(psi / 2)) ** exponent(width), k * z * (Math.cos(psi) - 1)),
      );
    const [cos, sin] = [Math.cos(phi - rad(slant)), Math.sin(phi - rad(slant))];
    return [times(cut(e, ze), [cos, -hand * sin]), times(cut(h, zh), [-sin, -hand * cos])];
  };
}

/** An HFSS far-field file. `theta` and `phi` are [from, to, count] in degrees. */
export function ffd(
  feed,
  { ghz = [10], theta = [0, 180, 91], phi = [0, 360, 25], digits = 12 } = {},
) {
  const angles = ([from, to, count]) =>
    Array.from({ length: count }, (_, n) => rad(from + ((to - from) * n) / Math.max(1, count - 1)));
  const blocks = ghz.map((frequency, n) => {
    const k = (2e9 * Math.PI * frequency) / C;
    const row = (psi, azimuth) =>
      feed(k, psi, azimuth, n)
        .flat()
        .map((value) => value.toExponential(digits).replace(/e([+-])(\d)$/, "e$10$2"));
    return `Frequency ${frequency * 1e9}\n${angles(theta)
      .flatMap((psi) => angles(phi).map((azimuth) => row(psi, azimuth).join(" ")))
      .join("\n")}\n`;
  });
  return `${theta.join(" ")}\n${phi.join(" ")}\nFrequencies ${ghz.length}\n${blocks.join("")}`;
}

/** The bundled Vivaldi as its solver wrote it, `copies` times over at slightly different frequencies. */
export async function vivaldiFfd(copies = 1) {
  const { grids } = await sampleLoader()("vivaldi");
  const ghz = grids.flatMap(({ frequencyHz }) =>
    Array.from({ length: copies }, (_, n) => frequencyHz / 1e9 + n / 1024),
  );
  const feed = (_, psi, phi, n) => {
    const p = 4 * (48 * Math.round(psi / rad(2)) + (Math.round(phi / rad(7.5)) % 48));
    const { field } = grids[Math.floor(n / copies)];
    const [x, y] = [
      [field[p], field[p + 1]],
      [field[p + 2], field[p + 3]],
    ];
    return [mix(x, Math.cos(phi), y, Math.sin(phi)), mix(x, -Math.sin(phi), y, Math.cos(phi))];
  };
  return ffd(feed, { ghz, phi: [0, 360, 49], digits: 4 });
}

export const PAPER = {
  feed: "cosHalf",
  frequencyGHz: [2, 12],
  sweep: 21,
  eBeamwidthDeg: [90, 60],
  hBeamwidthDeg: [85, 37],
  ePhaseCenterMm: [220, 125],
  hPhaseCenterMm: [220, 50],
};

export const query = (parameters) => new URLSearchParams(parameters).toString();

/** An Excel workbook with a Gaussian beam 80° wide at 5 GHz. */
export function workbook() {
  const rows = Array.from({ length: 37 }, (_, n) => [5, 5 * n, -10 * ((5 * n) / 40) ** 2]);
  return Buffer.from(
    zip(
      workbookParts({
        Range: rowsXml([["Frequency (GHz)", "Angle (deg)", "Level (dB)"], ...rows]),
      }),
    ),
  );
}
