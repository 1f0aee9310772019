/**
 * Every colour of the charts and the site, as [light, dark]. The losses take Okabe and Ito's hues,
 * which colour-blind readers tell apart, and nothing else takes those hues.
 */
export const COLORS = {
  paper: ["#ffffff", "#151a21"],
  ink: ["#1b2430", "#e7ebf0"],
  muted: ["#596575", "#9ca8b8"],
  grid: ["#e6e9ee", "#2a323d"],
  warning: ["#9a3d00", "#ffb583"],
  spillover: ["#d98600", "#f0a826"],
  taper: ["#0072b2", "#56b4e9"],
  phase: ["#c2589b", "#e592c4"],
  crossPolar: ["#009470", "#35c79e"],
  unblockedArea: ["#6e7683", "#a4abb6"],
  surface: ["#8a5a2b", "#c9a279"],
  mesh: ["#c8372d", "#ff8075"],
  // Strut wedges occur only at a prime focus and diffraction only on a dual reflector, so the two
  // can share a colour.
  strutWedges: ["#778400", "#c3cf4a"],
  diffraction: ["#778400", "#c3cf4a"],
  sky: ["#4f86a8", "#86b3d1"],
  e: ["#5b3fc4", "#ab9bff"],
  h: ["#3e6b73", "#8fc3c9"],
  designA: ["#2f55d4", "#93abff"],
  designB: ["#c0352b", "#ff9486"],
  designC: ["#157a68", "#62d2bb"],
  designD: ["#7a6a00", "#d8c75a"],
} as const;

export type ColorName = keyof typeof COLORS;
export type Palette = Record<ColorName, string>;
export type Theme = "light" | "dark" | "auto";

export function paletteOf(theme: Theme): Palette {
  return Object.fromEntries(
    Object.entries(COLORS).map(([name, pair]) => [name, pair[theme === "dark" ? 1 : 0]]),
  ) as Palette;
}

/**
 * An `auto` chart is drawn light, and this sheet swaps each colour when the reader's scheme is
 * dark.
 */
export const AUTO_STYLE = `@media (prefers-color-scheme:dark){${Object.values(COLORS)
  .flatMap(([light, dark]) =>
    ["fill", "stroke"].map((paint) => `.dishloss-auto [${paint}='${light}']{${paint}:${dark}}`),
  )
  .join("")}}`;

export const FONT =
  "'Inter Variable',system-ui,-apple-system,'Segoe UI',Helvetica,Arial,sans-serif";

/** The planes differ by their dashes, so they need no colours of their own. */
export const DASHES = { whole: undefined, e: "7 4", h: "0.5 4.5", guide: "3 3" } as const;
